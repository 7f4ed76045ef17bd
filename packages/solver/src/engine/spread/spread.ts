import type { Plan } from '../../problem/plan.ts';
import type { Budget } from '../../run/budget.ts';

/** A search of a plan that is too large to search whole. Each thread works on a piece of its own, so gains add up. */
export interface Spread {
  readonly name: string;
  /** True if one move on the whole plan would take too long. */
  readonly isAlone: boolean;
  /** Works until the budget ends. `progress` is that of the whole search. */
  improve(plan: Plan, budget: Budget, progress: number): Promise<Plan>;
}
