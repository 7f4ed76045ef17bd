// Sharing the time between the islands' search of the whole plan and a search that is spread over its pieces.
import { usedLength } from '@offcut/model';
import { sum } from '../../problem/counts.ts';
import { copiesOn, type Plan, sheetCost } from '../../problem/plan.ts';
import { isEndless } from '../../problem/supply.ts';
import type { Budget } from '../../run/budget.ts';
import { phase } from '../../run/trace.ts';
import { searchInHeats } from '../islands/heats.ts';
import type { Islands } from '../islands/islands.ts';
import { rounds } from '../islands/rounds.ts';
import { AlongRoll } from './along-roll.ts';
import { OverSheets } from './over-sheets.ts';
import type { Spread } from './spread.ts';

/** Undefined if the plan is small enough to search whole. */
function spreadFor(islands: Islands): Spread | undefined {
  const { job, best, catalog, tuning } = islands;
  const [stock] = job.stock;
  const copies = copiesOn(best);
  if (job.fill || copies < tuning.spread.leastCopies) return undefined;
  if (stock.kind === 'roll' && isEndless(stock)) {
    const across = stock.width / Math.sqrt(catalog.areaOn(best[0]) / copies);
    const size = Math.ceil(Math.max(tuning.spread.windowParts, tuning.spread.windowLength * across));
    return copies >= tuning.spread.leastWindows * size ? new AlongRoll(islands, size) : undefined;
  }
  // Cramming goes by area alone, so it must not decide which priorities are left out.
  const required = job.parts.filter((part) => !part.filler);
  const isShort = copies < sum(required.map((part) => part.quantity));
  const isRanked = new Set(required.map((part) => part.priority ?? 0)).size > 1;
  return (isShort ? isRanked : best.length < 2) ? undefined : new OverSheets(islands);
}

/** The area placed for the money. The emptiest sheet counts by its load, since it is easily made tight at the end. */
function yieldOf({ job, catalog }: Islands, plan: Plan): number {
  const area = sum(plan.map((sheet) => catalog.areaOn(sheet)));
  if (isEndless(job.stock[0])) return area / usedLength(job, plan[0]);
  const loads = plan.map((sheet) => catalog.fullness(sheet));
  const emptiest = loads.indexOf(loads.reduce((a, b) => Math.min(a, b)));
  const usual = (sum(loads) - loads[emptiest]) / (loads.length - 1) || loads[0];
  const costs = plan.map((sheet) => sheetCost(catalog.stock(sheet.stock)) || 1e-9);
  return area / (sum(costs) - costs[emptiest] * (1 - loads[emptiest] / usual));
}

/** Searches on from the islands' best plan. */
export async function* improve(islands: Islands, budget: Budget): AsyncGenerator<Plan> {
  const spread = spreadFor(islands);
  if (!spread) return yield* phase(islands.trace, 'search', searchInHeats(islands, budget));
  const { turns, trial, memory, patience, last } = islands.tuning.spread;
  const lastShare = Math.min(last.most, Math.max(last.least, last.copies / copiesOn(islands.best)));
  const inTurns = budget.portion(spread.isAlone ? 1 : 1 - lastShare);
  const ways = [
    {
      name: spread.name,
      async *work(turn: Budget): AsyncGenerator<Plan> {
        islands.goOnFrom(await spread.improve(islands.best, turn, budget.progress));
        yield islands.best;
      },
    },
    { name: 'search', work: (turn: Budget) => rounds(islands, turn, { whole: budget }) },
  ].map((way) => ({ ...way, rate: Infinity }));
  while (!inTurns.exhausted && !islands.proved) {
    const [way, other] = spread.isAlone ? ways : ways.toSorted((a, b) => b.rate - a.rate || 0);
    const [before, from] = [yieldOf(islands, islands.best), inTurns.progress];
    const length = (way === ways[1] && way.rate === Infinity ? trial : 1) / turns;
    const turn = inTurns.portion(Math.min(1, length / (1 - from)));
    yield* phase(islands.trace, way.name, way.work(turn));
    // A way that ends early has nothing left to work on.
    if (!turn.exhausted && !islands.proved) break;
    const rate = Math.max(0, yieldOf(islands, islands.best) / before - 1) / length;
    way.rate = way.rate === Infinity ? rate : memory * way.rate + (1 - memory) * rate;
    // The other way is tried again once this one has slowed to it, or it has waited long enough.
    other.rate = other.rate * patience + (way.rate * (patience - 1)) / 2 + 1e-9;
  }
  yield* phase(islands.trace, 'search', rounds(islands, budget.portion(1), { whole: budget }));
}
