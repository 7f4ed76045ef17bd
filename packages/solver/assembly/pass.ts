// One pass of the separation search: move every colliding part, then reweigh the pairs.
import { nearby } from './grid';
import { findAround, pairLoss } from './loss';
import { Cells, cells } from './memory';
import { improve } from './move';
import { randomBelow } from './random';
import { decayWeights, raiseWeight } from './weights';
import { bodies, countSteps, movableCount, poses } from './world';

/** What a pass multiplies a weight by: for the slightest collision, for the worst, and for a pair that is clear. */
const LEAST_GROWTH: f32 = 1.06;
const MOST_GROWTH: f32 = 1.35;
const DECAY: f32 = 0.93;

export let colliding = changetype<Cells<i32>>(0);
export let collidingCount = 0;
/** The parts to look at in a survey. Every collision involves one of them. */
let suspects = changetype<Cells<i32>>(0);
let isColliding = changetype<Cells<bool>>(0);
let isSurveyed = changetype<Cells<bool>>(0);
let worstLoss: f32 = 0;

export function createPass(): void {
  colliding = cells<i32>(movableCount);
  suspects = cells<i32>(movableCount);
  isColliding = cells<bool>(movableCount);
  isSurveyed = cells<bool>(movableCount);
  collidingCount = 0;
}

function markColliding(index: i32): void {
  if (index >= movableCount || isColliding[index]) return;
  isColliding[index] = true;
  colliding[collidingCount++] = index;
}

/** Lists the colliding parts and sums the loss of their pairs. With `reweigh`, the pairs grow heavier. */
function survey(suspectCount: i32, reweigh: bool): f64 {
  for (let at = 0; at < collidingCount; at++) isColliding[colliding[at]] = false;
  collidingCount = 0;
  let total: f64 = 0;
  for (let at = 0; at < suspectCount; at++) {
    const part = suspects[at];
    const body = bodies[part];
    isSurveyed[part] = true;
    for (let near = findAround(body, 0) - 1; near >= 0; near--) {
      const other = nearby[near];
      if ((other < movableCount && isSurveyed[other]) || !body.isStoppedBy(bodies[other])) continue;
      const loss = pairLoss(body, bodies[other], Infinity);
      if (loss === 0) continue;
      total += loss;
      worstLoss = max(worstLoss, loss);
      markColliding(part);
      markColliding(other);
      const growth = LEAST_GROWTH + ((MOST_GROWTH - LEAST_GROWTH) * loss) / worstLoss;
      if (reweigh) raiseWeight(part, other, growth / DECAY); // every weight decays afterwards
    }
  }
  for (let at = 0; at < suspectCount; at++) isSurveyed[suspects[at]] = false;
  countSteps(suspectCount);
  return total;
}

/** Looks at every part afresh and returns the total loss. Call after moving parts from outside. */
export function surveyAll(): f64 {
  let count = 0;
  for (let part = 0; part < movableCount; part++) if (poses[part].bin >= 0) suspects[count++] = part;
  return survey(count, false);
}

/** Returns the total loss after the pass. */
export function pass(): f64 {
  const count = collidingCount;
  for (let at = 0; at < count; at++) {
    const slot = randomBelow(at + 1);
    suspects[at] = suspects[slot];
    suspects[slot] = colliding[at];
  }
  for (let at = 0; at < count; at++) improve(suspects[at]);
  worstLoss = 0;
  survey(count, false); // finds the worst pair, which the others are weighed against
  const total = survey(count, true);
  decayWeights(DECAY);
  return total;
}
