// The islands' search of a plan, in rounds. Each island, on its own thread, makes moves from search/moves.ts: insert a
// missing part, trade sheets for cheaper ones, or shorten the last sheet. After a round, those behind take the best plan.
// Waiting for all of them at the end of each round is what makes a run with a step budget repeat.
import { sum } from '../../problem/counts.ts';
import { copiesOn, looseParts, type Plan } from '../../problem/plan.ts';
import type { Budget } from '../../run/budget.ts';
import type { Report } from './island.ts';
import type { Islands } from './islands.ts';

interface Pacing {
  /** The budget of the whole search. Near its end, the shapes get finer. */
  readonly whole: Budget;
  /** What sets the size of the moves, if not the progress of the whole. */
  progress?(): number;
  /** A plan for each island to start anew from. None then takes over another's. */
  readonly starts?: readonly Plan[];
  /** Other good plans, to cross with. */
  readonly mates?: readonly Plan[];
}

function roundSeconds({ tuning, best }: Islands, budget: Budget): number {
  const { seconds, least, secondsPerCopy } = tuning.rounds;
  return Math.max(Math.min(seconds, budget.secondsLeft / least), secondsPerCopy * copiesOn(best));
}

/** True near the end, if preparing the fine shapes leaves most of their time for searching with them. */
function usesFineShapes({ tuning, catalog, best }: Islands, whole: Budget): boolean {
  const { fineFrom, secondsToRefine, fewParts } = tuning.shapes;
  if (whole.progress < fineFrom) return false;
  const kinds = [...new Set(best.flatMap(looseParts).slice(-tuning.focus.mostParts))];
  const seconds = sum(
    kinds.map((id) => secondsToRefine.part + secondsToRefine.vertex * catalog.part(id).outline.length),
  );
  return kinds.length <= fewParts || seconds < ((1 - fineFrom) * whole.seconds) / 2;
}

/** Searches until `budget` ends. Yields each new best plan, and returns the plan that each island ended on. */
export async function* rounds(
  islands: Islands,
  budget: Budget,
  pacing: Pacing,
): AsyncGenerator<Plan, Plan[]> {
  const { whole, starts, mates } = pacing;
  const seconds = roundSeconds(islands, budget);
  const own = Array.from({ length: islands.count }, (_, island) => starts?.[island] ?? islands.best);
  function begin(isFirst: boolean): Promise<Report[]> | undefined {
    if (budget.exhausted || islands.proved) return undefined;
    const shared = {
      progress: pacing.progress?.() ?? whole.progress,
      fine: usesFineShapes(islands, whole),
      anew: isFirst && starts !== undefined,
      mates,
      allowance: islands.shareOf(budget.allowance(Math.min(1, seconds / budget.secondsLeft))),
    };
    const calls = own.map((plan, island) => {
      const isBehind = !starts && islands.compare(islands.best, plan) < 0;
      if (isBehind) own[island] = islands.best;
      return islands.search(island, { ...shared, plan: isFirst || isBehind ? own[island] : undefined });
    });
    return Promise.all(calls);
  }
  for (let round = begin(true); round; ) {
    let improved = false;
    for (const report of await round) {
      own[report.island] = report.plan ?? own[report.island];
      improved = islands.consider(report, budget) || improved;
    }
    // The next round starts before the plan is handed on, so the threads work while it is verified.
    round = begin(false);
    if (improved) yield islands.best;
  }
  return own;
}
