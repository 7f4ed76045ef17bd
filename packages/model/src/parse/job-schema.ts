import * as z from 'zod';
import type { Job, Part, Stock } from '../job.ts';
import {
  byKind,
  chosenBy,
  count,
  finite,
  flag,
  holes,
  id,
  list,
  nonNegative,
  positive,
  record,
  ring,
  version,
  wholeNumber,
} from './fields.ts';
import { placements } from './layout-schema.ts';
import { sourceSchema } from './source-schema.ts';

/** A part as it is written: bundles may supply its quantity. */
export type PartEntry = Omit<Part, 'quantity'> & { readonly quantity?: number };

export interface BundleEntry {
  readonly id: string;
  readonly quantity: number;
  readonly pieces: readonly { readonly part: string; readonly count: number; readonly paired: boolean }[];
  readonly sameDirection: boolean;
}

export type JobEntry = Omit<Job, 'parts' | 'bundles'> & {
  readonly parts: readonly PartEntry[];
  readonly bundles?: readonly BundleEntry[];
};

const advise = (keys: readonly string[], advice: string): Map<string, string> =>
  new Map(keys.map((key) => [key, advice]));

const free = z.literal('free');
const angles = list(finite, 'a list of at least one angle, such as [0, 180], or "free"', 1);
const rotations = chosenBy<Part['rotations']>((input) => (input === 'free' ? free : angles));

export const partSchema: z.ZodType<PartEntry> = record(
  {
    id,
    quantity: count.optional(),
    outline: ring,
    holes,
    rotations: rotations.default(() => [0, 90, 180, 270]),
    tilt: nonNegative.max(180, 'an angle from 0 to 180').default(0),
    mirror: flag.default(false),
    minQuality: finite.optional(),
    priority: finite.optional(),
    filler: flag.optional(),
    source: sourceSchema.optional(),
  },
  'a part with id, quantity and outline',
  advise(['spacing', 'margin'], 'Set it on the job, for all parts.'),
);

const STOCK = 'stock with an id and a kind';
const stockItem = { id, quantity: wholeNumber(1, 1e9).optional() };
const cost = z.number('a number, 0 or more').min(0, 'a number, 0 or more').optional();
const onlyOnShapes = advise(['outline', 'holes', 'zones'], 'Use "kind": "shape" for such stock.');
const zone = record({ quality: finite, outline: ring }, 'a zone with quality and outline');

export const stockSchema = byKind<Stock>(
  {
    sheet: record(
      { ...stockItem, kind: z.literal('sheet'), length: positive, width: positive, cost },
      STOCK,
      onlyOnShapes,
    ),
    roll: record(
      { ...stockItem, kind: z.literal('roll'), width: positive, maxLength: positive.optional() },
      STOCK,
      onlyOnShapes,
    ),
    shape: record(
      {
        ...stockItem,
        kind: z.literal('shape'),
        outline: ring,
        holes,
        zones: list(zone, 'a list of zones').default(() => []),
        cost,
      },
      STOCK,
    ),
  },
  STOCK,
);

const piece = record(
  { part: id, count: count.default(1), paired: flag.default(false) },
  'a piece, such as { "part": "sleeve", "paired": true }',
  advise(['quantity'], 'Use "count" for the copies in one garment.'),
);

const bundle = record(
  {
    id,
    quantity: count,
    pieces: list(piece, 'a list of at least one piece', 1),
    sameDirection: flag.default(false),
  },
  'a bundle with id, quantity and pieces',
);

const pinnedSheet = record({ stock: id, placements }, 'a sheet with stock and placements');

export const jobSchema: z.ZodType<JobEntry> = record(
  {
    version,
    parts: list(partSchema, 'a list of at least one part', 1),
    stock: list(stockSchema, 'a list of at least one sheet, roll or shape', 1),
    spacing: nonNegative.default(0),
    margin: nonNegative.default(0),
    fill: flag.optional(),
    bundles: list(bundle, 'a list of bundles').optional(),
    pinned: list(pinnedSheet, 'a list of sheets').optional(),
  },
  'a job: an object with parts and stock',
  advise(['rotations', 'tilt', 'mirror'], 'Set it on each part.'),
);
