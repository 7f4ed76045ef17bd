// The separation search: move colliding parts, make stubborn pairs heavier, and repeat until nothing overlaps.
import type { World } from '../kernel/world.ts';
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
  /** How many passes without progress end a run. */
  readonly patience: number;
  /** After a run that made progress, another starts from the best state. */
  readonly persists: boolean;
  /** How fast the weights of colliding pairs grow. */
  readonly haste: number;
}

export const QUICK: Effort = { patience: 20, persists: false, haste: 3 };
export const THOROUGH: Effort = { patience: 80, persists: true, haste: 1.4 };

/** `valid`, or else the least loss reached. */
export type Outcome = 'valid' | number;

/**
 * Tries for a valid layout that ends by `limit`, searching with the end wall where it stands. On failure the
 * parts are left in their least overlapping state.
 */
export function* separate(
  world: World,
  limit: number,
  { patience, persists, haste }: Effort,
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
  for (let again = true; again && leastLoss > 0; ) {
    const before = leastLoss;
    kernel.surveyAll();
    for (let idle = 0; idle < patience && leastLoss > 0; idle++) {
      const loss = kernel.pass(haste);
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
    again = persists && leastLoss < PROGRESS * before;
  }
  return leastLoss;
}
