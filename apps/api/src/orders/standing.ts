// Where each job of an order stands, after any "Run longer" and any edit.
import { addTo } from '@offcut/model';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';

export interface Standing {
  /** The latest of the job and those that continue it, unless that came to nothing. */
  readonly job: Rows['job'];
  /** Of all those jobs, the layout that is accepted or cut, or else the latest. */
  readonly layout?: Rows['layout'];
}

export const isTakenOn = ({ acceptedAt, cutAt }: Rows['layout']): boolean => Boolean(acceptedAt ?? cutAt);

const cameToNothing = ({ status }: Rows['job']): boolean => status === 'FAILED' || status === 'CANCELED';

/** For each of a project's `firsts`. */
export async function standingsOf(
  { db }: Tenant,
  projectId: string,
  firsts: readonly Rows['job'][],
): Promise<Standing[]> {
  const later = await db.job.findMany({
    where: { projectId, startLayoutId: { not: null } },
    orderBy: { id: 'asc' },
  });
  const layouts = await db.layout.findMany({
    where: { jobId: { in: [...firsts, ...later].map(({ id }) => id) } },
    orderBy: { id: 'asc' },
    omit: { document: true },
  });
  const jobOfLayout = new Map<string | null, string>(layouts.map(({ id, jobId }) => [id, jobId]));
  const firstOf = new Map<string | undefined, string>(firsts.map(({ id }) => [id, id]));
  const latest = new Map(firsts.map((job) => [job.id, job]));
  for (const job of later) {
    const first = firstOf.get(jobOfLayout.get(job.startLayoutId));
    if (!first) continue;
    firstOf.set(job.id, first);
    if (!cameToNothing(job)) latest.set(first, job);
  }
  const families = new Map<string | undefined, Rows['layout'][]>();
  for (const layout of layouts) addTo(families, firstOf.get(layout.jobId), layout);
  return firsts.map((first) => {
    const family = families.get(first.id) ?? [];
    return { job: latest.get(first.id) ?? first, layout: family.findLast(isTakenOn) ?? family.at(-1) };
  });
}
