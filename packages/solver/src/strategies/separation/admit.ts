// Making room for a part that finds no clear place: force it in, then separate.
import { placedCounts, type Sheet } from '@offcut/model';
import { type Context, World } from '../../kernel/world.ts';
import type { Wanted } from '../../patterns/tools.ts';
import { emptySheet, type Plan, type PlannedSheet, spareSheets } from '../../plan.ts';
import type { Random } from '../../random.ts';
import { freeUpTo } from './construct.ts';
import { isFiller, rankOf, type Want, withoutPlaced } from './demand.ts';
import { companions, replaceSheets } from './focus.ts';
import { packSheet } from './pack.ts';
import { type Effort, QUICK, separate, THOROUGH } from './separate.ts';
import type { Task } from './task.ts';

/** The sheets with these parts added and no overlap, the last used only up to `upTo`. Undefined on failure. */
export function* forceIn(
  context: Context,
  sheets: Plan,
  parts: readonly string[],
  effort: Effort,
  upTo = Infinity,
): Task<Plan | undefined> {
  const world = new World(context, sheets, parts);
  const { kernel, lastBin } = world;
  world.end = Math.min(world.end, upTo + world.bins[lastBin].shift);
  kernel.setGive(0);
  for (let part = world.parts.length - parts.length; part < world.parts.length; part++) {
    if (kernel.force(part, 0, lastBin, 600) === Infinity) return undefined;
  }
  const { tolerance } = context.catalog;
  if (kernel.findContacts(0) <= tolerance) return world.plan();
  return (yield* separate(world, world.end + tolerance / 2, effort)) === 'valid' ? world.plan() : undefined;
}

/** An item of a list, early ones more often. */
const pickEarly = <Item>(random: Random, items: readonly Item[]): Item | undefined =>
  items[Math.floor(random.next() ** 2.5 * items.length)];

/** Takes off every part of lower rank than the newcomer, and now and then a smaller one of the same rank. */
function makeWay(context: Context, plan: Plan, sheet: PlannedSheet, want: Want): PlannedSheet {
  const { catalog, random } = context;
  const counts = placedCounts(plan);
  const rankOfNext = (part: string): number => rankOf(catalog.part(part), counts.get(part) ?? 0);
  const kept = sheet.placements.filter(({ part, pinned }) => {
    if (pinned || rankOfNext(part) >= want.rank) return true;
    counts.set(part, (counts.get(part) ?? 0) - 1);
    return false;
  });
  let spare = random.next() < 0.5 && !catalog.job.fill ? 0.999 * catalog.area(want.part) : 0;
  random.shuffle(kept);
  const placements = kept.filter(({ part, pinned }) => {
    if (pinned || rankOfNext(part) > want.rank || catalog.area(part) > spare) return true;
    spare = (spare - catalog.area(part)) * random.below(2);
    return false;
  });
  return { ...sheet, placements };
}

/** Tries to get one of the wanted parts in, at the price of less important ones if need be. */
export function* admit(context: Context, plan: Plan, wants: readonly Want[]): Task<Plan | undefined> {
  const { catalog, random } = context;
  const want = pickEarly(
    random,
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
  const index = pickEarly(random, roomy);
  if (index === undefined) return undefined;

  const sheet = makeWay(context, plan, sheets[index], want);
  const helpers =
    isFiller(want) || index >= plan.length || random.next() < 0.5
      ? []
      : companions(context, plan, [index], 4);
  const together = [...helpers.map((helper) => plan[helper]), sheet];
  const spare = together.reduce((sum, one) => sum + catalog.capacity(one.stock) - catalog.areaOn(one), 0);
  if (spare < 0.999999 * catalog.area(want.part)) return undefined;
  const upTo = index < plan.length ? freeUpTo(context, plan, index, want) : Infinity;
  const effort = isFiller(want) || random.next() < 0.7 ? QUICK : THOROUGH;
  const result = yield* forceIn(context, together, [want.part], effort, upTo);
  return result && replaceSheets(plan, [...helpers, Math.min(index, plan.length)], result);
}

/** Adds wanted parts to one sheet for as long as it is driven, and reports each fuller sheet. */
export function* topUp(
  context: Context,
  start: Sheet,
  wanted: readonly Wanted[],
  report: (sheet: Sheet) => void,
): Task<void> {
  const { catalog, random } = context;
  let sheet: PlannedSheet = start;
  let wants = wanted.map(({ part, count }, order): Want => ({ part, count, rank: -order }));
  const accept = (fuller: PlannedSheet): void => {
    const before = placedCounts([{ ...sheet, repeat: 1 }]);
    const added = fuller.placements.filter(({ part }) => {
      before.set(part, (before.get(part) ?? 0) - 1);
      return (before.get(part) ?? 0) < 0;
    });
    wants = withoutPlaced(wants, added);
    sheet = fuller;
    report(sheet);
  };
  for (let changed = true; ; yield) {
    if (changed) accept(packSheet(context, sheet, wants));
    const free = catalog.capacity(sheet.stock) - catalog.areaOn(sheet);
    const want = pickEarly(
      random,
      wants.filter(({ part }) => catalog.area(part) <= free && catalog.mayFit(part, sheet.stock)),
    );
    if (!want) return;
    const fuller = yield* forceIn(context, [sheet], [want.part], QUICK);
    changed = fuller !== undefined;
    if (fuller) accept(fuller[0]);
  }
}
