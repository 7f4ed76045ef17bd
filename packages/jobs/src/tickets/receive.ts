// Tickets are fetched by hand. After any error but a refused connection, BullMQ's own loop tries again without
// a pause, and if its first connection failed it does so for ever, so that no timer of the process fires again.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Receiver } from './carrier.ts';

const RETRY_MS = 1000;

async function close(receiver: Receiver | undefined): Promise<void> {
  // On Postgres, closing leaves the timer of a wait running, for up to an hour.
  receiver
    ?.getBackend()
    .disconnectBlocking(false)
    .catch(() => undefined);
  await receiver?.close(true);
}

/** Calls `take` for each ticket, with at most `slots` calls going. Returns a function that ends that. */
export function receive(
  open: () => Promise<Receiver>,
  slots: number,
  take: () => Promise<void>,
  onError: (error: unknown) => void,
): () => Promise<void> {
  const stop = new AbortController();
  const going = new Set<Promise<unknown>>();
  let receiver: Receiver | undefined;

  async function takeOne(from: Receiver): Promise<void> {
    while (going.size >= slots) await Promise.race(going);
    const token = randomUUID();
    const ticket = await from.getNextJob(token);
    if (!ticket) return;
    const call: Promise<unknown> = take()
      .catch(onError)
      .finally(() => going.delete(call));
    going.add(call);
    // The run has a lease of its own, so the ticket ends here, and has no lock to renew or to lose.
    await ticket.moveToCompleted(null, token, false);
  }

  async function takeAll(): Promise<void> {
    receiver = await open();
    if (stop.signal.aborted) return;
    await receiver.waitUntilReady();
    await receiver.startStalledCheckTimer();
    while (!stop.signal.aborted) await takeOne(receiver);
  }

  void (async () => {
    while (!stop.signal.aborted) {
      await takeAll().catch((error) => stop.signal.aborted || onError(error));
      // The pause comes first, since BullMQ lets an error escape from a connection that breaks as it is closed.
      await sleep(RETRY_MS, undefined, { signal: stop.signal }).catch(() => undefined);
      await close(receiver).catch(onError);
    }
  })();

  return () => {
    stop.abort();
    return close(receiver);
  };
}
