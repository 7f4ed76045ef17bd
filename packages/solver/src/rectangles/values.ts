import type { Random } from '../random.ts';
import { areaOf, lengthOf, type Plan } from './plan.ts';
import type { Problem } from './problem.ts';

const POW = 1.05;
const LEFT_OUT = 2;
const LAST = 1;
const RATE = 0.5;

/** Large rectangles are worth a little more than their area, since small ones are easier to place later. */
export function packingValues({ kinds }: Problem): Float64Array {
  return Float64Array.from(kinds, ({ area }) => area ** POW);
}

/** For when stock runs short: part area, with each tier far above the next, as far as doubles can tell apart. */
export function shortageValues({ kinds }: Problem): Float64Array {
  const lastTier = kinds.at(-1)?.tier ?? 0;
  const factor = Math.min(1e5, 1e10 ** (1 / Math.max(1, lastTier)));
  return Float64Array.from(kinds, ({ partArea, tier }) => partArea * factor ** (lastTier - tier));
}

/**
 * Sequential value correction, after Mukhacheva and Zalgaller: a rectangle that ended on a wasteful sheet, or
 * on none, is worth more next time, so that it is placed while there is still a choice of companions.
 */
export function correctValues(values: Float64Array, problem: Problem, plan: Plan, random: Random): void {
  const { kinds } = problem;
  const shares = kinds.map(({ count }) => count * LEFT_OUT);
  for (const [at, { bin, spots }] of plan.loads.entries()) {
    const used = at === plan.loads.length - 1 ? Math.min(bin.length, lengthOf(spots) * LAST) : bin.length;
    const share = Math.min(LEFT_OUT, (used * bin.width) / areaOf(spots));
    for (const { lay } of spots) shares[lay.kind] += share - LEFT_OUT;
  }
  const rate = RATE * random.next();
  for (const [kind, { area, count }] of kinds.entries()) {
    values[kind] += rate * ((area ** POW * shares[kind]) / count - values[kind]);
  }
}
