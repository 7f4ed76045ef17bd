// The separation search: move colliding parts, make stubborn pairs heavier, and repeat until nothing overlaps.
import type { World } from '../../kernel/world.ts';
import { compact } from './compact.ts';
import type { Task } from './task.ts';

/** Overlaps up to this share of a part's thickness are left for compaction to remove. */
export const GIVE = 0.002;
/** Compaction is tried every so many passes, if the loss is within this factor of the least so far. */
const COMPACT_EVERY = 12;
const PROMISING = 2;
/** A loss must fall to this share of the least so far to count as progress. */
const PROGRESS = 0.98;

export interface Effort {
  /** How many passes without progress make a strike. After each, the search goes back to its best state. */
  readonly patience: number;
  readonly strikes: number;
}

export const QUICK: Effort = { patience: 20, strikes: 1 };
export const THOROUGH: Effort = { patience: 60, strikes: 2 };

/** `valid`, or else the least loss reached. */
export type Outcome = 'valid' | number;

/**
 * Tries for a valid layout that ends by `limit`, searching with the end wall where it stands. On failure the
 * parts are left in their least overlapping state.
 */
export function* separate(
  world: World,
  limit: number,
  { patience, strikes }: Effort,
  give = GIVE,
): Task<Outcome> {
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
  kernel.setGive(give);
  kernel.decayWeights(0);
  let leastLoss = Infinity;
  let passes = 0;
  for (let strike = 0; strike < strikes && leastLoss > 0; ) {
    const before = leastLoss;
    kernel.surveyAll();
    for (let idle = 0; idle < patience && leastLoss > 0; idle++) {
      const loss = kernel.pass();
      if (loss < PROGRESS * leastLoss) idle = 0;
      if (loss < leastLoss) {
        leastLoss = loss;
        least.set(world.poses);
      }
      world.charge();
      yield;
      const promising = ++passes % COMPACT_EVERY === 0 && loss < PROMISING * leastLoss;
      if (promising && compacts(world.poses.slice())) return 'valid';
    }
    world.restore(least);
    if (leastLoss < before && compacts(least)) return 'valid';
    strike = leastLoss < PROGRESS * before ? 0 : strike + 1;
    if (strikes === 1) break;
  }
  return leastLoss;
}
