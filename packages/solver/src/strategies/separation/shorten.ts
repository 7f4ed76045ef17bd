// Shortening one sheet: move its end wall in, and separate the parts, which may also cross to the other sheets.
import { type Context, POSE, World } from '../../kernel/world.ts';
import { looseParts, type Plan } from '../../plan.ts';
import { compact } from './compact.ts';
import { GIVE, QUICK, separate, THOROUGH } from './separate.ts';
import type { Task } from './task.ts';

/** The share of the length that one shortening takes off, at the start of the budget and at its end. */
const FIRST_STEP = 0.02;
const LAST_STEP = 0.002;
/** The sheets before the last count toward that length by this share, since they take up some of the cut. */
const OTHER_SHEETS = 0.3;
/** How often a cut is made at the very end, which sends the last parts looking for gaps. */
const CUT_AT_END = 0.4;
/** How many separations one cut is given. Past `SHAKE_UNTIL` of the budget it gets only one. */
const TRIES = 12;
const SHAKE_UNTIL = 0.85;
/** A gain below this share of a typical part's size is not worth a new plan. */
const LEAST_GAIN = 2e-4;

/** How the search paces itself, kept from one shortening to the next. */
export interface Pace {
  /** The share of the budget that is used up. */
  readonly progress: number;
  /** The share of the length to take off while that is easy. It halves at every setback. */
  stride: number;
}

export const FIRST_STRIDE = 0.03;

/** Pushes a part back inside its bin, or moves it if it no longer fits there. False if it fits nowhere. */
function rehome({ kernel, lastBin }: World, part: number): boolean {
  return kernel.confine(part) !== 0 || kernel.force(part, 0, lastBin, 300) < Infinity;
}

/** Takes a slice out of the last bin at a random place, so that it ends at `end`. */
function cut(world: World, end: number): boolean {
  const by = world.end - end;
  const { random } = world.context;
  const at = random.next() < CUT_AT_END ? Infinity : random.between(world.leastEnd, world.end);
  world.end = end;
  return world.parts.every((_, part) => {
    const [x, y] = world.poses.subarray(part * POSE.size, part * POSE.size + 2);
    if (x > at) world.moveTo(part, world.lastBin, x - by, y);
    return rehome(world, part);
  });
}

/** Exchanges two unlike parts, large ones more often, to shake the search out of a dead end. */
function swap(world: World): boolean {
  const { parts, shapes, context } = world;
  const pick = (): number => {
    const [a, b] = [context.random.below(parts.length), context.random.below(parts.length)];
    return shapes[a].size > shapes[b].size ? a : b;
  };
  const first = pick();
  let second = pick();
  for (let tries = 0; tries < 10 && parts[first] === parts[second]; tries++) second = pick();
  const [a, b] = [first, second].map((part) => world.poses.slice(part * POSE.size, (part + 1) * POSE.size));
  world.moveTo(first, b[POSE.bin], b[POSE.x], b[POSE.y]);
  world.moveTo(second, a[POSE.bin], a[POSE.x], a[POSE.y]);
  return rehome(world, first) && rehome(world, second);
}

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

/** The sheets with the last one shorter. `optimal` if it cannot be, and undefined if this try failed. */
export function* shorten(
  context: Context,
  sheets: Plan,
  reach: number,
  pace: Pace,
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
  for (let attempt = 0, give = GIVE; attempt < TRIES; attempt++) {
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
