import type { Unit } from '@offcut/formats/on-demand';
import { measureLayout, missingCopies, missingParts, type Warning } from '@offcut/model';
import {
  type Demand,
  materialLabel,
  type OrderResult,
  type Purchase,
  type QuoteTerms,
  type SolvedNest,
  stockCents,
} from '@offcut/planning';
import { counted, percent, rounded, table } from '../terminal/figures.ts';
import { copiesIn, lengthIn, reasonIn, sizeIn, stockName } from '../terminal/summary.ts';
import { AT_COST, isAtCost } from './paper-flags.ts';

const MOST_ROWS = 12;

const amount = (cents: number | null): string => (cents === null ? '-' : (cents / 100).toFixed(2));

const labelIn = (unit: Unit, { material }: Pick<Demand, 'material'>): string =>
  materialLabel(material, (thickness) => lengthIn(thickness, unit));

const required = ({ job }: Demand): number => copiesIn(job.parts.filter(({ filler }) => !filler));

function nestRow(nest: SolvedNest, unit: Unit): string[] {
  const { job, layout } = nest;
  const { sheets, length, utilization } = measureLayout(job, layout);
  const used = job.stock[0].kind === 'roll' ? lengthIn(length, unit) : counted(sheets, 'sheet');
  const placed = required(nest) - missingCopies(job, layout);
  return [
    labelIn(unit, nest),
    `${placed} of ${required(nest)}`,
    used,
    percent(utilization),
    amount(stockCents(nest)),
  ];
}

function purchaseRows(purchase: Purchase, unit: Unit): string[][] {
  const { items, beyond } = purchase;
  const label = labelIn(unit, purchase);
  const known = items.map(({ stock, amount: howMuch, costCents }) => {
    const what = stock.kind === 'roll' ? `${lengthIn(1000 * howMuch, unit)} of` : `${rounded(howMuch)} ×`;
    return [
      'Buy',
      `${label}: ${what} ${stockName(stock, unit)}${costCents === null ? '' : `, for ${amount(costCents)}`}`,
    ];
  });
  if (beyond.length === 0) return known;
  const largest = sizeIn(beyond[0].length, beyond[0].width, unit);
  return [...known, ['Buy', `${label}: stock for ${counted(copiesIn(beyond), 'part')} of up to ${largest}`]];
}

const firstOf = (rows: readonly string[][], rest: string): string[][] =>
  rows.length > MOST_ROWS
    ? [...rows.slice(0, MOST_ROWS), ['', `and ${rows.length - MOST_ROWS} more: ${rest}`]]
    : [...rows];

/** That a material with no stock has no price is no news. */
export function quoteGaps({ quote, unstocked }: OrderResult): Warning[] {
  const told = new Set(unstocked.map(({ material }) => materialLabel(material)));
  return quote.warnings.filter(
    ({ parameters }) => parameters?.kind !== 'price' || !told.has(String(parameters.material)),
  );
}

export function orderSummary(
  { nests, unstocked, purchases, quote }: OrderResult,
  terms: QuoteTerms,
  unit: Unit = 'mm',
): string[] {
  const materials = [
    ['Material', 'Placed', 'Stock', 'Utilization', 'Cost'],
    ...nests.map((nest) => nestRow(nest, unit)),
    ...unstocked.map((each) => [labelIn(unit, each), `0 of ${required(each)}`, 'none']),
  ];
  const unplaced = nests.flatMap((nest) =>
    missingParts(nest.job, nest.layout).map((each) => [
      'Unplaced',
      `${labelIn(unit, nest)}: ${each.quantity} × ${each.part}: ${reasonIn(unit, nest.job, each)}`,
    ]),
  );
  const customers = quote.customers.map(({ customer = 'No customer', total }) => [
    'Quote',
    `${customer}: ${counted(total.quantity, 'part')}, ${total.priceCents === null ? 'no price yet' : amount(total.priceCents)}`,
  ]);
  const rows = [
    ...firstOf(unplaced, 'see overview.pdf'),
    ...purchases.flatMap((purchase) => purchaseRows(purchase, unit)),
    ...firstOf(customers, 'see quote.xlsx'),
    ...(isAtCost(terms) && quote.total.priceCents ? [['', AT_COST]] : []),
  ];
  return [...table(materials, 'lrrrr'), '', ...table(rows, 'll')];
}
