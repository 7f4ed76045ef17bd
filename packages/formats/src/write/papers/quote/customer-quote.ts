// The PDF that a customer gets. Nothing here reads a cost, or another customer's line.
import type { CustomerQuote } from '@offcut/planning';
import { COLORS, PORTRAIT, Report } from '../../reports/pdf/report.ts';
import { drawTable } from '../../reports/pdf/table.ts';
import { counted } from '../../text/wording.ts';
import { PricedAmounts } from '../money.ts';
import type { PaperOptions, Quoted, Written } from '../options.ts';
import { finished, today } from '../paper.ts';
import { drawText, roomFor } from './paragraphs.ts';
import { partTable, quantityTables, type Row, rowsOf, UNPRICED } from './price-tables.ts';

const { body } = PORTRAIT;
const RIGHT = body.x + body.width;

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
  const parts = partTable(report, amounts, rows, orders.size > 1);
  let y = drawHead(report, quote.customer, [...orders].filter(Boolean), options);
  y = drawTotal(report, amounts, rows, quote.total.weight, drawTable(report, parts, y));
  for (const table of quantityTables(report, amounts, rows)) y = drawTable(report, table, y);
  if (shop?.terms?.length) {
    y = drawText(report, ['Terms'], { ...body, y: roomFor(report, 60, y) + 14 }, { size: 12, bold: true });
    drawText(report, shop.terms, { ...body, y: y + 4 });
  }
  return finished(fileName, report);
}
