import { boxDiagonal, type Ring, ringBounds, type Shape, signedArea } from '@offcut/geometry';
import type { Stock } from '../job.ts';
import { FieldError, within } from './field-error.ts';

function checkRing(ring: Ring, field: string): void {
  if (Math.abs(signedArea(ring)) > 1e-12 * boxDiagonal(ringBounds(ring)) ** 2) return;
  throw new FieldError(field, 'encloses no area. Give at least three points that are not in line, or arcs.');
}

export function checkPartShape(shape: Shape, field: string): void {
  checkRing(shape.outline, within(field, 'outline'));
}

export function checkStockShape(stock: Stock, field: string): void {
  if (stock.kind === 'shape') checkPartShape(stock, field);
}
