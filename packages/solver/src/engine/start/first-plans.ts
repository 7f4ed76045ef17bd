import type { Sheet } from '@offcut/model';
import { rectangularity } from '../../packers/boxes/index.ts';
import { jigsawFrame } from '../../packers/jigsaw/jigsaw.ts';
import { copiesWanted, type Plan } from '../../problem/plan.ts';
import type { Allowance, Budget } from '../../run/budget.ts';
import type { Report } from '../islands/island.ts';
import type { Islands } from '../islands/islands.ts';
import { hasCore } from './core-and-rim.ts';
import { isAllBoxes } from './starts.ts';

async function* bestOf(
  islands: Islands,
  calls: readonly Promise<Report>[],
  budget: Budget,
): AsyncGenerator<Plan> {
  // Handled here, so that a thread's failure is thrown once below and not reported as unhandled too.
  void Promise.allSettled(calls);
  for (const call of calls) if (!islands.proved && islands.consider(await call, budget)) yield islands.best;
}

/** Gives every island the same work, for a share of the budget. */
async function* onEvery(
  islands: Islands,
  budget: Budget,
  share: number,
  call: (island: number, allowance: Allowance) => Promise<Report>,
): AsyncGenerator<Plan> {
  if (budget.exhausted || islands.proved) return;
  const allowance = islands.shareOf(budget.allowance(share));
  yield* bestOf(
    islands,
    Array.from({ length: islands.count }, (_, island) => call(island, allowance)),
    budget,
  );
}

async function* longerBoxRuns(islands: Islands, budget: Budget): AsyncGenerator<Plan> {
  const { job, tuning } = islands;
  const isPanels = job.stock[0].kind === 'sheet' && isAllBoxes(job);
  for (const share of isPanels ? tuning.start.panelShares : tuning.start.rectangular.shares)
    yield* onEvery(islands, budget, share, (island, allowance) => islands.start(island, 'boxes', allowance));
}

async function* searchedRims(islands: Islands, budget: Budget): AsyncGenerator<Plan> {
  const { share, turns } = islands.tuning.core;
  const all = budget.portion(
    Math.min(share.most, Math.max(share.least, share.perCopy * copiesWanted(islands.job))),
  );
  for (let left = turns; left > 0; left--)
    yield* onEvery(islands, all, 1 / left, (island, allowance) => islands.coreAndRim(island, allowance));
}

/**
 * Lets the start methods compete, side by side on the islands, and yields each plan that is the best so far. The quick
 * one always gives a plan, however short the time, unless one is not `needed`.
 */
export async function* firstPlans(
  islands: Islands,
  budget: Budget,
  { earlier, needed = true }: { earlier?: readonly Sheet[]; needed?: boolean } = {},
): AsyncGenerator<Plan> {
  const { job, tuning } = islands;
  const { latticeShare, bestFit, jigsaw, boxy, rectangular, fewCopies } = tuning.start;
  const isFew = copiesWanted(job) <= fewCopies;
  // The packers begin on empty sheets.
  const mayPack = islands.pins.length === 0;
  // In a short run, a thorough packing is worth more than any search.
  const wish = (bestFit.secondsPerCopy * copiesWanted(job)) / budget.secondsLeft;
  const fitting = islands.shareOf(
    budget.allowance(Math.max(bestFit.share, Math.min(bestFit.mostShare, wish))),
  );
  const calls: Promise<Report>[] = [];
  if (!budget.exhausted) {
    if (mayPack) calls.push(islands.start(1, 'lattice', budget.allowance(latticeShare)));
    for (let island = 1; island < Math.max(2, isFew ? 0 : islands.count); island++)
      calls.push(islands.start(island, 'best-fit', fitting));
    void Promise.allSettled(calls);
  }
  if (needed && !islands.hasPlan) yield islands.quickStart(budget, earlier);
  if (calls.length === 0 || islands.proved) return;

  // On a roll the parts' area always makes a frame, so it says nothing of whether they fill it.
  const jigsawShare = job.stock[0].kind === 'roll' ? jigsaw.onRoll : jigsaw.onSheets;
  if (mayPack && jigsawFrame(job))
    calls.unshift(islands.start(0, 'jigsaw', islands.shareOf(budget.allowance(jigsawShare))));
  const boxiness = mayPack && !budget.exhausted ? rectangularity(job) : 0;
  if (boxiness > boxy.from) calls.push(islands.start(0, 'boxes', budget.allowance(boxy.share)));
  if (!budget.exhausted && (islands.count > 1 || isFew))
    calls.push(islands.start(0, isFew ? 'greedy' : 'best-fit', fitting));
  yield* bestOf(islands, calls, budget);
  if (boxiness >= rectangular.from) yield* longerBoxRuns(islands, budget);
  else if (needed && islands.bestMethod === 'lattice' && hasCore(job, tuning.core))
    yield* searchedRims(islands, budget);
}
