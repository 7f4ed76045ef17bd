import { edgeArc, ringPerimeter, signedArea } from '@offcut/geometry';
import { expect, test } from 'vitest';
import { circleOf, circleRing, rectangleOf, rectangleRing } from './ready-made.ts';
import {
  bendEdge,
  cornerAt,
  edgeMiddle,
  edgeOf,
  movePoint,
  removePoint,
  roundCorner,
  splitEdge,
  tangentBulge,
  withRadius,
} from './ring-edits.ts';

const plate = { x: 0, y: 0, length: 100, width: 60, radius: 0 };
const PLATE = rectangleRing(plate);
const CORNER_WASTE = 1 - Math.PI / 4;

test.each([
  [0, 4],
  [10, 8],
  [30, 6],
])('a rectangle with corners of radius %d has %d points, and is known again', (radius, points) => {
  const ring = rectangleRing({ ...plate, radius });
  expect(ring).toHaveLength(points);
  expect(signedArea(ring)).toBeCloseTo(6000 - 4 * CORNER_WASTE * radius ** 2, 8);
  expect(rectangleOf(ring)).toMatchObject({ length: 100, width: 60, radius: expect.closeTo(radius, 8) });
});

test('shapes that are nearly rectangles or circles are not taken for them', () => {
  expect(rectangleOf(movePoint(PLATE, 2, [99.9, 60]))).toBeUndefined();
  expect(rectangleOf(removePoint(PLATE, 0))).toBeUndefined();
  expect(rectangleOf(roundCorner(PLATE, 1, 5))).toBeUndefined();
  expect(circleOf(withRadius(circleRing({ x: 0, y: 0, diameter: 10 }), 0, 6))).toBeUndefined();
});

test('splitting an arc keeps the shape', () => {
  const disc = splitEdge(splitEdge(circleRing({ x: 3, y: 4, diameter: 10 }), 0), 0);
  expect(disc).toHaveLength(4);
  expect(ringPerimeter(disc)).toBeCloseTo(10 * Math.PI, 9);
  expect(circleOf(disc)?.diameter).toBeCloseTo(10, 9);
});

test('an edge bends through the pointer, and settles on a line or a half circle', () => {
  expect(edgeMiddle(bendEdge(PLATE, 0, [50, -12], 1), 0)).toEqual([50, -12]);
  expect(bendEdge(PLATE, 0, [50, 0.5], 1)).toEqual(PLATE);
  expect(bendEdge(PLATE, 0, [40, -49.5], 1)[0]).toEqual([0, 0, 1]);
});

test('a typed radius keeps the side of the arc', () => {
  const inward = withRadius(bendEdge(PLATE, 0, [50, 5], 1), 0, 80);
  expect(edgeArc(...edgeOf(inward, 0))?.radius).toBeCloseTo(80, 9);
  expect(signedArea(inward)).toBeLessThan(6000);
});

test('a corner is rounded in either winding, up to what its edges allow', () => {
  for (const ring of [PLATE, PLATE.toReversed()]) {
    expect(cornerAt(ring, 0)?.mostRadius).toBeCloseTo(60, 9);
    expect(Math.abs(signedArea(roundCorner(ring, 0, 20)))).toBeCloseTo(6000 - 400 * CORNER_WASTE, 8);
    expect(roundCorner(ring, 0, 500)).toHaveLength(4);
  }
});

test('an arc leaves the last edge smoothly', () => {
  expect(tangentBulge(PLATE.slice(0, 2), [100, 60])).toBeCloseTo(1, 9);
  expect(tangentBulge(PLATE.slice(0, 2), [130, -30])).toBeCloseTo(-Math.tan(Math.PI / 8), 9);
  expect(tangentBulge(PLATE.slice(0, 2), [150, 0])).toBe(0);
});
