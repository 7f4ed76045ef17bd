import { type Job, type Layout, missingCopies, type Stock } from '@offcut/model';
import { type RemnantOptions, remnantsOf } from './remnants/remnants.ts';
import { solve } from './solve.ts';

/**
 * A short search. The steps make it repeat, and the time only keeps a hard job within bounds. With `untilWhole`, the
 * first layout that places every part ends it.
 */
export async function estimate(job: Job, untilWhole = false): Promise<Layout> {
  const enough = new AbortController();
  const onLayout = (layout: Layout): void => {
    if (untilWhole && missingCopies(job, layout) === 0) enough.abort();
  };
  return (await solve(job, { steps: 100_000, seconds: 5, threads: 1, signal: enough.signal, onLayout }))
    .layout;
}

/** The solver as planning is handed it. */
export function orderEngine(options: RemnantOptions = {}): {
  estimate: typeof estimate;
  remnants(job: Job, layout: Layout): Stock[];
} {
  return { estimate, remnants: (job, layout) => remnantsOf(job, layout, options) };
}
