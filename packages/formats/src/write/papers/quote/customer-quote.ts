// The PDF that a customer gets. Nothing here reads a cost, or another customer's line.
import { type Part, partOf } from '@offcut/model';
import type { CustomerQuote, QuotedLine } from '@offcut/planning';
import { chunk } from 'es-toolkit/array/chunk';
import { amount } from '../../reports/pdf/amounts.ts';
import { type Area, COLORS, type Lettering, PORTRAIT, Report } from '../../reports/pdf/report.ts';
import { Stamps } from '../../reports/pdf/stamps.ts';
import { type Column, drawTable, type Table } from '../../reports/pdf/table.ts';
import { counted } from '../../text/wording.ts';
import { PricedAmounts } from '../money.ts';
import type { PaperOptions, Quoted, Written } from '../options.ts';
import { finished, materialIn, today } from '../paper.ts';
import { otherQuantities, priceAt } from './cost-tables.ts';

const { body } = PORTRAIT;
const RIGHT = body.x + body.width;
const TINT = '#dfe6ee';
const UNPRICED = 'on request';
const QUANTITIES_ACROSS = 4;

interface Row extends QuotedLine {
  readonly number: number;
  readonly part?: Part;
}

/** Those of which nothing is supplied, such as a filler that found no room, are left out. */
function rowsOf({ lines }: CustomerQuote, { nests = [], unstocked = [] }: Quoted): Row[] {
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

/** Paragraphs from the area's top down, and on over further pages. Gives where they end. */
function drawText(
  report: Report,
  texts: readonly string[],
  { x, y: top, width }: Omit<Area, 'height'>,
  lettering: Lettering = {},
  most = 200,
): number {
  const leading = 1.3 * (lettering.size ?? 9);
  let y = top;
  for (const text of texts.flatMap((each) => each.split(/\r?\n/)))
    for (const line of report.wrap(report.legible(text), width, most, lettering)) {
      y = roomFor(report, leading, y) + leading;
      report.write(line, x, y - 0.25 * leading, lettering);
    }
  return y;
}

function roomFor(report: Report, height: number, y: number): number {
  if (y + height <= body.y + body.height) return y;
  report.pdf.addPage();
  return body.y;
}

function drawHead(
  report: Report,
  customer: string | undefined,
  orders: readonly string[],
  { shop, date = today() }: PaperOptions,
): number {
  const faint = { color: COLORS.faint };
  report.write('Quote', RIGHT, body.y + 17, { size: 22, bold: true, align: 'right' });
  report.write(report.legible(date), RIGHT, body.y + 33, { ...faint, align: 'right' });
  const left = { ...body, width: body.width - 130 };
  let y = drawText(report, shop ? [shop.name] : [], left, { size: 16, bold: true }, 2);
  y = Math.max(body.y + 36, drawText(report, shop?.address ?? [], { ...left, y: y + 2 }, faint, 2)) + 12;
  report.rule(y, COLORS.ink);
  const facts = [
    ['For', customer],
    [orders.length > 1 ? 'Your orders' : 'Your order', orders.join(', ')],
  ].filter((fact): fact is string[] => Boolean(fact[1]));
  const ends = facts.map(([name, value], index) => {
    const column = { x: body.x + (index * body.width) / 2, y: y + 24, width: body.width / 2 - 12 };
    report.write(name, column.x, y + 20, { ...faint, size: 8 });
    return drawText(report, [value], column, { size: 11, bold: true }, 4);
  });
  return Math.max(y, ...ends) + 4;
}

/** As wide as its longest figure, which must not be broken. */
function figures(
  report: Report,
  rows: readonly Row[],
  heading: string,
  text: (row: Row) => string,
): Column<Row> {
  const widest = rows.reduce(
    (most, row) => Math.max(most, report.widthOf(text(row))),
    report.widthOf(heading),
  );
  return { heading, isFigure: true, text, width: widest + 14 };
}

function tablesOf(
  report: Report,
  amounts: PricedAmounts,
  rows: readonly Row[],
  hasOrders: boolean,
): Table<Row>[] {
  const stamps = new Stamps(report.pdf, { parts: rows.flatMap(({ part }) => part ?? []) });
  const fitted = (heading: string, text: (row: Row) => string, most = 80): Column<Row> => {
    const column = figures(report, rows, heading, text);
    return { ...column, isFigure: false, width: Math.min(most, column.width ?? most) };
  };
  const number = fitted('No.', (row) => `${row.number}`);
  const name = (row: Row): string => report.legible(row.name);
  const material = (row: Row): string =>
    row.material ? report.legible(materialIn(amounts.unit, row.material)) : '';
  const columns: (Column<Row> | false)[] = [
    number,
    rows.some(({ part }) => part) && {
      heading: '',
      width: 34,
      draw: ({ part }, cell) => part && stamps.thumbnail(part, cell, TINT),
    },
    { heading: 'Part', text: name, note: (row) => amounts.size(row.length, row.width) },
    rows.some((row) => row.material) && {
      ...fitted('Material', material, 96),
      note: ({ weight }) => (weight === null ? '' : amounts.weight(weight)),
    },
    hasOrders
      ? {
          ...fitted('Your order', (row) => report.legible(row.order ?? '')),
          width: 72,
          note: ({ due }) => (due ? report.legible(`due ${due}`) : ''),
        }
      : rows.some(({ due }) => due) && fitted('Due', (row) => report.legible(row.due ?? '')),
    figures(report, rows, 'Qty', (row) => amount(row.quantity)),
    figures(report, rows, 'Unit price', ({ priceCents, quantity }) =>
      priceCents === null ? '' : amounts.each(priceCents, quantity),
    ),
    figures(report, rows, 'Price', ({ priceCents }) =>
      priceCents === null ? UNPRICED : amounts.money(priceCents),
    ),
  ];
  const priced = rows.filter((row) => row.otherQuantities.length > 0);
  const others = chunk(otherQuantities(priced), QUANTITIES_ACROSS).map((quantities) => ({
    title: 'At other quantities',
    rows: priced,
    columns: [
      number,
      { heading: 'Part', text: name },
      ...quantities.map((quantity): Column<Row> => {
        const price = (row: Row): number | null => priceAt(row, quantity) ?? null;
        const column = figures(report, priced, `Price of ${amount(quantity)}`, (row) =>
          amounts.money(price(row)),
        );
        const note = (row: Row): string =>
          price(row) === null ? '' : `${amounts.each(Number(price(row)), quantity)} each`;
        return { ...column, width: Math.max(80, column.width ?? 0), note };
      }),
    ],
  }));
  return [{ title: 'Parts', rows, columns: columns.filter((column) => column !== false) }, ...others];
}

function drawTotal(
  report: Report,
  amounts: PricedAmounts,
  rows: readonly Row[],
  weight: number | null,
  top: number,
): number {
  const open = rows.filter(({ priceCents }) => priceCents === null).length;
  const cents = rows.reduce((sum, { priceCents }) => sum + (priceCents ?? 0), 0);
  const isPartial = open > 0 && open < rows.length;
  const y = roomFor(report, 70, top) + 10;
  const [x, large] = [RIGHT - 250, { size: 12, bold: true }];
  report.pdf.roundedRect(x, y, 250, 30, 4).fill(COLORS.panel);
  report.write(isPartial ? 'Priced lines only' : 'Total', x + 10, y + 19.5, large);
  report.write(open > 0 && !isPartial ? UNPRICED : amounts.money(cents), RIGHT - 5, y + 19.5, {
    ...large,
    align: 'right',
  });
  const parts = counted(
    rows.reduce((sum, { quantity }) => sum + quantity, 0),
    'part',
  );
  report.write(weight === null ? parts : `${parts}, ${amounts.weight(weight)} in all`, body.x + 5, y + 19);
  const notes = [
    isPartial &&
      `${counted(open, 'line')} ${open === 1 ? 'is' : 'are'} priced on request, and not in this sum.`,
    open < rows.length && "Unit prices are rounded, and each line's price is what counts.",
  ].filter((note) => note !== false);
  for (const [index, note] of notes.entries())
    report.write(note, RIGHT - 5, y + 42 + 11 * index, { size: 8, color: COLORS.faint, align: 'right' });
  return y + 34 + 11 * notes.length;
}

export function customerQuote(
  quote: CustomerQuote,
  order: Quoted,
  fileName: string,
  options: PaperOptions,
): Promise<Written> {
  const { shop } = options;
  const amounts = new PricedAmounts(options);
  const report = new Report('Quote', shop?.name ?? '', PORTRAIT);
  const rows = rowsOf(quote, order);
  const orders = new Set(rows.map(({ order }) => order ?? ''));
  const [parts, ...others] = tablesOf(report, amounts, rows, orders.size > 1);
  let y = drawHead(report, quote.customer, [...orders].filter(Boolean), options);
  y = drawTotal(report, amounts, rows, quote.total.weight, drawTable(report, parts, y));
  for (const table of others) y = drawTable(report, table, y);
  if (shop?.terms?.length) {
    y = drawText(report, ['Terms'], { ...body, y: roomFor(report, 60, y) + 14 }, { size: 12, bold: true });
    drawText(report, shop.terms, { ...body, y: y + 4 });
  }
  return finished(fileName, report);
}
