import { boxLength, boxPolygon, boxWidth } from '@offcut/geometry';
import { InputError, type Stock, stockBounds } from '@offcut/model';
import { Amounts } from '../../reports/pdf/amounts.ts';
import type { Area } from '../../reports/pdf/report.ts';
import { ringOperators } from '../../reports/pdf/stamps.ts';
import type { LabelledStock, LabelStockOptions, Written } from '../options.ts';
import { extensionOf, finished, materialIn, stockSizeIn } from '../paper.ts';
import { BLACK, LabelPrinter } from './label-printer.ts';

/** The least height of the outline, in font sizes. */
const OUTLINE = 3.5;

/** A roll is drawn as a stretch of it. */
function drawOutline(pdf: PDFKit.PDFDocument, stock: Stock, { x, y, width, height }: Area): void {
  const box = { ...stockBounds(stock), ...(stock.kind === 'roll' && { maxX: 3 * stock.width }) };
  const rings =
    stock.kind === 'shape'
      ? [stock.outline, ...stock.holes, ...stock.zones.map(({ outline }) => outline)]
      : [boxPolygon(box)];
  const scale = Math.min(width / boxLength(box), height / boxWidth(box));
  pdf.save().transform(scale, 0, 0, -scale, x - scale * box.minX, y + height + scale * box.minY);
  pdf
    .lineWidth(0.7 / scale)
    .lineJoin('round')
    .strokeColor(BLACK);
  pdf.addContent(`${ringOperators(rings)} S`).restore();
}

export function stockLabels(
  items: readonly LabelledStock[],
  fileName: string,
  options: LabelStockOptions,
): Promise<Written> {
  extensionOf(fileName, 'labels', ['pdf']);
  const count = items.reduce((sum, { copies = 1 }) => sum + copies, 0);
  if (count === 0) throw new InputError('There is no stock to label.');
  const printer = new LabelPrinter('Stock labels', count, options);
  const amounts = new Amounts(options.unit ?? 'mm');
  for (const { stock, name = stock.id, tag, material, code, copies = 1 } of items) {
    const facts = [material && materialIn(amounts.unit, material), stockSizeIn(amounts, stock)];
    const rows = (tag ? [...facts, name] : facts).map((fact) => [fact]);
    const text = { title: tag ?? name, rows, foot: OUTLINE };
    const content = code || printer.plainCode([tag, name, ...facts]);
    for (let copy = 0; copy < copies; copy++) {
      const { rest, size } = printer.print(text, content);
      const gap = 0.4 * size;
      drawOutline(printer.report.pdf, stock, {
        ...rest,
        y: rest.y + gap,
        width: rest.width - gap,
        height: rest.height - gap,
      });
    }
  }
  return finished(fileName, printer.report);
}
