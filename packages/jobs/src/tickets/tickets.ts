// BullMQ carries tickets, each of which says only "a run is waiting". The worker that gets one asks Postgres
// whose turn it is. So fairness is decided at the last moment, and a lost or doubled ticket harms nothing.
import type { Log } from '@offcut/runtime';
import { postgresCarrier, type Receiver, redisCarrier, type Sender } from './carrier.ts';
import { receive } from './receive.ts';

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
  const carrier = redisUrl ? redisCarrier(redisUrl) : postgresCarrier(databaseUrl);
  let sender: Sender | undefined;
  let isClosed = false;
  let complainedAt = 0;

  function complain(err: unknown): void {
    if (isClosed || Date.now() - complainedAt < COMPLAINT_MS) return;
    complainedAt = Date.now();
    log.warn({ err }, 'The queue failed. Workers find their jobs in the database meanwhile');
  }

  /** BullMQ never gets over a failure of its first connection, so such a sender is replaced. */
  async function readySender(): Promise<Sender> {
    if (isClosed) throw new Error('The queue is closed.');
    if (!sender) {
      sender = carrier.sender();
      sender.on('error', complain);
    }
    const tried = sender;
    await tried.waitUntilReady().catch(async (error) => {
      if (sender === tried) sender = undefined;
      await tried.close().catch(complain);
      throw error;
    });
    return tried;
  }

  async function openReceiver(): Promise<Receiver> {
    await readySender();
    const receiver = carrier.receiver();
    receiver.on('error', complain);
    return receiver;
  }

  return {
    async issue(count) {
      if (count <= 0) return;
      await readySender()
        .then((queue) => queue.addBulk(Array(count).fill(TICKET)))
        .catch(complain);
    },
    serve: (slots, take) => receive(openReceiver, slots, take, complain),
    waiting: async () => (await readySender()).getWaitingCount(),
    async close() {
      isClosed = true;
      // With its server gone, it cannot say goodbye.
      await sender?.close().catch(() => undefined);
    },
  };
}
