// The whole order on a page or two, for the shop.
import { missingParts, type Unit } from '@offcut/model';
import {
  type CustomerQuote,
  type MaterialName,
  type NestLine,
  type OrderResult,
  placedByLine,
} from '@offcut/planning';
import { sumBy } from 'es-toolkit/math/sumBy';
import { amount } from '../reports/pdf/amounts.ts';
import { COLORS, Report } from '../reports/pdf/report.ts';
import { drawTiles, type Tile } from '../reports/pdf/summary.ts';
import { type Column, drawTable, type Table } from '../reports/pdf/table.ts';
import { percent } from '../text/wording.ts';
import { withReasonsIn } from '../write-sheets.ts';
import { type MaterialFigures, materialFigures } from './material-figures.ts';
import { PricedAmounts } from './money.ts';
import type { PaperOptions, Written } from './options.ts';
import { drawTitle, extensionOf, finished, materialIn } from './paper.ts';
import { drawPurchases } from './purchases.ts';

interface LeftOut extends NestLine {
  readonly material?: MaterialName;
  readonly missing: number;
  readonly reason: string;
}

const figure = <Row>(heading: string, text: (row: Row) => string): Column<Row> => ({
  heading,
  width: 84,
  isFigure: true,
  text,
});

function leftOut({ nests, unstocked }: OrderResult, unit: Unit): LeftOut[] {
  const short = nests.flatMap((nest) => {
    const { job, layout, material } = nest;
    const reasons = new Map(
      missingParts(job, withReasonsIn(unit, job, layout)).map(({ part, reason }) => [part, reason]),
    );
    const placed = placedByLine(nest);
    return nest.lines.flatMap((line) => {
      const [reason, missing] = [reasons.get(line.part), line.quantity - (placed.get(line.id) ?? 0)];
      return reason === undefined || missing <= 0 ? [] : { ...line, material, missing, reason };
    });
  });
  const without = unstocked.flatMap(({ material, lines, job, near = [] }) => {
    const fillers = new Set(job.parts.filter(({ filler }) => filler).map(({ id }) => id));
    const hint = near.length > 0 ? `; is it ${materialIn(unit, near[0])}?` : '';
    const reason = job.stock.length > 0 ? 'on no layout yet' : `no stock of this material${hint}`;
    return lines
      .filter(({ part }) => !fillers.has(part))
      .map((line) => ({ ...line, material, missing: line.quantity, reason }));
  });
  return [...short, ...without];
}

function tilesOf(
  { quote: { total } }: OrderResult,
  materials: readonly MaterialFigures[],
  amounts: PricedAmounts,
): Tile[] {
  const sum = (key: 'placed' | 'missing' | 'sheets' | 'partArea' | 'stockArea'): number =>
    materials.reduce((all, figures) => all + (figures[key] ?? 0), 0);
  const money = (cents: number | null): string => (cents === null ? 'not all priced' : amounts.money(cents));
  const costs = materials.map(({ stockCents = 0 }) => stockCents);
  return [
    ['Materials', amount(new Set(materials.map(({ of }) => materialIn(amounts.unit, of))).size)],
    ['Sheets', amount(sum('sheets'))],
    [
      'Parts placed',
      amount(sum('placed')) + (sum('missing') > 0 ? ` of ${amount(sum('placed') + sum('missing'))}` : ''),
    ],
    ['Utilization', sum('stockArea') > 0 ? percent(sum('partArea') / sum('stockArea')) : '–'],
    ['Stock cost', money(costs.includes(null) ? null : sumBy(costs, Number))],
    ['Price', money(total.priceCents)],
  ];
}

function materialTable(
  report: Report,
  amounts: PricedAmounts,
  rows: readonly MaterialFigures[],
): Table<MaterialFigures> {
  return {
    title: 'Materials',
    rows,
    columns: [
      { heading: 'Material', text: (row) => report.legible(materialIn(amounts.unit, row.of)) },
      figure('Lines', ({ lines }) => amount(lines)),
      figure('Parts placed', ({ placed }) => amount(placed)),
      figure('Left out', ({ missing }) => (missing > 0 ? amount(missing) : '–')),
      figure('Sheets', ({ sheets, length, isWaiting }) => {
        if (sheets === undefined) return isWaiting ? 'not nested' : 'no stock';
        return length ? `${amounts.length(length)} of roll` : amount(sheets);
      }),
      figure('Utilization', ({ utilization }) => (utilization ? percent(utilization) : '–')),
      figure('Stock cost', ({ stockCents = null }) => amounts.money(stockCents)),
    ],
  };
}

function leftOutTable(report: Report, unit: Unit, rows: readonly LeftOut[]): Table<LeftOut> {
  return {
    title: 'Left out',
    color: COLORS.alert,
    rows,
    columns: [
      { heading: 'Material', width: 120, text: ({ material }) => report.legible(materialIn(unit, material)) },
      { heading: 'Part', width: 130, text: ({ name }) => report.legible(name) },
      { heading: 'Customer', width: 120, text: ({ customer = '' }) => report.legible(customer) },
      { heading: 'Order', width: 70, text: ({ order = '' }) => report.legible(order) },
      { heading: 'Due', width: 66, text: ({ due = '' }) => report.legible(due) },
      figure(
        'Missing',
        ({ missing, quantity, ordered = quantity }) => `${amount(missing)} of ${amount(ordered)}`,
      ),
      { heading: 'Reason', text: ({ reason }) => report.legible(reason) },
    ],
  };
}

function customerTable(
  report: Report,
  amounts: PricedAmounts,
  rows: readonly CustomerQuote[],
): Table<CustomerQuote> {
  return {
    title: 'Customers',
    rows,
    columns: [
      { heading: 'Customer', text: ({ customer }) => report.legible(customer || 'No customer') },
      figure('Lines', ({ lines }) => amount(lines.length)),
      figure('Parts', ({ total }) => amount(total.quantity)),
      figure('Weight', ({ total }) => amounts.weight(total.weight)),
      figure('Material', ({ total }) => amounts.money(total.materialCents)),
      figure('All costs', ({ total }) => amounts.money(total.costCents)),
      figure('Price', ({ total }) => amounts.money(total.priceCents)),
    ],
  };
}

export function overviewPages(order: OrderResult, fileName: string, options: PaperOptions): Promise<Written> {
  extensionOf(fileName, 'an overview', ['pdf']);
  const amounts = new PricedAmounts(options);
  const report = new Report(
    'Order overview',
    "Offcut order overview. It shows the shop's costs, and is not for customers.",
  );
  const materials = materialFigures(order);
  let y = drawTiles(report, tilesOf(order, materials, amounts), drawTitle(report, 'Order overview', options));
  y = drawTable(report, materialTable(report, amounts, materials), y);
  y = drawTable(report, leftOutTable(report, amounts.unit, leftOut(order, amounts.unit)), y);
  y = drawPurchases(report, amounts, order.purchases, y);
  y = drawTable(report, customerTable(report, amounts, order.quote.customers), y);
  const gaps = order.quote.warnings.map(({ message }) => report.legible(message));
  drawTable(
    report,
    { title: 'Gaps in the quote', rows: gaps, columns: [{ heading: 'What is missing', text: (row) => row }] },
    y,
  );
  return finished(fileName, report);
}
