// One long search ends in whichever valley it entered first. So where there is time, each island runs searches of its
// own from different starts, the heats, and only in the final do all go on from the best, and cross it with the others.
import { copiesOn, type Plan } from '../../problem/plan.ts';
import type { Budget } from '../../run/budget.ts';
import type { StartMethod } from '../start/starts.ts';
import type { Islands } from './islands.ts';
import { rounds } from './rounds.ts';

/** How many heats each island has time for. With none, the islands do best to share every gain. */
function heatsIn(islands: Islands, budget: Budget): number {
  const { leastSecondsPerCopy, secondsPerCopy, growth } = islands.tuning.heats;
  const seconds = budget.secondsEach(islands.count) / copiesOn(islands.best);
  if (islands.isContinued || !(seconds >= leastSecondsPerCopy)) return 0;
  const heats = Math.max(1, Math.round(Math.min(1e4, seconds / secondsPerCopy) ** growth));
  return heats * islands.count > 1 ? heats : 0;
}

/** Where each island begins a heat: from a crop if a lattice leads, and otherwise all but one from a greedy plan. */
async function startsFrom(
  islands: Islands,
  first: Plan,
  method: StartMethod,
  budget: Budget,
): Promise<Plan[]> {
  const calls = Array.from({ length: islands.count }, async (_, island) =>
    island === 0 && method === 'greedy' ? undefined : islands.start(island, method, budget.allowance()),
  );
  return (await Promise.all(calls)).map((report) => (report && islands.charge(report, budget)) ?? first);
}

export async function* searchInHeats(islands: Islands, budget: Budget): AsyncGenerator<Plan> {
  const heats = heatsIn(islands, budget);
  if (heats === 0) return void (yield* rounds(islands, budget, { whole: budget }));
  const { share, lastProgress, finalFrom, mates } = islands.tuning.heats;
  const all = budget.portion(share);
  const { best: first, bestMethod } = islands;
  let winners: Plan[] = [];
  for (let heat = 0; heat < heats && !all.exhausted && !islands.proved; heat++) {
    const turn = all.portion(1 / (heats - heat));
    const ends = yield* rounds(islands, turn, {
      whole: budget,
      starts: await startsFrom(islands, first, bestMethod === 'lattice' ? 'crop' : 'greedy', turn),
      progress: () => lastProgress * turn.progress,
    });
    winners = [...winners, ...ends].sort((a, b) => islands.compare(a, b)).slice(0, mates + 1);
  }
  const final = budget.portion(1);
  const progress = (): number => finalFrom + (1 - finalFrom) * final.progress;
  yield* rounds(islands, final, { whole: budget, progress, mates: winners.slice(1) });
}
