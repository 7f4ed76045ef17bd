import type { Budget } from '../../run/budget.ts';
import type { Random } from '../../run/random.ts';
import { construct } from './construct.ts';
import { LowerBounds } from './lower-bounds.ts';
import { isBetter, type Plan } from './plan.ts';
import type { Problem } from './problem.ts';
import { SheetSearch } from './sheet-search.ts';
import { contestedTier, packingValues, shortageValues } from './values.ts';

/** A way to improve the incumbent. Each call works for about so many steps. */
export type Method = (steps: number) => void;

/** Finds a plan for a smaller problem in a few times so many steps. */
export type SolveBriefly = (problem: Problem, steps: number) => Plan;

/** The best plan so far, which starts as a greedy one, and what the methods that try to beat it share. */
export class Incumbent {
  best: Plan;
  /** No packing of the boxes is better. */
  proved = false;
  private bounds: LowerBounds | undefined;

  constructor(
    readonly problem: Problem,
    readonly budget: Budget,
    readonly random: Random,
  ) {
    this.best = construct(this.sheetSearch(), 0);
    if (this.best.complete || problem.kinds.at(-1)?.tier === 0) return;
    this.consider(construct(this.sheetSearch(shortageValues(problem, contestedTier(problem, this.best))), 0));
  }

  get over(): boolean {
    return this.proved || this.budget.exhausted;
  }

  /** From now on, a plan that meets the lower bounds ends the search. */
  watchBounds(): void {
    this.bounds = new LowerBounds(this.problem, this.best);
    this.proved = this.bounds.isBest(this.best);
  }

  sheetSearch(values = packingValues(this.problem)): SheetSearch {
    return new SheetSearch(this.problem, values, this.budget, this.random);
  }

  consider(plan: Plan): void {
    if (!isBetter(plan, this.best)) return;
    this.best = plan;
    this.proved = this.bounds?.isBest(plan) ?? false;
  }

  /** Calls `work` with the steps that are left, until they are spent or it returns false. */
  repeat(steps: number, work: (left: number) => unknown): void {
    const { budget } = this;
    const until = budget.stepsSpent + steps;
    while (!this.over && budget.stepsSpent < until && work(until - budget.stepsSpent) !== false)
      budget.spend(1);
  }
}
