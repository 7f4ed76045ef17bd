// The islands' search of a plan, in rounds. Each island, on its own thread, makes moves from search/moves.ts: insert a
// missing part, trade sheets for cheaper ones, or shorten the last sheet. After a round, those behind take the best plan.
import type { Plan } from '../../problem/plan.ts';
import type { Budget } from '../../run/budget.ts';
import type { Islands, Pacing } from './islands.ts';

/** Searches until `budget` ends. */
export async function* rounds(islands: Islands, budget: Budget, pacing: Pacing): AsyncGenerator<Plan> {
  const seconds = islands.roundSeconds(budget);
  const next = (): ReturnType<Islands['startRound']> | undefined =>
    budget.exhausted || islands.proved ? undefined : islands.startRound(budget, seconds, pacing);
  for (let round = next(); round; ) {
    const improved = islands.endRound(await round, budget);
    // The next round starts before the plan is handed on, so the threads work while it is verified.
    round = next();
    if (improved) yield islands.best;
  }
}
