import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';

export async function endJob(
  tenant: Tenant,
  row: Rows['job'],
  ending: 'stop' | 'cancel',
): Promise<Rows['job']> {
  const job = await tenant.services.queue[ending](row.organizationId, row.id);
  if (!row.finishedAt) await tenant.audit(`job.${ending}`, row.id);
  return job;
}
