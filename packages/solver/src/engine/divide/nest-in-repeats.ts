import type { Plan } from '../../problem/plan.ts';
import type { Budget } from '../../run/budget.ts';
import type { Islands, NestWhole } from '../islands/islands.ts';
import { fractionOf, joined, repeatedSheets, repeatsFor, restOf } from './repeats.ts';

/** Nests one fraction of an order and repeats it, and then does the same with the rest. It can be run again. */
export class Repeats {
  readonly repeat: number;
  private fraction: Islands | undefined;

  constructor(
    private readonly whole: Islands,
    private readonly nestWhole: NestWhole,
  ) {
    this.repeat = repeatsFor(whole.catalog, whole.tuning.repeats);
  }

  async *nest(budget: Budget): AsyncGenerator<Plan> {
    const { whole, repeat, nestWhole } = this;
    const { share, showEvery } = whole.tuning.repeats;
    if (repeat === 1) return yield* nestWhole(whole, budget);
    let shownAt = this.fraction ? 0 : -Infinity;
    this.fraction ??= whole.forJob(fractionOf(whole.job, repeat));
    const isExact =
      whole.job.stock[0].kind === 'roll' && whole.job.parts.every((part) => part.quantity % repeat === 0);
    for await (const plan of nestWhole(this.fraction, budget.portion(isExact ? 1 : share))) {
      // Showing a plan takes a quick packing of the rest, so it is seldom done.
      if (budget.exhausted || (budget.progress - shownAt) * budget.seconds < showEvery) continue;
      shownAt = budget.progress;
      yield* this.withRest(plan, budget.portion(0));
    }
    yield* this.withRest(this.fraction.best, budget.portion(1));
  }

  close(): void {
    this.fraction?.close();
  }

  private async *withRest(plan: Plan, budget: Budget): AsyncGenerator<Plan> {
    const { whole, nestWhole } = this;
    const { job, tuning } = whole;
    const kept = repeatedSheets(whole.catalog, plan, this.repeat, tuning.repeats);
    const left = restOf(job, kept);
    if (left.parts.length === 0 || left.stock.length === 0) return yield joined(job, kept);
    const rest = whole.forJob(left);
    const repeats = new Repeats(rest, nestWhole);
    let [last, shownAt]: [Plan | undefined, number] = [undefined, 0];
    for await (last of kept.length > 0 ? repeats.nest(budget) : nestWhole(rest, budget)) {
      if (budget.exhausted || budget.progress < shownAt + tuning.repeats.joinEvery) continue;
      shownAt = budget.progress;
      yield joined(job, [...kept, ...last]);
    }
    // The rest's own search may end on a plan that it has not shown, or that is not its best.
    yield joined(job, [...kept, ...(last ?? [])]);
    repeats.close();
    rest.close();
  }
}
