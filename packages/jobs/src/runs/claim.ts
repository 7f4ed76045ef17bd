import type { Database, Job, JobGroupKind, JobRun } from '@offcut/db';
import type { Settings } from '@offcut/runtime';
import { publish } from '../progress/messages.ts';
import type { Lease } from './lease.ts';
import { TURNS } from './turns.ts';

/** Claims take turns, or two workers could each see room for an organization's last running job. */
const CLAIM_LOCK = 72707371;

export interface Claim {
  readonly lease: Lease;
  readonly job: Job;
  readonly run: JobRun;
}

/** Takes the run whose turn it is, if any may start. */
export async function claimRun(
  db: Database,
  settings: Settings,
  workerId: string,
): Promise<Claim | undefined> {
  if (!(await db.system.jobRun.findFirst({ where: { status: 'WAITING' }, select: { id: true } })))
    return undefined;
  const { leaseSeconds } = settings.worker;
  return db.system.$transaction(async (tx) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(${CLAIM_LOCK})`;
    const [run] = await tx.$queryRaw<JobRun[]>`
      WITH ${TURNS}, chosen AS (
        SELECT turns.id FROM turns JOIN "Job" j ON j.id = turns."jobId" JOIN "Organization" o ON o.id = j."organizationId"
        WHERE j.status = 'RUNNING'
          OR (j.status = 'QUEUED' AND "runningJobs" < coalesce(o."runningJobLimit", ${settings.limits.runningJobs}))
        ORDER BY place LIMIT 1 FOR NO KEY UPDATE OF j SKIP LOCKED
      )
      UPDATE "JobRun" r SET status = 'RUNNING', attempt = attempt + 1, "workerId" = ${workerId},
        "claimedAt" = clock_timestamp(), "leaseEndsAt" = clock_timestamp() + make_interval(secs => ${leaseSeconds})
      FROM chosen WHERE r.id = chosen.id AND r.status = 'WAITING' RETURNING r.*`;
    if (!run) return undefined;
    const { id: runId, organizationId, jobId, attempt } = run;
    const [started] = await tx.job.updateManyAndReturn({
      where: { id: jobId, status: 'QUEUED' },
      data: { status: 'RUNNING', startedAt: new Date(), revision: { increment: 1 } },
    });
    if (started) await publish(tx, started);
    const job = started ?? (await tx.job.findUniqueOrThrow({ where: { id: jobId } }));
    return { lease: { runId, organizationId, jobId, attempt, seconds: leaseSeconds }, job, run };
  });
}

/** A job's frozen input, as JSON: the worker hands it to the solver's process unread. */
export interface Assignment {
  readonly document: string;
  /** The layout to continue from. */
  readonly start: string | null;
  readonly groupKind: JobGroupKind | null;
}

export async function assignmentOf(db: Database, { organizationId, jobId }: Lease): Promise<Assignment> {
  const [input] = await db.transaction(
    organizationId,
    (tx) => tx.$queryRaw<Assignment[]>`
      SELECT i.document::text, i.start::text, g.kind::text AS "groupKind"
      FROM "JobInput" i JOIN "Job" j ON j.id = i."jobId" LEFT JOIN "JobGroup" g ON g.id = j."groupId"
      WHERE i."organizationId" = ${organizationId} AND i."jobId" = ${jobId}`,
  );
  if (!input) throw new Error('The job was deleted.');
  return input;
}
