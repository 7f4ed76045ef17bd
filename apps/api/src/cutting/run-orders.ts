import type { Destination } from '@offcut/planning';
import { uniqBy } from 'es-toolkit/array/uniqBy';
import type { Tenant } from '../access/tenant.ts';
import { storedOrigins } from '../jobs/job-input.ts';
import { presentLines, withCustomers } from '../jobs/present-lines.ts';

/** The customers' orders of the whole run, by which each has the same letter on every sheet and paper. */
export async function ordersOf(tenant: Tenant, jobId: string): Promise<Destination[]> {
  const { load } = tenant;
  const group = await load.one('jobGroup', (await load.parent('job', jobId)).groupId);
  if (group?.kind !== 'ORDER') return [];
  const jobs = await load.all({ kind: 'job', by: 'groupId', key: group.id });
  const all = await Promise.all(jobs.map(({ id }) => storedOrigins(tenant, id)));
  const present = await presentLines(tenant, group.projectId);
  const orders = all.flatMap(({ lines = [] }) =>
    withCustomers(lines, present).map(({ customer, order }) => ({ customer, order })),
  );
  return uniqBy(orders, (each) => JSON.stringify(each));
}
