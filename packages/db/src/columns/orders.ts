// The form of what is kept about materials, order lines and quotes. Each follows its type in planning.
import * as z from 'zod';
import { list } from './documents.ts';

const number = z.number();
const text = z.string();
const flag = z.boolean();

export const materialName = z.object({ name: text, thickness: number.optional() });

export const spellings = list(materialName);

export const quoteTerms = z
  .object({
    hourlyCents: number,
    setupCents: number,
    markup: number,
    creditsRemnants: flag,
    creditsScrap: flag,
    quantities: list(number),
    /** For a customer's PDF: the lines under the shop's name, and those at the end. */
    address: text,
    closing: text,
  })
  .partial();

/** A `part` is the id in the job, and an `id` is the row of the project's part. */
export const nestLines = list(
  z.object({
    id: text,
    name: text,
    part: text,
    quantity: number,
    customer: text.optional(),
    order: text.optional(),
    due: text.optional(),
  }),
);
