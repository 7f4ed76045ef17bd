import { readFileSync } from 'node:fs';
import { trimmedUtilization } from '@offcut/model';
import { expect, it } from 'vitest';
import { solveWith } from '../solve.ts';
import { ELL, jobOf, WEDGE } from '../testing/feature-jobs.ts';
import { sheetOf } from '../testing/jobs.ts';
import { byPath, TUNING, tuningWith } from './tuning.ts';

const roll = jobOf([ELL, WEDGE], [{ id: 'roll', kind: 'roll', width: 110 }]);
const limits = { steps: 200_000, threads: 1 };

async function traced(job) {
  const events = [];
  const solution = await solveWith({ trace: (event) => events.push(event) }, job, limits);
  const of = (kind) => events.filter((event) => event.kind === kind);
  return { ...solution, phases: of('phase'), work: of('work'), layouts: of('layout') };
}

const sum = (events, figure) => events.reduce((total, event) => total + event[figure], 0);

it('traces a run without changing it, and accounts for its steps and its gain', async () => {
  const { layout, steps, phases, work, layouts } = await traced(roll);
  expect(layout).toEqual((await solveWith({}, roll, limits)).layout);
  expect(phases.map(({ name }) => name)).toEqual(['start', 'search']);
  expect(sum(work, 'steps') / steps).toBeCloseTo(1, 1);
  const started = layouts.findLast(({ at }) => at <= phases[0].to).trimmedUtilization;
  expect(sum(work, 'gain')).toBeGreaterThan(0.001);
  expect(started + sum(work, 'gain')).toBeCloseTo(trimmedUtilization(roll, layout), 9);
});

it.each([
  ['shorten', [ELL, WEDGE], roll.stock],
  ['insert', [ELL, WEDGE], [{ ...sheetOf(110, 90), quantity: 1 }]],
  ['trade', [ELL, WEDGE], [sheetOf(110, 90), { ...sheetOf(150, 70), id: 'other' }]],
  ['fill-waste', [ELL, { ...WEDGE, quantity: 30, filler: true }], roll.stock],
])('tries the move %s where it applies', async (move, parts, stock) => {
  const { work } = await traced(jobOf(parts, stock));
  const tried = new Set(work.map(({ name }) => name));
  expect(['insert', 'trade', 'fill-waste'].filter((name) => tried.has(name))).toEqual(
    move === 'shorten' ? [] : [move],
  );
  expect(tried).toContain(move);
});

it.each(['shorten.boldCut', 'kernel.loss.floor', 'shapes.fewParts'])('lets %s be tuned', async (path) => {
  const job = jobOf([{ ...ELL, outline: ELL.outline.map(([x, y]) => [x, y, 0.1]) }, WEDGE], roll.stock);
  const layoutWith = async (value) => (await solveWith({ tuning: { [path]: value } }, job, limits)).layout;
  expect(await layoutWith(byPath(TUNING)[path] / 2)).not.toEqual(await layoutWith(byPath(TUNING)[path]));
});

it('replaces one number in a copy, and refuses a path that leads to none', () => {
  expect(tuningWith({ 'patterns.planAt.1': 0.9 }).patterns.planAt).toEqual([0.5, 0.9]);
  expect(tuningWith()).toEqual(TUNING);
  for (const path of ['shorten', 'shorten.luck', '__proto__.x'])
    expect(() => tuningWith({ [path]: 1 })).toThrow(/has no number/);
});

it('gives the kernel just the numbers that it uses', () => {
  const module = new WebAssembly.Module(readFileSync(new URL('../../dist/kernel.wasm', import.meta.url)));
  const imported = WebAssembly.Module.imports(module).map(({ name }) => name);
  expect(imported.sort()).toEqual(Object.keys(byPath(TUNING.kernel)).sort());
});
