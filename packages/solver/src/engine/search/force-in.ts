// Making room for parts that find no clear place: force them in, then separate.

import type { Plan } from '../../problem/plan.ts';
import { type Context, World } from '../kernel/world.ts';
import { type Effort, separate } from './separate.ts';
import type { Task } from './task.ts';

/** The sheets with these parts added and no overlap, the last used only up to `upTo`. Undefined on failure. */
export function* forceIn(
  context: Context,
  sheets: Plan,
  parts: readonly string[],
  effort: Effort,
  upTo = Infinity,
): Task<Plan | undefined> {
  const world = new World(context, sheets, parts);
  const { kernel, lastBin } = world;
  world.end = Math.min(world.end, upTo + world.bins[lastBin].shift);
  kernel.ignoreOverlap(0);
  for (let part = world.parts.length - parts.length; part < world.parts.length; part++) {
    if (kernel.force(part, 0, lastBin, context.tuning.insert.samples) === Infinity) return undefined;
  }
  const { tolerance } = context.catalog;
  if (kernel.findContacts(0) <= tolerance) return world.plan();
  return (yield* separate(world, world.end + tolerance / 2, effort)) === 'valid' ? world.plan() : undefined;
}
