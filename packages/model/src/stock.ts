import { type Box, boxLength, boxWidth, ringBounds } from '@offcut/geometry';
import type { Job, ShapeStock, SheetStock, Stock } from './job.ts';
import { netArea } from './net-area.ts';

/** The box around the stock. A roll without a longest marker has no right-hand end. */
export function stockBounds(stock: Stock): Box {
  if (stock.kind === 'shape') return ringBounds(stock.outline);
  const length = stock.kind === 'sheet' ? stock.length : (stock.maxLength ?? Infinity);
  return { minX: 0, minY: 0, maxX: length, maxY: stock.width };
}

export function stockArea(stock: SheetStock | ShapeStock): number {
  return stock.kind === 'sheet' ? stock.length * stock.width : netArea(stock);
}

export function stockCost(stock: SheetStock | ShapeStock): number {
  return stock.cost ?? stockArea(stock);
}

/** How far a valid layout may break any distance rule: a millionth of the smallest stock's shorter side. */
export function jobTolerance(job: Pick<Job, 'stock'>): number {
  const sides = job.stock.map((stock) => {
    if (stock.kind === 'roll') return stock.width;
    const box = stockBounds(stock);
    return Math.min(boxLength(box), boxWidth(box));
  });
  return 1e-6 * Math.min(...sides);
}
