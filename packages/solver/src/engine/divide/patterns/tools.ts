import type { Job, Sheet } from '@offcut/model';
import type { Wanted } from '../../../problem/plan.ts';
import type { Allowance } from '../../../run/budget.ts';

/** The searches that pattern planning borrows from a nesting strategy. */
export interface Tools {
  /** How many calls of `topUp` can run at once. */
  readonly threads: number;
  /**
   * Keeps the sheet's parts, which may shift, and adds as many wanted copies as it can, earlier entries
   * first. The sheet may be empty. Works best below 600 parts a sheet, and charges its own steps.
   */
  topUp(sheet: Sheet, wanted: readonly Wanted[], allowance: Allowance): Promise<Sheet>;
  /** The ordinary search, on all threads, for up to about 1,000 parts. */
  nest(job: Job, allowance: Allowance): Promise<Sheet[]>;
}
