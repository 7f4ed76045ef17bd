import type { OrganizationClient } from '@offcut/db';
import { placedByLine } from '@offcut/planning';
import { CUT_AS_A_WHOLE, nestOf } from './nest.ts';

/** What has become of the copies of one line. */
export interface LineCount {
  /** On accepted sheets that are not cut yet. */
  readonly nested: number;
  /** The spoiled ones too. */
  readonly cut: number;
  readonly spoiled: number;
}

export const NO_COPIES: LineCount = { nested: 0, cut: 0, spoiled: 0 };

/** How many of a line's copies the next nest must hold. */
export const leftOf = (ordered: number, { nested, cut, spoiled }: LineCount = NO_COPIES): number =>
  Math.max(0, ordered - nested - (cut - spoiled));

/** A filter that only saves time, and so is dropped where it would be too long for one query. */
export const among = (ids: readonly string[]): { in: string[] } | undefined =>
  ids.length <= 5000 ? { in: [...ids] } : undefined;

/** By a part's id, for the lines that have any. With `partIds`, others may be left out. */
export async function lineCounts(
  db: OrganizationClient,
  projectId: string,
  partIds?: readonly string[],
): Promise<Map<string, LineCount>> {
  const groups = await db.lineTally.groupBy({
    by: ['partId'],
    where: { projectId, partId: partIds && among(partIds) },
    _sum: { nested: true, cut: true, spoiled: true },
  });
  const counts = new Map<string, LineCount>(
    groups.map(({ partId, _sum: { nested, cut, spoiled } }) => [
      partId,
      { nested: nested ?? 0, cut: cut ?? 0, spoiled: spoiled ?? 0 },
    ]),
  );
  const untallied = await db.layout.findMany({
    where: { ...CUT_AS_A_WHOLE, job: { projectId } },
    select: { id: true, organizationId: true, jobId: true },
  });
  for (const row of untallied) {
    const nest = await nestOf(db, row);
    for (const [id, placed] of nest.isOfProject ? placedByLine(nest) : []) {
      const count = counts.get(id) ?? NO_COPIES;
      counts.set(id, { ...count, cut: count.cut + placed });
    }
  }
  return counts;
}
