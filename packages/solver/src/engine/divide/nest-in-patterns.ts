import type { Sheet } from '@offcut/model';
import { inGeneralPosition } from '../../packers/lattice/general-position.ts';
import { finishedSheets, type Plan } from '../../problem/plan.ts';
import { Budget } from '../../run/budget.ts';
import type { Islands, NestWhole } from '../islands/islands.ts';
import { Order } from './patterns/order.ts';
import { planPatterns } from './patterns/plan-patterns.ts';
import type { Tools } from './patterns/tools.ts';

/** Plans a large order as repeated patterns, and lends the planner the islands' search. */
export async function* nestInPatterns(
  whole: Islands,
  budget: Budget,
  nestWhole: NestWhole,
  known: readonly Sheet[],
): AsyncGenerator<Plan> {
  let calls = 0;
  const tools: Tools = {
    threads: whole.count,
    // Taking the threads in turn, not as they fall idle, keeps a run with a step budget repeatable.
    topUp: (sheet, wanted, allowance) => whole.topUp(calls++, sheet, wanted, allowance, budget),
    async nest(job, allowance) {
      const islands = whole.forJob(job);
      for await (const _ of nestWhole(islands, new Budget(allowance, budget)));
      islands.close();
      return finishedSheets(job, islands.best);
    },
  };
  for await (const sheets of planPatterns(
    new Order(whole.job, whole.tuning.patterns),
    tools,
    budget,
    whole.random,
    known,
  ))
    yield inGeneralPosition(whole.job, sheets);
}
