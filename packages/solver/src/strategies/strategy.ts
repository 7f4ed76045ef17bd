import type { Job, Layout, Sheet } from '@offcut/model';
import type { Budget } from '../run/budget.ts';
import type { Random } from '../run/random.ts';

export interface Run {
  readonly budget: Budget;
  readonly random: Random;
  readonly threads: number;
  /** A layout to continue from. It may lack parts, or hold parts and stock that the job no longer has. */
  readonly start?: Layout;
  /** The caller also wants the layouts that are worse than the best so far. */
  readonly yieldsAll?: boolean;
}

/** Yields layouts' sheets, at least once, until the budget ends. The caller verifies them and keeps the best. */
export type Strategy = (job: Job, run: Run) => AsyncIterable<readonly Sheet[]>;
