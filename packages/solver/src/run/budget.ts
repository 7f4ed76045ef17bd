/** A budget in the form that crosses to another thread. */
export interface Allowance {
  /** On the clock of `now`. Infinity for none. */
  readonly deadline: number;
  /** Infinity for none. */
  readonly steps: number;
  /** One cell of shared memory, set to 1 to stop every thread. */
  readonly stopFlag: Int32Array;
}

/** Milliseconds since 1970: the same in every thread, and never running backward. */
export const now = (): number => performance.timeOrigin + performance.now();

/**
 * When to stop: at a deadline, after so many steps, or on request. A step is one evaluation of a pose, or
 * other work of about a microsecond. Without a deadline the clock is never read, so a run repeats exactly.
 */
export class Budget {
  private readonly startedAt = now();
  private spent = 0;

  constructor(
    private readonly limits: Allowance,
    private readonly parent?: Budget,
  ) {}

  static of({ seconds = Infinity, steps = Infinity }: { seconds?: number; steps?: number }): Budget {
    const stopFlag = new Int32Array(new SharedArrayBuffer(4));
    return new Budget({ deadline: now() + seconds * 1000, steps, stopFlag });
  }

  get stepsSpent(): number {
    return this.spent;
  }

  /** True once the user has asked to stop, as opposed to the budget running out. */
  get stopped(): boolean {
    return Atomics.load(this.limits.stopFlag, 0) === 1;
  }

  /** The share that is used up, from 0 to 1. */
  get progress(): number {
    const { deadline, steps } = this.limits;
    const time = now();
    // Written so that a charge of NaN ends the search, where it would otherwise never end.
    if (this.late || !(this.spent < steps)) return 1;
    return Math.max(this.spent / steps, (time - this.startedAt) / (deadline - this.startedAt));
  }

  get exhausted(): boolean {
    return this.progress >= 1;
  }

  /** True once the time is up or the user has asked to stop, however many steps are left. */
  get late(): boolean {
    return this.stopped || now() >= this.limits.deadline;
  }

  /** How long it was at its start, for planning. Steps count as microseconds. */
  get seconds(): number {
    return Math.min((this.limits.deadline - this.startedAt) / 1e3, this.limits.steps / 1e6);
  }

  /** The seconds that each of so many threads has left, for planning. A step counts as 0.4 microseconds of searching. */
  secondsEach(threads: number): number {
    const { deadline, steps } = this.limits;
    return Math.max(0, Math.min((deadline - now()) / 1e3, (steps - this.spent) / 2.5e6 / threads));
  }

  /** What is left, for planning. Steps count as microseconds. */
  get secondsLeft(): number {
    const { deadline, steps } = this.limits;
    return this.stopped ? 0 : Math.max(0, Math.min((deadline - now()) / 1e3, (steps - this.spent) / 1e6));
  }

  spend(steps: number): void {
    this.spent += steps;
    this.parent?.spend(steps);
  }

  stop(): void {
    Atomics.store(this.limits.stopFlag, 0, 1);
  }

  /** A share of what is left, to send to another thread. Charge the steps that it spends with `spend`. */
  allowance(share = 1): Allowance {
    const { deadline, steps, stopFlag } = this.limits;
    const time = now();
    return {
      deadline: Number.isFinite(deadline) ? Math.min(deadline, time + (deadline - time) * share) : deadline,
      steps: Number.isFinite(steps) ? Math.max(0, steps - this.spent) * share : steps,
      stopFlag,
    };
  }

  /** A share of what is left, for one phase. What the phase spends is charged to this budget too. */
  portion(share: number): Budget {
    return new Budget(this.allowance(share), this);
  }
}
