import type { Nester } from '@offcut/planning';
import { solve } from '@offcut/solver';

/** A short search, in the sandbox. The steps make it repeat, and the time only keeps a hard job within its limit. */
export const estimate: Nester = async (job) =>
  (await solve(job, { steps: 100_000, seconds: 5, threads: 1 })).layout;
