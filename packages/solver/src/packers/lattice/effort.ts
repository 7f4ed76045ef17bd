import { Budget } from '../../run/budget.ts';

/** Where work is charged. */
export type Meter = Pick<Budget, 'spend'>;

/** A share of what is left, but no more than so many steps: lattices gain nothing from a long budget. */
export function effort(budget: Budget, share: number, steps: number): Budget {
  const allowance = budget.allowance(share);
  return new Budget({ ...allowance, steps: Math.min(allowance.steps, steps) }, budget);
}
