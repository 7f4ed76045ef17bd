// Separation, a guided local search as in sparrow: move the colliding parts, make the pairs that still collide
// heavier, and repeat until nothing overlaps.
import type { World } from '../kernel/world.ts';
import type { Tuning } from '../tuning.ts';
import { compact } from './compact.ts';
import type { Task } from './task.ts';

export type Effort = Tuning['separate']['quick'];

/** `valid`, or else the least loss reached. */
export type Outcome = 'valid' | number;

/**
 * Tries for a valid layout that ends by `limit`, searching with the end wall where it stands. On failure the
 * parts are left in their least overlapping state.
 */
export function* separate(
  world: World,
  limit: number,
  { patience, mostRuns, weightGrowth }: Effort,
  ignoredOverlap = world.context.tuning.separate.ignoredOverlap,
): Task<Outcome> {
  const { kernel, end } = world;
  const { improvement, compactEvery, promising } = world.context.tuning.separate;
  const least = world.poses.slice();
  const compacts = (fallback: Float64Array): boolean => {
    const valid = compact(world, limit);
    world.charge();
    if (valid) return true;
    world.end = end;
    world.restore(fallback);
    return false;
  };
  kernel.ignoreOverlap(ignoredOverlap);
  kernel.decayWeights(0);
  let leastLoss = Infinity;
  let passes = 0;
  for (let run = 0; run < mostRuns && leastLoss > 0; run++) {
    const before = leastLoss;
    kernel.surveyAll();
    for (let idle = 0; idle < patience && leastLoss > 0; idle++) {
      // Each colliding part moves once: see assembly/pass.ts and assembly/move.ts.
      const loss = kernel.pass(weightGrowth);
      if (loss < improvement * leastLoss) idle = 0;
      if (loss < leastLoss) {
        leastLoss = loss;
        least.set(world.poses);
      }
      world.charge();
      yield;
      const isPromising = ++passes % compactEvery === 0 && loss < promising * leastLoss;
      if (isPromising && compacts(world.poses.slice())) return 'valid';
    }
    world.restore(least);
    if (leastLoss < before && compacts(least)) return 'valid';
    if (!(leastLoss < improvement * before)) break;
  }
  return leastLoss;
}
