// Runs a strategy's search once on each worker thread, and passes its layouts on as they come.

import { EventEmitter, on } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Job, Sheet } from '@offcut/model';
import { withoutBundles } from '../problem/reductions/garments.ts';
import { type Allowance, type Budget, now } from '../run/budget.ts';
import { withoutSources } from '../run/threads/without-sources.ts';
import { topUpShare } from '../run/top-up-share.ts';
import type { OptionValues } from './options.ts';
import type { Search } from './strategy.ts';

export interface ThreadTask {
  readonly name: string;
  readonly options: OptionValues;
  readonly job: Job;
  readonly seed: number;
  readonly allowance: Allowance;
  readonly yieldsAll?: boolean;
}

export interface ThreadNews {
  /** Absent once the thread is done. */
  readonly sheets?: readonly Sheet[];
  /** Spent since the thread's last news. */
  readonly steps: number;
}

interface Settings extends Pick<ThreadTask, 'name' | 'options'> {
  readonly seeded: boolean;
  /** What each thread runs. */
  readonly script?: URL;
}

// The build bundles thread.ts, which then starts several times sooner. The path is the same from src and dist.
const SCRIPT = new URL('../../dist/run/bundles/strategy.js', import.meta.url);
/** How long a search may run on after its time is up or it is asked to stop: with a layout, and without any. */
const GRACE_MS = 500;
const PATIENCE_MS = 60_000;
const WATCH_EVERY_MS = 25;

/** The threads' layouts, until all threads are done or have overrun. */
async function* layoutsFrom(
  script: URL,
  tasks: readonly ThreadTask[],
  budget: Budget,
): AsyncGenerator<[thread: number, sheets: readonly Sheet[]]> {
  const inbox = new EventEmitter();
  const messages = on(inbox, 'news', { close: ['end'] }) as AsyncIterable<[number, ThreadNews]>;
  let running = tasks.length;
  let hasLayout = false;
  const workers = tasks.map((workerData, thread) =>
    // Flags of the parent, such as --input-type or a test runner's loader, do not suit a worker.
    new Worker(script, { workerData, execArgv: [] })
      .on('message', (news: ThreadNews) => {
        hasLayout ||= news.sheets !== undefined;
        inbox.emit('news', thread, news);
        if (!news.sheets && --running === 0) inbox.emit('end');
      })
      .on('error', (error) => inbox.listenerCount('error') > 0 && inbox.emit('error', error)),
  );
  let dueAt = budget.allowance().deadline;
  const watch = setInterval(() => {
    if (budget.stopped) dueAt = Math.min(dueAt, now());
    if (now() > dueAt + (hasLayout ? GRACE_MS : PATIENCE_MS)) inbox.emit('end');
  }, WATCH_EVERY_MS);
  try {
    for await (const [thread, { sheets, steps }] of messages) {
      budget.spend(steps);
      if (sheets) yield [thread, sheets];
    }
  } finally {
    clearInterval(watch);
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}

export function onThreads({ name, options, seeded, script = SCRIPT }: Settings): Search {
  return async function* (original, { budget, random, threads, yieldsAll }) {
    const { job: reduced, restore } = withoutBundles(original);
    const job = withoutSources(reduced);
    const runs = seeded ? threads : 1;
    const whole = budget.allowance(1 - topUpShare(job));
    const allowance = { ...whole, steps: whole.steps / runs };
    const tasks = Array.from({ length: runs }, () => ({
      name,
      options,
      job,
      seed: random.seed(),
      allowance,
      yieldsAll,
    }));
    // Of equal layouts the first is kept. So that a run with a step budget repeats, the threads then take turns.
    const held = tasks.map((): (readonly Sheet[])[] => []);
    for await (const [thread, sheets] of layoutsFrom(script, tasks, budget)) {
      if (thread > 0 && Number.isFinite(whole.steps)) held[thread].push(sheets);
      else yield restore(sheets);
    }
    for (const sheets of held.flat()) yield restore(sheets);
  };
}
