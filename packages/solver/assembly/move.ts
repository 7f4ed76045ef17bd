// Moving one colliding part: settle it where it is, look for gaps elsewhere, and keep the cheapest pose.

import { Pose } from './body';
import { beginScans, cutStencil, gapX, gapY, scanAround, scanIn } from './gaps';
import { weightedLoss } from './loss';
import { paint } from './occupancy';
import { random, randomBelow, randomBetween } from './random';
import { settle } from './settle';
import { anyAngle, beginTrials, offer, randomBin, SHORTLIST, shortlist, Trial, turnProbe } from './trial';
import { exchange, move } from './tuning';
import { binCount, bins, bodies, firstLoose, movableCount, placeAt, poses, probe } from './world';

const best = changetype<Trial>(memory.data(offsetof<Trial>(), 16));
let bestMayGoOn = false;

function sampleNearby(part: i32): void {
  const pose = poses[part];
  turnProbe(i32(pose.orientation), pose.angle);
  const reachX = 0.5 * (probe.hull.maxX - probe.hull.minX);
  const reachY = 0.5 * (probe.hull.maxY - probe.hull.minY);
  for (let sample = 0; sample < move.nearbySamples; sample++) {
    const x = pose.x + randomBetween(-reachX, reachX);
    offer(i32(pose.bin), i32(pose.orientation), x, pose.y + randomBetween(-reachY, reachY));
  }
}

/** The part's own place is the likeliest to take it another way round. */
function sampleTurnedInPlace(part: i32): void {
  const pose = poses[part];
  const kind = probe.kind;
  const others = kind.orientationCount - 1;
  const start = randomBelow(others);
  for (let turn = 0; turn < min(move.turnsInPlace, others); turn++) {
    const index = (i32(pose.orientation) + 1 + ((start + turn) % others)) % kind.orientationCount;
    const orientation = kind.orientations[index];
    const isFree = orientation.tilt >= 180;
    let bestAngle: f64 = Infinity;
    beginScans();
    for (let left = isFree && turn > 0 ? move.anglesInPlace : 1; left > 0; left--) {
      const angle = !isFree ? orientation.angle : turn === 0 ? pose.angle + 180 : randomBetween(0, 360);
      cutStencil(orientation.form, angle);
      if (scanAround(pose.x, pose.y)) bestAngle = angle;
    }
    if (bestAngle === Infinity) continue;
    turnProbe(index, bestAngle);
    offer(i32(pose.bin), index, gapX, gapY);
  }
}

function sampleGaps(): void {
  const kind = probe.kind;
  const start = randomBelow(kind.orientationCount);
  for (let sample = 0; sample < move.gaps; sample++) {
    const orientation =
      (start + (sample * min(move.gaps, kind.orientationCount)) / move.gaps) % kind.orientationCount;
    const angle = anyAngle(orientation);
    cutStencil(kind.orientations[orientation].form, angle);
    beginScans();
    let bestBin = -1;
    for (let tiles = min(move.mostTiles, 1 + movableCount / move.partsToATile); tiles > 0; tiles--) {
      const bin = randomBin(0, binCount - 1);
      if (scanIn(bins[bin], random(), random())) bestBin = bin;
    }
    if (bestBin < 0) continue;
    turnProbe(orientation, angle);
    offer(bestBin, orientation, gapX, gapY);
  }
}

function settleShortlist(count: i32, lastStep: f64): void {
  for (let rank = 0; rank < count && shortlist[rank].cost < move.hopeless * best.cost; rank++) {
    const mayGoOn = settle(shortlist[rank], move.coarseReach, lastStep, best.cost);
    if (shortlist[rank].cost >= best.cost) continue;
    best.take(shortlist[rank]);
    bestMayGoOn = mayGoOn;
  }
}

/** Puts a waiting part at the cheapest of the poses that were sampled. Returns its loss there, or Infinity if none fits. */
function placeBest(part: i32, rivals: i32): f64 {
  best.cost = Infinity;
  settleShortlist(rivals, move.coarseStep);
  if (best.cost < Infinity) placeAt(part, best);
  return best.cost;
}

/** Puts a waiting part in the best gap that the raster shows, which `surveyAll` must have painted. */
export function placeInGap(part: i32, looks: i32): f64 {
  beginTrials(part, false, SHORTLIST);
  for (let look = 0; look < looks; look++) sampleGaps();
  return placeBest(part, SHORTLIST);
}

/** As `placeInGap`, near a point. */
export function placeNear(part: i32, bin: i32, x: f64, y: f64): f64 {
  beginTrials(part, false, SHORTLIST);
  const kind = probe.kind;
  const start = randomBelow(kind.orientationCount);
  for (let turn = 0; turn < min(move.gaps, kind.orientationCount); turn++) {
    const orientation = (start + turn) % kind.orientationCount;
    const angle = anyAngle(orientation);
    cutStencil(kind.orientations[orientation].form, angle);
    beginScans();
    if (!scanAround(x, y)) continue;
    turnProbe(orientation, angle);
    offer(bin, orientation, gapX, gapY);
  }
  return placeBest(part, SHORTLIST);
}

/** Puts a waiting part where another lay. Returns its loss there, and leaves it waiting unless that is below `limit`. */
export function placeInstead(part: i32, other: Pose, limit: f64): f64 {
  beginTrials(part, false, 1, exchange.hopeless * limit);
  const kind = probe.kind;
  const start = randomBelow(kind.orientationCount);
  for (let turn = 0; turn < min(move.turnsInPlace, kind.orientationCount); turn++) {
    const index = (start + turn) % kind.orientationCount;
    const orientation = kind.orientations[index];
    const angle = orientation.tilt >= 180 ? other.angle + 90 * turn : orientation.angle;
    turnProbe(index, angle);
    offer(i32(other.bin), index, other.x, other.y);
  }
  const trial = shortlist[0];
  if (trial.cost === Infinity) return Infinity;
  if (trial.cost > 0) settle(trial, move.coarseReach, exchange.lastStep, limit);
  if (trial.cost < limit) placeAt(part, trial);
  return trial.cost;
}

/** Moves a placed part to the cheapest pose found, if it collides. */
export function movePart(part: i32): void {
  const body = bodies[part];
  const loss = weightedLoss(body, part, Infinity);
  if (loss === 0) return;
  // A part that turns is settled roughly first, since its surroundings hold only for small turns.
  const turns = body.kind.orientations[0].tilt > 0;
  const lastStep = turns ? move.coarseStep : move.fineStep;
  paint(body, -1);
  best.cost = Infinity;
  beginTrials(part, false, 1);
  shortlist[0].copy(poses[part]);
  shortlist[0].cost = loss;
  if (part >= firstLoose) sampleNearby(part);
  settleShortlist(1, lastStep);
  if (best.cost > 0 && part >= firstLoose) {
    const rivals = min(move.rivals, SHORTLIST);
    beginTrials(part, false, rivals, move.hopeless * best.cost);
    sampleTurnedInPlace(part);
    sampleGaps();
    settleShortlist(rivals, lastStep);
  }
  if (best.cost < Infinity) {
    if (best.cost > 0 && bestMayGoOn) settle(best, move.coarseReach, lastStep, Infinity);
    if (best.cost > 0 && turns) settle(best, move.fineReach, move.fineStep, Infinity);
    placeAt(part, best);
  }
  paint(body, 1);
}
