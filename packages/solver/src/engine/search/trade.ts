// Trading a few of the plan's sheets for a cheaper set, where the job has several kinds of stock.

import type { Stock } from '@offcut/model';
import { sum } from '../../problem/counts.ts';
import { emptySheet, looseParts, type Plan, sheetCost, spareSheets } from '../../problem/plan.ts';
import { wantsFor, withoutPlaced } from '../demand.ts';
import type { Context } from '../kernel/world.ts';
import { packPlan } from '../start/greedy.ts';
import { companions, emptiestLast, replaceSheets } from './focus.ts';
import { forceIn } from './force-in.ts';
import type { Task } from './task.ts';

/** How often each trade has failed, by the kinds of stock in it. */
export type Failures = Map<string, number>;

interface Trade {
  readonly out: readonly number[];
  readonly in: readonly Stock[];
  /** How full the sheets involved would have to be. */
  readonly fullness: number;
}

const nameOf = (plan: Plan, trade: Trade): string =>
  JSON.stringify([trade.out.map((index) => plan[index].stock).sort(), trade.in.map(({ id }) => id).sort()]);

/** A random trade that saves money. The last sheet is in most of them. */
function drawTrade(
  { catalog, random, tuning }: Context,
  plan: Plan,
  others: readonly number[],
): Trade | undefined {
  const { mostSheets, lastChance } = tuning.trade;
  const drawn = Array.from({ length: 1 + random.below(mostSheets) }, (_, draw) =>
    draw === 0 && random.next() < lastChance ? plan.length - 1 : random.below(plan.length),
  );
  const out = [...new Set(drawn)].filter((index) => !plan[index].anchored);
  let rest = plan.filter((_, index) => !out.includes(index));
  let money = sum(out.map((index) => sheetCost(catalog.stock(plan[index].stock)))) * (1 - 1e-9);
  const bought: Stock[] = [];
  for (let count = 1 + random.below(mostSheets + 1); count > 0; count--) {
    const affordable = catalog.job.stock.filter(
      (stock) => sheetCost(stock) < money && spareSheets(stock, rest) > 0,
    );
    if (affordable.length === 0) break;
    const stock = random.pick(affordable);
    bought.push(stock);
    money -= sheetCost(stock);
    rest = [...rest, emptySheet(stock.id)];
  }
  const kept = others.filter((index) => !out.includes(index));
  const stocks = [...kept.map((index) => plan[index].stock), ...bought.map(({ id }) => id)];
  const fits = (part: string): boolean => stocks.some((stock) => catalog.mayFit(part, stock));
  if (bought.length === 0 || !out.every((index) => looseParts(plan[index]).every(fits))) return undefined;
  const area = sum([...kept, ...out].map((index) => catalog.areaOn(plan[index])));
  return { out, in: bought, fullness: area / sum(stocks.map(catalog.capacity)) };
}

/** Tries one promising trade. Undefined if there is none, or it fails. */
export function* trade(context: Context, plan: Plan, failures: Failures): Task<Plan | undefined> {
  const { catalog, random } = context;
  const { draws, hope, discouragement, noise, quickChance } = context.tuning.trade;
  const { quick, thorough } = context.tuning.separate;
  const others = companions(context, plan, [plan.length - 1], random.below(4));
  const fullest = Math.max(0.6, ...plan.map((sheet) => catalog.fullness(sheet)));
  const failuresOf = (deal: Trade): number => failures.get(nameOf(plan, deal)) ?? 0;
  const trades = Array.from({ length: draws / Math.ceil(plan.length / 20) }, () =>
    drawTrade(context, plan, others),
  )
    .filter((deal) => deal !== undefined)
    .filter(({ fullness }) => fullness <= Math.min(1, fullest + hope + random.next() ** 8 / 3))
    .map((deal) => ({
      deal,
      key: deal.fullness + discouragement * failuresOf(deal) + noise * random.next(),
    }));
  context.spend(draws * 10);
  if (trades.length === 0) return undefined;
  const { deal } = trades.reduce((a, b) => (b.key < a.key ? b : a));

  const kept = others.filter((index) => !deal.out.includes(index));
  const bought = deal.in.toSorted((a, b) => catalog.capacity(b.id) - catalog.capacity(a.id));
  const before = [...kept.map((index) => plan[index]), ...bought.map(({ id }) => emptySheet(id))];
  const wants = wantsFor(deal.out.flatMap((index) => looseParts(plan[index])));
  const packed = packPlan(context, before, wants);
  const added = packed.flatMap((sheet, index) => sheet.placements.slice(before[index].placements.length));
  const left = withoutPlaced(wants, added).map(({ part }) => part);
  const result =
    left.length === 0
      ? packed
      : yield* forceIn(context, packed, left, random.next() < quickChance ? quick : thorough);
  if (!result) {
    failures.set(nameOf(plan, deal), failuresOf(deal) + 1);
    return undefined;
  }
  const emptied = deal.out.map((index) => emptySheet(plan[index].stock));
  return emptiestLast(context, replaceSheets(plan, [...deal.out, ...kept], [...emptied, ...result]));
}
