// Times the scheduler's two queries against the length of the queue, on a new database. See docs/benchmarks.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Database, joinEmbeddedPostgres, migrate, newToken } from '@offcut/db';
import { claimRun, openQueue } from '@offcut/jobs';
import { createLog, createMetrics, readSettings } from '@offcut/runtime';

const ORGANIZATIONS = 10_000;
const FINISHED_JOBS = 50_000;
const BACKLOGS = [30, 100, 1000, 10_000];
const SAMPLES = 21;

async function addOrganizations({ system }: Database): Promise<void> {
  await system.$executeRaw`
    WITH made AS (
      INSERT INTO "Organization" (id, name)
      SELECT 'shop-' || n, 'Shop' FROM generate_series(0, ${ORGANIZATIONS - 1}::int) n RETURNING id
    )
    INSERT INTO "Project" (id, "organizationId", name, "updatedAt") SELECT id, id, 'Order', now() FROM made`;
}

/** The organizations get the jobs in turn, by their running numbers. */
async function addJobs({ system }: Database, count: number, isFinished: boolean): Promise<void> {
  const first = await system.job.count();
  const [job, run] = isFinished ? ['SUCCEEDED', 'ENDED'] : ['QUEUED', 'WAITING'];
  await system.$executeRaw`
    WITH made AS (
      INSERT INTO "Job" (id, "organizationId", "projectId", status, seconds, "requestHash", "baseCents",
        "centsPerMinute", "quoteCents")
      SELECT 'job-' || n, shop, shop, ${job}::"JobStatus", 1, '', 0, 0, 0
      FROM generate_series(${first}::int, ${first + count - 1}::int) n,
        concat('shop-', n % ${ORGANIZATIONS}::int) shop
      RETURNING id, "organizationId"
    )
    INSERT INTO "JobRun" (id, "organizationId", "jobId", lane, status, "claimedAt")
    SELECT id, "organizationId", id, 0, ${run}::"RunStatus", CASE WHEN ${isFinished} THEN now() END FROM made`;
  await system.$executeRaw`ANALYZE`;
}

async function medianMs(work: () => Promise<unknown>): Promise<string> {
  const times: number[] = [];
  while (times.length < SAMPLES) {
    const startedAt = performance.now();
    if (!(await work())) throw new Error('The scheduler found no waiting run.');
    times.push(performance.now() - startedAt);
  }
  return times.sort((a, b) => a - b)[SAMPLES >> 1].toFixed(1);
}

async function measure(db: Database): Promise<void> {
  const settings = readSettings({});
  const queue = await openQueue({ db, settings, log: createLog('warn'), metrics: createMetrics() });
  try {
    await addOrganizations(db);
    await addJobs(db, FINISHED_JOBS, true);
    console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
    console.log('| Jobs waiting | One claim, ms | All queue positions, ms |\n| --- | --- | --- |');
    for (const backlog of BACKLOGS) {
      await addJobs(db, backlog - (await db.system.job.count({ where: { status: 'QUEUED' } })), false);
      const positions = await medianMs(async () => (await queue.positions()).size);
      const claim = await medianMs(() => claimRun(db, settings, 'bench'));
      console.log(`| ${backlog} | ${claim} | ${positions} |`);
    }
  } finally {
    await queue.close();
  }
}

const folder = mkdtempSync(join(tmpdir(), 'offcut-bench-'));
const postgres = await joinEmbeddedPostgres(join(folder, 'postgres'), newToken());
const db = new Database(postgres.url);
// The database is detached, and would outlive an interrupted run. Without its connections the run fails and cleans up.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void db.close());
try {
  await migrate(postgres.url);
  await measure(db);
} finally {
  await db.close().catch(() => undefined);
  await postgres.leave();
  rmSync(folder, { recursive: true });
}
