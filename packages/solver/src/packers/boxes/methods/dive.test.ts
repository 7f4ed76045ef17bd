import { buildLayout, type Job, measureLayout, verifyLayout } from '@offcut/model';
import { expect, it } from 'vitest';
import { Budget } from '../../../run/budget.ts';
import { Random } from '../../../run/random.ts';
import { Incumbent } from '../incumbent.ts';
import { problemOf } from '../problem.ts';
import { sheetsOf } from '../sheets.ts';
import { cutUp, jobOf, sheet } from '../testing/orders.ts';
import { dive } from './dive.ts';

/** So many sheets of 100 by 80, each cut into four panels. */
function panels(sheets: number, random: Random) {
  const cutting = { length: 100, width: 80, pieces: 4, whole: true, split: 'largest', turns: true } as const;
  return Array.from({ length: sheets }, () => cutUp(cutting, random))
    .flat()
    .map((part, at) => ({ ...part, id: `${at}` }));
}

function dived(job: Job) {
  const { problem, members } = problemOf(job);
  const incumbent = new Incumbent(problem, Budget.of({ steps: 1.5e6 }), new Random(1));
  const before = incumbent.best.cost;
  const method = dive(incumbent);
  for (let turn = 0; turn < 8; turn++) method(1e5);
  const layout = buildLayout(job, sheetsOf(job, problem, members, incumbent.best));
  expect(verifyLayout(job, layout).faults).toEqual([]);
  return { before, layout, ...measureLayout(job, layout) };
}

it.each([1, 2, 3])(
  'puts cut-up sheets together again, where a greedy packing needs more, seed %d',
  (seed) => {
    const { before, sheets, unplaced } = dived(
      jobOf(panels(12, new Random(seed)), [sheet('ply', 100, 80, { cost: 1 })]),
    );
    expect(before).toBeGreaterThan(12);
    expect([sheets, unplaced]).toEqual([12, 0]);
  },
);

it('saves on mixed stock, and takes no more of one than there is', () => {
  const stock = [sheet('cheap', 100, 80, { cost: 1, quantity: 7 }), sheet('dear', 110, 90, { cost: 2 })];
  const { before, cost, unplaced, layout } = dived(jobOf(panels(12, new Random(4)), stock));
  expect([cost < before, unplaced]).toEqual([true, 0]);
  expect(layout.sheets.filter((one) => one.stock === 'cheap').length).toBeLessThanOrEqual(7);
});
