// Trying poses for one part: scoring them, keeping the best few, and refining one by coordinate descent.
import { Pose } from './body';
import { weightedLoss } from './loss';
import { Records } from './memory';
import { random, randomBelow } from './random';
import { between, bins, bodies, fitsIn, probe } from './world';

@unmanaged
export class Trial extends Pose {
  cost: f64;

  @inline
  take(other: Trial): void {
    this.copy(other);
    this.cost = other.cost;
  }
}

export const SHORTLIST = 3;
/** Poses nearer than this share of the part's thickness would descend to the same place. */
const SAME_PLACE = 0.1;
export const shortlist = changetype<Records<Trial>>(memory.data(SHORTLIST * offsetof<Trial>(), 16));

let part = 0;
/** When packing, only clear poses count, and the cost is how far right they reach. Otherwise it is the loss. */
let packing = false;

export function beginTrials(index: i32, pack: bool): void {
  part = index;
  packing = pack;
  probe.kind = bodies[index].kind;
  for (let rank = 0; rank < SHORTLIST; rank++) shortlist[rank].cost = Infinity;
}

export function turnProbe(stance: i32, angle: f64): void {
  probe.turn(probe.kind.stances[stance].form, angle);
}

/** Moves the probe as near to (x, y) as the bin allows. Its cost there, or Infinity if above `limit`. */
function costAt(binIndex: i32, x: f64, y: f64, limit: f64): f64 {
  const bin = bins[binIndex];
  const hull = probe.hull;
  if (!fitsIn(hull, bin)) return Infinity;
  probe.x = between(x, hull.minX, hull.maxX, bin.minX, bin.maxX);
  probe.y = between(y, hull.minY, hull.maxY, bin.minY, bin.maxY);
  let reach: f64 = 0;
  if (packing) {
    reach = probe.x + 0.5 * hull.maxX + 0.1 * (probe.y - bin.minY);
    if (reach >= limit) return Infinity;
  }
  return reach + weightedLoss(probe, part, packing ? 0 : f32(limit));
}

/** Tries the probe at a position, and lists it if it is among the best. Of two poses close together one stays. */
export function offer(bin: i32, stance: i32, x: f64, y: f64): void {
  const last = SHORTLIST - 1;
  const cost = costAt(bin, x, y, shortlist[last].cost);
  if (cost >= shortlist[last].cost) return;
  const close = SAME_PLACE * probe.kind.thickness;
  let rank = 0;
  for (; rank < last; rank++) {
    const listed = shortlist[rank];
    const sameStance = listed.stance === f64(stance) && listed.cost < Infinity;
    if (sameStance && abs(listed.x - probe.x) < close && abs(listed.y - probe.y) < close) break;
  }
  if (cost >= shortlist[rank].cost) return;
  for (; rank > 0 && shortlist[rank - 1].cost > cost; rank--) shortlist[rank].take(shortlist[rank - 1]);
  shortlist[rank].set(bin, stance, probe.angle, probe.x, probe.y);
  shortlist[rank].cost = cost;
}

function tryStep(trial: Trial, dx: f64, dy: f64, turn: f64): bool {
  const stance = probe.kind.stances[i32(trial.stance)];
  const angle =
    turn === 0
      ? trial.angle
      : max(stance.angle - stance.play, min(stance.angle + stance.play, trial.angle + turn));
  probe.turn(stance.form, angle);
  const cost = costAt(i32(trial.bin), trial.x + dx, trial.y + dy, trial.cost);
  if (cost >= trial.cost) return false;
  trial.x = probe.x;
  trial.y = probe.y;
  trial.angle = angle;
  trial.cost = cost;
  return true;
}

const LONGEST_DESCENT = 200;
/** How a step changes after a success and after a failure. */
const LONGER = 1.1;
const SHORTER = 0.5;
/** How far a trial may lag behind its rival, for each unit of step that it has left to catch up with. */
const HOPE = 6;

/**
 * Steps along x, y, the diagonals and the angle, until the steps are small or the trial is unlikely to beat the
 * cost `rival`. Step sizes are shares of the part's thickness.
 */
export function descend(trial: Trial, firstStep: f64, lastStep: f64, rival: f64): void {
  const kind = probe.kind;
  const limit = lastStep * kind.thickness;
  const degreesPerUnit = 180 / Math.PI / kind.radius;
  let stepX = firstStep * kind.thickness;
  let stepY = stepX;
  let stepTurn = kind.stances[i32(trial.stance)].play > 0 ? stepX : 0;
  let axis = randomBelow(4);
  let sign: f64 = 1;
  for (let round = 0; round < LONGEST_DESCENT && trial.cost > 0; round++) {
    if (stepX < limit && stepY < limit && stepTurn < limit) return;
    if (trial.cost > rival * (1 + (HOPE * max(stepX, stepY)) / kind.thickness)) return;
    const dx = axis === 1 || axis === 4 ? 0 : stepX;
    const dy = axis === 0 || axis === 4 ? 0 : axis === 3 ? -stepY : stepY;
    const turn = axis === 4 ? stepTurn * degreesPerUnit : 0;
    let better = tryStep(trial, sign * dx, sign * dy, sign * turn);
    if (!better) {
      sign = -sign;
      better = tryStep(trial, sign * dx, sign * dy, sign * turn);
    }
    const scale = better ? LONGER : SHORTER;
    if (axis === 0) stepX *= scale;
    else if (axis === 1) stepY *= scale;
    else if (axis === 4) stepTurn *= scale;
    else {
      stepX *= sqrt(scale);
      stepY *= sqrt(scale);
    }
    if (better) continue;
    const axes = stepTurn >= limit ? 5 : 4;
    axis = (axis + 1 + randomBelow(axes - 1)) % axes;
    sign = random() < 0.5 ? 1 : -1;
  }
}
