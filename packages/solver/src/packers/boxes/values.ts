import type { Random } from '../../run/random.ts';
import { areaOf, lengthOf, type Plan } from './plan.ts';
import type { Problem } from './problem.ts';

const SIZE_POWER = 1.05;
/** A rectangle that found no place counts as using twice its area. */
const LEFT_OUT = 2;
const FASTEST_LEARNING = 0.5;

/** Large rectangles are worth a little more than their area, since small ones are easier to place later. */
export function packingValues({ kinds }: Problem): Float64Array {
  return Float64Array.from(kinds, ({ area }) => area ** SIZE_POWER);
}

/**
 * For when stock runs short: part area, weighted by tier. Doubles cannot set every tier far above the next, so
 * that is done only round the `contested` tier, which is the first that does not fit whole.
 */
export function shortageValues({ kinds }: Problem, contested: number): Float64Array {
  const weight = (tier: number): number =>
    tier < contested ? 1e4 : Math.max(1e-6, 1e-3 ** (tier - contested));
  return Float64Array.from(kinds, ({ partArea, tier }) => partArea * weight(tier));
}

/** The first tier that would not fit whole if a plan's room were given out by priority. */
export function contestedTier({ kinds }: Problem, { loads }: Plan): number {
  let room = loads.reduce((sum, { spots }) => sum + areaOf(spots), 0);
  for (const { area, count, tier } of kinds) {
    room -= area * count;
    if (room < 0) return tier;
  }
  return 0;
}

/**
 * Sequential value correction, after Mukhacheva and Zalgaller: a rectangle that ended on a wasteful sheet, or
 * on none, is worth more next time, so that it is placed while there is still a choice of companions.
 */
export function correctValues(values: Float64Array, problem: Problem, plan: Plan, random: Random): void {
  const { kinds } = problem;
  const shares = kinds.map(({ count }) => count * LEFT_OUT);
  for (const [at, { bin, spots }] of plan.loads.entries()) {
    const used = at === plan.loads.length - 1 ? lengthOf(spots) : bin.length;
    const share = Math.min(LEFT_OUT, (used * bin.width) / areaOf(spots));
    for (const { footprint } of spots) shares[footprint.kind] += share - LEFT_OUT;
  }
  const rate = FASTEST_LEARNING * random.next();
  for (const [kind, { area, count }] of kinds.entries()) {
    values[kind] += rate * ((area ** SIZE_POWER * shares[kind]) / count - values[kind]);
  }
}
