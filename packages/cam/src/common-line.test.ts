import { type Ring, ringPerimeter } from '@offcut/geometry';
import {
  approximateCurve,
  bezier,
  curveLength,
  curvePoint,
  distanceToEdge,
  edgeBetween,
} from '@offcut/geometry/curves';
import type { SourcePath } from '@offcut/model';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { CutPlan } from './cut.ts';
import { planCuts } from './plan-cuts.ts';
import { at, circle, DRAWN, pathRing, rectangle, type Sample, sample } from './testing/samples.ts';

const planOf = ({ job, layout }: Sample, commonLine = true): CutPlan =>
  planCuts(job, layout.sheets[0], { commonLine });
const TILE = { id: 'tile', outline: rectangle(40, 30), holes: [circle(5, [20, 15])] };

function grid(columns: number, rows: number, gap = 0): Sample {
  const cells = Array.from({ length: columns * rows }, (_, cell) => [
    cell % columns,
    Math.floor(cell / columns),
  ]);
  return sample(
    [TILE],
    cells.map(([column, row]) => at('tile', column * (40 + gap), row * (30 + gap))),
  );
}

describe('saves', () => {
  test.each([0, 0.004])('every inner edge of a grid with gaps of %d mm', (gap) => {
    expect(planOf(grid(4, 3, gap)).commonLineSaved).toBeCloseTo(3 * 3 * 30 + 4 * 2 * 40);
  });

  test('nothing across a real gap, and then cuts in the usual order', () => {
    expect(planOf(grid(3, 3, 0.1))).toEqual(planOf(grid(3, 3, 0.1), false));
  });

  test('the overlap of edges that are offset', () => {
    const plan = planOf(sample([TILE], [at('tile', 0, 0), at('tile', 40, 18), at('tile', 40, 48)]));
    expect(plan.commonLineSaved).toBeCloseTo(12 + 40);
  });

  test('an arc that lies in a longer one', () => {
    const bay: Ring = [
      [0, 0],
      [30, 0, -Math.tan(Math.PI / 8)],
      [0, -30],
    ];
    const corner: Ring = [
      [30, 0, -Math.tan(Math.PI / 8)],
      [0, -30],
      [0, -50],
      [50, -50],
      [50, 0],
    ];
    const parts = [
      { id: 'disc', outline: circle(30) },
      { id: 'corner', outline: corner },
      { id: 'slice', outline: bay },
    ];
    for (const inner of ['disc', 'slice']) {
      const plan = planOf(sample(parts, [at(inner, 100, 100, 40), at('corner', 100, 100, 40)]));
      expect(plan.commonLineSaved).toBeCloseTo(15 * Math.PI);
    }
  });

  test('a whole hole that a disc fills', () => {
    const plan = planOf(
      sample([TILE, { id: 'plug', outline: circle(4.997) }], [at('tile', 0, 0), at('plug', 20, 15)]),
    );
    expect(plan.cuts.map(({ part, role }) => `${part} ${role}`)).toEqual(['plug outline', 'tile outline']);
    expect(plan.commonLineSaved).toBeCloseTo(10 * Math.PI);
  });

  test('a spline that its neighbour follows', () => {
    const wave = bezier([
      [0, 0],
      [30, 40],
      [70, -40],
      [100, 0],
    ]);
    const sides = [edgeBetween([100, 0], [50, 120]), edgeBetween([50, 120], [0, 0])];
    const path: SourcePath = { role: 'outline', closed: true, curves: [wave, ...sides] };
    const sail = { id: 'sail', outline: pathRing(path), source: { paths: [path], texts: [] } };
    const plan = planOf(sample([sail], [at('sail', 100, 200), at('sail', 200, 199.997, 180)]));
    expect(plan.commonLineSaved).toBeCloseTo(curveLength(wave), 1);
    expect(plan.cuts.map(({ curves }) => curves.length)).toEqual([3, 2]);
  });

  test('nothing where circles only touch', () => {
    const parts = [TILE, { id: 'disc', outline: circle(100) }];
    const plan = planOf(sample(parts, [at('disc', 100, 100), at('disc', 300, 100), at('tile', 400, 85)]));
    expect(plan.commonLineSaved).toBe(0);
    expect(plan.cuts.every(({ closed }) => closed)).toBe(true);
  });
});

test('leaves splines that share nothing as they are', () => {
  const { cuts, commonLineSaved } = planOf(
    sample([DRAWN], [at('lever', 200, 10), at('lever', 200, 10, 0, true)]),
  );
  expect(commonLineSaved).toBeCloseTo(70);
  const outlines = cuts.filter(({ role }) => role === 'outline').flatMap(({ curves }) => curves);
  expect(outlines.filter(({ kind }) => kind === 'spline')).toHaveLength(2);
});

test('cuts all holes before any outline', () => {
  const roles = planOf(grid(5, 5)).cuts.map(({ role }) => role);
  expect(roles.lastIndexOf('hole')).toBe(24);
});

test('never cuts a part loose from the right before its turn', () => {
  const order = [
    ...new Set(
      planOf(grid(6, 5)).cuts.flatMap(({ role, placement }) => (role === 'outline' ? [placement] : [])),
    ),
  ];
  expect(order).toHaveLength(30);
  for (const cell of order.filter((cell) => cell % 6 < 5)) {
    expect(order.indexOf(cell)).toBeLessThan(order.indexOf(cell + 1));
  }
});

test('cuts every edge of a brick wall exactly once, at any angle', () => {
  const wall = fc.record({
    shifts: fc.array(fc.nat(39), { minLength: 2, maxLength: 4 }),
    angle: fc.nat(359),
  });
  fc.assert(
    fc.property(wall, ({ shifts, angle }) => {
      const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
      const bricks = shifts.flatMap((shift, row) =>
        [0, 1, 2].map((column) => {
          const [x, y] = [shift + 40.002 * column, 30.003 * row];
          return at('tile', 500 + x * cos - y * sin, 250 + x * sin + y * cos, angle);
        }),
      );
      const laid = sample([TILE], bricks);
      const plan = planOf(laid);
      const edges = plan.cuts.flatMap(({ curves }) => curves.flatMap((curve) => approximateCurve(curve)));
      const beds = shifts.slice(1).reduce((sum, shift, row) => sum + 120 - Math.abs(shift - shifts[row]), 0);
      expect(plan.commonLineSaved).toBeCloseTo(60 * shifts.length + beds, 0);
      const whole = bricks.length * (ringPerimeter(TILE.outline) + ringPerimeter(TILE.holes[0]));
      expect(edges.reduce((sum, edge) => sum + curveLength(edge), 0)).toBeCloseTo(
        whole - plan.commonLineSaved,
      );
      const wanted = planOf(laid, false).cuts.flatMap(({ curves }) => curves);
      const points = wanted.flatMap((curve) => [0, 0.3, 0.7].map((share) => curvePoint(curve, share)));
      expect(points.filter((point) => edges.every((edge) => distanceToEdge(point, edge) > 0.02))).toEqual([]);
    }),
    { seed: 2, numRuns: 30 },
  );
});
