// The form of what is kept beside a job and its layouts, to price them.
import * as z from 'zod';
import { list } from './documents.ts';

const number = z.number();
const text = z.string();

export const origins = z.object({
  stock: list(z.object({ id: text, stockItemId: text.optional(), priceCents: number.nullable() })),
  /** What the material in the required parts costs, with no waste. Null without prices. */
  partsValueCents: number.nullable(),
});

export const figures = z.object({
  utilization: number,
  length: number,
  sheets: number,
  material: number,
  patterns: number,
  cost: number,
  placed: number,
  unplaced: number,
  partArea: number,
  stockArea: number,
  missing: number,
  uses: list(z.object({ stock: text, pieces: number, amount: number })),
});
