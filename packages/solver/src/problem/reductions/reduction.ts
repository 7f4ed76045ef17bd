import type { Job, Sheet } from '@offcut/model';

/** A job restated without one of its features, so that a strategy need not know that feature. */
export interface Reduction {
  readonly job: Job;
  /** An earlier layout's sheets, in the terms of `job`. */
  readonly start?: readonly Sheet[];
  /** Turns sheets of `job` into sheets of the original. */
  restore(sheets: readonly Sheet[]): readonly Sheet[];
}

export function unreduced(job: Job, start?: readonly Sheet[]): Reduction {
  return { job, start, restore: (sheets) => sheets };
}

/** An id that none of the parts has. */
export function freshId(wish: string, taken: { has(id: string): boolean }): string {
  let id = wish;
  while (taken.has(id)) id += "'";
  return id;
}
