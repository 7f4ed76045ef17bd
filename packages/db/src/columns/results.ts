// The form of what is kept beside a job and its layouts, to price them.
import * as z from 'zod';
import { job, list } from './documents.ts';
import { materialName, nestLines } from './orders.ts';
import { warnings } from './projects.ts';

const number = z.number();
const text = z.string();

/** Something that was ordered, and is not among the project's parts. */
const shortfall = z.object({
  kind: z.enum(['UNREADABLE', 'MISSING_DRAWING', 'LIST_REFUSED', 'UPLOAD_BROKEN']),
  name: text,
  quantity: number.nullable(),
  isCertain: z.boolean(),
  message: text,
});

export const origins = z.object({
  /** The project as it was, for a job of its parts. Release 0.1.0 kept none of this. */
  project: z
    .object({
      stamp: number,
      /** The rows of the job's parts, in their order. Of a part that stands for several lines, the first. */
      partIds: list(text),
      spacing: number,
      margin: number,
      /** What the project had chosen, unless the job was given other stock. */
      choices: list(z.object({ stockItemId: text, quantity: number.nullable() })).optional(),
      shortfalls: list(shortfall),
      /** It had no lines of another material. */
      isAlone: z.boolean().optional(),
      hasGrain: z.boolean().optional(),
      /** The lines' own, where they are not 0. The job's may also follow the due dates. */
      priorities: z.record(text, number).optional(),
      /** Only for a job of what was left to nest: the whole quantity of each line of its material. */
      ordered: z.record(text, number).optional(),
      /** The drawings of its parts that had warnings which need a look. */
      filesToCheck: list(z.object({ name: text, codes: list(text) })).optional(),
    })
    .optional(),
  /** The order lines that the job's parts stand for. Older jobs, and those of a document, have none. */
  lines: nestLines.optional(),
  /** The material that it was nested for. */
  materialId: text.optional(),
  stock: list(
    z.object({
      id: text,
      stockItemId: text.optional(),
      priceCents: number.nullable(),
      /** The price is not the item's own, but its material's value. */
      isValued: z.boolean().optional(),
    }),
  ),
  /** What the material in the required parts costs, with no waste. Null without prices. */
  partsValueCents: number.nullable(),
});

export const orderMaterials = list(
  z.object({
    materialId: text.optional(),
    /** As it was called then. */
    material: materialName.optional(),
    lines: number,
    copies: number,
    isNested: z.boolean(),
    warnings,
  }),
);

/** A job's stock is empty. */
export const unstocked = list(z.object({ lines: nestLines, job }));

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
