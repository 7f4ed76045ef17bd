import type { Job } from '@offcut/db';
import type { Claim } from '@offcut/jobs';
import type { Settings } from '@offcut/runtime';
import type { Run } from './run.ts';
import { SolverProcess } from './solver/solver-process.ts';

interface Slot {
  solver: SolverProcess;
  /** Set while the slot looks for runs or performs one. */
  work?: Promise<void>;
  run?: Run;
}

interface Duties {
  claim(): Promise<Claim | undefined>;
  begin(claim: Claim): Run;
  /** The job is absent if the run was lost, or could not be handed in. */
  onEnd(solverSeconds: number, job: Job | undefined): void;
  onError(error: unknown): void;
}

/** The places in which a worker performs runs, each with a warm solver. */
export class Slots {
  private readonly slots: Slot[];
  private isClosing = false;
  /** A slot that was looking just then may have missed the new run, so it looks again. */
  private unansweredCalls = 0;

  constructor(
    private readonly settings: Settings['worker'],
    private readonly duties: Duties,
  ) {
    this.slots = Array.from({ length: settings.slots }, () => ({ solver: new SolverProcess(settings) }));
  }

  get runs(): Run[] {
    return this.slots.flatMap(({ run }) => run ?? []);
  }

  /** A worker whose solver cannot start would take every job and fail it. */
  async checkSolvers(): Promise<void> {
    const death = (await Promise.all(this.slots.map(({ solver }) => solver.ready))).find(Boolean);
    if (death) throw new Error(`The solver did not start: ${death.how}`);
  }

  /** Sets a free slot to work, until no run is left that may start. */
  wake(): void {
    const slot = this.slots.find(({ work }) => !work);
    if (!slot) this.unansweredCalls++;
    if (!slot || this.isClosing) return;
    slot.work = this.drain(slot)
      .catch(this.duties.onError)
      .finally(() => {
        slot.work = undefined;
      });
  }

  async untilOneIsFree(): Promise<void> {
    if (this.slots.every(({ work }) => work)) await Promise.race(this.slots.map(({ work }) => work));
  }

  /** Hands the runs back, and ends the solvers. */
  async close(): Promise<void> {
    this.isClosing = true;
    for (const run of this.runs) run.interrupt('shutdown');
    await Promise.all(this.slots.map(({ work }) => work));
    await Promise.all(this.slots.map(({ solver }) => solver.kill()));
  }

  private async drain(slot: Slot): Promise<void> {
    while (!this.isClosing) {
      const callsBefore = this.unansweredCalls;
      const claim = await this.duties.claim();
      if (!claim && this.unansweredCalls === callsBefore) return;
      if (!claim) continue;
      // There may be more, which had to wait for this one.
      this.wake();
      await this.perform(slot, claim);
    }
  }

  private async perform(slot: Slot, claim: Claim): Promise<void> {
    const run = this.duties.begin(claim);
    slot.run = run;
    if (this.isClosing) run.interrupt('shutdown');
    const threads = (): number => Math.max(1, Math.floor(this.settings.threads / this.runs.length));
    const job = await run.perform(() => this.readySolver(slot), threads).catch(this.duties.onError);
    slot.run = undefined;
    this.duties.onEnd(run.usedSeconds - claim.run.usedSeconds, job ?? undefined);
    if (!this.isClosing) this.replaceIfSpent(slot);
  }

  private async readySolver(slot: Slot): Promise<SolverProcess> {
    this.replaceIfSpent(slot);
    await slot.solver.ready;
    return slot.solver;
  }

  private replaceIfSpent(slot: Slot): void {
    if (!slot.solver.isUsable) slot.solver = new SolverProcess(this.settings);
  }
}
