// The islands' search of one plan, in rounds. Each island, on its own thread, makes moves from search/moves.ts: insert a
// missing part, trade sheets for cheaper ones, or shorten the last sheet. After a round, those behind take the best plan.
import type { Plan } from '../../problem/plan.ts';
import type { Budget } from '../../run/budget.ts';
import type { Islands } from './islands.ts';

/** Searches until `budget` ends. The moves are paced by the progress of `whole`. */
export async function* rounds(islands: Islands, budget: Budget, whole: Budget = budget): AsyncGenerator<Plan> {
  const seconds = islands.roundSeconds(budget);
  const next = (): ReturnType<Islands['startRound']> | undefined =>
    budget.exhausted || islands.proved ? undefined : islands.startRound(budget, seconds, whole);
  for (let round = next(); round; ) {
    const improved = islands.endRound(await round, budget);
    // The next round starts before the plan is handed on, so the threads work while it is verified.
    round = next();
    if (improved) yield islands.best;
  }
}

export const searchTogether = rounds;
