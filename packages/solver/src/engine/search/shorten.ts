// Shortening one sheet: move its end wall in, and separate the parts, which may also cross to the other sheets.

import { looseParts, type Plan } from '../../problem/plan.ts';
import { type Context, World } from '../kernel/world.ts';
import { compact } from './compact.ts';
import { cut, swap } from './disturb.ts';
import { GIVE, QUICK, separate, THOROUGH } from './separate.ts';
import type { Task } from './task.ts';

/** The share of the length that one shortening takes off, at the start of the budget and at its end. */
const FIRST_STEP = 0.035;
const LAST_STEP = 0.001;
/** The sheets before the last count toward that length by this share, since they take up some of the cut. */
const OTHER_SHEETS = 0.17;
/** Past this share of the budget, a cut is given only one separation. */
const SHAKE_UNTIL = 0.92;
/** A gain below this share of a typical part's size is not worth a new plan. */
const LEAST_GAIN = 2e-4;

/** How the search paces itself, kept from one shortening to the next. */
export interface Pace {
  /** The share of the budget that is used up. */
  readonly progress: number;
  /** The share of the length to take off while that is easy. It halves at every setback. */
  stride: number;
}

export const FIRST_STRIDE = 0.04;

/** The end that no layout can beat, by pins, by area, and by the parts that fit no other sheet. */
function nearestEnd(world: World, sheets: Plan): number {
  const { catalog } = world.context;
  const { sheet, room } = world.bins[world.lastBin];
  const others = sheets.slice(0, -1);
  const spare = others.reduce((sum, other) => sum + catalog.capacity(other.stock) - catalog.areaOn(other), 0);
  const byArea = (catalog.areaOn(sheet) - spare) / (room.maxY - room.minY);
  const stuck = looseParts(sheet).filter(
    (part) => !others.some((other) => catalog.mayFit(part, other.stock)),
  );
  const byPart = stuck.reduce((most, part) => Math.max(most, catalog.leastLength(part, sheet.stock)), 0);
  return Math.max(world.leastEnd, room.minX + Math.max(byArea, byPart));
}

/** The sheets with the last one shorter. `optimal` if it cannot be, and undefined if `tries` separations failed. */
export function* shorten(
  context: Context,
  sheets: Plan,
  reach: number,
  pace: Pace,
  tries: number,
): Task<Plan | 'optimal' | undefined> {
  const world = new World(context, sheets);
  const start = world.bins[world.lastBin].room.minX;
  const bestEnd = reach + world.bins[world.lastBin].shift;
  const limit = bestEnd - LEAST_GAIN * world.unit;
  const nearest = nearestEnd(world, sheets);
  world.end = bestEnd;
  if (nearest > limit) return compact(world, limit) ? world.plan() : 'optimal';

  const span = bestEnd - start + OTHER_SHEETS * start;
  const step = (): number => FIRST_STEP * (LAST_STEP / FIRST_STEP) ** pace.progress;
  const target = (share: number): number =>
    Math.max(nearest, bestEnd - share * span - 2 * GIVE * (bestEnd - start));
  const bold = pace.stride > step();
  if (!cut(world, target(Math.max(pace.stride, step())))) return undefined;

  const setbacks: { loss: number; poses: Float64Array }[] = [];
  for (let attempt = 0, give = GIVE; attempt < tries; attempt++) {
    const outcome = yield* separate(world, limit, bold ? QUICK : THOROUGH, give);
    if (outcome === 'valid') {
      if (bold && world.reach() > target(pace.stride / 2)) pace.stride /= 2;
      return world.plan();
    }
    pace.stride /= 2;
    if (bold || pace.progress > SHAKE_UNTIL) break;
    if (outcome === 0) {
      // Only overlaps within the give are left, and compaction could not part them.
      give /= 4;
      continue;
    }
    setbacks.push({ loss: outcome, poses: world.poses.slice() });
    setbacks.sort((a, b) => a.loss - b.loss);
    world.restore(setbacks[Math.floor(0.7 * context.random.next() ** 3 * setbacks.length)].poses);
    world.end = Math.max(world.end, target(step()));
    if (!swap(world)) break;
  }
  return undefined;
}

/** The sheet pressed toward its start, if that makes it reach less far. */
export function pressed(context: Context, sheet: Plan[number], reach: number): Plan[number] | undefined {
  if (looseParts(sheet).length === 0) return undefined;
  const world = new World(context, [sheet]);
  world.end = reach + world.bins[0].shift;
  const valid = compact(world, world.end - LEAST_GAIN * world.unit);
  world.charge();
  return valid ? world.plan()[0] : undefined;
}
