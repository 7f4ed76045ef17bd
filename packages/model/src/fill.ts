import type { Job } from './job.ts';
import type { Layout } from './layout.ts';
import { placedCounts } from './lookup.ts';

function highestGarmentNumbers({ sheets }: Layout): Map<string, number> {
  const highest = new Map<string, number>();
  for (const { placements } of sheets) {
    for (const { garment } of placements) {
      if (garment) highest.set(garment.bundle, Math.max(garment.number, highest.get(garment.bundle) ?? 0));
    }
  }
  return highest;
}

/** A `fill` job as the plain job that the layout answers: each quantity raised to the number placed. */
export function settleFill(job: Job, layout: Layout): Job {
  const { fill, ...plain } = job;
  if (!fill) return job;
  const raised = <Item extends { id: string; quantity: number }>(
    items: readonly Item[],
    reached: ReadonlyMap<string, number>,
  ): Item[] =>
    items.map((item) => ({ ...item, quantity: Math.max(item.quantity, reached.get(item.id) ?? 0) }));
  return {
    ...plain,
    parts: raised(job.parts, placedCounts(layout.sheets)),
    ...(job.bundles && { bundles: raised(job.bundles, highestGarmentNumbers(layout)) }),
  };
}
