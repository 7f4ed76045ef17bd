import { readJson } from '@offcut/db';
import type { Job } from '@offcut/model';
import { gone } from '../access/loaders.ts';
import type { Tenant } from '../access/tenant.ts';
import type { Origins } from './origins.ts';

type Reader = Pick<Tenant, 'load' | 'db'>;

export async function storedJob({ load, db }: Reader, jobId: string): Promise<Job> {
  const [input = gone()] = await load.grouped('job document', 'jobId', jobId, (ids) =>
    db.jobInput.findMany({ where: { jobId: { in: ids } }, select: { jobId: true, document: true } }),
  );
  return readJson('JobInput.document', input);
}

export async function storedOrigins({ load, db }: Reader, jobId: string): Promise<Origins> {
  const [input = { jobId, origins: null }] = await load.grouped('job origins', 'jobId', jobId, (ids) =>
    db.jobInput.findMany({ where: { jobId: { in: ids } }, select: { jobId: true, origins: true } }),
  );
  return readJson('JobInput.origins', input);
}
