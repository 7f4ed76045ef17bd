// Between the library's rows and the stock of a job.

import { type Json, type Prisma, readJson, type StockItem } from '@offcut/db';
import { boxLength, boxWidth, ringBounds } from '@offcut/geometry';
import { netArea, type Stock } from '@offcut/model';
import { oneLine } from '../input/checks.ts';

export const MOST_CENTS = 1e9;

/** Null for a plain sheet or a roll. */
export const shapeOf = (item: StockItem): Json<'StockItem.shape'> | null =>
  item.kind === 'SHAPE' ? readJson('StockItem.shape', item) : null;

/** Without its quantity and cost, which depend on the job. */
export function stockOfItem(item: StockItem): Stock {
  const { name: id, kind, length, width } = item;
  const shape = shapeOf(item);
  if (shape) return { id, kind: 'shape', ...shape };
  if (kind === 'SHEET') return { id, kind: 'sheet', length: Number(length), width: Number(width) };
  return { id, kind: 'roll', width: Number(width), ...(length !== null && { maxLength: length }) };
}

export function geometryOf(
  stock: Stock,
): Pick<Prisma.StockItemCreateManyInput, 'kind' | 'length' | 'width' | 'shape'> {
  if (stock.kind === 'sheet') return { kind: 'SHEET', length: stock.length, width: stock.width };
  if (stock.kind === 'roll') return { kind: 'ROLL', length: stock.maxLength ?? null, width: stock.width };
  const { outline, holes, zones } = stock;
  return { kind: 'SHAPE', length: null, width: null, shape: { outline, holes, zones } };
}

/** A job's cost is taken to be in the service's currency. */
export function priceCentsOf(stock: Stock): number | null {
  const cents = stock.kind === 'roll' || stock.cost === undefined ? Infinity : Math.round(100 * stock.cost);
  return cents <= MOST_CENTS ? cents : null;
}

export function itemOfStock(organizationId: string, stock: Stock): Prisma.StockItemCreateManyInput {
  const name = oneLine(stock.id).slice(0, 200) || 'Stock';
  return {
    organizationId,
    name,
    quantity: stock.quantity ?? null,
    priceCents: priceCentsOf(stock),
    ...geometryOf(stock),
  };
}

export function sizeOf(item: StockItem): { length: number | null; width: number; area: number | null } {
  const shape = shapeOf(item);
  const width = Number(item.width);
  if (!shape)
    return { length: item.length, width, area: item.kind === 'SHEET' ? Number(item.length) * width : null };
  const box = ringBounds(shape.outline);
  return { length: boxLength(box), width: boxWidth(box), area: netArea(shape) };
}
