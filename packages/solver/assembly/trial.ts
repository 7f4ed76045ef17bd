// Trying poses for one part: scoring them, and keeping the best few.

import { Pose } from './body';
import { weightedLoss } from './loss';
import { Records } from './memory';
import { random, randomBetween } from './random';
import { move } from './tuning';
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
export const shortlist = changetype<Records<Trial>>(memory.data(SHORTLIST * offsetof<Trial>(), 16));

export let part = 0;
let last = 0;
let ceiling: f64 = 0;
/** When packing, only clear poses count, and the cost is how far right they reach. Otherwise it is the loss. */
let packing = false;

/** Empties the shortlist. It will keep `count` poses, of those that cost at most `most`. */
export function beginTrials(index: i32, pack: bool, count: i32 = SHORTLIST, most: f64 = Infinity): void {
  last = count - 1;
  ceiling = most;
  part = index;
  packing = pack;
  probe.kind = bodies[index].kind;
  for (let rank = 0; rank < SHORTLIST; rank++) shortlist[rank].cost = Infinity;
}

/** A bin from `first` to `last`, longer ones more often. */
export function randomBin(first: i32, last: i32): i32 {
  if (first === last) return first;
  const x = randomBetween(bins[first].minX, bins[last].maxX);
  let bin = first;
  while (bin < last && x > bins[bin].maxX) bin++;
  return bin;
}

/** Half of the time an orientation's own angle, which lines up an edge with the stock, and otherwise any in its tilt. */
export function anyAngle(index: i32): f64 {
  const orientation = probe.kind.orientations[index];
  const tilt = min(180, orientation.tilt);
  return tilt > 0 && random() < 0.5 ? orientation.angle + randomBetween(-tilt, tilt) : orientation.angle;
}

export function turnProbe(orientation: i32, angle: f64): void {
  probe.turn(probe.kind.orientations[orientation].form, angle);
}

/** Moves the probe as near to (x, y) as the bin allows. Its cost there, or Infinity if above `limit`. */
export function costAt(binIndex: i32, x: f64, y: f64, limit: f64): f64 {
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
export function offer(bin: i32, orientation: i32, x: f64, y: f64): void {
  const cost = costAt(bin, x, y, min(ceiling, shortlist[last].cost));
  if (cost >= shortlist[last].cost) return;
  const close = move.samePlace * probe.kind.thickness;
  let rank = 0;
  for (; rank < last; rank++) {
    const listed = shortlist[rank];
    const sameOrientation = listed.orientation === f64(orientation) && listed.cost < Infinity;
    if (sameOrientation && abs(listed.x - probe.x) < close && abs(listed.y - probe.y) < close) break;
  }
  if (cost >= shortlist[rank].cost) return;
  for (; rank > 0 && shortlist[rank - 1].cost > cost; rank--) shortlist[rank].take(shortlist[rank - 1]);
  shortlist[rank].set(bin, orientation, probe.angle, probe.x, probe.y);
  shortlist[rank].cost = cost;
}
