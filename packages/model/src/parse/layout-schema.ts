import type * as z from 'zod';
import type { Layout, Placement } from '../layout.ts';
import { count, finite, flag, id, list, MAX_COPIES, record, text, version, wholeNumber } from './fields.ts';

const placement = record(
  {
    part: id,
    x: finite,
    y: finite,
    rotation: finite.default(0),
    mirrored: flag.default(false),
    garment: record({ bundle: id, number: count }, 'an object with a bundle and a number').optional(),
  },
  'a placement with part, x and y',
);

export const placements: z.ZodType<Placement[]> = list(placement, 'a list of placements');

const sheet = record(
  { stock: id, repeat: count.default(1), placements },
  'a sheet with stock and placements',
);

const unplaced = record(
  { part: id, quantity: wholeNumber(0, MAX_COPIES), reason: text.default('') },
  'an object with part, quantity and reason',
);

export const layoutSchema: z.ZodType<Layout> = record(
  {
    version,
    sheets: list(sheet, 'a list of sheets'),
    unplaced: list(unplaced, 'a list of the parts left out').default(() => []),
    utilization: finite,
  },
  'a layout: an object with sheets and utilization',
);
