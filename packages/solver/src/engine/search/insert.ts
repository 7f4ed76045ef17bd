// Getting a missing part onto the plan's sheets, or onto a new one.
import { placedCounts } from '@offcut/model';
import { emptySheet, type Plan, type PlannedSheet, spareSheets } from '../../problem/plan.ts';
import { isFiller, rankOf, type Want } from '../demand.ts';
import type { Context } from '../kernel/world.ts';
import { freeUpTo } from '../start/greedy.ts';
import { companions, replaceSheets } from './focus.ts';
import { forceIn } from './force-in.ts';
import type { Task } from './task.ts';

/** Takes off every part of lower rank than the newcomer, and now and then a smaller one of the same rank. */
function makeWay(context: Context, plan: Plan, sheet: PlannedSheet, want: Want): PlannedSheet {
  const { catalog, random, tuning } = context;
  const counts = placedCounts(plan);
  const rankOfNext = (part: string): number => rankOf(catalog.part(part), counts.get(part) ?? 0);
  const kept = sheet.placements.filter(({ part, pinned }) => {
    if (pinned || rankOfNext(part) >= want.rank) return true;
    counts.set(part, (counts.get(part) ?? 0) - 1);
    return false;
  });
  let spare =
    random.next() < tuning.insert.evictChance && !catalog.job.fill ? 0.999 * catalog.area(want.part) : 0;
  random.shuffle(kept);
  const placements = kept.filter(({ part, pinned }) => {
    if (pinned || rankOfNext(part) > want.rank || catalog.area(part) > spare) return true;
    spare = (spare - catalog.area(part)) * random.below(2);
    return false;
  });
  return { ...sheet, placements };
}

/** Tries to get one of the wanted parts in, at the price of less important ones if need be. */
export function* insert(context: Context, plan: Plan, wants: readonly Want[]): Task<Plan | undefined> {
  const { catalog, random, tuning } = context;
  const want = random.pickEarly(
    wants.toSorted((a, b) => b.rank - a.rank || catalog.area(a.part) - catalog.area(b.part)),
  );
  if (!want) return undefined;
  const unopened = catalog.job.stock
    .filter(
      (stock) =>
        spareSheets(stock, plan) > 0 && !isFiller(want) && want.rank === rankOf(catalog.part(want.part), 1),
    )
    .map((stock) => emptySheet(stock.id));
  random.shuffle(unopened);
  const sheets = [...plan, ...unopened];
  const roomy = [...sheets.keys()]
    .filter((index) => catalog.mayFit(want.part, sheets[index].stock))
    .sort((a, b) => catalog.fullness(sheets[a]) - catalog.fullness(sheets[b]));
  const index = random.pickEarly(roomy);
  if (index === undefined) return undefined;

  const sheet = makeWay(context, plan, sheets[index], want);
  const helpers =
    isFiller(want) || index >= plan.length || random.next() < tuning.insert.aloneChance
      ? []
      : companions(context, plan, [index], tuning.insert.companions);
  const together = [...helpers.map((helper) => plan[helper]), sheet];
  const spare = together.reduce((sum, one) => sum + catalog.capacity(one.stock) - catalog.areaOn(one), 0);
  if (spare < 0.999999 * catalog.area(want.part)) return undefined;
  const upTo = index < plan.length ? freeUpTo(context, plan, index, want) : Infinity;
  const { quick, thorough } = tuning.separate;
  const effort = isFiller(want) || random.next() < tuning.insert.quickChance ? quick : thorough;
  const result = yield* forceIn(context, together, [want.part], effort, upTo);
  return result && replaceSheets(plan, [...helpers, Math.min(index, plan.length)], result);
}
