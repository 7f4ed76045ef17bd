// Completes a plan greedily: first into the sheets that it has, then onto new ones.

import { usedLength } from '@offcut/model';
import {
  copiesOn,
  emptySheet,
  type Plan,
  type PlannedSheet,
  sheetCost,
  spareSheets,
} from '../../problem/plan.ts';
import { isEndless } from '../../problem/supply.ts';
import { isFiller, isRequired, shortfall, type Want, withoutPlaced } from '../demand.ts';
import type { Context } from '../kernel/world.ts';
import { fitWith } from './fit-sheets.ts';
import { type PackSheet, packSheet } from './pack-sheet.ts';

/**
 * The x up to which a sheet may be used at no cost to copies of this rank. Optional ones must not lengthen a
 * roll, and fillers must not eat into the remnant of the last sheet.
 */
export function freeUpTo(
  { catalog: { job, stock } }: Context,
  plan: Plan,
  index: number,
  want: Want,
): number {
  const material = stock(plan[index].stock);
  const endless = isEndless(material);
  const paidByLength = !job.fill && (material.kind === 'roll' || index === plan.length - 1);
  const confined = isFiller(want) ? endless || paidByLength : endless && !isRequired(want);
  return confined ? usedLength(job, plan[index]) - job.margin : Infinity;
}

/** Sampling finds the tightest gaps, but takes too long for many copies. Those are fitted to the sheet's rows. */
function packerFor(context: Context, wants: readonly Want[]): PackSheet {
  const { catalog, tuning } = context;
  const fit = fitWith(context, tuning.bestFit.quick);
  const isMany = wants.length > tuning.start.fewCopies;
  return (_, sheet, left, options) => {
    const free = catalog.capacity(sheet.stock) - catalog.areaOn(sheet);
    const most = left.reduce(
      (sum, { part, count }) => sum + Math.min(count, Math.floor(free / catalog.area(part))),
      0,
    );
    return (isMany || most > tuning.greedy.mostSampled ? fit : packSheet)(context, sheet, left, options);
  };
}

/** Packs the wants, which are all required, all extras or all fillers, into the plan's sheets in order. */
export function packPlan(
  context: Context,
  plan: Plan,
  wants: readonly Want[],
  pack: PackSheet = packerFor(context, wants),
): Plan {
  const among = copiesOn(plan) / 4 + wants.reduce((sum, { count }) => sum + count, 0);
  let left = wants;
  return plan.map((sheet, index) => {
    if (left.length === 0) return sheet;
    const each = left.map((want) => ({ ...want, count: Math.floor(want.count / sheet.repeat) }));
    const packed = pack(context, sheet, each, { among, upTo: freeUpTo(context, plan, index, left[0]) });
    const added = packed.placements.slice(sheet.placements.length);
    left = withoutPlaced(left, Array.from({ length: sheet.repeat }, () => added).flat());
    return packed;
  });
}

/** A new sheet, of the stock that takes the wanted parts at the least cost for their area. */
function openSheet(
  context: Context,
  plan: Plan,
  wants: readonly Want[],
  pack: PackSheet,
): PlannedSheet | undefined {
  const { catalog, random } = context;
  const area = wants.reduce((sum, { part, count }) => sum + count * catalog.area(part), 0);
  const among = copiesOn(plan) + wants.reduce((sum, { count }) => sum + count, 0);
  const stocks = catalog.job.stock
    .filter((stock) => spareSheets(stock, plan) > 0 && (isRequired(wants[0]) || stock.quantity !== undefined))
    .map((stock) => ({
      stock,
      price: (sheetCost(stock) / Math.min(1.3 * area, catalog.capacity(stock.id))) * random.between(1, 1.02),
    }))
    .sort((a, b) => a.price - b.price);
  let best: { sheet: PlannedSheet; rank: number; price: number } | undefined;
  for (const [trial, { stock }] of stocks.entries()) {
    if (best?.rank === wants[0].rank && trial >= context.tuning.greedy.stockTrials) break;
    const sheet = pack(context, emptySheet(stock.id), wants, { among });
    const rank = wants.find(({ part }) => part === sheet.placements[0]?.part)?.rank;
    const price = sheetCost(stock) / catalog.areaOn(sheet);
    if (rank === undefined) continue;
    if (!best || rank > best.rank || (rank === best.rank && price < best.price))
      best = { sheet, rank, price };
  }
  return best?.sheet;
}

/** New sheets for the wants, after those of the plan. */
function openSheets(context: Context, plan: Plan, wants: readonly Want[], pack: PackSheet): Plan {
  const sheets = [...plan];
  for (let left = wants; left.length > 0; ) {
    const sheet = openSheet(context, sheets, left, pack);
    if (!sheet) break;
    sheets.push(sheet);
    left = withoutPlaced(left, sheet.placements);
  }
  return sheets.slice(plan.length);
}

/** Adds the wants, on new sheets where need be. */
function addWants(
  context: Context,
  plan: Plan,
  wants: readonly Want[],
  pack = packerFor(context, wants),
): Plan {
  const sheets = packPlan(context, plan, wants, pack);
  const added = plan.flatMap((sheet, index) => sheets[index].placements.slice(sheet.placements.length));
  return [...sheets, ...openSheets(context, sheets, withoutPlaced(wants, added), pack)];
}

const unranked = (wants: readonly Want[]): Want[] => wants.map((want) => ({ ...want, rank: 0 }));

/** New sheets for the required copies that the plan lacks, as far as the stock goes. */
export const sheetsForRest = (context: Context, plan: Plan, pack: PackSheet): Plan =>
  openSheets(context, plan, unranked(shortfall(context.catalog.job, plan).filter(isRequired)), pack);

/** Adds every copy that the plan lacks and that finds a place, except fillers. */
export function complete(context: Context, start: Plan, pack?: PackSheet): Plan {
  const { job } = context.catalog;
  const required = shortfall(job, start).filter(isRequired);
  let plan = start;
  if (job.stock.some((stock) => spareSheets(stock, start) === Infinity && stock.kind !== 'shape')) {
    plan = addWants(context, plan, unranked(required), pack);
  } else {
    // Stock may run short, so each priority gets all of it before the next gets any.
    for (const rank of new Set(required.map((want) => want.rank)))
      plan = addWants(
        context,
        plan,
        required.filter((want) => want.rank === rank),
        pack,
      );
  }
  for (let copies = -1; job.fill && copiesOn(plan) > copies; ) {
    copies = copiesOn(plan);
    plan = addWants(
      context,
      plan,
      shortfall(job, plan).filter((want) => !isRequired(want) && !isFiller(want)),
      pack,
    );
  }
  return plan;
}

export function addFillers(context: Context, plan: Plan): Plan {
  return packPlan(context, plan, shortfall(context.catalog.job, plan).filter(isFiller));
}
