// A circle's own size tells what the numbers in its layer's name mean.
import type { CircleCurve } from '@offcut/model';
import type { Meaning } from '../sketch.ts';
import { DRILL } from './conventions.ts';
import { LONGEST_NAME, wordsOf } from './layer-names.ts';

/** In millimetres. On a layer of stitches, such a circle is a hole for the needle. */
const LARGEST_STITCH_HOLE = 5;

/** What a circle is, if that is not what its layer's name gave. */
export function boreOf({ layer = '', radius }: CircleCurve, { use, depth }: Meaning): Meaning | undefined {
  const diameter = 2 * radius;
  if (use === 'seam') return diameter <= LARGEST_STITCH_HOLE ? { use: 'cut' } : undefined;
  if (layer.length > LONGEST_NAME || !/\d/.test(layer)) return undefined;
  // `DRILL_D8` on circles of about 8 mm gives their diameter.
  if (use === 'drill' && depth && Math.abs(diameter / depth - 1) < 0.1)
    return /^\D*(?<![a-z])d[-_]?[\d.,p_]+(mm)?$/i.test(layer) ? { use: 'cut' } : undefined;
  // `DRILL_5x12` on circles of 5 mm gives their depth too.
  const [, first, second] = /(\d+(?:\.\d+)?)(?:mm)? ?[x_] ?(\d+(?:\.\d+)?)(?:mm)?$/i.exec(layer) ?? [];
  const isPair = !depth && Math.abs(Number(first) - diameter) < 0.01 && Number(second) > 2;
  if (!isPair) return undefined;
  const words = wordsOf(layer);
  return DRILL.test(words) && !/\bthr/.test(words) ? { use: 'drill', depth: Number(second) } : undefined;
}
