import { type Job, trimmedUtilization } from '@offcut/model';
import type { Plan, PlannedSheet } from '../../problem/plan.ts';
import { now } from '../../run/budget.ts';
import type { Tally } from '../../run/trace.ts';
import type { Task } from './task.ts';

/** What a task works on. */
type Watched = { readonly plan: Plan } | { readonly sheet: PlannedSheet };

/** Counts an island's steps. In a traced run it also tallies what each kind of work cost and brought. */
export class WorkLog {
  private steps = 0;
  private tallies = new Map<string, Tally>();

  constructor(
    private readonly job: Job,
    private readonly traced: boolean,
  ) {}

  readonly spend = (steps: number): void => {
    this.steps += steps;
  };

  takeSteps(): number {
    const { steps } = this;
    this.steps = 0;
    return steps;
  }

  takeTallies(): ReadonlyMap<string, Tally> | undefined {
    const { tallies } = this;
    this.tallies = new Map();
    return this.traced ? tallies : undefined;
  }

  /** One try of work that does not pause, and makes a plan from `before`. */
  once<Made extends Plan | undefined>(name: string, before: Plan, work: () => Made): Made {
    if (!this.traced) return work();
    this.tallyOf(name).tries++;
    const after = this.timed(name, work);
    if (after && (after.length !== before.length || after.some((sheet, index) => sheet !== before[index])))
      this.win(name, before, after);
    return after;
  }

  /** One try of a task that may replace the state's plan or sheet. It may span rounds, or be dropped half done. */
  watch(name: string, state: Watched, task: Task<void>): Task<void> {
    return this.traced ? this.watched(name, state, task) : task;
  }

  private *watched(name: string, state: Watched, task: Task<void>): Task<void> {
    this.tallyOf(name).tries++;
    for (; ; yield) {
      const before = 'plan' in state ? state.plan : state.sheet;
      const { done } = this.timed(name, () => task.next());
      const after = 'plan' in state ? state.plan : state.sheet;
      if (after !== before) this.win(name, [before].flat(), [after].flat());
      if (done) return;
    }
  }

  private timed<Result>(name: string, work: () => Result): Result {
    const [tally, startedAt, steps] = [this.tallyOf(name), now(), this.steps];
    const result = work();
    tally.at = now();
    tally.seconds += (tally.at - startedAt) / 1000;
    tally.steps += this.steps - steps;
    return result;
  }

  /** A first plan has nothing to gain on. */
  private win(name: string, before: Plan, after: Plan): void {
    const tally = this.tallyOf(name);
    const utilization = (sheets: Plan): number => trimmedUtilization(this.job, { sheets });
    tally.wins++;
    if (before.length > 0) tally.gain += utilization(after) - utilization(before);
  }

  private tallyOf(name: string): Tally {
    const tally = this.tallies.get(name) ?? { tries: 0, wins: 0, gain: 0, seconds: 0, steps: 0, at: now() };
    this.tallies.set(name, tally);
    return tally;
  }
}
