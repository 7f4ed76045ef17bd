import { type Database, type Job, lockOrganization, type Transaction } from '@offcut/db';
import { Refusal } from '@offcut/runtime';
import { halt, isUnfinished, UNFINISHED } from '../progress/messages.ts';
import { concludeIfDone, finish, lockJob } from './finish.ts';

async function lockedJob(tx: Transaction, organizationId: string, jobId: string): Promise<Job> {
  const job = await lockJob(tx, organizationId, jobId);
  if (!job) throw new Refusal('NOT_FOUND', 'There is no such job.', 'jobId');
  return job;
}

/** Ends the job now and keeps no layout. One that has started pays for the time up to its last save. */
export async function cancel(tx: Transaction, organizationId: string, jobId: string): Promise<Job> {
  const job = await lockedJob(tx, organizationId, jobId);
  if (!isUnfinished(job)) return job;
  await halt(tx, jobId);
  return finish(tx, job, { status: 'CANCELED', isFree: job.status === 'QUEUED' });
}

/** Asks the workers to hand in their best. The job ends when the last has. */
export async function stop(tx: Transaction, organizationId: string, jobId: string): Promise<Job> {
  const job = await lockedJob(tx, organizationId, jobId);
  if (!isUnfinished(job) || job.stopRequestedAt) return job;
  await tx.jobRun.updateMany({ where: { jobId, status: 'WAITING' }, data: { status: 'ENDED' } });
  await halt(tx, jobId);
  return concludeIfDone(
    tx,
    await tx.job.update({ where: { id: jobId }, data: { stopRequestedAt: new Date() } }),
  );
}

/** Holds off new submissions, and settles the jobs that would otherwise vanish with their reservations. */
async function cancelAll(tx: Transaction, organizationId: string, projectId?: string): Promise<void> {
  await lockOrganization(tx, organizationId);
  const jobs = await tx.job.findMany({
    where: { projectId, status: { in: UNFINISHED } },
    select: { id: true },
  });
  for (const { id } of jobs) await cancel(tx, organizationId, id);
}

export function deleteProject(db: Database, organizationId: string, projectId: string): Promise<void> {
  return db.transaction(organizationId, async (tx) => {
    await cancelAll(tx, organizationId, projectId);
    await tx.project.deleteMany({ where: { id: projectId } });
  });
}

/** Deletes all that the organization has, but for its ledger and top-ups, which hold none of its content. */
export function deleteOrganization(db: Database, organizationId: string): Promise<void> {
  return db.transaction(organizationId, async (tx) => {
    await cancelAll(tx, organizationId);
    await tx.organization.deleteMany({ where: { id: organizationId } });
  });
}
