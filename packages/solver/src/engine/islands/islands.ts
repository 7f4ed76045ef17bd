// The islands that work on one job, one to a thread. They search in rounds, and between rounds any that has
// fallen behind takes over the best plan. Waiting for all of them is what makes a run with a step budget repeat.

import type { Job, Sheet } from '@offcut/model';
import { rectangularity } from '../../packers/boxes/index.ts';
import { copiesOn, type Plan } from '../../problem/plan.ts';
import type { Allowance, Budget } from '../../run/budget.ts';
import { Leader } from '../../run/leader.ts';
import type { Random } from '../../run/random.ts';
import { Pool, type Remote } from '../../run/threads/pool.ts';
import { withoutSources } from '../../run/threads/without-sources.ts';
import type { StartMethod } from '../start/starts.ts';
import { pinnedPlan } from '../start/warm-start.ts';
import type { Island, IslandInput, Report } from './island.ts';

export type IslandPool = Pool<IslandInput, Island>;

export function startIslands(threads: number): IslandPool {
  // The build bundles worker.ts, which then starts several times sooner. The path is the same from src and dist.
  return new Pool(new URL('../../../dist/run/bundles/island.js', import.meta.url), threads);
}

const ROUND_SECONDS = 0.1;
/** A large plan takes a while to copy between threads, so its rounds are longer. */
const ROUND_SECONDS_PER_COPY = 1e-4;
/** Parts that fill this share of their boxes start well from a rectangle packing, and at the second share end well. */
const BOXY = 0.75;
const RECTANGULAR = 0.97;
/** The shares of the remaining budget for two runs of the rectangle packer: a short one to show, and a long one. */
const RECTANGLE_RUNS = [0.1, 0.65];

export class Crew {
  readonly islands: readonly Remote<Island>[];
  private readonly pins: Plan;
  private readonly leader: Leader;
  /** The plan that each island is working on. */
  private readonly own: (Plan | undefined)[] = [];

  constructor(
    readonly pool: IslandPool,
    readonly job: Job,
    random: Random,
  ) {
    this.pins = pinnedPlan(job);
    this.leader = new Leader(job);
    const lean = withoutSources(job);
    this.islands = pool.open(() => ({ job: lean, seed: random.seed() }));
  }

  get best(): Plan {
    return this.leader.plan;
  }

  /** Yields a first plan as soon as there is one, and better ones until the budget ends. */
  async *nest(budget: Budget, earlier?: readonly Sheet[]): AsyncGenerator<Plan> {
    yield* this.begin(budget, earlier);
    yield* this.improve(budget.portion(1));
  }

  /** Makes a plan in one way on one thread, and keeps it if it is the best. */
  async start(method: StartMethod, budget: Budget, island = 0): Promise<void> {
    this.consider(await this.ask(island, method, budget.allowance()), budget);
  }

  /** The plan with the job's fillers in whatever waste takes them at once. */
  async withFillers(plan: Plan, budget: Budget): Promise<Plan> {
    const report = await this.islands[0].call('finish', plan);
    budget.spend(report.steps);
    return report.plan ?? plan;
  }

  close(): void {
    for (const island of this.islands) island.close();
  }

  private ask(
    island: number,
    method: StartMethod,
    allowance: Allowance,
    earlier?: readonly Sheet[],
  ): Promise<Report> {
    return this.islands[island % this.islands.length].call('begin', {
      method,
      pins: this.pins,
      earlier,
      allowance,
    });
  }

  private async *begin(budget: Budget, earlier?: readonly Sheet[]): AsyncGenerator<Plan> {
    const calls = this.leader.exists ? [] : [this.ask(0, 'greedy', budget.allowance(), earlier)];
    const fromScratch = this.pins.length === 0 && (calls.length > 0 || !budget.exhausted);
    const boxiness = fromScratch ? rectangularity(this.job) : 0;
    if (fromScratch) calls.push(this.ask(1, 'lattice', budget.allowance(0.6)));
    if (boxiness > BOXY) calls.push(this.ask(0, 'rectangles', budget.allowance(0.01)));
    yield* this.collect(calls, budget);
    for (const share of boxiness >= RECTANGULAR ? RECTANGLE_RUNS : []) {
      if (budget.exhausted) return;
      const allowance = this.each(budget.allowance(share));
      yield* this.collect(
        this.islands.map((_, island) => this.ask(island, 'rectangles', allowance)),
        budget,
      );
    }
  }

  private async *improve(budget: Budget): AsyncGenerator<Plan> {
    const seconds = Math.max(
      Math.min(ROUND_SECONDS, budget.secondsLeft / 20),
      ROUND_SECONDS_PER_COPY * copiesOn(this.best),
    );
    let round = budget.exhausted ? undefined : this.round(budget, seconds);
    while (round) {
      const before = this.best;
      const reports = await round;
      for (const [island, report] of reports.entries()) {
        this.own[island] = report.plan ?? this.own[island];
        this.consider(report, budget);
      }
      // The next round starts before the caller is given the plan, so the threads work while it is verified.
      round = budget.exhausted || reports.some(({ done }) => done) ? undefined : this.round(budget, seconds);
      if (this.best !== before) yield this.best;
    }
  }

  /** One island's share of an allowance for all of them. */
  private each(allowance: Allowance): Allowance {
    return { ...allowance, steps: allowance.steps / this.islands.length };
  }

  private round(budget: Budget, seconds: number): Promise<Report[]> {
    const allowance = this.each(budget.allowance(Math.min(1, seconds / budget.secondsLeft)));
    const calls = this.islands.map((remote, island) => {
      const own = this.own[island];
      const plan = !own || this.leader.beats(own) ? this.best : undefined;
      this.own[island] = plan ?? own;
      return remote.call('improve', { plan, progress: budget.progress, allowance });
    });
    return Promise.all(calls);
  }

  private async *collect(calls: readonly Promise<Report>[], budget: Budget): AsyncGenerator<Plan> {
    // Handled here, so that a thread's failure is thrown once below and not reported as unhandled too.
    void Promise.allSettled(calls);
    for (const call of calls) if (this.consider(await call, budget)) yield this.best;
  }

  /** True if the report's plan is the new best. */
  private consider({ plan, steps }: Report, budget: Budget): boolean {
    budget.spend(steps);
    return plan !== undefined && this.leader.offer(plan);
  }
}
