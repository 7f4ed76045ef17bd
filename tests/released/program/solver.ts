import assert from 'node:assert/strict';
import { buildLayout, InputError, type Job, type Layout, netArea, verifyLayout } from 'offcut/model';
import {
  type Blank,
  type BlankOptions,
  Budget,
  blankSample,
  type CheckedChoice,
  checkStrategy,
  describeStrategies,
  type OptionValues,
  planBlank,
  type RemnantOptions,
  readOptionPairs,
  refusalOf,
  remnantsOf,
  type Solution,
  type SolveOptions,
  type StrategyChoice,
  type StrategyInfo,
  solve,
  strategyNames,
} from 'offcut/solver';
import { between, job, near, rectangle, sheet, tile } from './shop.js';

const NAMES = [
  'separation',
  'constructive',
  'multi-placement',
  'rule-ga',
  'random-key',
  'gravity',
  'bottom-left-fill',
  'neat',
  'conglomerate',
  'rectangles',
];
assert.equal(strategyNames[0], 'separation');
assert.deepEqual(
  NAMES.filter((name) => !strategyNames.includes(name)),
  [],
);
const strategies: StrategyInfo[] = await describeStrategies();
const about = (name: string): StrategyInfo =>
  strategies.find((each) => each.name === name) ?? assert.fail(name);
near(
  [about('separation'), about('constructive')],
  [{ published: false, seeded: true, lacks: [] }, { published: true }],
);
assert.deepEqual(about('rectangles').lacks.slice(0, 2), [
  { feature: 'shaped-stock', words: 'shaped stock' },
  { feature: 'zones', words: 'quality zones' },
]);
near(
  about('rule-ga').options.find(({ name }) => name === 'ordering'),
  { default: 'all' },
);

const choice: StrategyChoice = { strategy: 'rule-ga', strategyOptions: readOptionPairs(['population=8']) };
const checked: CheckedChoice = await checkStrategy(choice);
const values: OptionValues = { population: 8 };
assert.deepEqual(checked, { strategy: 'rule-ga', strategyOptions: values, polish: false });
await assert.rejects(checkStrategy({ strategy: 'luck' }), InputError);
const onHide: Job = {
  ...job,
  stock: [{ id: 'hide', kind: 'shape', outline: rectangle(300, 200), holes: [], zones: [] }],
};
assert.equal(await refusalOf(onHide), undefined);
assert.match((await refusalOf(onHide, 'rectangles')) ?? '', /shaped stock/);
assert.match((await refusalOf(job, 'constructive', true)) ?? '', /constructive/);

const seen: Layout[] = [];
const options: SolveOptions = {
  steps: 20_000,
  seed: 3,
  threads: 1,
  alternatives: 1,
  onLayout: (layout) => seen.push(layout),
};
const onRoll: Job = {
  ...job,
  parts: [{ ...tile, quantity: 4 }],
  stock: [{ id: 'roll', kind: 'roll', width: 100 }],
};
const solution: Solution = await solve(onRoll, options);
near([solution.layout, solution.rejected], [{ unplaced: [], utilization: 1 }, 0], 1e-3);
assert.deepEqual(seen.at(-1), solution.layout);
between(solution.alternatives.length, 0, 1);
between(solution.steps, 0, 1e5);
assert.ok(solution.firstLayoutSeconds > 0);
assert.deepEqual((await solve(onRoll, options)).layout, solution.layout);
const ways: SolveOptions[] = [
  ...NAMES.map((strategy) => ({ strategy })),
  { ...choice, polish: true },
  { threads: 2 },
  { start: solution.layout },
  { steps: undefined, seconds: 60, signal: AbortSignal.abort() },
];
for (const way of ways) {
  const { layout } = await solve(onRoll, { steps: 5000, threads: 1, ...way });
  assert.deepEqual([way, verifyLayout(onRoll, layout).faults, layout.unplaced], [way, [], []]);
}

const webs: BlankOptions = { web: 2, edgeWeb: 3, angles: [0], paired: false };
const blank: Blank = planBlank(tile, webs);
near(
  blank,
  { angle: 0, pitch: 102, width: 56, utilization: 5000 / (102 * 56), paired: false, web: 2, edgeWeb: 3 },
  1e-3,
);
const sample = blankSample(tile, blank);
assert.ok(verifyLayout(sample.job, sample.layout).valid && sample.layout.sheets[0].placements.length > 1);

const least: RemnantOptions = { minSide: 60 };
const [remnant, ...others] = remnantsOf(job, buildLayout(job, [sheet]), least);
assert.deepEqual(others, []);
near(
  remnant.kind === 'shape' ? netArea(remnant) : remnant.kind === 'sheet' && remnant.length * remnant.width,
  20_000,
  200,
);

const budget: Budget = Budget.of({ steps: 1000 });
const half = budget.portion(0.5);
half.spend(500);
near(
  [half.exhausted, budget.exhausted, budget.stepsSpent, budget.progress, budget.secondsLeft],
  [true, false, 500, 0.5, 5e-4],
  1e-9,
);
const abroad = new Budget(budget.allowance(0.1));
budget.stop();
assert.deepEqual([budget.stopped, abroad.stopped, abroad.exhausted], [true, true, true]);
