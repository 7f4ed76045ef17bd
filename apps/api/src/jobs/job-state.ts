import type { JobSample } from '@offcut/db';
import { clamp } from 'es-toolkit/math/clamp';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { storedOrigins } from './job-input.ts';

export function historyOf({ load, db }: Tenant, jobId: string): Promise<JobSample[]> {
  return load.grouped('history', 'jobId', jobId, (ids) =>
    db.jobSample.findMany({ where: { jobId: { in: ids } }, orderBy: { revision: 'asc' } }),
  );
}

/** An estimate of the material that the best layout saves over the first. */
export async function savedCentsOf(tenant: Tenant, jobId: string): Promise<number | null> {
  const [history, { partsValueCents }] = await Promise.all([
    historyOf(tenant, jobId),
    storedOrigins(tenant, jobId),
  ]);
  const [first, best] = [history[0]?.trimmedUtilization, history.at(-1)?.trimmedUtilization];
  if (partsValueCents === null || !first || !best) return null;
  return clamp(Math.round(partsValueCents * (1 / first - 1 / best)), 0, 2e9);
}

export async function queuePositionOf(
  { load, services }: Tenant,
  job: Rows['job'],
): Promise<number | undefined> {
  if (job.status !== 'QUEUED') return undefined;
  const [place] = await load.grouped('position', 'id', job.id, async (ids) => {
    const positions = await services.queue.positions();
    return ids.map((id) => ({ id, position: positions.get(id) }));
  });
  return place.position;
}

/** The solver's first. */
export async function layoutsOf({ load }: Tenant, jobId: string): Promise<Rows['layout'][]> {
  return (await load.all({ kind: 'layout', by: 'jobId', key: jobId })).toSorted(
    (a, b) => a.version - b.version,
  );
}
