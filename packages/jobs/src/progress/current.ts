import { type Database, type Job, readJson } from '@offcut/db';
import type { Layout } from '@offcut/model';
import { UNFINISHED } from './messages.ts';
import type { Watcher } from './watcher.ts';

/** A subscriber who comes back within this time hears how the jobs ended meanwhile. */
const RECENT_MS = 120_000;

/** What a subscriber is told first: the unfinished jobs, those that ended lately, and any that it asked for. */
export function currentJobs(
  db: Database,
  { organizationId, interest, openJobIds }: Watcher,
  since: number,
): Promise<Job[]> {
  const recent = [
    { status: { in: UNFINISHED } },
    { finishedAt: { gt: new Date(since - RECENT_MS) } },
    { id: { in: openJobIds } },
  ];
  return db.organization(organizationId).job.findMany({
    where: interest.jobId
      ? { id: interest.jobId }
      : { projectId: interest.projectId ?? undefined, OR: recent },
    orderBy: [{ finishedAt: { sort: 'desc', nulls: 'first' } }, { id: 'asc' }],
    take: 1000,
  });
}

/** The best layout so far, or the solver's result once the job has ended. */
export async function previewOf(db: Database, organizationId: string, jobId: string): Promise<Layout | null> {
  const [row] = await db.transaction(
    organizationId,
    (tx) => tx.$queryRaw<{ id: string | null; text: string }[]>`
      SELECT NULL AS id, document::text AS text FROM "JobPreview"
        WHERE "organizationId" = ${organizationId} AND "jobId" = ${jobId}
      UNION ALL SELECT id, document::text FROM "Layout"
        WHERE "organizationId" = ${organizationId} AND "jobId" = ${jobId} AND version = 1`,
  );
  if (!row) return null;
  const document: unknown = JSON.parse(row.text);
  return row.id
    ? readJson('Layout.document', { id: row.id, document })
    : readJson('JobPreview.document', { jobId, document });
}
