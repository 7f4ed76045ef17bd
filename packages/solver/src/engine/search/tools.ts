import { finishedSheets } from '../../problem/plan.ts';
import { Budget } from '../../run/budget.ts';
import type { Random } from '../../run/random.ts';
import type { Tools } from '../divide/patterns/tools.ts';
import { Crew } from '../islands/islands.ts';

/** The search as pattern planning borrows it. Its work is charged to `budget`. */
export function createTools({ islands, pool }: Crew, budget: Budget, random: Random): Tools {
  let calls = 0;
  return {
    threads: islands.length,
    async topUp(sheet, wanted, allowance) {
      // Taking the threads in turn, not as they fall idle, keeps a run with a step budget repeatable.
      const result = await islands[calls++ % islands.length].call('topUp', { sheet, wanted, allowance });
      budget.spend(result.steps);
      return result.sheet;
    },
    async nest(remainder, allowance) {
      const portion = new Budget(allowance, budget);
      const crew = new Crew(pool, remainder, random);
      for await (const _ of crew.nest(portion));
      crew.close();
      return finishedSheets(remainder, crew.best);
    },
  };
}
