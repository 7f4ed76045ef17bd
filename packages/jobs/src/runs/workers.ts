// Which workers are alive, for health checks and metrics. Scheduling does not depend on it.
import type { Database } from '@offcut/db';

export async function reportAlive(db: Database, id: string, slots: number): Promise<void> {
  await db.system.$executeRaw`
    WITH forgotten AS (DELETE FROM "Worker" WHERE "seenAt" < now() - interval '1 hour' AND id <> ${id})
    INSERT INTO "Worker" (id, slots, "seenAt") VALUES (${id}, ${slots}, now())
    ON CONFLICT (id) DO UPDATE SET "seenAt" = now()`;
}

export async function reportGone(db: Database, id: string): Promise<void> {
  await db.system.worker.deleteMany({ where: { id } });
}

export async function liveWorkers(db: Database): Promise<number> {
  const [{ workers }] = await db.system.$queryRaw<{ workers: number }[]>`
    SELECT count(*)::int AS workers FROM "Worker" WHERE "seenAt" > now() - interval '15 seconds'`;
  return workers;
}
