import { expect, it } from 'vitest';
import { boxPolygon } from './box.ts';
import { subtract } from './clipping.ts';
import { encloseShape, inscribeShape } from './flatten.ts';
import { shortestGaps } from './gaps.ts';
import { joinShapes } from './join.ts';
import { distance } from './polygon.ts';
import { ringBounds, shapeArea } from './ring.ts';
import type { Region, Ring, Shape } from './types.ts';

const square = (x: number, y: number, side: number): Region => ({
  outline: boxPolygon({ minX: x, minY: y, maxX: x + side, maxY: y + side }),
  holes: [],
});
const circle = (x: number, y: number, radius: number): Ring => [
  [x - radius, y, 1],
  [x + radius, y, 1],
];
const washer = (x: number, y: number, outer: number, inner: number): Shape => ({
  outline: circle(x, y, outer),
  holes: [circle(x, y, inner)],
});
const areaOf = (shapes: readonly Shape[]): number => shapes.reduce((sum, shape) => sum + shapeArea(shape), 0);
const many = <Item>(length: number, make: (at: number) => Item): Item[] =>
  Array.from({ length }, (_, at) => make(at));

it.each<[string, Shape[], number, number?]>([
  ['far apart', [square(0, 0, 10), square(150, 80, 2)], 0],
  ['sharing an edge', [square(0, 0, 10), square(10, 0, 10)], 0],
  ['meeting at corners', [square(0, 10, 10), square(10, 0, 10), square(20, 10, 10), square(10, 20, 10)], 1],
  ['overlapping', [square(0, 0, 10), square(5, 5, 10), square(5, 5, 10)], 0, 175],
  ['on top of another', [square(0, 0, 10), square(2, 2, 2)], 0, 100],
  ["in each other's holes", many(12, (at) => washer(0, 0, 10 * at + 8, 10 * at + 3)), 12],
  ['far from the origin', [washer(1e6, 1e6, 5, 2), washer(1e6 + 30, 1e6, 5, 2)], 2],
  [
    'by the hundred',
    many(300, (at) => washer((at % 20) * 13, Math.floor(at / 20) * 17 + (at % 3), 5, 2)),
    300,
  ],
])('joins pieces %s', (_, shapes, holes, area = areaOf(shapes)) => {
  const joined = joinShapes(shapes);
  expect(joined.holes).toHaveLength(holes);
  expect(shapeArea(joined) / area).toBeGreaterThan(1 - 1e-6);
  expect(shapeArea(joined) / area).toBeLessThan(1.0012);
  const left = subtract(
    shapes.map((shape) => inscribeShape(shape, 0.01)),
    [encloseShape(joined, 0)],
  );
  expect(areaOf(left)).toBeLessThan(1e-6 * area);
});

it('is no larger than its pieces, so an exact fit stays one', () => {
  const { outline } = joinShapes([square(0, 0, 10), square(30, 0, 10)]);
  expect(Object.values(ringBounds(outline))).toEqual([0, 0, 40, 10].map((side) => expect.closeTo(side, 6)));
});

it('leaves a single shape its arcs', () =>
  expect(joinShapes([washer(0, 0, 5, 2)])).toEqual(washer(0, 0, 5, 2)));

it('links by the shortest gaps, from a corner to the middle of an edge too', () => {
  const gaps = shortestGaps([
    square(0, 0, 100),
    square(400, 40, 10),
    square(103, 40, 10),
    square(40, -15, 10),
  ]);
  expect(gaps.map((gap) => distance(...gap))).toEqual([3, 5, 287]);
});
