// The separation search: move colliding parts, make stubborn pairs heavier, and repeat until nothing overlaps.
import type { World } from '../../kernel/world.ts';
import { stat, T } from '../../tune.ts';
import { compact } from './compact.ts';
import type { Task } from './task.ts';

/** Overlaps up to this share of a part's thickness are left for compaction to remove. */
export const GIVE = T('give', 0.001);
const TRY = T('try', 1000);
const WKEEP = T('wkeep', 0);

export interface Effort {
  /** How many passes without progress make a strike. After each, the search goes back to its best state. */
  readonly patience: number;
  readonly strikes: number;
}

export const QUICK: Effort = { patience: T('qpat', 20), strikes: 1 };
export const THOROUGH: Effort = { patience: T('pat', 100), strikes: T('strikes', 3) };

/** `valid`, or else the least loss reached. */
export type Outcome = 'valid' | number;

/**
 * Tries for a valid layout that ends by `limit`, searching with the end wall where it stands. On failure the
 * parts are left in their least overlapping state.
 */
export function* separate(world: World, limit: number, { patience, strikes }: Effort): Task<Outcome> {
  const { kernel, end } = world;
  const least = world.poses.slice();
  const compacts = (fallback: Float64Array): boolean => {
    const valid = compact(world, limit);
    world.charge();
    if (valid) return true;
    world.end = end;
    world.restore(fallback);
    return false;
  };
  kernel.setGive(GIVE);
  kernel.decayWeights(WKEEP);
  let leastLoss = Infinity;
  let passes = 0;
  for (let strike = 0; strike < strikes && leastLoss > 0; ) {
    const before = leastLoss;
    kernel.surveyAll();
    for (let idle = 0; idle < patience && leastLoss > 0; idle++) {
      const loss = kernel.pass();
      stat('passes');
      if (loss < 0.98 * leastLoss) idle = 0;
      if (loss < leastLoss) {
        leastLoss = loss;
        least.set(world.poses);
      }
      world.charge();
      yield;
      if (++passes % TRY === 0 && loss < T_NEAR * leastLoss) {
        if (compacts(world.poses.slice())) {
          stat('wonTry');
          return 'valid';
        }
      }
    }
    world.restore(least);
    if (leastLoss < before && compacts(least)) {
      stat('won');
      return 'valid';
    }
    strike = leastLoss < 0.98 * before ? 0 : strike + 1;
    if (strikes === 1) break;
  }
  stat('fails');
  return leastLoss;
}
const T_NEAR = T('near', 100);
