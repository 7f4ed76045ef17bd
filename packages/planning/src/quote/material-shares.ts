// What one material costs, and which line bears how much of it.
import { boxLength, boxWidth, ringBounds, shapeArea } from '@offcut/geometry';
import { byId, measureLayout, memoize, type Part, stockOf } from '@offcut/model';
import { weightOf } from '../materials/material.ts';
import { placedByLine } from '../order/deal-copies.ts';
import type { Demand, SolvedNest } from '../order/nest.ts';
import type { Purchase } from '../order/purchases.ts';
import { stockUses } from '../order/stock-use.ts';
import { areaRate, pricedArea } from '../rack/prices.ts';
import type { Amounts, QuoteTerms } from './quote.ts';
import { shareOut } from './share-out.ts';

export type MaterialShare = Pick<
  Amounts,
  'placed' | 'sheetsCents' | 'remnantCents' | 'scrapCents' | 'toBuyCents'
>;

type Priced = Pick<SolvedNest, 'job' | 'layout' | 'prices'>;

const priceOf = ({ prices }: Priced, stock: string): number =>
  prices.find(({ id }) => id === stock)?.priceCents ?? Number.NaN;

/** The price of the stock that a layout uses. Null if any of it has none. */
export function stockCents(nest: Priced): number | null {
  const uses = stockUses(nest.job, nest.layout);
  const cents = uses.reduce((sum, { stock, amount }) => sum + Math.round(priceOf(nest, stock) * amount), 0);
  return Number.isNaN(cents) ? null : cents;
}

/** A remnant is worth its share of its sheet. What is neither part nor remnant is scrap. */
function creditsOf(
  nest: SolvedNest,
  sheetsCents: number,
  terms: QuoteTerms,
): [remnants: number, scrap: number] {
  const { job, layout, material, remnants = [] } = nest;
  let [area, value] = [0, 0];
  for (const [pattern, { stock, repeat }] of layout.sheets.entries()) {
    const kept =
      repeat * (remnants[pattern] ?? []).reduce((sum, each) => sum + pricedArea({ stock: each }), 0);
    area += kept;
    value += (kept * priceOf(nest, stock)) / pricedArea({ stock: stockOf(job, stock) });
  }
  const { stockArea, partArea } = measureLayout(job, layout);
  const scrap =
    (weightOf(material, Math.max(0, stockArea - partArea - area)) ?? 0) * (material?.scrapCents ?? 0);
  const forRemnants = terms.creditsRemnants ? Math.round(value) : 0;
  return [forRemnants, terms.creditsScrap ? Math.min(Math.round(scrap), sheetsCents - forRemnants) : 0];
}

/** The outline's whole area: a hole is waste that its own part has caused. */
const footprint = memoize(({ outline }: Part): number => shapeArea({ outline, holes: [] }));

/** What the purchase list comes to, with parts that no known size holds priced by their boxes. */
function centsToBuy({ material, items, beyond }: Purchase): number | null {
  const boxes = beyond.reduce((sum, { quantity, length, width }) => sum + quantity * length * width, 0);
  const cents = items.reduce(
    (sum, { costCents }) => sum + (costCents ?? Number.NaN),
    boxes && Math.round(boxes * (areaRate(material) ?? Number.NaN)),
  );
  return Number.isNaN(cents) ? null : cents;
}

/**
 * All sheets of a nest are pooled, so that no line pays for having landed on the emptiest. A filler lies in waste, and
 * bears nothing.
 */
export function materialShares(
  demand: Demand | SolvedNest,
  purchase: Purchase | undefined,
  terms: QuoteTerms,
): MaterialShare[] {
  const { lines, job } = demand;
  const nest = 'layout' in demand ? demand : undefined;
  const counts = nest && placedByLine(nest);
  const placed = lines.map(({ id }) => counts?.get(id) ?? 0);
  const parts = byId(job.parts);
  const room = lines.map((line) => {
    const part = parts.get(line.part);
    if (!part || part.filler) return 0;
    const box = ringBounds(part.outline);
    return footprint(part) + job.spacing * (boxLength(box) + boxWidth(box) + job.spacing);
  });
  const used = room.map((area, index) => area * placed[index]);
  const lacking = room.map((area, index) => area * Math.max(0, lines[index].quantity - placed[index]));

  const sheetsCents = nest ? stockCents(nest) : 0;
  const [remnantCents, scrapCents] = nest && sheetsCents ? creditsOf(nest, sheetsCents, terms) : [0, 0];
  const sheets = shareOut(sheetsCents ?? 0, used.some(Boolean) ? used : placed);
  // Each credit follows what is still to pay, so rounding can take no line below nothing.
  const remnants = shareOut(remnantCents, sheets);
  const scrap = shareOut(
    scrapCents,
    sheets.map((cents, index) => cents - remnants[index]),
  );
  const toBuyCents = purchase ? centsToBuy(purchase) : null;
  const toBuy = shareOut(toBuyCents ?? 0, lacking);
  return lines.map((_, index) => ({
    placed: placed[index],
    sheetsCents: sheetsCents === null && placed[index] > 0 ? null : sheets[index],
    remnantCents: remnants[index],
    scrapCents: scrap[index],
    toBuyCents: lacking[index] === 0 ? 0 : toBuyCents && toBuy[index],
  }));
}
