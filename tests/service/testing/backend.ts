import { createBilling } from '@offcut/billing';
import { Database } from '@offcut/db';
import { openQueue } from '@offcut/jobs';
import { createLog, createMetrics, readSettings } from '@offcut/runtime';
import { strategyNames } from '@offcut/solver';
import { startWorker } from '@offcut/worker';
import { createDatabase } from './database.ts';

/** On a slow or busy machine, no run may lose its lease and no solver may starve. */
export const STEADY = {
  OFFCUT_WORKER_THREADS: '1',
  OFFCUT_WORKER_SLOTS: '1',
  OFFCUT_LEASE_SECONDS: '600',
  OFFCUT_SOLVER_NICENESS: '0',
};

/** All of the service but the API, in this process. It gets a new database unless `env` names one. */
export async function startBackend({ env: extra = {}, worker: hasWorker = false } = {}) {
  const database = 'DATABASE_URL' in extra ? undefined : await createDatabase();
  const env = { ...STEADY, OFFCUT_LOG_LEVEL: 'error', DATABASE_URL: database?.url, ...extra };
  const settings = readSettings(env);
  const parts = {
    db: new Database(env.DATABASE_URL),
    settings,
    log: createLog(settings.logLevel),
    metrics: createMetrics(),
  };
  const queue = await openQueue({ ...parts, strategies: strategyNames });
  const worker = hasWorker ? await startWorker({ ...parts, queue }) : undefined;
  const close = async () => {
    await worker?.close();
    await queue.close();
    await parts.db.close();
    await database?.drop();
  };
  return { ...parts, queue, billing: createBilling(parts), env, close };
}
