// BullMQ carries tickets, each of which says only "a run is waiting". The worker that gets one asks Postgres
// whose turn it is. So fairness is decided at the last moment, and a lost or doubled ticket harms nothing.
import type { Log } from '@offcut/runtime';
import { createPostgresBackend, Queue, Worker } from 'bullmq';

const NAME = 'offcut-runs';
const TICKET = { name: 'run', data: {}, opts: { removeOnComplete: true, removeOnFail: true } };
const COMPLAINT_MS = 30_000;

export interface Tickets {
  issue(count: number): Promise<void>;
  /** Calls `take` for each ticket, with at most `slots` calls going. Returns a function that ends that. */
  serve(slots: number, take: () => Promise<void>): () => Promise<void>;
  /** How many wait. Rejects if the queue cannot be reached. */
  waiting(): Promise<number>;
  close(): Promise<void>;
}

export function openTickets(databaseUrl: string, redisUrl: string | undefined, log: Log): Tickets {
  let complainedAt = 0;
  const complain = (err: unknown): void => {
    if (Date.now() - complainedAt < COMPLAINT_MS) return;
    complainedAt = Date.now();
    log.warn({ err }, 'The queue failed. Workers find their jobs in the database meanwhile');
  };
  const postgres = { connectionString: databaseUrl, migrate: true, max: 2 };
  const streams = { events: { maxLen: 100 } };
  const queue = redisUrl
    ? new Queue(NAME, { connection: { url: redisUrl, enableOfflineQueue: false }, streams })
    : new Queue(NAME, { connection: postgres, streams }, createPostgresBackend);
  queue.on('error', complain);
  return {
    async issue(count) {
      if (count > 0) await queue.addBulk(Array(count).fill(TICKET)).catch(complain);
    },
    serve(concurrency, take) {
      const options = { concurrency, runRetryDelay: 1000 };
      const worker = redisUrl
        ? new Worker(NAME, take, { ...options, connection: { url: redisUrl, maxRetriesPerRequest: null } })
        : new Worker(NAME, take, { ...options, connection: postgres }, createPostgresBackend);
      worker.on('error', complain);
      return () => worker.close(true);
    },
    waiting: () => queue.getWaitingCount(),
    close: () => queue.close().catch(complain),
  };
}
