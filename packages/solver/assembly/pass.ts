// One pass of the separation search: move or exchange every colliding part, then reweigh the pairs.

import { exchangePart } from './exchange';
import { nearby } from './grid';
import { findAround, pairLoss } from './loss';
import { Cells, cells, create, memoryMark, records, releaseTo } from './memory';
import { movePart } from './move';
import { paintAll } from './occupancy';
import { randomBelow } from './random';
import { weights } from './tuning';
import { decayWeights, raiseWeight } from './weights';
import { bodies, countSteps, movableCount, poses } from './world';

/** Of 16 bytes, so that those allocated one after another form an array. */
@unmanaged
class Collision {
  part: i32;
  other: i32;
  loss: f64;
}

export let colliding = changetype<Cells<i32>>(0);
export let collidingCount = 0;
/** The parts to look at in a survey. Every collision involves one of them. */
let suspects = changetype<Cells<i32>>(0);
let isColliding = changetype<Cells<bool>>(0);
let isSurveyed = changetype<Cells<bool>>(0);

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

/** Lists the colliding parts and sums the loss of their pairs. Unless `weightGrowth` is 0, the pairs grow heavier. */
function survey(suspectCount: i32, weightGrowth: f64): f64 {
  for (let at = 0; at < collidingCount; at++) isColliding[colliding[at]] = false;
  collidingCount = 0;
  const mark = memoryMark();
  const collisions = records<Collision>(0);
  let count = 0;
  let total: f64 = 0;
  let worst: f64 = 0;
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
      worst = max(worst, loss);
      markColliding(part);
      markColliding(other);
      const collision = create<Collision>();
      collision.part = part;
      collision.other = other;
      collision.loss = loss;
      count++;
    }
  }
  for (let at = 0; at < suspectCount; at++) isSurveyed[suspects[at]] = false;
  for (let at = 0; at < count && weightGrowth > 0; at++) {
    const collision = collisions[at];
    const growth =
      weights.leastGrowth + ((weights.mostGrowth - weights.leastGrowth) * collision.loss) / worst;
    raiseWeight(collision.part, collision.other, f32(1 + weightGrowth * growth) / weights.decay); // all decay afterwards
  }
  releaseTo(mark);
  countSteps(2 * suspectCount);
  return total;
}

/** Looks at every part afresh and returns the total loss. Call after moving parts from outside. */
export function surveyAll(): f64 {
  paintAll();
  let count = 0;
  for (let part = 0; part < movableCount; part++) if (poses[part].bin >= 0) suspects[count++] = part;
  return survey(count, 0);
}

/** Returns the total loss after the pass. `weightGrowth` scales how fast colliding pairs grow heavier. */
export function pass(weightGrowth: f64): f64 {
  const count = collidingCount;
  let suspectCount = count;
  for (let at = 0; at < count; at++) {
    const slot = randomBelow(at + 1);
    suspects[at] = suspects[slot];
    suspects[slot] = colliding[at];
  }
  for (let at = 0; at < count; at++) {
    const part = suspects[at];
    movePart(part);
    const mate = exchangePart(part);
    if (mate < 0 || isColliding[mate]) continue;
    suspects[suspectCount++] = mate;
    markColliding(mate);
  }
  const total = survey(suspectCount, weightGrowth);
  decayWeights(weights.decay);
  return total;
}
