import type { Tenant } from '../access/tenant.ts';
import { CUT_AS_A_WHOLE } from '../cutting/nest.ts';

/** Whether `lineCounts` may have anything for a project, without working it out. */
export async function hasCounts({ db }: Tenant, projectId: string): Promise<boolean> {
  if (await db.lineTally.findFirst({ where: { projectId } })) return true;
  return (await db.layout.count({ where: { ...CUT_AS_A_WHOLE, job: { projectId } } })) > 0;
}
