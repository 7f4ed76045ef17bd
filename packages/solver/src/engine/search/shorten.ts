// Shortening one sheet: move its end wall in, and separate the parts, which may also cross to the other sheets.
// This is sparrow's exploration, with a cut that shrinks over time in place of its separate compression phase.

import { looseParts, type Plan } from '../../problem/plan.ts';
import { type Context, World } from '../kernel/world.ts';
import { compact } from './compact.ts';
import { cross } from './cross.ts';
import { cut, swap, toss } from './disturb.ts';
import { separate } from './separate.ts';
import type { Task } from './task.ts';

/** How the search paces itself, kept from one shortening to the next. */
export interface Pace {
  /** The share of the budget that is used up. */
  readonly progress: number;
  /** The share of the length to take off while that is easy. It halves at every setback. */
  boldCut: number;
  /** Other good plans, to cross with. */
  readonly mates?: readonly Plan[];
}

/** The end that no layout can beat, by pins, by area, and by the parts that fit no other sheet. */
function nearestEnd(world: World, sheets: Plan): number {
  const { catalog } = world.context;
  const { sheet, room } = world.bins[world.lastBin];
  // The parts round a window lie partly outside it, so their area says nothing.
  if (sheet.placements.some(({ pinned }) => pinned) && !sheet.anchored) return world.leastEnd;
  const others = sheets.slice(0, -1);
  const spare = others.reduce((sum, other) => sum + catalog.capacity(other.stock) - catalog.areaOn(other), 0);
  const byArea = (catalog.areaOn(sheet) - spare) / (room.maxY - room.minY);
  const stuck = looseParts(sheet).filter(
    (part) => !others.some((other) => catalog.mayFit(part, other.stock)),
  );
  const byPart = stuck.reduce((most, part) => Math.max(most, catalog.leastLength(part, sheet.stock)), 0);
  return Math.max(world.leastEnd, room.minX + Math.max(byArea, byPart));
}

function shake(world: World, { mates = [] }: Pace): boolean {
  const { random, tuning } = world.context;
  const able = world.bins.length === 1 ? mates.filter((mate) => mate.length === 1) : [];
  if (able.length > 0 && random.next() < tuning.heats.crossChance) return cross(world, random.pick(able)[0]);
  return random.next() < tuning.shorten.tossChance ? toss(world) : swap(world);
}

/** The sheets with the last one shorter. `optimal` if it cannot be, and undefined if `tries` separations failed. */
export function* shorten(
  context: Context,
  sheets: Plan,
  reach: number,
  pace: Pace,
  tries: number,
): Task<Plan | 'optimal' | undefined> {
  const { firstCut, lastCut, otherSheets, poolShare, swapUntil, leastGain } = context.tuning.shorten;
  const { ignoredOverlap, quick, thorough } = context.tuning.separate;
  const world = new World(context, sheets);
  const start = world.bins[world.lastBin].room.minX;
  const bestEnd = reach + world.bins[world.lastBin].shift;
  const limit = bestEnd - leastGain * world.unit;
  const nearest = nearestEnd(world, sheets);
  world.end = bestEnd;
  if (nearest > limit) return compact(world, limit) ? world.plan() : 'optimal';

  const span = bestEnd - start + otherSheets * start;
  const leastCut = (): number => firstCut * (lastCut / firstCut) ** pace.progress;
  const target = (share: number): number =>
    Math.max(nearest, bestEnd - share * span - 2 * ignoredOverlap * (bestEnd - start));
  const bold = pace.boldCut > leastCut();
  // A slice is cut out, so that the parts overlap. The wall goes further in by what their ignored overlaps hide.
  if (!cut(world, target(Math.max(pace.boldCut, leastCut())))) return undefined;

  const pool: { loss: number; poses: Float64Array }[] = [];
  for (let attempt = 0, ignored = ignoredOverlap; attempt < tries; attempt++) {
    const outcome = yield* separate(world, limit, bold ? quick : thorough, ignored);
    if (outcome === 'valid') {
      if (bold && world.reach() > target(pace.boldCut / 2)) pace.boldCut /= 2;
      return world.plan();
    }
    pace.boldCut /= 2;
    if (bold || pace.progress > swapUntil) break;
    if (outcome === 0) {
      // Only ignored overlaps are left, and compaction could not part them.
      ignored /= 4;
      continue;
    }
    // Go back to one of the least overlapping states so far, and shake it out of its dead end.
    pool.push({ loss: outcome, poses: world.poses.slice() });
    pool.sort((a, b) => a.loss - b.loss);
    world.restore(pool[Math.floor(poolShare * context.random.next() ** 3 * pool.length)].poses);
    world.end = Math.max(world.end, target(leastCut()));
    if (!shake(world, pace)) break;
  }
  return undefined;
}
