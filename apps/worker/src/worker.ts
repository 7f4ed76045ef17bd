import { randomBytes } from 'node:crypto';
import { hostname } from 'node:os';
import type { Database, Job } from '@offcut/db';
import { type Claim, claimRun, type Queue, recoverRuns, reportAlive, reportGone } from '@offcut/queue';
import { type Log, type Metrics, repeat, type Settings, within } from '@offcut/runtime';
import { createInstruments } from './instruments.ts';
import { Run } from './run.ts';
import { SolverProcess } from './solver/solver-process.ts';

const ALIVE_MS = 5000;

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

interface Slot {
  solver: SolverProcess;
  /** Set while the slot looks for runs or performs one. */
  work?: Promise<void>;
  run?: Run;
}

export async function startWorker(options: WorkerOptions): Promise<RunningWorker> {
  const { db, queue, settings, sweepMs = 1000 } = options;
  const workerId = `${hostname()}:${process.pid}:${randomBytes(3).toString('hex')}`;
  const log = options.log.child({ workerId });
  const instruments = createInstruments(options.metrics);
  const newSolver = (): SolverProcess => new SolverProcess(settings.worker);
  const slots = Array.from({ length: settings.worker.slots }, (): Slot => ({ solver: newSolver() }));
  const complain = (err: unknown): void => log.error({ err }, 'The worker could not use the database');
  let isClosing = false;
  /** A slot that was looking just then may have missed the new run, so it looks again. */
  let unansweredCalls = 0;

  const threads = (): number =>
    Math.max(1, Math.floor(settings.worker.threads / slots.filter(({ run }) => run).length));

  async function readySolver(slot: Slot): Promise<SolverProcess> {
    if (!slot.solver.isUsable) slot.solver = newSolver();
    await slot.solver.ready;
    return slot.solver;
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

  async function perform(slot: Slot, claim: Claim): Promise<void> {
    const {
      job,
      run: { lane, attempt, usedSeconds },
    } = claim;
    const runLog = log.child({ jobId: job.id, organizationId: job.organizationId, lane, attempt });
    if (lane === 0 && attempt === 1) instruments.wait.observe((Date.now() - job.createdAt.getTime()) / 1000);
    runLog.info('Run started');
    const run = new Run(db, claim, runLog);
    slot.run = run;
    if (isClosing) run.interrupt('shutdown');
    try {
      noteIfFinished(await run.perform(() => readySolver(slot), threads));
    } finally {
      slot.run = undefined;
      instruments.solverSeconds.inc(run.usedSeconds - usedSeconds);
      if (!slot.solver.isUsable && !isClosing) slot.solver = newSolver();
    }
  }

  async function drain(slot: Slot): Promise<void> {
    while (!isClosing) {
      const callsBefore = unansweredCalls;
      const claim = await claimRun(db, settings, workerId);
      if (!claim && unansweredCalls === callsBefore) return;
      if (!claim) continue;
      // There may be more, which had to wait for this one.
      void wake();
      await perform(slot, claim);
    }
  }

  /** Sets a free slot to work, until no run is left that may start. */
  async function wake(): Promise<void> {
    const slot = slots.find(({ work }) => !work);
    if (!slot) unansweredCalls++;
    if (!slot || isClosing) return;
    slot.work = drain(slot).catch(complain);
    await slot.work;
    slot.work = undefined;
  }

  async function sweep(): Promise<void> {
    for (const job of await recoverRuns(db)) {
      instruments.recovered.inc();
      log.warn(
        { jobId: job.id, organizationId: job.organizationId },
        'A run was taken back from a silent worker',
      );
      noteIfFinished(job);
    }
    void wake();
  }

  // A worker whose solver cannot start would take every job and fail it.
  const stillborn = (await Promise.all(slots.map(({ solver }) => solver.ready))).find(Boolean);
  if (stillborn) {
    await Promise.all(slots.map(({ solver }) => solver.kill()));
    throw new Error(`The solver did not start: ${stillborn.how}`);
  }
  await reportAlive(db, workerId, slots.length);
  const stopListening = queue.onHalt(({ jobId }) => {
    for (const { run } of slots) if (run?.jobId === jobId) run.beat().catch(complain);
  });
  const stopTaking = queue.tickets.serve(slots.length, wake);
  const timers = [
    repeat(sweepMs, sweep, complain),
    repeat(ALIVE_MS, () => reportAlive(db, workerId, slots.length), complain),
  ];
  void wake();
  log.info({ slots: slots.length, threads: settings.worker.threads }, 'Worker started');

  return {
    async close() {
      isClosing = true;
      stopListening();
      for (const { run } of slots) run?.interrupt('shutdown');
      await Promise.all([...timers.map((stop) => stop()), ...slots.map(({ work }) => work)]);
      await Promise.all([within(2000, stopTaking()), ...slots.map(({ solver }) => solver.kill())]);
      await reportGone(db, workerId).catch(complain);
    },
  };
}
