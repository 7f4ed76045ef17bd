import { MM_PER_UNIT, type Unit } from '@offcut/formats/on-demand';
import {
  type Job,
  type Layout,
  lastSheetLength,
  measureLayout,
  missingCopies,
  missingParts,
  realCost,
  type Stock,
  stockOf,
  type Unplaced,
} from '@offcut/model';
import { wordedReason } from '@offcut/model/warnings';
import { counted, percent, rounded, table } from './figures.ts';

export const lengthIn = (millimetres: number, unit: Unit = 'mm'): string =>
  `${rounded(millimetres / MM_PER_UNIT[unit])} ${unit}`;

export const sizeIn = (length: number, width: number, unit: Unit): string =>
  `${rounded(length / MM_PER_UNIT[unit])} x ${lengthIn(width, unit)}`;

/** The command knows no currency. */
export const money = (amount: number): string => String(Number(amount.toFixed(2)));

export const copiesIn = (items: readonly { readonly quantity: number }[]): number =>
  items.reduce((sum, { quantity }) => sum + quantity, 0);

/** A layout in a few words. */
export function headline(job: Job, layout: Layout, unit?: Unit): string {
  const { utilization, length, sheets } = measureLayout(job, layout);
  const missing = missingCopies(job, layout);
  const used = job.stock[0].kind === 'roll' ? lengthIn(length, unit) : counted(sheets, 'sheet');
  return `${percent(utilization)} on ${used}${missing > 0 ? `, ${missing} unplaced` : ''}`;
}

/** The headline, and what tells apart layouts on as many sheets. */
export function rivalHeadline(job: Job, layout: Layout, unit?: Unit): string {
  if (job.stock[0].kind === 'roll') return headline(job, layout, unit);
  return `${headline(job, layout, unit)}; the last is used to ${lengthIn(lastSheetLength(job, layout), unit)}`;
}

/** The id that `--sheet` gives is a size in millimetres. */
export function stockName(stock: Stock, unit: Unit = 'mm'): string {
  const isSize = stock.kind === 'sheet' && stock.id === `${rounded(stock.length)}x${rounded(stock.width)}`;
  return isSize && unit !== 'mm' ? sizeIn(stock.length, stock.width, unit) : stock.id;
}

function stockRows(job: Job, layout: Layout, unit?: Unit): string[][] {
  const { length, sheets, patterns } = measureLayout(job, layout);
  const [first] = job.stock;
  if (first.kind === 'roll') {
    const markers = sheets > 1 ? `, in ${sheets} markers` : '';
    return [['Length', `${lengthIn(length, unit)} of a roll ${lengthIn(first.width, unit)} wide${markers}`]];
  }
  const counts = new Map<string, number>();
  for (const { stock, repeat } of layout.sheets) counts.set(stock, (counts.get(stock) ?? 0) + repeat);
  const kinds = [...counts]
    .map(([id, count]) => `${count} × ${stockName(stockOf(job, id), unit)}`)
    .join(', ');
  const repeats = patterns < sheets ? ` in ${counted(patterns, 'pattern')}` : '';
  const cost = realCost(job, layout);
  return [
    ['Sheets', sheets > 0 ? `${sheets}${repeats} (${kinds})` : '0'],
    ...(cost !== null && sheets > 0 ? [['Cost', money(cost)]] : []),
  ];
}

/** A layout's own reasons are in millimetres. */
export function reasonIn(unit: Unit, job: Job, unplaced: Unplaced): string {
  if (unit === 'mm') return unplaced.reason;
  return wordedReason(job, unplaced, {
    length: (millimetres) => lengthIn(millimetres, unit),
    size: (length, width) => sizeIn(length, width, unit),
  });
}

function partRows(job: Job, layout: Layout, unit: Unit = 'mm'): string[][] {
  const missing = missingParts(job, layout);
  const required = copiesIn(job.parts.filter((part) => !part.filler));
  const optional = copiesIn(job.parts) - required;
  const fillers = optional - (copiesIn(layout.unplaced) - copiesIn(missing));
  return [
    ['Placed', `${required - copiesIn(missing)} of ${counted(required, 'part')}`],
    ...(optional > 0 ? [['Fillers', `${fillers} of up to ${optional}`]] : []),
    ...missing.map((each) => ['Unplaced', `${each.quantity} × ${each.part}: ${reasonIn(unit, job, each)}`]),
  ];
}

/** The figures of a layout, then any further rows of a label and a value. */
export function summary(job: Job, layout: Layout, unit?: Unit, more: readonly string[][] = []): string[] {
  const utilization = ['Utilization', percent(measureLayout(job, layout).utilization)];
  return table([utilization, ...stockRows(job, layout, unit), ...partRows(job, layout, unit), ...more], 'll');
}
