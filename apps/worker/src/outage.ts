// Tells a database that is out of order from a write or a worker that is at fault.
import type { Database, Job } from '@offcut/db';
import { recoverRuns } from '@offcut/jobs';

/** Long enough for every living worker to connect again and renew its leases. */
const GRACE_MS = 3000;
const DISK_FULL = /\b53100\b|No space left on device/;

const ping = (db: Database): Promise<unknown> => db.system.$queryRaw`SELECT 1`;

export async function isOutage(db: Database, error: unknown): Promise<boolean> {
  if (DISK_FULL.test(String(error))) return true;
  return ping(db).then(
    () => false,
    () => true,
  );
}

interface Pace {
  readonly sweepMs: number;
  readonly leaseSeconds: number;
}

/**
 * Returns a function, to be called at every sweep, that takes back the runs of silent workers. While the database
 * is down or the machine sleeps every lease runs out, so it does nothing until contact has held for a while.
 */
export function recoverer(db: Database, pace: Pace, clock = Date.now): () => Promise<Job[]> {
  const leaseMs = pace.leaseSeconds * 1000;
  let steadySince = clock();
  let lastContact = steadySince;
  return async () => {
    try {
      await ping(db);
      if (clock() - lastContact > pace.sweepMs + leaseMs / 2) steadySince = clock();
      lastContact = clock();
      return lastContact - steadySince < Math.min(GRACE_MS, leaseMs) ? [] : await recoverRuns(db);
    } catch (error) {
      lastContact = -Infinity;
      throw error;
    }
  };
}
