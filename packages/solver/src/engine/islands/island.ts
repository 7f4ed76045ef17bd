// One thread's search. It keeps its place between calls, and takes over a better plan when it is given one.
import type { Job, Sheet } from '@offcut/model';
import type { Plan, PlannedSheet, Wanted } from '../../problem/plan.ts';
import { Catalog } from '../../problem/shapes/catalog.ts';
import { type Allowance, Budget } from '../../run/budget.ts';
import { Random } from '../../run/random.ts';
import type { Tally } from '../../run/trace.ts';
import { Workbench } from '../kernel/workbench.ts';
import type { Context } from '../kernel/world.ts';
import { type Cramming, cram } from '../search/cram.ts';
import { search } from '../search/search.ts';
import { type Squeezed, squeeze } from '../search/squeeze.ts';
import { SearchState } from '../search/state.ts';
import type { Task } from '../search/task.ts';
import { topUp } from '../search/top-up.ts';
import { WorkLog } from '../search/work-log.ts';
import { coreAndRim } from '../start/core-and-rim.ts';
import { fitWith } from '../start/fit-sheets.ts';
import { addFillers, sheetsForRest } from '../start/greedy.ts';
import type { PackSheet } from '../start/pack-sheet.ts';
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
  /** What made it, if it is a first plan. */
  readonly method?: StartMethod;
  /** The plan cannot be bettered. */
  readonly optimal?: boolean;
  /** By move or start method, if the run is traced. */
  readonly work?: ReadonlyMap<string, Tally>;
}

/** One round of an island's search. */
export interface Round {
  /** A plan to take over. */
  readonly plan?: Plan;
  /** What the moves remember of earlier rounds is forgotten. */
  readonly anew: boolean;
  /** From 0 to 1. The moves get smaller as it grows. */
  readonly progress: number;
  readonly fine: boolean;
  readonly mates?: readonly Plan[];
  readonly allowance: Allowance;
}

export class Island {
  private readonly island: number;
  private readonly coarse: Context;
  private readonly fine: Context;
  private readonly log: WorkLog;
  /** Kept, so that the parts of a plan's rest are prepared only once. */
  private restPacker: PackSheet | undefined;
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
    let optimal = false;
    const onProof = (): void => {
      optimal = true;
    };
    const plan = this.log.once(input.method, [], () => {
      const made = startWith(this.coarse, input.method, { ...input, budget, onProof });
      this.log.spend(budget.stepsSpent);
      return made;
    });
    return {
      ...this.report(plan, this.log.takeSteps()),
      method: input.method,
      optimal: optimal && plan !== undefined,
    };
  }

  search(input: Round): Report {
    const context = input.fine ? this.fine : this.coarse;
    const plan = input.plan ?? this.state?.plan ?? [];
    if (input.anew) this.state = undefined;
    this.state ??= new SearchState(context, plan);
    const { state } = this;
    state.progress = input.progress;
    state.mates = input.mates ?? [];
    if (!this.running || input.plan || context !== state.context)
      this.running = search(state, context, plan, this.log);
    const { steps, done } = this.drive(this.running, new Budget(input.allowance));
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
    const { steps } = this.drive(this.log.watch('top-up', state, task), new Budget(input.allowance));
    return this.report(state.plan, steps);
  }

  cram({ state, allowance }: { state: Cramming; allowance: Allowance }): Report & { state: Cramming } {
    this.running = undefined;
    const { log, coarse } = this;
    function* tries(): Task<void> {
      for (; state.spare.length > 0; yield) yield* log.watch('cram', state, cram(coarse, state));
    }
    return { ...this.report(undefined, this.drive(tries(), new Budget(allowance)).steps), state };
  }

  squeeze(input: {
    sheet: PlannedSheet;
    progress: number;
    allowance: Allowance;
  }): Report & { squeezed: Squeezed } {
    this.running = undefined;
    const budget = new Budget(input.allowance);
    const squeezed = { sheet: input.sheet, saved: 0 };
    const task = squeeze(this.coarse, squeezed, input.progress, budget);
    const { steps } = this.drive(this.log.watch('window', squeezed, task), budget);
    return { ...this.report(undefined, steps), squeezed };
  }

  /** Reports a plan only if it finds one that ends before `reach`. */
  coreAndRim({ reach, allowance }: { reach: number; allowance: Allowance }): Report {
    this.running = undefined;
    const best = { plan: [] as Plan, reach };
    const { steps } = this.drive(
      this.log.watch('core', best, coreAndRim(this.coarse, best)),
      new Budget(allowance),
    );
    return { ...this.report(best.plan.length > 0 ? best.plan : undefined, steps), method: 'lattice' };
  }

  /** Reports only the new sheets. */
  restAfter(sheets: Plan): Report {
    this.running = undefined;
    const { coarse } = this;
    this.restPacker ??= fitWith(coarse, coarse.tuning.bestFit.thorough);
    const pack = this.restPacker;
    return this.report(
      this.log.once('rest', [], () => sheetsForRest(coarse, sheets, pack)),
      this.log.takeSteps(),
    );
  }

  private drive(task: Task<void>, budget: Budget): { steps: number; done: boolean } {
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
