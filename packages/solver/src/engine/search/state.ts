import type { Plan } from '../../problem/plan.ts';
import type { Context } from '../kernel/world.ts';
import { pressed } from './compact.ts';
import type { Pace } from './shorten.ts';
import type { Failures } from './trade.ts';

/** An island's plan, which is always valid, and what its moves remember from one try to the next. */
export class SearchState implements Pace {
  progress = 0;
  boldCut: number;
  mates: readonly Plan[] = [];
  /** The last shortening showed that no plan on these sheets is shorter. */
  shortest = false;
  /** Tries in a row that failed to get a missing part in. */
  failedInserts = 0;
  readonly failedTrades: Failures = new Map();

  constructor(
    public context: Context,
    public plan: Plan,
  ) {
    this.boldCut = context.tuning.shorten.boldCut;
  }

  /** Takes a plan with other sheets than before, whose last one is likely to shorten easily. */
  adopt(plan: Plan): void {
    this.plan = pressed(this.context, plan);
    this.boldCut = this.context.tuning.shorten.boldCut;
  }
}
