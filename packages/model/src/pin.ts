import type { Job } from './job.ts';
import type { Layout, Placement, Sheet } from './layout.ts';
import { parseJob } from './parse/parse.ts';

/**
 * The job with the chosen placements as its only pins, and the layout in a form that agrees with them.
 * `name` stands for the pins in an error.
 */
export function withPins(
  { pinned: _, ...job }: Job,
  layout: Layout,
  chosen: ReadonlySet<Placement>,
  name: string,
): { job: Job; start: Layout } {
  const isChosen = (placement: Placement): boolean => chosen.has(placement);
  // A pin belongs to one physical sheet, so repeats are written out, as far as the last sheet with a pin.
  const end = layout.sheets.findLastIndex(({ placements }) => placements.some(isChosen)) + 1;
  const held = layout.sheets
    .slice(0, end)
    .flatMap((sheet) => Array.from({ length: sheet.repeat }, (): Sheet => ({ ...sheet, repeat: 1 })));
  const rest = layout.sheets.slice(end).filter(({ placements }) => placements.length > 0);
  const pinned = held.map(({ stock, placements }) => ({ stock, placements: placements.filter(isChosen) }));
  return {
    job: end > 0 ? parseJob({ ...job, pinned }, name) : job,
    start: { ...layout, sheets: [...held, ...rest] },
  };
}
