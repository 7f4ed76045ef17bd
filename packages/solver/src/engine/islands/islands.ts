// The islands that work on one job, one to a thread, as the main thread sees them, and the best plan that they have made.
import { type Job, type Sheet, usedLength } from '@offcut/model';
import { meetsAreaBound } from '../../problem/bounds.ts';
import type { Plan, PlannedSheet, Wanted } from '../../problem/plan.ts';
import { Catalog } from '../../problem/shapes/catalog.ts';
import type { Allowance, Budget } from '../../run/budget.ts';
import { Leader } from '../../run/leader.ts';
import type { Random } from '../../run/random.ts';
import { Pool, type Remote } from '../../run/threads/pool.ts';
import { withoutSources } from '../../run/threads/without-sources.ts';
import type { Trace } from '../../run/trace.ts';
import type { Cramming } from '../search/cram.ts';
import type { Squeezed } from '../search/squeeze.ts';
import type { StartMethod } from '../start/starts.ts';
import { pinnedPlan } from '../start/warm-start.ts';
import type { Tuning } from '../tuning.ts';
import { Island, type IslandInput, type Report, type Round } from './island.ts';

export function startThreads(threads: number): Pool<IslandInput, Island> {
  // The build bundles worker.ts, which then starts several times sooner. The path is the same from src and dist.
  return new Pool(new URL('../../../dist/run/bundles/island.js', import.meta.url), threads);
}

/** What all the islands of a run share, whichever job they work on. */
interface Shared {
  readonly pool: Pool<IslandInput, Island>;
  readonly random: Random;
  readonly tuning: Tuning;
  readonly trace?: Trace;
}

/** Yields a first plan of the islands' job as soon as there is one, and better ones until the budget ends. */
export type NestWhole = (islands: Islands, budget: Budget) => AsyncIterable<Plan>;

export class Islands {
  /** The search goes on from a plan that was given, so it makes no new starts. */
  isContinued = false;
  /** No plan is better than the best. */
  proved = false;
  readonly pins: Plan;
  /** For areas and rooms. The working shapes are prepared on the threads. */
  readonly catalog: Catalog;
  readonly random: Random;
  readonly tuning: Tuning;
  readonly trace: Trace | undefined;
  /** Each is opened on first use, since copying a job to a thread takes a while. */
  private readonly remotes: (Remote<Island> | undefined)[] = [];
  private readonly leader: Leader;
  /** The method that made the best first plan. */
  bestMethod: StartMethod = 'greedy';

  constructor(
    readonly job: Job,
    private readonly shared: Shared,
  ) {
    ({ random: this.random, tuning: this.tuning, trace: this.trace } = shared);
    this.catalog = new Catalog(job, this.tuning.shapes.coarse);
    this.pins = pinnedPlan(job);
    this.leader = new Leader(job);
  }

  get count(): number {
    return this.shared.pool.size;
  }

  get hasPlan(): boolean {
    return this.leader.exists;
  }

  get best(): Plan {
    return this.leader.plan;
  }

  /** Islands for another job, on the same threads. */
  forJob(job: Job): Islands {
    return new Islands(job, this.shared);
  }

  /** One island's share of an allowance for all of them. */
  shareOf(allowance: Allowance): Allowance {
    return { ...allowance, steps: allowance.steps / this.count };
  }

  /** The first plan. It is made on this thread, which has the job at hand while the others are still starting. */
  quickStart(budget: Budget, earlier?: readonly Sheet[]): Plan {
    this.isContinued = earlier !== undefined;
    const island = new Island(this.inputFor(0, this.job));
    this.consider(
      island.start({ method: 'quick', pins: this.pins, earlier, allowance: budget.allowance() }),
      budget,
    );
    return this.best;
  }

  /** Has one island make a first plan. Give the report to `consider`. */
  start(island: number, method: StartMethod, allowance: Allowance): Promise<Report> {
    return this.remote(island).call('start', { method, pins: this.pins, allowance });
  }

  coreAndRim(island: number, allowance: Allowance): Promise<Report> {
    return this.remote(island).call('coreAndRim', {
      reach: usedLength(this.job, this.best[0]) - this.job.margin,
      allowance,
    });
  }

  /** Charges a report's work. True if its plan is the new best. */
  consider(report: Report, budget: Budget): boolean {
    const plan = this.charge(report, budget);
    const leads = plan !== undefined && this.leader.offer(plan);
    if (leads && report.method) this.bestMethod = report.method;
    this.proved ||= report.optimal === true || (leads && meetsAreaBound(this.catalog, plan));
    return leads;
  }

  /** Makes this the plan that the search goes on from, even if an earlier one ranks above it. */
  goOnFrom(plan: Plan): void {
    if (plan === this.best) return;
    this.isContinued = true;
    this.leader.reset();
    this.leader.offer(plan);
  }

  /** Negative if `a` is the better plan. */
  compare(a: Plan, b: Plan): number {
    return this.leader.compare(a, b);
  }

  /** Has one island search for a round. Give the report to `consider`. */
  search(island: number, round: Round): Promise<Report> {
    return this.remote(island).call('search', round);
  }

  /** The sheet with as many of the wanted copies as one island can add. */
  async topUp(
    island: number,
    sheet: Sheet,
    wanted: readonly Wanted[],
    allowance: Allowance,
    budget: Budget,
  ): Promise<Sheet> {
    const report = await this.remote(island).call('topUp', { sheet, wanted, allowance });
    return this.charge(report, budget)?.[0] ?? sheet;
  }

  /** The sheet with more area on it, and what is then spare. */
  async cram(island: number, state: Cramming, allowance: Allowance, budget: Budget): Promise<Cramming> {
    const report = await this.remote(island).call('cram', { state, allowance });
    this.charge(report, budget);
    return report.state;
  }

  /** A window of a marker, shortened. */
  async squeeze(
    island: number,
    window: { sheet: PlannedSheet; progress: number },
    allowance: Allowance,
    budget: Budget,
  ): Promise<Squeezed> {
    const report = await this.remote(island).call('squeeze', { ...window, allowance });
    this.charge(report, budget);
    return report.squeezed;
  }

  /** New sheets for the copies that these lack. */
  async restAfter(sheets: Plan, budget: Budget): Promise<Plan> {
    return this.charge(await this.remote(0).call('restAfter', sheets), budget) ?? [];
  }

  /** The plan with the job's fillers in whatever waste takes them at once. */
  async withFillers(plan: Plan, budget: Budget): Promise<Plan> {
    return this.charge(await this.remote(0).call('addFillers', plan), budget) ?? plan;
  }

  close(): void {
    for (const remote of this.remotes) remote?.close();
  }

  private inputFor(island: number, job: Job): IslandInput {
    return { job, island, seed: this.random.seed(), tuning: this.tuning, traced: this.trace !== undefined };
  }

  private remote(island: number): Remote<Island> {
    const thread = island % this.count;
    this.remotes[thread] ??= this.shared.pool.openOn(thread, this.inputFor(thread, withoutSources(this.job)));
    return this.remotes[thread];
  }

  /** Counts a report's work, and gives its plan. */
  charge({ island, plan, steps, work }: Report, budget: Budget): Plan | undefined {
    budget.spend(steps);
    for (const [name, tally] of work ?? []) this.trace?.({ kind: 'work', name, island, ...tally });
    return plan;
  }
}
