// The islands that work on one job, one to a thread, as the main thread sees them. Waiting for all of them at the end
// of each round is what makes a run with a step budget repeat.
import type { Job, Sheet } from '@offcut/model';
import { copiesOn, type Plan } from '../../problem/plan.ts';
import type { Allowance, Budget } from '../../run/budget.ts';
import { Leader } from '../../run/leader.ts';
import type { Random } from '../../run/random.ts';
import { Pool, type Remote } from '../../run/threads/pool.ts';
import { withoutSources } from '../../run/threads/without-sources.ts';
import type { Trace } from '../../run/trace.ts';
import type { Wanted } from '../divide/patterns/tools.ts';
import type { StartMethod } from '../start/starts.ts';
import { pinnedPlan } from '../start/warm-start.ts';
import type { Tuning } from '../tuning.ts';
import type { Island, IslandInput, Report } from './island.ts';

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
  readonly pins: Plan;
  readonly random: Random;
  readonly tuning: Tuning;
  readonly trace: Trace | undefined;
  private readonly remotes: readonly Remote<Island>[];
  private readonly leader: Leader;
  /** The plan that each island is working on. */
  private readonly own: (Plan | undefined)[] = [];

  constructor(
    readonly job: Job,
    private readonly shared: Shared,
  ) {
    ({ random: this.random, tuning: this.tuning, trace: this.trace } = shared);
    this.pins = pinnedPlan(job);
    this.leader = new Leader(job);
    const input = { job: withoutSources(job), tuning: this.tuning, traced: this.trace !== undefined };
    this.remotes = shared.pool.open((island) => ({ ...input, island, seed: this.random.seed() }));
  }

  get count(): number {
    return this.remotes.length;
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

  /** Has one island make a first plan. Give the report to `consider`. */
  start(
    island: number,
    method: StartMethod,
    allowance: Allowance,
    earlier?: readonly Sheet[],
  ): Promise<Report> {
    return this.remotes[island % this.count].call('start', { method, pins: this.pins, earlier, allowance });
  }

  /** Charges a report's work. True if its plan is the new best. */
  consider(report: Report, budget: Budget): boolean {
    const plan = this.charge(report, budget);
    return plan !== undefined && this.leader.offer(plan);
  }

  roundSeconds(budget: Budget): number {
    const { seconds, least, secondsPerCopy } = this.tuning.rounds;
    return Math.max(Math.min(seconds, budget.secondsLeft / least), secondsPerCopy * copiesOn(this.best));
  }

  /** Sets every island searching. One that has fallen behind takes over the best plan. */
  startRound(budget: Budget, seconds: number): Promise<Report[]> {
    const allowance = this.shareOf(budget.allowance(Math.min(1, seconds / budget.secondsLeft)));
    const calls = this.remotes.map((remote, island) => {
      const own = this.own[island];
      const plan = !own || this.leader.beats(own) ? this.best : undefined;
      this.own[island] = plan ?? own;
      return remote.call('search', { plan, progress: budget.progress, allowance });
    });
    return Promise.all(calls);
  }

  endRound(reports: readonly Report[], budget: Budget): { improved: boolean; optimal: boolean } {
    let improved = false;
    for (const report of reports) {
      this.own[report.island] = report.plan ?? this.own[report.island];
      improved = this.consider(report, budget) || improved;
    }
    return { improved, optimal: reports.some(({ optimal }) => optimal) };
  }

  /** The sheet with as many of the wanted copies as one island can add. */
  async topUp(
    island: number,
    sheet: Sheet,
    wanted: readonly Wanted[],
    allowance: Allowance,
    budget: Budget,
  ): Promise<Sheet> {
    const report = await this.remotes[island % this.count].call('topUp', { sheet, wanted, allowance });
    return this.charge(report, budget)?.[0] ?? sheet;
  }

  /** The plan with the job's fillers in whatever waste takes them at once. */
  async withFillers(plan: Plan, budget: Budget): Promise<Plan> {
    return this.charge(await this.remotes[0].call('addFillers', plan), budget) ?? plan;
  }

  close(): void {
    for (const remote of this.remotes) remote.close();
  }

  private charge({ island, plan, steps, work }: Report, budget: Budget): Plan | undefined {
    budget.spend(steps);
    for (const [name, tally] of work ?? []) this.trace?.({ kind: 'work', name, island, ...tally });
    return plan;
  }
}
