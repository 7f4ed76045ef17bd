// Moving one colliding part: settle it where it is, look for gaps elsewhere, and keep the cheapest pose.
import { beginScans, cutStencil, gapX, gapY, scanAround, scanIn } from './gaps';
import { weightedLoss } from './loss';
import { paint } from './occupancy';
import { random, randomBelow, randomBetween } from './random';
import { settle } from './settle';
import { anyAngle, beginTrials, offer, randomBin, shortlist, Trial, turnProbe } from './trial';
import { binCount, bins, bodies, movableCount, placeAt, poses, probe } from './world';

const NEARBY_SAMPLES = 4;
/** How many other ways round the part is tried in its own place, each the best of some angles if it turns freely. */
const TURNS_IN_PLACE = 4;
const ANGLES_IN_PLACE = 4;
/** How many gaps are evaluated. Each is the best of a few tiles; with too many, every move would find the same ones. */
const GAPS = 10;
const PARTS_TO_A_TILE = 25;
const MOST_TILES = 6;
/** How many poses away from its own are settled, of those that cost at most this many times the best. */
const RIVALS = 2;
const HOPELESS = 2.5;
/** How far a pose may settle, and its last step, as shares of the part's thickness. */
const COARSE_REACH = 0.16;
const COARSE_STEP = 0.02;
const FINE_REACH = 0.04;
const FINE_STEP = 0.002;

const best = changetype<Trial>(memory.data(offsetof<Trial>(), 16));
let bestMayGoOn = false;

function sampleNearby(part: i32): void {
  const pose = poses[part];
  turnProbe(i32(pose.orientation), pose.angle);
  const reachX = 0.5 * (probe.hull.maxX - probe.hull.minX);
  const reachY = 0.5 * (probe.hull.maxY - probe.hull.minY);
  for (let sample = 0; sample < NEARBY_SAMPLES; sample++) {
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
  for (let turn = 0; turn < min(TURNS_IN_PLACE, others); turn++) {
    const index = (i32(pose.orientation) + 1 + ((start + turn) % others)) % kind.orientationCount;
    const orientation = kind.orientations[index];
    const isFree = orientation.play >= 180;
    let bestAngle: f64 = Infinity;
    beginScans();
    for (let left = isFree && turn > 0 ? ANGLES_IN_PLACE : 1; left > 0; left--) {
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
  for (let sample = 0; sample < GAPS; sample++) {
    const orientation = (start + (sample * min(GAPS, kind.orientationCount)) / GAPS) % kind.orientationCount;
    const angle = anyAngle(orientation);
    cutStencil(kind.orientations[orientation].form, angle);
    beginScans();
    let bestBin = -1;
    for (let tiles = min(MOST_TILES, 1 + movableCount / PARTS_TO_A_TILE); tiles > 0; tiles--) {
      const bin = randomBin(0, binCount - 1);
      if (scanIn(bins[bin], random(), random())) bestBin = bin;
    }
    if (bestBin < 0) continue;
    turnProbe(orientation, angle);
    offer(bestBin, orientation, gapX, gapY);
  }
}

function settleShortlist(count: i32, lastStep: f64): void {
  for (let rank = 0; rank < count && shortlist[rank].cost < HOPELESS * best.cost; rank++) {
    const mayGoOn = settle(shortlist[rank], COARSE_REACH, lastStep, best.cost);
    if (shortlist[rank].cost >= best.cost) continue;
    best.take(shortlist[rank]);
    bestMayGoOn = mayGoOn;
  }
}

/** Moves a placed part to the cheapest pose found, if it collides. */
export function improve(part: i32): void {
  const body = bodies[part];
  const loss = weightedLoss(body, part, Infinity);
  if (loss === 0) return;
  // A part that turns is settled roughly first, since its surroundings hold only for small turns.
  const turns = body.kind.orientations[0].play > 0;
  const lastStep = turns ? COARSE_STEP : FINE_STEP;
  paint(body, -1);
  best.cost = Infinity;
  beginTrials(part, false, 1);
  shortlist[0].copy(poses[part]);
  shortlist[0].cost = loss;
  sampleNearby(part);
  settleShortlist(1, lastStep);
  if (best.cost > 0) {
    beginTrials(part, false, RIVALS, HOPELESS * best.cost);
    sampleTurnedInPlace(part);
    sampleGaps();
    settleShortlist(RIVALS, lastStep);
  }
  if (best.cost < Infinity) {
    if (best.cost > 0 && bestMayGoOn) settle(best, COARSE_REACH, lastStep, Infinity);
    if (best.cost > 0 && turns) settle(best, FINE_REACH, FINE_STEP, Infinity);
    placeAt(part, best);
  }
  paint(body, 1);
}
