import { placedCounts } from '@offcut/model';
import { placedByLine } from '@offcut/planning';
import type { Opened } from './settle.task.ts';

/** A nest as if no more had been asked of it than it places, since its other copies are counted elsewhere. */
export function asPlaced(nest: Opened): Opened {
  const { job, layout, lines } = nest;
  if (!layout) return nest;
  const trimmed = <Item extends { id: string }>(
    items: readonly Item[],
    counts: ReadonlyMap<string, number>,
  ) =>
    items
      .map((item) => ({ ...item, quantity: counts.get(item.id) ?? 0 }))
      .filter(({ quantity }) => quantity > 0);
  return {
    ...nest,
    job: { ...job, parts: trimmed(job.parts, placedCounts(layout.sheets)) },
    lines: trimmed(lines, placedByLine({ lines, layout })),
    layout: { ...layout, unplaced: [] },
  };
}
