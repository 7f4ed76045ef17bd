// The islands that work on one job, one to a thread. They search in rounds, and between rounds any that has
// fallen behind takes over the best plan. Waiting for all of them is what makes a run with a step budget repeat.
import { buildLayout, compareLayouts, type Job, type Layout, type Sheet } from '@offcut/model';
import type { Allowance, Budget } from '../../budget.ts';
import { copiesOn, type Plan } from '../../plan.ts';
import type { Random } from '../../random.ts';
import { rectangularity } from '../../rectangles/index.ts';
import { Pool, type Remote } from '../../threads/pool.ts';
import { T } from '../../tune.ts';
import type { Island, IslandInput, Report } from './island.ts';
import type { StartMethod } from './starts.ts';
import { pinnedPlan } from './warm-start.ts';

export type IslandPool = Pool<IslandInput, Island>;

export function startIslands(threads: number): IslandPool {
  return new Pool(
    new URL(process.env.WORKER ?? '../../../dist/strategies/separation/worker.js', import.meta.url),
    threads,
  );
}

const ROUND_SECONDS = T('round', 0.1);
/** A large plan takes a while to copy between threads, so its rounds are longer. */
const ROUND_SECONDS_PER_COPY = 1e-4;
/** Parts that fill this share of their boxes start well from a rectangle packing, and at the second share end well. */
const BOXY = 0.75;
const RECTANGULAR = 0.97;

export class Crew {
  readonly islands: readonly Remote<Island>[];
  private readonly pins: Plan;
  private leader: Layout | undefined;
  /** The plan that each island is working on. */
  private readonly own: (Layout | undefined)[] = [];

  constructor(
    pool: IslandPool,
    readonly job: Job,
    random: Random,
  ) {
    this.pins = pinnedPlan(job);
    const lean = { ...job, parts: job.parts.map(({ source: _, ...part }) => part) };
    this.islands = pool.open(() => ({ job: lean, seed: random.seed() }));
  }

  get best(): Plan {
    return this.leader?.sheets ?? [];
  }

  /** Yields a first plan as soon as there is one, then the best of the other ways to start. */
  async *begin(budget: Budget, earlier?: readonly Sheet[]): AsyncGenerator<Plan> {
    const { islands, pins } = this;
    const begin = (island: number, method: StartMethod, allowance: Allowance): Promise<Report> =>
      islands[island % islands.length].call('begin', { method, pins, earlier, allowance });
    const boxiness = pins.length === 0 ? rectangularity(this.job) : 0;
    const quick = (seconds: number): Allowance =>
      budget.allowance(Math.min(0.25, seconds / budget.secondsLeft));
    const calls = [
      begin(0, 'greedy', quick(0)),
      ...(boxiness > BOXY ? [begin(1, 'rectangles', quick(0.1))] : []),
      ...(pins.length === 0 ? [begin(1, 'lattice', quick(0.3 + budget.secondsLeft / 50))] : []),
    ];
    yield* this.collect(calls, budget);
    if (boxiness < RECTANGULAR || budget.exhausted) return;
    for (const share of [0.1, 0.65]) {
      const allowance = this.each(budget.allowance(share));
      yield* this.collect(
        islands.map((_, island) => begin(island, 'rectangles', allowance)),
        budget,
      );
    }
  }

  /** Yields the best plan after each round in which it changed. */
  async *improve(whole: Budget): AsyncGenerator<Plan> {
    const budget = whole.portion(1);
    const seconds = Math.max(
      Math.min(ROUND_SECONDS, budget.secondsLeft / 20),
      ROUND_SECONDS_PER_COPY * copiesOn(this.best),
    );
    let round = budget.exhausted ? undefined : this.round(budget, seconds);
    while (round) {
      const before = this.leader;
      const reports = await round;
      for (const [island, report] of reports.entries())
        this.own[island] = this.consider(report, budget) ?? this.own[island];
      // The next round starts before the caller is given the plan, so the threads work while it is verified.
      round = budget.exhausted || reports.some(({ done }) => done) ? undefined : this.round(budget, seconds);
      if (this.leader !== before) yield this.best;
    }
    if (this.job.parts.some((part) => part.filler))
      yield* this.collect([this.islands[0].call('finish', this.best)], budget);
  }

  close(): void {
    for (const island of this.islands) island.close();
  }

  /** One island's share of an allowance for all of them. */
  private each(allowance: Allowance): Allowance {
    return { ...allowance, steps: allowance.steps / this.islands.length };
  }

  private round(budget: Budget, seconds: number): Promise<Report[]> {
    const allowance = this.each(budget.allowance(Math.min(1, seconds / budget.secondsLeft)));
    const calls = this.islands.map((remote, island) => {
      const own = this.own[island];
      const behind = !own || (this.leader && compareLayouts(this.job, this.leader, own) < 0);
      if (behind) this.own[island] = this.leader;
      return remote.call('improve', {
        plan: behind ? this.best : undefined,
        progress: budget.progress,
        allowance,
      });
    });
    return Promise.all(calls);
  }

  private async *collect(calls: readonly Promise<Report>[], budget: Budget): AsyncGenerator<Plan> {
    // Handled here, so that a thread's failure is thrown once below and not reported as unhandled too.
    Promise.allSettled(calls);
    for (const call of calls) {
      if (this.consider(await call, budget) === this.leader) yield this.best;
    }
  }

  private consider({ plan, steps }: Report, budget: Budget): Layout | undefined {
    budget.spend(steps);
    const layout = plan && buildLayout(this.job, plan);
    if (layout && (!this.leader || compareLayouts(this.job, layout, this.leader) < 0)) this.leader = layout;
    return layout;
  }
}
