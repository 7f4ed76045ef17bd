// A worker holds a run for as long as it keeps writing. Every write checks that the run is still its own.
import type { Database, Job, Transaction } from '@offcut/db';
import { concludeIfDone, lockJob } from '../life/finish.ts';

/** A job that kills its worker must not go on to kill them all. */
const MOST_CRASHES = 3;

export interface Lease {
  readonly runId: string;
  readonly organizationId: string;
  readonly jobId: string;
  readonly attempt: number;
  /** How long it lasts after each write. */
  readonly seconds: number;
}

/** Renews the lease and returns the job, locked. Returns nothing if the run has ended or is another's. */
export async function hold(tx: Transaction, lease: Lease, usedSeconds: number): Promise<Job | undefined> {
  const job = await lockJob(tx, lease.organizationId, lease.jobId);
  const renewed = await tx.$executeRaw`
    UPDATE "JobRun" SET "usedSeconds" = greatest("usedSeconds", ${usedSeconds}),
      "leaseEndsAt" = clock_timestamp() + make_interval(secs => ${lease.seconds})
    WHERE id = ${lease.runId} AND attempt = ${lease.attempt} AND status = 'RUNNING'`;
  return renewed > 0 ? job : undefined;
}

export const renewLease = (db: Database, lease: Lease, usedSeconds: number): Promise<Job | undefined> =>
  db.transaction(lease.organizationId, (tx) => hold(tx, lease, usedSeconds));

export type Outcome =
  /** `optimal` if the solver proved that no layout is better than the one that it saved. */
  | { readonly kind: 'done'; readonly optimal?: boolean }
  /** The worker is shutting down, and another is to go on. */
  | { readonly kind: 'handed-back' }
  /** Another try may work. */
  | { readonly kind: 'crashed'; readonly error: string }
  | { readonly kind: 'failed'; readonly error: string };

async function applyOutcome(tx: Transaction, job: Job, runId: string, outcome: Outcome): Promise<Job> {
  const run = await tx.jobRun.findUniqueOrThrow({ where: { id: runId } });
  const crashes = run.crashes + (outcome.kind === 'crashed' ? 1 : 0);
  const mayGoOn = outcome.kind === 'handed-back' || (outcome.kind === 'crashed' && crashes < MOST_CRASHES);
  const status = mayGoOn && !job.stopRequestedAt ? 'WAITING' : 'ENDED';
  await tx.jobRun.update({ where: { id: runId }, data: { status, crashes, leaseEndsAt: null } });
  if (outcome.kind === 'done' && outcome.optimal) {
    await tx.job.update({ where: { id: job.id }, data: { optimal: true }, select: { id: true } });
    await tx.jobRun.updateMany({ where: { jobId: job.id, status: 'WAITING' }, data: { status: 'ENDED' } });
  }
  return concludeIfDone(tx, job, 'error' in outcome ? outcome.error : undefined);
}

/** Gives the run up, and ends the job if it was the last. Returns nothing if the lease was lost already. */
export function endRun(
  db: Database,
  lease: Lease,
  usedSeconds: number,
  outcome: Outcome,
): Promise<Job | undefined> {
  return db.transaction(lease.organizationId, async (tx) => {
    const job = await hold(tx, lease, usedSeconds);
    return job && applyOutcome(tx, job, lease.runId, outcome);
  });
}

/** Takes back the runs of workers that have gone silent, and returns their jobs. Any process may call it. */
export async function recoverRuns(db: Database): Promise<Job[]> {
  const expired = await db.system.$queryRaw<{ id: string; organizationId: string; jobId: string }[]>`
    SELECT id, "organizationId", "jobId" FROM "JobRun" WHERE status = 'RUNNING' AND "leaseEndsAt" < now()`;
  const recovered: Job[] = [];
  for (const { id, organizationId, jobId } of expired) {
    const job = await db.transaction(organizationId, async (tx) => {
      const locked = await lockJob(tx, organizationId, jobId);
      const isStillExpired = await tx.$executeRaw`
        SELECT 1 FROM "JobRun" WHERE id = ${id} AND status = 'RUNNING' AND "leaseEndsAt" < clock_timestamp()`;
      const error = 'The worker stopped before it found a layout, on every try. Submit the job again.';
      return locked && isStillExpired ? applyOutcome(tx, locked, id, { kind: 'crashed', error }) : undefined;
    });
    if (job) recovered.push(job);
  }
  return recovered;
}
