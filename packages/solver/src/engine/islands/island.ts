// One thread's search. It keeps its place between calls, and takes over a better plan when it is given one.
import type { Job, Sheet } from '@offcut/model';
import type { Plan } from '../../problem/plan.ts';
import { Catalog, COARSE, FINE } from '../../problem/shapes/catalog.ts';
import { type Allowance, Budget } from '../../run/budget.ts';
import { Random } from '../../run/random.ts';
import type { Wanted } from '../divide/patterns/tools.ts';
import { Workbench } from '../kernel/workbench.ts';
import type { Context } from '../kernel/world.ts';
import { Search } from '../search/search.ts';
import type { Task } from '../search/task.ts';
import { topUp } from '../search/top-up.ts';
import { addFillers } from '../start/construct.ts';
import { type StartMethod, startWith } from '../start/starts.ts';

export interface IslandInput {
  readonly job: Job;
  readonly seed: number;
}

export interface Report {
  /** The island's plan, if it has changed. */
  readonly plan?: Plan;
  readonly steps: number;
  /** The plan cannot be bettered. */
  readonly done?: boolean;
}

/** From this share of the budget on, the search uses fine shapes. */
const FINE_FROM = 0.93;
/** So few parts are quick enough with fine shapes, and more likely to need them for a close fit. */
const FEW_PARTS = 12;

export class Island {
  private readonly coarse: Context;
  private readonly fine: Context;
  private steps = 0;
  private search: Search | undefined;
  /** Dropped by any other work, which ends the world that it was searching in. */
  private running: Task<void> | undefined;

  constructor({ job, seed }: IslandInput) {
    const shared = {
      workbench: new Workbench(),
      random: new Random(seed),
      spend: (steps: number): void => {
        this.steps += steps;
      },
    };
    const copies = job.parts.reduce((sum, part) => sum + part.quantity, 0);
    this.fine = { ...shared, catalog: new Catalog(job, FINE) };
    this.coarse =
      copies <= FEW_PARTS && !job.fill ? this.fine : { ...shared, catalog: new Catalog(job, COARSE) };
  }

  /** Makes a first plan. Reports none if the method does not suit the job. */
  begin(input: {
    method: StartMethod;
    pins: Plan;
    earlier?: readonly Sheet[];
    allowance: Allowance;
  }): Report {
    this.running = undefined;
    const budget = new Budget(input.allowance);
    const plan = startWith(this.coarse, input.method, { ...input, budget });
    return { plan, steps: this.takeSteps() + budget.stepsSpent };
  }

  /** Searches for one round. `progress` is the share of the whole budget that is used up. */
  improve(input: { plan?: Plan; progress: number; allowance: Allowance }): Report {
    const context = input.progress < FINE_FROM ? this.coarse : this.fine;
    const plan = input.plan ?? this.search?.plan ?? [];
    this.search ??= new Search(context, plan);
    const { search } = this;
    search.progress = input.progress;
    if (!this.running || input.plan || context !== search.context)
      this.running = search.resume(context, plan);
    const { steps, done } = this.drive(this.running, input.allowance);
    return { plan: search.plan === plan ? undefined : search.plan, steps, done };
  }

  /** Puts in the fillers that find a place at once. */
  finish(plan: Plan): Report {
    this.running = undefined;
    return { plan: addFillers(this.fine, plan), steps: this.takeSteps() };
  }

  topUp(input: { sheet: Sheet; wanted: readonly Wanted[]; allowance: Allowance }): {
    sheet: Sheet;
    steps: number;
  } {
    let { sheet } = input;
    this.running = undefined;
    const task = topUp(this.coarse, sheet, input.wanted, (fuller) => {
      sheet = fuller;
    });
    const { steps } = this.drive(task, input.allowance);
    return { sheet, steps };
  }

  private drive(task: Task<void>, allowance: Allowance): { steps: number; done: boolean } {
    const budget = new Budget(allowance);
    let done = false;
    do {
      done = task.next().done === true;
      budget.spend(this.takeSteps() + 1);
    } while (!done && !budget.exhausted);
    return { steps: budget.stepsSpent, done };
  }

  private takeSteps(): number {
    const { steps } = this;
    this.steps = 0;
    return steps;
  }
}
