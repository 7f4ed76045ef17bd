import { randomBytes } from 'node:crypto';
import { hostname } from 'node:os';
import type { Database, Job } from '@offcut/db';
import { type Claim, claimRun, type Queue, reportAlive, reportGone } from '@offcut/jobs';
import { type Log, type Metrics, repeat, type Settings, within } from '@offcut/runtime';
import { createInstruments } from './instruments.ts';
import { recoverer } from './outage.ts';
import { Run } from './run.ts';
import { Slots } from './slots.ts';

const ALIVE_MS = 5000;
/** How long a stop waits for a queue that may be down. */
const QUEUE_MS = 2000;

export interface WorkerOptions {
  readonly db: Database;
  readonly queue: Queue;
  readonly settings: Settings;
  readonly log: Log;
  readonly metrics: Metrics;
  /** How often to look for runs that the queue has lost, or that a dead worker left. */
  readonly sweepMs?: number;
}

export interface RunningWorker {
  /** Saves the best layouts and hands the runs back, for other workers to go on with. */
  close(): Promise<void>;
}

export async function startWorker(options: WorkerOptions): Promise<RunningWorker> {
  const { db, queue, settings, sweepMs = 1000 } = options;
  const workerId = `${hostname()}:${process.pid}:${randomBytes(3).toString('hex')}`;
  const log = options.log.child({ workerId });
  const instruments = createInstruments(options.metrics);
  const complain = (err: unknown): void => log.error({ err }, 'The worker could not use the database');
  const stayAlive = (): Promise<void> => reportAlive(db, workerId, settings.worker.slots);

  function begin(claim: Claim): Run {
    const { job, run } = claim;
    const { lane, attempt } = run;
    const runLog = log.child({ jobId: job.id, organizationId: job.organizationId, lane, attempt });
    if (lane === 0 && attempt === 1) instruments.wait.observe((Date.now() - job.createdAt.getTime()) / 1000);
    runLog.info('Run started');
    return new Run(db, claim, runLog);
  }

  function noteIfFinished(job: Job | undefined): void {
    if (!job?.finishedAt) return;
    const { id: jobId, organizationId, status, chargeCents, solverSeconds, utilization, error } = job;
    instruments.jobs.inc({ status });
    log.info(
      { jobId, organizationId, status, chargeCents, solverSeconds, utilization, error },
      'Job finished',
    );
  }

  const slots = new Slots(settings.worker, {
    claim: () => claimRun(db, settings, workerId),
    begin,
    onEnd(solverSeconds, job) {
      instruments.solverSeconds.inc(solverSeconds);
      noteIfFinished(job);
    },
    onError: complain,
  });
  try {
    await slots.checkSolvers();
    await stayAlive().catch((cause: Error) => {
      throw new Error(`Cannot use the database: ${cause.message.trim().split('\n').at(-1)}`, { cause });
    });
  } catch (error) {
    await slots.close();
    throw error;
  }

  const recover = recoverer(db, { sweepMs, leaseSeconds: settings.worker.leaseSeconds });
  async function takeBack(): Promise<void> {
    for (const job of await recover()) {
      const { id: jobId, organizationId } = job;
      instruments.recovered.inc();
      log.warn({ jobId, organizationId }, 'A run was taken back from a silent worker');
      noteIfFinished(job);
      slots.wake();
    }
  }

  const stopListening = queue.onHalt(({ jobId }) => {
    for (const run of slots.runs) if (run.jobId === jobId) run.beat().catch(complain);
  });
  // A worker that has no room leaves the next ticket to one that has.
  const stopTaking = queue.tickets.serve(1, () => {
    slots.wake();
    return slots.untilOneIsFree();
  });
  const timers = [
    repeat(sweepMs, async () => slots.wake(), complain),
    repeat(sweepMs, takeBack, complain),
    repeat(ALIVE_MS, stayAlive, complain),
  ];
  slots.wake();
  log.info({ slots: settings.worker.slots, threads: settings.worker.threads }, 'Worker started');

  return {
    async close() {
      const handedBack = slots.runs.length;
      stopListening();
      await Promise.all([within(QUEUE_MS, stopTaking()), slots.close(), ...timers.map((stop) => stop())]);
      await within(QUEUE_MS, queue.tickets.issue(handedBack));
      await reportGone(db, workerId).catch(complain);
    },
  };
}
