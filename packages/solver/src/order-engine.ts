import type { Job, Layout, Stock } from '@offcut/model';
import { type RemnantOptions, remnantsOf } from './remnants/remnants.ts';
import { solve } from './solve.ts';

/** A short search. The steps make it repeat, and the time only keeps a hard job within bounds. */
export const estimate = async (job: Job): Promise<Layout> =>
  (await solve(job, { steps: 100_000, seconds: 5, threads: 1 })).layout;

/** The solver as planning is handed it. */
export function orderEngine(options: RemnantOptions = {}): {
  estimate(job: Job): Promise<Layout>;
  remnants(job: Job, layout: Layout): Stock[];
} {
  return { estimate, remnants: (job, layout) => remnantsOf(job, layout, options) };
}
