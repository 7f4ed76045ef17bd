import { readJson } from '@offcut/db';
import type { Job, Layout } from '@offcut/model';
import { gone } from '../access/loaders.ts';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { storedJob } from '../jobs/job-input.ts';

export interface Documents {
  readonly job: Job;
  readonly layout: Layout;
}

export async function storedLayout({ load, db }: Pick<Tenant, 'load' | 'db'>, id: string): Promise<Layout> {
  const [row = gone()] = await load.grouped('layout document', 'id', id, (ids) =>
    db.layout.findMany({ where: { id: { in: ids } }, select: { id: true, document: true } }),
  );
  return readJson('Layout.document', row);
}

/** The job that the layout is a valid answer to. An edit may have moved pinned parts, so its job has no pins. */
export async function jobOfLayout(tenant: Tenant, { jobId, version }: Rows['layout']): Promise<Job> {
  const { pinned, ...job } = await storedJob(tenant, jobId);
  return pinned && version === 1 ? { ...job, pinned } : job;
}

export async function documentsOf(tenant: Tenant, row: Rows['layout']): Promise<Documents> {
  const [job, layout] = await Promise.all([jobOfLayout(tenant, row), storedLayout(tenant, row.id)]);
  return { job, layout };
}

export async function titleOf({ load }: Tenant, { jobId }: Rows['layout']): Promise<string> {
  return (await load.parent('project', (await load.parent('job', jobId)).projectId)).name;
}
