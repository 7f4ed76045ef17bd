import { buildLayout, compareLayouts } from '@offcut/model';
import { expect, it } from 'vitest';
import { Alternatives } from '../run/alternatives.ts';
import { solve } from '../solve.ts';
import { ELL, FEATURE_JOBS, jobOf, WEDGE } from '../testing/feature-jobs.ts';
import { describeStrategies } from './registry.ts';

const strategy = 'constructive';
const job = jobOf([ELL, WEDGE], [{ id: 'roll', kind: 'roll', width: 110 }]);

it('refuses a feature that a strategy does not name, and names the strategies that do', async () => {
  await expect(solve(FEATURE_JOBS.zones.job, { strategy: 'rectangles' })).rejects.toThrow(
    /rectangles cannot honour shaped stock or quality zones, which this job has. Use one of: separation(?!.*rectangles)/,
  );
});

it('describes the default as it does any other strategy', async () => {
  const [first, second] = await describeStrategies();
  expect(first).toMatchObject({ name: 'separation', continues: true, polishable: false, lacks: [] });
  expect(first.supports.map(({ feature }) => feature).sort()).toEqual(Object.keys(FEATURE_JOBS).sort());
  expect(second).toMatchObject({ name: strategy, continues: false, polishable: true });
});

it.each(['constructor', '__proto__'])('has no strategy %s', async (name) => {
  await expect(solve(job, { strategy: name })).rejects.toThrow(/There is no strategy/);
});

it('refuses to continue a layout with a method', async () => {
  await expect(solve(job, { strategy, start: buildLayout(job, []) })).rejects.toThrow(/cannot continue/);
});

it('polishes only on request', async () => {
  const limits = { strategy, steps: 600_000, threads: 1 };
  const [plain, polished] = [await solve(job, limits), await solve(job, { ...limits, polish: true })];
  expect(compareLayouts(job, polished.layout, plain.layout)).toBe(-1);
});

it('ranks the next best layouts, without equals and without invalid ones', () => {
  const single = jobOf([{ ...ELL, quantity: 1 }], job.stock);
  const at = (x: number, y = 5) => [
    { stock: 'roll', repeat: 1, placements: [{ part: 'ell', x, y, rotation: 0, mirrored: false }] },
  ];
  const alternatives = new Alternatives(single, 3);
  for (const sheets of [at(30), at(10), at(50), at(30, 9), at(25, -20), at(20)]) alternatives.offer(sheets);
  expect(alternatives.after(buildLayout(single, at(10))).map(({ sheets }) => sheets)).toEqual([
    at(20),
    at(30),
  ]);
});
