import { type Database, Prisma } from '@offcut/db';

/**
 * The waiting runs, each with its `place`. Organizations take turns: first the one with the fewest runs
 * going, then the one that was served longest ago. Within an organization the oldest job is first.
 */
export const TURNS = Prisma.sql`
  busy AS (
    SELECT r."organizationId", count(*) FILTER (WHERE r.status = 'RUNNING') AS runs,
      (SELECT count(*) FROM "Job" j WHERE j."organizationId" = r."organizationId" AND j.status = 'RUNNING') AS jobs,
      (SELECT max("claimedAt") FROM "JobRun" any_run WHERE any_run."organizationId" = r."organizationId") AS served
    FROM "JobRun" r WHERE r.status IN ('WAITING', 'RUNNING') GROUP BY 1
  ), waiting AS (
    SELECT r.id, r."jobId", j."createdAt", busy.jobs AS "runningJobs", busy.served,
      busy.runs + row_number() OVER (PARTITION BY r."organizationId" ORDER BY j."createdAt", j.id, r.lane) AS turn
    FROM "JobRun" r JOIN "Job" j ON j.id = r."jobId" JOIN busy ON busy."organizationId" = r."organizationId"
    WHERE r.status = 'WAITING'
  ), turns AS (
    SELECT id, "jobId", "runningJobs", row_number() OVER (ORDER BY turn, served NULLS FIRST, "createdAt") AS place
    FROM waiting
  )`;

export interface Place {
  readonly jobId: string;
  readonly organizationId: string;
  readonly projectId: string;
  readonly revision: number;
  readonly position: number;
}

async function readPlaces(db: Database): Promise<Map<string, Place>> {
  const places = await db.system.$queryRaw<Place[]>`
    WITH ${TURNS}
    SELECT j.id AS "jobId", j."organizationId", j."projectId", j.revision,
      row_number() OVER (ORDER BY min(place))::int AS position
    FROM turns JOIN "Job" j ON j.id = turns."jobId" WHERE j.status = 'QUEUED' GROUP BY j.id`;
  return new Map(places.map((place) => [place.jobId, place]));
}

/** Reads the queued jobs' places. Callers who come while one reading is under way share the next. */
export function placesReader(db: Database): () => Promise<Map<string, Place>> {
  let current: Promise<unknown> = Promise.resolve();
  let next: Promise<Map<string, Place>> | undefined;
  return () => {
    if (next) return next;
    next = current.then(() => {
      next = undefined;
      return readPlaces(db);
    });
    current = next.catch(() => undefined);
    return next;
  };
}
