import type { Purchase } from '@offcut/planning';
import { amount } from '../reports/pdf/amounts.ts';
import { Report } from '../reports/pdf/report.ts';
import { drawTable } from '../reports/pdf/table.ts';
import { counted } from '../text/wording.ts';
import { PricedAmounts } from './money.ts';
import type { PaperOptions, Written } from './options.ts';
import { drawTitle, extensionOf, finished, materialIn, stockSizeIn, written } from './paper.ts';
import { gridCsv } from './tables/grid.ts';
import { purchaseGrid } from './tables/purchase-grid.ts';

/** Gives where the tables end. */
export function drawPurchases(
  report: Report,
  amounts: PricedAmounts,
  purchases: readonly Purchase[],
  top: number,
): number {
  const material = {
    heading: 'Material',
    width: 220,
    text: ({ purchase }: { purchase: Purchase }) =>
      report.legible(materialIn(amounts.unit, purchase.material)),
  };
  const y = drawTable(
    report,
    {
      title: 'To buy',
      rows: purchases.flatMap((purchase) => purchase.items.map((item) => ({ ...item, purchase }))),
      columns: [
        material,
        { heading: 'Size', text: ({ stock }) => stockSizeIn(amounts, stock) },
        {
          ...{ heading: 'Amount', width: 110, isFigure: true },
          text: (row) =>
            row.stock.kind === 'roll' ? amounts.length(1000 * row.amount) : counted(row.amount, 'sheet'),
        },
        { heading: 'Cost', width: 110, isFigure: true, text: ({ costCents }) => amounts.money(costCents) },
      ],
    },
    top,
  );
  return drawTable(
    report,
    {
      title: 'Parts that no known size of stock holds',
      rows: purchases.flatMap((purchase) => purchase.beyond.map((part) => ({ ...part, purchase }))),
      columns: [
        material,
        { heading: 'Part', text: ({ name }) => report.legible(name) },
        {
          heading: 'Size',
          width: 130,
          isFigure: true,
          text: ({ length, width }) => amounts.size(length, width),
        },
        { heading: 'Quantity', width: 110, isFigure: true, text: ({ quantity }) => amount(quantity) },
        {
          ...{ heading: 'Area of their boxes', width: 110, isFigure: true },
          text: ({ length, width, quantity }) => amounts.area(length * width * quantity),
        },
      ],
    },
    y,
  );
}

export async function purchaseFile(
  purchases: readonly Purchase[],
  fileName: string,
  options: PaperOptions,
): Promise<Written> {
  if (extensionOf(fileName, 'a purchase list', ['pdf', 'csv']) === 'csv')
    return written(fileName, gridCsv(purchaseGrid(purchases, options)));
  const amounts = new PricedAmounts(options);
  const report = new Report('Purchase list', 'Offcut purchase list, for the parts that found no stock.');
  const y = drawTitle(report, 'Purchase list', options);
  if (purchases.length === 0) report.write('There is nothing to buy.', report.body.x, y + 16, { size: 11 });
  drawPurchases(report, amounts, purchases, y - 8);
  return finished(fileName, report);
}
