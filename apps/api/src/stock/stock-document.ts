// Between the library's rows and the stock of a job.

import { asJson, type Prisma, type StockItem } from '@offcut/db';
import { boxLength, boxWidth, ringBounds, shapeArea } from '@offcut/geometry';
import type { ShapeStock, Stock } from '@offcut/model';
import { stored } from '../access/rows.ts';
import { oneLine } from '../input/checks.ts';

export type StockShape = Pick<ShapeStock, 'outline' | 'holes' | 'zones'>;

export const MOST_CENTS = 1e9;

/** Without its quantity and cost, which depend on the job. */
export function stockOfItem({ name: id, kind, length, width, shape }: StockItem): Stock {
  if (kind === 'SHAPE') return { id, kind: 'shape', ...stored<StockShape>(shape) };
  if (kind === 'SHEET') return { id, kind: 'sheet', length: Number(length), width: Number(width) };
  return { id, kind: 'roll', width: Number(width), ...(length !== null && { maxLength: length }) };
}

export function geometryOf(
  stock: Stock,
): Pick<Prisma.StockItemCreateManyInput, 'kind' | 'length' | 'width' | 'shape'> {
  if (stock.kind === 'sheet') return { kind: 'SHEET', length: stock.length, width: stock.width };
  if (stock.kind === 'roll') return { kind: 'ROLL', length: stock.maxLength ?? null, width: stock.width };
  const { outline, holes, zones } = stock;
  return { kind: 'SHAPE', length: null, width: null, shape: asJson({ outline, holes, zones }) };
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

export const shapeOf = ({ shape }: StockItem) => stored<StockShape | null>(shape);

export function sizeOf(item: StockItem): { length: number | null; width: number; area: number | null } {
  const shape = shapeOf(item);
  const width = Number(item.width);
  if (!shape)
    return { length: item.length, width, area: item.kind === 'SHEET' ? Number(item.length) * width : null };
  const box = ringBounds(shape.outline);
  return { length: boxLength(box), width: boxWidth(box), area: shapeArea(shape) };
}
