import type { Budget } from '../../run/budget.ts';

/** The budget is asked whether it has run out once in this many steps, since that reads the clock. */
const STEPS_BETWEEN_LOOKS = 1000;
/** Finishing work may always run this far past the budget. */
const LEAST_OVERTIME = 100_000;

/** Charges geometry to a budget, and notices when that runs out. */
export class Meter {
  /** True from the moment that the budget was seen to have run out. */
  late = false;
  private unseen = 0;
  private finishing = false;
  private overtimeSpent = 0;

  /** `reserve` is the steps that the caller kept back from the budget for finishing. */
  constructor(
    private readonly budget: Budget,
    private readonly reserve = 0,
  ) {}

  /** Does work that finishes a layout. All such work of a search shares one allowance past the budget. */
  withOvertime(work: () => void): void {
    const wasLate = this.late;
    this.finishing = true;
    this.late &&= !this.hasOvertime;
    work();
    this.finishing = false;
    this.late ||= wasLate;
  }

  charge(steps: number): void {
    this.budget.spend(steps);
    this.unseen += steps;
    if (this.unseen < STEPS_BETWEEN_LOOKS) return;
    if (!this.late && this.budget.exhausted) {
      if (this.finishing) this.overtimeSpent += this.unseen;
      this.late = !(this.finishing && this.hasOvertime);
    }
    this.unseen = 0;
  }

  private get hasOvertime(): boolean {
    return this.overtimeSpent < LEAST_OVERTIME + (this.budget.stopped ? 0 : this.reserve);
  }
}
