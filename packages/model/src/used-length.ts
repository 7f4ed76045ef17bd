import { posedBounds } from './contact/posed-bounds.ts';
import type { Job } from './job.ts';
import type { Sheet } from './layout.ts';
import { partOf } from './lookup.ts';

/** The largest x of any part, on the true arcs, plus the margin. */
export function usedLength(job: Job, { placements }: Pick<Sheet, 'placements'>): number {
  let end = placements.length > 0 ? -Infinity : 0;
  for (const placement of placements) {
    end = Math.max(end, posedBounds(partOf(job, placement.part).outline, placement).maxX);
  }
  return end + job.margin;
}
