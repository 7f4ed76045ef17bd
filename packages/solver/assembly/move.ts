// Finding a pose for one part: sample widely, refine the best few coarsely, and the winner finely.
import { weightedLoss } from './loss';
import { random, randomBelow, randomBetween } from './random';
import { beginTrials, descend, offer, SHORTLIST, shortlist, Trial, turnProbe } from './trial';
import { binCount, bins, bodies, placeAt, poses, probe } from './world';

const WIDE_SAMPLES = 50;
const WIDE_SAMPLES_TURNING = 90;
const NEARBY_SAMPLES = 8;
/** The most angles that one wide sampling shares its samples among, unless they are very many. */
const ANGLES = 8;
/** The steps of the descents, as shares of the part's thickness. */
const COARSE_FIRST = 0.25;
const COARSE_LAST = 0.025;
const FINE_FIRST = 0.015;
const FINE_LAST = 0.004;

/** A bin from `first` to `last`, longer ones more often. */
function randomBin(first: i32, last: i32): i32 {
  if (first === last) return first;
  const x = randomBetween(bins[first].minX, bins[last].maxX);
  let bin = first;
  while (bin < last && x > bins[bin].maxX) bin++;
  return bin;
}

/** Samples positions in bins `first` to `last`, at one random angle, or at a stance's own if `exact`. */
function sampleStance(
  stance: i32,
  exact: bool,
  samples: i32,
  first: i32,
  last: i32,
  fromX: f64,
  toX: f64,
): void {
  const listed = probe.kind.stances[stance];
  const play = exact ? 0 : min(180, listed.play);
  turnProbe(stance, play > 0 ? listed.angle + randomBetween(-play, play) : listed.angle);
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
    offer(index, stance, x, y);
  }
}

function sampleWidely(samples: i32, first: i32, last: i32, fromX: f64, toX: f64): void {
  const kind = probe.kind;
  const turns = kind.stances[0].play > 0 ? max(ANGLES, samples / 16) : min(kind.stanceCount, ANGLES);
  const start = randomBelow(kind.stanceCount);
  for (let turn = 0; turn < turns; turn++) {
    const stance =
      kind.stanceCount <= turns ? (start + turn) % kind.stanceCount : randomBelow(kind.stanceCount);
    sampleStance(stance, random() < 0.5, (samples + turns - 1) / turns, first, last, fromX, toX);
  }
}

/** Each stance at its own angle in each bin, so that a part with few ways to fit finds one. */
function sampleEveryStance(first: i32, last: i32, fromX: f64, toX: f64): void {
  for (let stance = 0; stance < probe.kind.stanceCount; stance++) {
    for (let bin = first; bin <= last; bin++) sampleStance(stance, true, 2, bin, bin, fromX, toX);
  }
}

function sampleNearby(part: i32): void {
  const pose = poses[part];
  const bin = i32(pose.bin);
  const stance = i32(pose.stance);
  turnProbe(stance, pose.angle);
  offer(bin, stance, pose.x, pose.y);
  const reachX = 0.5 * (probe.hull.maxX - probe.hull.minX);
  const reachY = 0.5 * (probe.hull.maxY - probe.hull.minY);
  for (let sample = 0; sample < NEARBY_SAMPLES; sample++) {
    offer(bin, stance, pose.x + randomBetween(-reachX, reachX), pose.y + randomBetween(-reachY, reachY));
  }
}

/** The part's own place is the likeliest to take it another way round. */
function sampleTurnedInPlace(part: i32): void {
  const pose = poses[part];
  const kind = probe.kind;
  const reach = 0.2 * kind.size;
  for (let turn = 0; turn < min(2, kind.stanceCount - 1); turn++) {
    const stance = (i32(pose.stance) + 1 + randomBelow(kind.stanceCount - 1)) % kind.stanceCount;
    const listed = kind.stances[stance];
    const freeAngle = turn === 0 ? pose.angle + 180 : randomBetween(0, 360);
    turnProbe(stance, listed.play < 180 ? listed.angle : freeAngle);
    for (let sample = 0; sample < 3; sample++) {
      offer(
        i32(pose.bin),
        stance,
        pose.x + randomBetween(-reach, reach),
        pose.y + randomBetween(-reach, reach),
      );
    }
  }
}

function refineShortlist(lastStep: f64): Trial {
  let best = shortlist[0];
  for (let rank = 0; rank < SHORTLIST && shortlist[rank].cost < Infinity && best.cost > 0; rank++) {
    descend(shortlist[rank], COARSE_FIRST, COARSE_LAST, rank === 0 ? Infinity : best.cost);
    if (shortlist[rank].cost < best.cost) best = shortlist[rank];
  }
  if (best.cost < Infinity) descend(best, FINE_FIRST, lastStep, Infinity);
  return best;
}

/** Moves a placed part to the cheapest pose found, if it collides. */
export function improve(part: i32): void {
  if (weightedLoss(bodies[part], part, 0) === 0) return;
  beginTrials(part, false);
  sampleNearby(part);
  sampleTurnedInPlace(part);
  const turnsFreely = probe.kind.stances[0].play >= 180;
  sampleWidely(turnsFreely ? WIDE_SAMPLES_TURNING : WIDE_SAMPLES, 0, binCount - 1, -Infinity, Infinity);
  const best = refineShortlist(FINE_LAST);
  if (best.cost < Infinity) placeAt(part, best);
}

/** Puts a part where it overlaps least in bins `first` to `last`. Its loss there, or Infinity if it fits none. */
export function force(part: i32, first: i32, last: i32, samples: i32): f64 {
  beginTrials(part, false);
  sampleWidely(samples, first, last, -Infinity, Infinity);
  sampleEveryStance(first, last, -Infinity, Infinity);
  const best = refineShortlist(FINE_LAST);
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
  if (shortlist[0].cost === Infinity) sampleEveryStance(bin, bin, front + length, front + 2 * length);
  if (shortlist[0].cost === Infinity) return false;
  placeAt(part, refineShortlist(0.0005));
  return true;
}

/** Puts a part where it overlaps least within `reach` of a point. Returns its loss there. */
export function forceNear(part: i32, bin: i32, x: f64, y: f64, reach: f64): f64 {
  beginTrials(part, false);
  for (let stance = 0; stance < probe.kind.stanceCount; stance++) {
    turnProbe(stance, probe.kind.stances[stance].angle);
    offer(bin, stance, x, y);
    for (let sample = 0; sample < 4; sample++) {
      offer(bin, stance, x + randomBetween(-reach, reach), y + randomBetween(-reach, reach));
    }
  }
  const best = refineShortlist(0.0002);
  if (best.cost < Infinity) placeAt(part, best);
  return best.cost;
}
