import type { Sheet } from '@offcut/model';
import { rectangularity } from '../../packers/boxes/index.ts';
import type { Plan } from '../../problem/plan.ts';
import type { Budget } from '../../run/budget.ts';
import type { Report } from '../islands/island.ts';
import type { Islands } from '../islands/islands.ts';

async function* bestOf(
  islands: Islands,
  calls: readonly Promise<Report>[],
  budget: Budget,
): AsyncGenerator<Plan> {
  // Handled here, so that a thread's failure is thrown once below and not reported as unhandled too.
  void Promise.allSettled(calls);
  for (const call of calls) if (islands.consider(await call, budget)) yield islands.best;
}

/** Lets the start methods compete, side by side on the islands, and yields each plan that is the best so far. */
export async function* firstPlans(
  islands: Islands,
  budget: Budget,
  earlier?: readonly Sheet[],
): AsyncGenerator<Plan> {
  const { latticeShare, boxy, rectangular } = islands.tuning.start;
  const calls = islands.hasPlan ? [] : [islands.start(0, 'greedy', budget.allowance(), earlier)];
  // The packers begin on empty sheets.
  const mayPack = islands.pins.length === 0 && (calls.length > 0 || !budget.exhausted);
  const boxiness = mayPack ? rectangularity(islands.job) : 0;
  if (mayPack) calls.push(islands.start(1, 'lattice', budget.allowance(latticeShare)));
  if (boxiness > boxy.from) calls.push(islands.start(0, 'boxes', budget.allowance(boxy.share)));
  yield* bestOf(islands, calls, budget);
  for (const share of boxiness >= rectangular.from ? rectangular.shares : []) {
    if (budget.exhausted) return;
    const allowance = islands.shareOf(budget.allowance(share));
    const runs = Array.from({ length: islands.count }, (_, island) =>
      islands.start(island, 'boxes', allowance),
    );
    yield* bestOf(islands, runs, budget);
  }
}
