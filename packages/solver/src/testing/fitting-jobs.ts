import { boxLength, boxWidth, poseRing, ringBounds } from '@offcut/geometry';
import { type Job, type Placement, parseJob, type Sheet } from '@offcut/model';
import { orientationOf } from '../problem/shapes/orientation.ts';
import { disc, outline } from './jobs.ts';
import { isOversize, randomJob } from './random-jobs.ts';

/** The stock is this much longer and wider than the columns of boxes that prove it large enough. */
const SPARE = 1.15;

export const LIMITED_STOCK = {
  sheets: (length: number, width: number) => ({ kind: 'sheet', length, width }),
  markers: (maxLength: number, width: number) => ({ kind: 'roll', maxLength, width }),
  /** A rectangle with a gable, in which a hole lies. */
  hides: (length: number, width: number) => ({
    kind: 'shape',
    outline: outline(0, 0, length, 0, length, width, length / 2, width + length / 2, 0, width),
    holes: [disc(length / 20).map(([x, y, bulge]) => [x + length / 2, y + width + length / 8, bulge])],
  }),
};

/** A random job's parts on exactly two pieces of stock, with a layout that shows that all of them fit. */
export function fittingJob(seed: number, kind: keyof typeof LIMITED_STOCK): { job: Job; proof: Sheet[] } {
  const random = randomJob(seed);
  const { spacing, margin } = random;
  const parts = random.parts
    .filter((part) => !isOversize(random, part))
    .map((part) => ({ ...part, filler: false, quantity: 2 * Math.ceil(part.quantity / 2) }));
  if (parts.length < 3) return fittingJob(seed + 1000, kind);
  const copies = parts.flatMap(({ id, outline, rotations, quantity }) => {
    const orientation = orientationOf(rotations === 'free' ? 0 : rotations[0]);
    const box = ringBounds(poseRing(outline, orientation));
    return Array.from({ length: quantity / 2 }, () => ({ part: id, orientation, box }));
  });
  const width = 2 * (spacing + Math.max(...copies.map(({ box }) => boxWidth(box))));
  let [x, y, end] = [0, 0, 0];
  const placements = copies
    .sort((a, b) => boxLength(b.box) - boxLength(a.box))
    .map(({ part, orientation, box }): Placement => {
      if (y + boxWidth(box) > width) [x, y] = [end + spacing, 0];
      const placement = { part, ...orientation, x: margin + x - box.minX, y: margin + y - box.minY };
      [y, end] = [y + boxWidth(box) + spacing, Math.max(end, x + boxLength(box))];
      return placement;
    });
  const size = LIMITED_STOCK[kind](SPARE * end + 2 * margin, SPARE * width + 2 * margin);
  const job = parseJob({ version: 1, parts, stock: [{ id: kind, quantity: 2, ...size }], spacing, margin });
  return { job, proof: [{ stock: kind, repeat: 2, placements }] };
}
