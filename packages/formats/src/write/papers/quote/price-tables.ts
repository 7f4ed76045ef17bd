// The tables of a customer's quote.
import { type Part, partOf } from '@offcut/model';
import type { CustomerQuote, QuotedLine } from '@offcut/planning';
import { chunk } from 'es-toolkit/array/chunk';
import { amount } from '../../reports/pdf/amounts.ts';
import type { Report } from '../../reports/pdf/report.ts';
import { Stamps } from '../../reports/pdf/stamps.ts';
import type { Column, Table } from '../../reports/pdf/table.ts';
import type { PricedAmounts } from '../money.ts';
import type { Quoted } from '../options.ts';
import { materialIn } from '../paper.ts';
import { otherQuantities, priceAt } from './cost-tables.ts';

export const UNPRICED = 'on request';
const PICTURE = { side: 24, tint: '#dfe6ee' };
const QUANTITIES_ACROSS = 4;

export interface Row extends QuotedLine {
  readonly number: number;
  readonly part?: Part;
}

/** Those of which nothing is supplied, such as a filler that found no room, are left out. */
export function rowsOf({ lines }: CustomerQuote, { nests = [], unstocked = [] }: Quoted): Row[] {
  const ids = new Set(lines.map(({ id }) => id));
  const parts = new Map<string, Part>();
  for (const demand of [...nests, ...unstocked])
    for (const { id, part } of demand.lines) if (ids.has(id)) parts.set(id, partOf(demand.job, part));
  const orders = new Map([...new Set(lines.map(({ order }) => order))].map((order, rank) => [order, rank]));
  return lines
    .filter(({ quantity }) => quantity > 0)
    .sort((a, b) => Number(orders.get(a.order)) - Number(orders.get(b.order)))
    .map((line, index) => ({ ...line, number: index + 1, part: parts.get(line.id) }));
}

/** As wide as its longest text, up to `most`. A column without a limit holds figures, which must not be broken. */
function fitted(
  report: Report,
  rows: readonly Row[],
  heading: string,
  text: (row: Row) => string,
  most = Infinity,
): Column<Row> & { width: number } {
  const widest = rows.reduce((all, row) => Math.max(all, report.widthOf(text(row))), report.widthOf(heading));
  return { heading, text, isFigure: most === Infinity, width: Math.min(most, widest + 14) };
}

function pictureColumn({ pdf }: Report, rows: readonly Row[]): Column<Row> {
  const stamps = new Stamps(pdf, { parts: rows.flatMap(({ part }) => part ?? []) });
  const { side, tint } = PICTURE;
  return {
    heading: '',
    width: side + 8,
    draw: ({ part }, { x, y, height }) =>
      part &&
      stamps.thumbnail(part, { x, y: y + (height - side + 2) / 2, width: side + 4, height: side - 2 }, tint),
  };
}

export function partTable(
  report: Report,
  amounts: PricedAmounts,
  rows: readonly Row[],
  hasOrders: boolean,
): Table<Row> {
  const column = (heading: string, text: (row: Row) => string | undefined, most?: number): Column<Row> =>
    fitted(report, rows, heading, (row) => report.legible(text(row) ?? ''), most);
  // A thickness stays on one line with its unit.
  const material = (row: Row): string | undefined =>
    row.material && materialIn(amounts.unit, row.material).replace(/ (mm|in)$/, '\u00a0$1');
  const columns: (Column<Row> | false)[] = [
    column('No.', (row) => `${row.number}`, 48),
    rows.some(({ part }) => part) && pictureColumn(report, rows),
    {
      heading: 'Part',
      text: (row) => report.legible(row.name),
      note: (row) => amounts.size(row.length, row.width),
    },
    rows.some((row) => row.material) && {
      ...column(rows.some(({ weight }) => weight) ? 'Material, weight' : 'Material', material, 106),
      note: ({ weight }) => (weight === null ? '' : `${amounts.weight(weight)} in all`),
    },
    hasOrders && {
      ...column('Your order', (row) => row.order, 70),
      width: 70,
      note: ({ due }) => (due ? report.legible(`due ${due}`) : ''),
    },
    !hasOrders && rows.some(({ due }) => due) && column('Due', (row) => row.due, 70),
    column('Qty', (row) => amount(row.quantity)),
    column('Unit price', ({ priceCents, quantity }) =>
      priceCents === null ? '' : amounts.each(priceCents, quantity),
    ),
    column('Price', ({ priceCents }) => (priceCents === null ? UNPRICED : amounts.money(priceCents))),
  ];
  return { title: 'Parts', rows, columns: columns.filter((each) => each !== false) };
}

export function quantityTables(report: Report, amounts: PricedAmounts, all: readonly Row[]): Table<Row>[] {
  const rows = all.filter((row) => row.otherQuantities.length > 0);
  const columnAt = (quantity: number): Column<Row> => {
    const column = fitted(report, rows, `Price of ${amount(quantity)}`, (row) =>
      amounts.money(priceAt(row, quantity) ?? null),
    );
    const note = (row: Row): string => {
      const cents = priceAt(row, quantity);
      return cents === undefined ? '' : `${amounts.each(cents, quantity)} each`;
    };
    return { ...column, width: Math.max(80, column.width), note };
  };
  return chunk(otherQuantities(rows), QUANTITIES_ACROSS).map((quantities) => ({
    title: 'At other quantities',
    rows,
    columns: [
      fitted(report, rows, 'No.', (row) => `${row.number}`, 48),
      { heading: 'Part', text: (row) => report.legible(row.name) },
      ...quantities.map(columnAt),
    ],
  }));
}
