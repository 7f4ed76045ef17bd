import { distance } from '@offcut/geometry';
import { curveEnd, curveStart } from '@offcut/geometry/curves';
import { describe, expect, test } from 'vitest';
import type { CutPlan } from './cut.ts';
import { pathEnd, pathStart } from './part-paths.ts';
import { planCuts } from './plan-cuts.ts';
import { at, circle, DRAWN, drawnSample, rectangle, type Sample, sample } from './testing/samples.ts';

const planOf = ({ job, layout }: Sample, arcsOnly = false): CutPlan =>
  planCuts(job, layout.sheets[0], { arcsOnly });
const stepsOf = ({ cuts }: CutPlan): string[] => cuts.map(({ part, role }) => `${part} ${role}`);
const ring = (id: string, outer: number, inner: number) => ({
  id,
  outline: circle(outer),
  holes: [circle(inner)],
});

describe('order', () => {
  test('is marks, holes, outline, one part after another', () => {
    const { cuts } = planOf(drawnSample());
    const roles = [...Array(3).fill('mark'), ...Array(4).fill('hole'), 'outline'];
    expect(cuts.map(({ role }) => role)).toEqual([...roles, ...roles, ...roles]);
    expect(cuts.map(({ placement }) => placement)).toEqual(
      [0, 1, 2].flatMap((copy) => roles.map(() => copy)),
    );
  });

  test('puts inner parts first at any depth, also where they touch all round', () => {
    const parts = [ring('large', 100, 80), ring('middle', 80, 40), ring('small', 30, 10)];
    const plan = planOf(
      sample(parts, [at('middle', 200, 200, 17), at('large', 200, 200), at('small', 205, 200)]),
    );
    expect(stepsOf(plan)).toEqual(
      ['small', 'middle', 'large'].flatMap((id) => [`${id} hole`, `${id} outline`]),
    );
  });

  test('cuts a part just before the hole that it lies in, in a mirrored host too', () => {
    const host = {
      id: 'host',
      outline: rectangle(300, 100),
      holes: [circle(30, [50, 50]), circle(30, [250, 50])],
    };
    const plan = planOf(
      sample([host, { id: 'disc', outline: circle(20) }], [at('host', 300, 0, 0, true), at('disc', 250, 50)]),
    );
    const disc = stepsOf(plan).indexOf('disc outline');
    expect(plan.cuts[disc + 1].curves).toEqual([{ kind: 'circle', center: [250, 50], radius: 30 }]);
  });

  test('does not take a part in a bay for one in a hole', () => {
    const parts = [ring('ring', 100, 80), { id: 'disc', outline: circle(10) }];
    const plan = planOf(sample(parts, [at('ring', 100, 100), at('disc', 190, 190)]));
    expect(stepsOf(plan)).toEqual(['ring hole', 'ring outline', 'disc outline']);
  });
});

describe('travel', () => {
  test('starts each contour at a corner on the way', () => {
    const row = [3, 0, 2, 1].map((place) => at('tile', 100 * place + 90, 90, 180));
    const plan = planOf(sample([{ id: 'tile', outline: rectangle(90, 90) }], row));
    expect(plan.cuts.map((cut) => pathStart(cut)[1])).toEqual([0, 0, 0, 0]);
    expect(plan.travel).toBeCloseTo(300);
  });

  test('is what lies between the cuts, which stay unbroken', () => {
    const { cuts, travel } = planOf(drawnSample());
    const moves = cuts.map((cut, index) =>
      distance(index > 0 ? pathEnd(cuts[index - 1]) : [0, 0], pathStart(cut)),
    );
    expect(travel).toBeCloseTo(moves.reduce((sum, move) => sum + move));
    for (const { curves } of cuts) {
      const gaps = curves
        .slice(1)
        .map((curve, index) => distance(curveEnd(curves[index]), curveStart(curve)));
      expect(Math.max(0, ...gaps)).toBeLessThan(1e-9);
    }
  });
});

test('measures cuts and marks apart, and counts pierces', () => {
  const marks = DRAWN.source.paths.filter(({ role }) => role === 'mark');
  const part = {
    id: 'plate',
    outline: rectangle(100, 60),
    holes: [circle(5, [50, 15])],
    source: { paths: marks, texts: [] },
  };
  const plan = planOf(sample([part], [at('plate', 0, 0), at('plate', 200, 0)]));
  expect(plan.cutLength).toBeCloseTo(2 * (320 + 10 * Math.PI));
  expect(plan.markLength).toBeCloseTo(2 * (85 + 6 * Math.PI));
  expect(plan.pierces).toBe(4);
});

test('keeps splines and ellipses unless only arcs are wanted', () => {
  const kinds = ({ cuts }: CutPlan): string[] =>
    [...new Set(cuts.flatMap(({ curves }) => curves.map(({ kind }) => kind)))].sort();
  expect(kinds(planOf(drawnSample()))).toEqual(['arc', 'circle', 'ellipse', 'line', 'point', 'spline']);
  expect(kinds(planOf(drawnSample(), true))).toEqual(['arc', 'circle', 'line', 'point']);
});

test('moves texts with their part', () => {
  const { texts } = planOf(drawnSample());
  expect(texts).toMatchObject([
    { at: [50, 52], rotation: 10, placement: 0 },
    { rotation: 27, mirrored: true, placement: 1 },
    { at: [658, 240], rotation: 100, placement: 2 },
  ]);
});

test('a mark stops at a hole that has a part in it, and crosses an empty one', () => {
  const bend = { role: 'mark', closed: false, curves: [{ kind: 'line', from: [-50, 0], to: [50, 0] }] };
  const parts = [
    { ...ring('flange', 50, 30), source: { paths: [bend], texts: [] } },
    { id: 'plug', outline: circle(20) },
  ];
  const { cuts } = planOf(sample(parts, [at('flange', 60, 60), at('plug', 60, 60), at('flange', 200, 60)]));
  const spans = cuts
    .filter(({ role }) => role === 'mark')
    .map((cut) => [pathStart(cut)[0], pathEnd(cut)[0]].map(Math.round).sort((a, b) => a - b));
  expect(spans.sort(([a], [b]) => a - b)).toEqual([
    [10, 30],
    [90, 110],
    [150, 250],
  ]);
});
