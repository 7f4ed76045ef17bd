// The shop's own quote, with every cost.
import type { Amounts, Quote, QuotedLine } from '@offcut/planning';
import { type MaterialFigures, materialFigures } from '../material-figures.ts';
import type { PaperOptions, Quoted } from '../options.ts';
import { type Field, fieldsIn, type Grid, gridOf } from '../tables/grid.ts';
import { purchaseGrid } from '../tables/purchase-grid.ts';

type Row = Amounts & Partial<QuotedLine> & { readonly record: 'line' | 'customer' | 'total' };

const lineRows = ({ lines }: Quote): Row[] => lines.map((line) => ({ ...line, record: 'line' }));

const sumRows = ({ customers, total }: Quote): Row[] => [
  ...customers.map(({ customer, total }): Row => ({ ...total, customer, record: 'customer' })),
  { ...total, record: 'total' },
];

function amountFields(options: PaperOptions): Field<Row>[] {
  const { count, number, length, weight, money } = fieldsIn<Row>(options);
  return [
    count('Quantity', (row) => row.quantity),
    count('Placed', (row) => row.placed),
    weight('Weight', (row) => row.weight),
    length('Cut length', (row) => row.cutLength),
    length('Mark length', (row) => row.markLength),
    count('Pierces', (row) => row.pierces),
    number('Machine minutes', ({ machineSeconds }) => machineSeconds && machineSeconds / 60),
    money('Share of stock', (row) => row.sheetsCents),
    money('Remnant credit', (row) => row.remnantCents),
    money('Scrap credit', (row) => row.scrapCents),
    money('To buy', (row) => row.toBuyCents),
    money('Material cost', (row) => row.materialCents),
    money('Machine cost', (row) => row.machineCents),
    money('Set-up', (row) => row.setupCents),
    money('Cost', (row) => row.costCents),
    money('Mark-up', (row) => row.markupCents),
    money('Price', (row) => row.priceCents),
  ];
}

/** All that any of the lines is priced at, from the least. */
export const otherQuantities = (lines: readonly QuotedLine[]): number[] =>
  [...new Set(lines.flatMap((line) => line.otherQuantities.map(({ quantity }) => quantity)))].sort(
    (a, b) => a - b,
  );

export const priceAt = (line: Partial<QuotedLine>, quantity: number): number | undefined =>
  line.otherQuantities?.find((other) => other.quantity === quantity)?.priceCents;

function lineGrid(rows: readonly Row[], { lines }: Quote, options: PaperOptions): Grid {
  const { text, date, length, money, rate } = fieldsIn<Row>(options);
  return gridOf('Lines', rows, [
    text('Customer', (row) => row.customer),
    text('Order', (row) => row.order),
    text('Part', (row) => row.name),
    text('Material', (row) => row.material?.name),
    length('Thickness', (row) => row.material?.thickness),
    date('Due', (row) => row.due),
    length('Length', (row) => row.length),
    length('Width', (row) => row.width),
    ...amountFields(options),
    rate('Unit price', ({ record, priceCents, quantity }) =>
      record === 'line' && quantity > 0 ? priceCents && priceCents / quantity : null,
    ),
    ...otherQuantities(lines).map((quantity) =>
      money(`Price of ${quantity}`, (row) => priceAt(row, quantity)),
    ),
  ]);
}

function materialGrid(order: Quoted, options: PaperOptions): Grid {
  const { text, count, length, share, money } = fieldsIn<MaterialFigures>(options);
  const rows = materialFigures(order).map((figures) => ({ ...figures, record: 'material' }));
  return gridOf<(typeof rows)[number]>('Materials', rows, [
    text('Material', (row) => row.of?.name),
    length('Thickness', (row) => row.of?.thickness),
    count('Lines', (row) => row.lines),
    count('Placed', (row) => row.placed),
    count('Left out', (row) => row.missing),
    count('Sheets', (row) => row.sheets),
    length('Roll length', (row) => row.length || null),
    share('Utilization', (row) => row.utilization),
    money('Stock cost', (row) => row.stockCents),
  ]);
}

/** Lines, customers and the total as one table, whose first column says what each row is. */
export const costGrid = ({ quote }: Quoted, options: PaperOptions): Grid =>
  lineGrid([...lineRows(quote), ...sumRows(quote)], quote, options);

export function costSheets(order: Quoted, options: PaperOptions): Grid[] {
  const { quote, purchases = [] } = order;
  const customer = fieldsIn<Row>(options).text('Customer', (row) => row.customer);
  return [
    lineGrid(lineRows(quote), quote, options),
    gridOf('Customers', sumRows(quote), [customer, ...amountFields(options)]),
    materialGrid(order, options),
    purchaseGrid(purchases, options),
  ];
}
