import { parseJob } from '@offcut/model';
import { describe, expect, it } from 'vitest';
import { Budget } from '../../run/budget.ts';
import { Random } from '../../run/random.ts';
import { outline, plate, sheetOf, star } from '../../testing/jobs.ts';
import { bestOf, OrientedShape, Placer } from './index.ts';

/** An empty sheet, and each part's shape at no rotation. */
function setUp(shapes, stock, rules = {}) {
  const parts = shapes.map((shape, index) => ({ id: `${index}`, quantity: 9, ...shape }));
  const job = parseJob({ version: 1, parts, stock: [stock], ...rules });
  const placer = new Placer(job, Budget.of({}));
  return {
    placer,
    nest: placer.nest(job.stock[0].id),
    shapes: job.parts.map((part) => placer.shape(part, 0)),
  };
}

const near = (x, y) => ({ x: expect.closeTo(x, 5), y: expect.closeTo(y, 5) });

describe('a nest', () => {
  it.each([0, 1])('finds a hole that fits exactly, with a spacing of %d', (spacing) => {
    const frame = { outline: plate(10, 10), holes: [outline(3, 2, 7, 2, 7, 7, 3, 7)] };
    const key = { outline: plate(4 - 2 * spacing, 5 - 2 * spacing) };
    const { nest, shapes } = setUp([frame, key], sheetOf(10, 10), { spacing });
    nest.place({ shape: shapes[0], x: 0, y: 0 });
    const spot = nest.leftmost(shapes[1]);
    expect(spot).toMatchObject(near(3 + spacing, 2 + spacing));
    nest.place(spot);
    expect(nest.leftmost(shapes[1])).toBeUndefined();
  });

  it('finds a gap that fits exactly between four parts', () => {
    const { nest, shapes } = setUp([{ outline: plate(2, 2) }], sheetOf(6, 6));
    const [shape] = shapes;
    for (const [x, y] of outline(0, 2, 4, 2, 2, 0, 2, 4, 0, 0, 0, 4)) nest.place({ shape, x, y });
    expect(nest.leftmost(shape)).toMatchObject(near(2, 2));
    expect(bestOf(nest, shapes, (_, x, y) => -x - y)).toMatchObject(near(4, 4));
  });

  it('slides along a part, stops at the next, and finds the first free position beyond', () => {
    const { nest, shapes } = setUp([{ outline: plate(2, 2) }], sheetOf(20, 10), { margin: 1 });
    const [shape] = shapes;
    for (const [x, y] of outline(8, 1, 3, 2)) nest.place({ shape, x, y });
    expect(nest.slide(shape, 15, 3, -1, 0)).toBeCloseTo(10);
    expect(nest.slide(shape, 15, 3, 0, -1)).toBeCloseTo(2);
    expect(nest.slide(shape, 5, 3, -1, 0)).toBeCloseTo(0);
    expect(nest.firstFree(shape, 8, 1, 0, 1)).toBeCloseTo(2);
    expect(nest.firstFree(shape, 8, 1, 0, 1, 1.5)).toBeUndefined();
  });

  it('keeps parts off the zones that they do not accept', () => {
    const hide = {
      id: 'hide',
      kind: 'shape',
      outline: plate(20, 4),
      zones: [{ quality: 1, outline: plate(5, 4) }],
    };
    const { nest, shapes } = setUp(
      [{ outline: plate(3, 3) }, { outline: plate(3, 3), minQuality: 1 }],
      hide,
      { spacing: 1 },
    );
    expect(shapes.map((shape) => nest.leftmost(shape))).toMatchObject([near(5, 0), near(0, 0)]);
  });

  it('places a cluster as its members', () => {
    const { nest, shapes } = setUp([{ outline: plate(2, 2) }], sheetOf(9, 6));
    const [shape] = shapes;
    const pair = OrientedShape.cluster([
      { shape, x: 7, y: 5 },
      { shape, x: 7, y: 9 },
    ]);
    nest.place({ shape, x: 0, y: 2 });
    nest.place(nest.leftmost(pair));
    expect(nest.spots.slice(1)).toMatchObject([near(0, 0), near(0, 4)]);
  });

  it('has only free corners, and none of its free positions is left of them', () => {
    const random = new Random(5);
    const stars = Array.from({ length: 4 }, () => ({ outline: star(random, 10) }));
    const { placer, nest } = setUp(stars, sheetOf(70, 40), { spacing: 0.3 });
    const shapes = placer.job.parts.map((part) => placer.shape(part, random.between(0, 360)));
    for (let count = 0; count < 14; count++) {
      const shape = random.pick(shapes);
      const vertices = nest.vertices(shape);
      for (let at = 0; at < vertices.length; at += 2)
        expect(nest.fits(shape, vertices[at], vertices[at + 1])).toBe(true);
      const spot = nest.leftmost(shape);
      const probes = Array.from({ length: 2000 }, () => [random.between(0, spot.x), random.between(0, 40)]);
      expect(probes.filter(([x, y]) => x < spot.x - 1e-4 && nest.fits(shape, x, y))).toEqual([]);
      nest.place(spot);
    }
  });

  it('tries a symmetric part only at the angles that differ', () => {
    const { placer } = setUp(
      [
        { outline: plate(2, 2) },
        { outline: plate(2, 3) },
        { outline: outline(0, 0, 3, 0, 0, 2), mirror: true },
      ],
      sheetOf(9, 9),
    );
    expect(placer.job.parts.map((part) => placer.orientations(part).length)).toEqual([1, 2, 8]);
  });
});
