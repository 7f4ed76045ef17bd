import type { AddressInfo } from 'node:net';
import { openQueue, type Queue } from '@offcut/jobs';
import { createMetrics, type Metrics, serveMetrics } from '@offcut/runtime';
import { strategyNames } from '@offcut/solver';
import { EXIT } from '../exit-status.ts';
import { note } from '../terminal/print.ts';
import { blameFullDisk } from './disk-space.ts';
import { type Closers, openStore, type Store, withClosers } from './store.ts';

/** After this, whatever has not stopped is abandoned. Leases make that safe. */
const STOP_MS = 25_000;
/** npm passes on a Ctrl-C that the terminal has delivered already. */
const ECHO_MS = 1000;
const REPORT_MS = 500;

export interface Backend extends Store {
  readonly queue: Queue;
  readonly metrics: Metrics;
}

function firstSignal(): Promise<string> {
  let signaledAt: number | undefined;
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
      process.on(signal, () => {
        signaledAt ??= Date.now();
        if (Date.now() - signaledAt > ECHO_MS) process.exit(EXIT.failure);
        resolve(signal);
      });
    }
  });
}

/** npm sends its signals to the shell that it ran us in, and some shells die of them without passing them on. */
function endOfNpmScript(): Promise<string> {
  const { env, ppid } = process;
  return new Promise((resolve) => {
    // npx puts the command in quotes.
    if (!/offcut(\.js)?['"]?( |$)/.test(env.npm_lifecycle_script ?? '')) return;
    setInterval(() => process.ppid !== ppid && resolve('npm ended'), 250).unref();
  });
}

function exitWithin(ms: number, complaint: string): void {
  setTimeout(() => {
    note(complaint);
    process.exit(EXIT.failure);
  }, ms).unref();
}

/**
 * Opens what the API and the worker share, lets `start` add them, and closes all at a signal. It then ends the
 * process, which a client that is still trying to reach the queue would keep alive.
 */
export async function runService(
  data: string,
  options: { mayCreate: boolean },
  start: (backend: Backend, closers: Closers) => Promise<void>,
): Promise<void> {
  const signal = Promise.race([firstSignal(), endOfNpmScript()]);
  await withClosers(async (closers) => {
    try {
      const store = await openStore(data, closers, options);
      const { log, settings } = store;
      const metrics = createMetrics();
      const queue = await openQueue({ ...store, metrics, strategies: strategyNames });
      closers.push(() => queue.close());
      if (settings.metrics.port !== undefined) {
        const server = await serveMetrics(metrics, settings.metrics.port, settings.metrics.host);
        closers.push(async () => server.close().closeAllConnections());
        log.info({ port: (server.address() as AddressInfo).port }, 'Metrics are served');
      }
      await start({ ...store, queue, metrics }, closers);
      const end = await Promise.race([signal, store.lost ?? signal]);
      if (end instanceof Error) throw new Error(`The database stopped. See ${store.folder.cluster}.log.`);
      log.info({ signal: end }, 'Stopping');
    } finally {
      exitWithin(STOP_MS, 'error: The service did not stop in time.');
    }
  }).catch(async (error) => {
    const failure = process.env.DATABASE_URL?.trim() ? error : await blameFullDisk(error, data);
    // By then the caller has printed the failure and set the exit status.
    setTimeout(() => process.exit(), REPORT_MS).unref();
    throw failure;
  });
  process.exit(EXIT.done);
}
