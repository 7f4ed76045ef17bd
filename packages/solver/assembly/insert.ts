// Putting in a part that has no place yet: sample widely, refine the best few coarsely, and the winner finely.

import { descend } from './descent';
import { randomBelow, randomBetween } from './random';
import { anyAngle, beginTrials, offer, randomBin, SHORTLIST, shortlist, Trial, turnProbe } from './trial';
import { insertion } from './tuning';
import { bins, placeAt, probe } from './world';

/** Samples positions in bins `first` to `last`, at one angle. */
function sampleOrientation(
  orientation: i32,
  angle: f64,
  samples: i32,
  first: i32,
  last: i32,
  fromX: f64,
  toX: f64,
): void {
  turnProbe(orientation, angle);
  const hull = probe.hull;
  // Sampling a little beyond the walls puts a fair share of the poses right against them.
  const beyond = 0.1 * probe.kind.thickness;
  for (let sample = 0; sample < samples; sample++) {
    const index = randomBin(first, last);
    const bin = bins[index];
    const x = randomBetween(
      max(fromX, bin.minX) - hull.minX - beyond,
      min(toX, bin.maxX) - hull.maxX + beyond,
    );
    const y = randomBetween(bin.minY - hull.minY - beyond, bin.maxY - hull.maxY + beyond);
    offer(index, orientation, x, y);
  }
}

function sampleWidely(samples: i32, first: i32, last: i32, fromX: f64, toX: f64): void {
  const kind = probe.kind;
  const turns =
    kind.orientations[0].tilt > 0
      ? max(insertion.angles, samples / 16)
      : min(kind.orientationCount, insertion.angles);
  const start = randomBelow(kind.orientationCount);
  for (let turn = 0; turn < turns; turn++) {
    const orientation =
      kind.orientationCount <= turns
        ? (start + turn) % kind.orientationCount
        : randomBelow(kind.orientationCount);
    sampleOrientation(
      orientation,
      anyAngle(orientation),
      (samples + turns - 1) / turns,
      first,
      last,
      fromX,
      toX,
    );
  }
}

/** Each orientation at its own angle in each bin, so that a part with few ways to fit finds one. */
function sampleEveryOrientation(first: i32, last: i32, fromX: f64, toX: f64): void {
  for (let orientation = 0; orientation < probe.kind.orientationCount; orientation++) {
    for (let bin = first; bin <= last; bin++)
      sampleOrientation(orientation, probe.kind.orientations[orientation].angle, 2, bin, bin, fromX, toX);
  }
}

function refineShortlist(lastStep: f64): Trial {
  let best = shortlist[0];
  for (let rank = 0; rank < SHORTLIST && shortlist[rank].cost < Infinity && best.cost > 0; rank++) {
    descend(shortlist[rank], insertion.coarseFirst, insertion.coarseLast, rank === 0 ? Infinity : best.cost);
    if (shortlist[rank].cost < best.cost) best = shortlist[rank];
  }
  if (best.cost < Infinity) descend(best, insertion.fineFirst, lastStep, Infinity);
  return best;
}

/** Puts a part where it overlaps least in bins `first` to `last`. Its loss there, or Infinity if it fits none. */
export function force(part: i32, first: i32, last: i32, samples: i32): f64 {
  beginTrials(part, false);
  sampleWidely(samples, first, last, -Infinity, Infinity);
  sampleEveryOrientation(first, last, -Infinity, Infinity);
  const best = refineShortlist(insertion.fineLast);
  if (best.cost < Infinity) placeAt(part, best);
  return best.cost;
}

/**
 * Puts a part in a clear place as far left as can be found, given that all is empty beyond `front`.
 * False if none is found.
 */
export function pack(part: i32, bin: i32, samples: i32, front: f64): bool {
  beginTrials(part, true);
  const length = 2.01 * probe.kind.radius;
  sampleWidely(samples, bin, bin, -Infinity, front + length);
  sampleWidely(samples / 2, bin, bin, front - 2 * length, front + length);
  if (shortlist[0].cost === Infinity) sampleEveryOrientation(bin, bin, front + length, front + 2 * length);
  if (shortlist[0].cost === Infinity) return false;
  placeAt(part, refineShortlist(0.0005));
  return true;
}

/** Puts a part where it overlaps least within `reach` of a point. Returns its loss there. */
export function forceNear(part: i32, bin: i32, x: f64, y: f64, reach: f64): f64 {
  beginTrials(part, false);
  for (let orientation = 0; orientation < probe.kind.orientationCount; orientation++) {
    turnProbe(orientation, probe.kind.orientations[orientation].angle);
    offer(bin, orientation, x, y);
    for (let sample = 0; sample < 4; sample++) {
      offer(bin, orientation, x + randomBetween(-reach, reach), y + randomBetween(-reach, reach));
    }
  }
  const best = refineShortlist(0.0002);
  if (best.cost < Infinity) placeAt(part, best);
  return best.cost;
}
