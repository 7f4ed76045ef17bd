// The planners of a large order compete. Each has a short trial, the one that leads gets most of the time, and the
// plain search goes on from the best plan. So no size or mix of an order ever switches the plain path off.
import { buildLayout, compareLayouts, type Layout, type Sheet } from '@offcut/model';
import { meetsAreaBound } from '../../problem/bounds.ts';
import { copiesWanted, expandRepeats, finishedSheets, type Plan } from '../../problem/plan.ts';
import { isEndless } from '../../problem/supply.ts';
import type { Budget } from '../../run/budget.ts';
import { phase } from '../../run/trace.ts';
import type { Islands, NestWhole } from '../islands/islands.ts';
import { improve } from '../spread/improve.ts';
import { firstPlans } from '../start/first-plans.ts';
import { nestInPatterns } from './nest-in-patterns.ts';
import { Repeats } from './nest-in-repeats.ts';
import { paysForPatterns } from './patterns/best-plan.ts';
import { suitsPatterns } from './patterns/suits-patterns.ts';

interface Planner {
  readonly name: string;
  plan(budget: Budget, isTrial: boolean): AsyncIterable<Plan>;
}

export async function* contest(whole: Islands, budget: Budget, nestWhole: NestWhole): AsyncGenerator<Plan> {
  const { job, tuning, trace } = whole;
  const shares = tuning.contest;
  const repeats = new Repeats(whole, nestWhole);
  const hasPatterns = suitsPatterns(job, tuning.patterns);
  if (repeats.repeat === 1 && !hasPatterns) return yield* nestWhole(whole, budget);

  let best: { layout: Layout; by: Planner } | undefined;
  /** Each planner's last plan. The pattern planner takes their sheets as patterns. */
  const latest = new Map<Planner, readonly Sheet[]>();
  async function* run(planner: Planner, share: number, isTrial = false): AsyncGenerator<Plan> {
    if (best && (budget.exhausted || whole.proved)) return;
    for await (const plan of phase(trace, planner.name, planner.plan(budget.portion(share), isTrial))) {
      const layout = buildLayout(job, finishedSheets(job, plan));
      latest.set(planner, layout.sheets);
      if (best && compareLayouts(job, layout, best.layout) >= 0) continue;
      if (best && hasPatterns && !whole.proved && !paysForPatterns(job, tuning.patterns, layout, best.layout))
        continue;
      best = { layout, by: planner };
      whole.proved ||= meetsAreaBound(whole.catalog, layout.sheets);
      yield layout.sheets;
      if (whole.proved) return;
    }
    // What is proved best may be a plan that was turned away for its patterns.
    if (whole.proved && whole.hasPlan) yield whole.best;
  }

  const copies = copiesWanted(job);
  const plain: Planner = {
    name: repeats.repeat > 1 ? 'repeats' : 'whole',
    plan: (turn) => repeats.nest(turn),
  };
  const patterns: Planner = {
    name: 'patterns',
    plan: (turn, isTrial) =>
      nestInPatterns(whole, turn, nestWhole, isTrial ? [] : [...latest.values()].flat()),
  };
  // Lattices, boxes and best fit can gain by seeing the whole order at once.
  const packers: Planner = {
    name: 'whole',
    plan: (turn, isTrial) => (isTrial ? firstPlans(whole, turn, { needed: false }) : nestWhole(whole, turn)),
  };
  const planners = [
    plain,
    ...(hasPatterns ? [patterns] : []),
    ...(repeats.repeat > 1 && copies <= shares.mostPacked ? [packers] : []),
  ];
  for (const planner of planners) yield* run(planner, shares.trial, true);

  const goesOn = copies <= (isEndless(job.stock[0]) ? shares.mostPacked : shares.mostSearched);
  const winner = best?.by ?? plain;
  const recombines = hasPatterns && winner !== patterns;
  yield* run(winner, goesOn || recombines ? shares.winner : 1);
  if (recombines) yield* run(patterns, goesOn ? shares.recombine : 1);
  if (!best || !goesOn || budget.exhausted || whole.proved) return;
  whole.goOnFrom(expandRepeats(best.layout.sheets));
  yield* run({ name: 'whole', plan: (turn) => improve(whole, turn) }, 1);
}
