// One thread's search. It keeps its place between calls, and takes over a better plan when it is given one.
import type { Job, Sheet } from '@offcut/model';
import type { Plan } from '../../problem/plan.ts';
import { Catalog } from '../../problem/shapes/catalog.ts';
import { type Allowance, Budget } from '../../run/budget.ts';
import { Random } from '../../run/random.ts';
import type { Tally } from '../../run/trace.ts';
import type { Wanted } from '../divide/patterns/tools.ts';
import { Workbench } from '../kernel/workbench.ts';
import type { Context } from '../kernel/world.ts';
import { search } from '../search/search.ts';
import { SearchState } from '../search/state.ts';
import type { Task } from '../search/task.ts';
import { topUp } from '../search/top-up.ts';
import { WorkLog } from '../search/work-log.ts';
import { addFillers } from '../start/greedy.ts';
import { type StartMethod, startWith } from '../start/starts.ts';
import type { Tuning } from '../tuning.ts';

export interface IslandInput {
  readonly job: Job;
  readonly island: number;
  readonly seed: number;
  readonly tuning: Tuning;
  readonly traced: boolean;
}

export interface Report {
  readonly island: number;
  /** The island's plan, if it has changed. */
  readonly plan?: Plan;
  readonly steps: number;
  /** The plan cannot be bettered. */
  readonly optimal?: boolean;
  /** By move or start method, if the run is traced. */
  readonly work?: ReadonlyMap<string, Tally>;
}

export class Island {
  private readonly island: number;
  private readonly coarse: Context;
  private readonly fine: Context;
  private readonly log: WorkLog;
  private state: SearchState | undefined;
  /** Dropped by any other work, which ends the world that it was searching in. */
  private running: Task<void> | undefined;

  constructor({ job, island, seed, tuning, traced }: IslandInput) {
    const { coarse, fine, fewParts } = tuning.shapes;
    this.island = island;
    this.log = new WorkLog(job, traced);
    const shared = {
      tuning,
      workbench: new Workbench(tuning),
      random: new Random(seed),
      spend: this.log.spend,
    };
    const copies = job.parts.reduce((sum, part) => sum + part.quantity, 0);
    this.fine = { ...shared, catalog: new Catalog(job, fine) };
    this.coarse =
      copies <= fewParts && !job.fill ? this.fine : { ...shared, catalog: new Catalog(job, coarse) };
  }

  /** Makes a first plan. Reports none if the method does not suit the job. */
  start(input: {
    method: StartMethod;
    pins: Plan;
    earlier?: readonly Sheet[];
    allowance: Allowance;
  }): Report {
    this.running = undefined;
    const budget = new Budget(input.allowance);
    const plan = this.log.once(input.method, [], () => {
      const made = startWith(this.coarse, input.method, { ...input, budget });
      this.log.spend(budget.stepsSpent);
      return made;
    });
    return this.report(plan, this.log.takeSteps());
  }

  /** Searches for one round. `progress` is the share of the whole budget that is used up. */
  search(input: { plan?: Plan; progress: number; allowance: Allowance }): Report {
    const context = input.progress < this.fine.tuning.shapes.fineFrom ? this.coarse : this.fine;
    const plan = input.plan ?? this.state?.plan ?? [];
    this.state ??= new SearchState(context, plan);
    const { state } = this;
    state.progress = input.progress;
    if (!this.running || input.plan || context !== state.context)
      this.running = search(state, context, plan, this.log);
    const { steps, done } = this.drive(this.running, input.allowance);
    return { ...this.report(state.plan === plan ? undefined : state.plan, steps), optimal: done };
  }

  /** Puts in the fillers that find a place at once. */
  addFillers(plan: Plan): Report {
    this.running = undefined;
    const filled = this.log.once('fill-waste', plan, () => addFillers(this.fine, plan));
    return this.report(filled, this.log.takeSteps());
  }

  /** Reports a plan of the one sheet. */
  topUp(input: { sheet: Sheet; wanted: readonly Wanted[]; allowance: Allowance }): Report {
    this.running = undefined;
    const state: { plan: Plan } = { plan: [input.sheet] };
    const task = topUp(this.coarse, input.sheet, input.wanted, (fuller) => {
      if (fuller !== state.plan[0]) state.plan = [fuller];
    });
    const { steps } = this.drive(this.log.watch('top-up', state, task), input.allowance);
    return this.report(state.plan, steps);
  }

  private drive(task: Task<void>, allowance: Allowance): { steps: number; done: boolean } {
    const budget = new Budget(allowance);
    let done = false;
    do {
      done = task.next().done === true;
      budget.spend(this.log.takeSteps() + 1);
    } while (!done && !budget.exhausted);
    return { steps: budget.stepsSpent, done };
  }

  private report(plan: Plan | undefined, steps: number): Report {
    return { island: this.island, plan, steps, work: this.log.takeTallies() };
  }
}
