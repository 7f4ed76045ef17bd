// How far a project's lines have come.
import { addTo } from '@offcut/model';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import type { Optional } from '../input/checks.ts';
import { type LineCount, leftOf, lineCounts, NO_COPIES } from './line-counts.ts';

/** `ordered + extra = nested + cut - spoiled + left`, of one line and of any sum of lines. */
export interface Counts extends LineCount {
  readonly ordered: number;
  readonly left: number;
  readonly extra: number;
}

export type LineProgress = Pick<
  Rows['part'],
  'id' | 'projectId' | 'name' | 'customer' | 'orderNumber' | 'due' | 'filler'
> & { readonly counts: Counts };

function countsOf(ordered: number, count: LineCount = NO_COPIES): Counts {
  const { nested, cut, spoiled } = count;
  const extra = Math.max(0, nested + cut - spoiled - ordered);
  return { ordered, nested, cut, spoiled, left: leftOf(ordered, count), extra };
}

export async function countsOfPart({ load, db }: Tenant, part: Rows['part']): Promise<Counts> {
  const { id, projectId, quantity } = part;
  const [count] = await load.grouped(`counts in ${projectId}`, 'id', id, async (ids) =>
    [...(await lineCounts(db, projectId, ids))].map(([partId, each]) => ({ id: partId, ...each })),
  );
  return countsOf(quantity, count);
}

/** The lines that are ordered, or of which any copy is nested or cut, oldest first. */
export function progressOf({ load, db }: Tenant, projectId: string): Promise<LineProgress[]> {
  return load.grouped(`progress of ${projectId}`, 'projectId', projectId, async () => {
    const counts = await lineCounts(db, projectId);
    const rows = await db.part.findMany({
      where: { projectId, removed: false },
      select: {
        id: true,
        name: true,
        customer: true,
        orderNumber: true,
        due: true,
        filler: true,
        quantity: true,
      },
      orderBy: { id: 'asc' },
    });
    return rows
      .filter(({ id, quantity }) => quantity > 0 || counts.has(id))
      .map((row) => ({ ...row, projectId, counts: countsOf(row.quantity, counts.get(row.id)) }));
  });
}

/** Fillers are left out, since no order waits for them. */
export function totalOf(lines: readonly LineProgress[]): Counts {
  const total = { ordered: 0, nested: 0, cut: 0, spoiled: 0, left: 0, extra: 0 };
  const keys = Object.keys(total) as (keyof Counts)[];
  for (const { filler, counts } of lines) if (!filler) for (const key of keys) total[key] += counts[key];
  return total;
}

export function totalsByCustomer(
  lines: readonly LineProgress[],
): { customer: string | null; counts: Counts }[] {
  const groups = new Map<string | null, LineProgress[]>();
  for (const line of lines) addTo(groups, line.customer, line);
  return [...groups].map(([customer, own]) => ({ customer, counts: totalOf(own) }));
}

/** The lines of one customer, where `''` is nobody, or only those that still wait for a good copy. */
export function chosenLines(
  lines: readonly LineProgress[],
  { customer, unfinished }: Optional<{ customer: string; unfinished: boolean }>,
): LineProgress[] {
  return lines.filter(
    ({ counts: { ordered, cut, spoiled }, filler, ...line }) =>
      (typeof customer !== 'string' || (line.customer ?? '') === customer) &&
      (!unfinished || (!filler && cut - spoiled < ordered)),
  );
}
