import type { Job, Sheet } from '@offcut/model';
import type { Budget } from '../../run/budget.ts';
import type { Random } from '../../run/random.ts';
import { problemOf } from './problem.ts';
import { search } from './search.ts';
import { sheetsOf } from './sheets.ts';

/**
 * Packs each part's least box on the job's roll or sheets. One greedy packing is always finished; the rest of
 * the budget improves it, unless it is proved to be the best. Fillers, parts whose box fits no stock and
 * shaped stock are left out, and pins, bundles and `fill` are not read. `onProof` is called if no packing of the
 * boxes is better.
 */
export function packRectangles(job: Job, budget: Budget, random: Random, onProof?: () => void): Sheet[] {
  const { problem, members } = problemOf(job);
  if (problem.kinds.length === 0) return [];
  const { best, proved } = search(problem, budget, random);
  if (proved) onProof?.();
  return sheetsOf(job, problem, members, best);
}
