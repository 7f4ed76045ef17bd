// Exchanging a colliding part with another of about its size. Moving them one at a time would first have to lay one on
// the other, which no weight is heavy enough to pay for.

import { Kind, Pose } from './body';
import { weightedLoss } from './loss';
import { placeInstead } from './move';
import { paint } from './occupancy';
import { randomBelow } from './random';
import { exchange } from './tuning';
import { exchangeWeights } from './weights';
import { bodies, firstLoose, movableCount, place, placeAt, poses } from './world';

const here = changetype<Pose>(memory.data(offsetof<Pose>(), 16));
const there = changetype<Pose>(memory.data(offsetof<Pose>(), 16));
const now = changetype<Pose>(memory.data(offsetof<Pose>(), 16));

function ratio(a: f32, b: f32): f32 {
  return a > b ? a / b : b / a;
}

function unlikeness(a: Kind, b: Kind): f32 {
  return ratio(a.size, b.size) * ratio(a.thickness, b.thickness) * ratio(a.radius, b.radius);
}

/** A part of another kind that is much like this one, or -1 if none is drawn. */
function drawMate(part: i32): i32 {
  const kind = bodies[part].kind;
  let mate = -1;
  let least = exchange.mostUnlike;
  for (let draw = 0; draw < exchange.draws; draw++) {
    const other = firstLoose + randomBelow(movableCount - firstLoose);
    if (changetype<usize>(bodies[other].kind) === changetype<usize>(kind) || poses[other].bin < 0) continue;
    const unlike = unlikeness(kind, bodies[other].kind);
    if (unlike >= least) continue;
    mate = other;
    least = unlike;
  }
  return mate;
}

/** Moves a part's shadow in the raster from where the part was to where it is. */
function repaint(part: i32, old: Pose): void {
  paint(bodies[part], 1);
  now.copy(poses[part]);
  placeAt(part, old);
  paint(bodies[part], -1);
  placeAt(part, now);
}

/** Returns the part that took this one's place, or -1 if no exchange lowered the loss. */
export function exchangePart(part: i32): i32 {
  const mate = part < firstLoose ? -1 : drawMate(part);
  if (mate < 0) return -1;
  const own = weightedLoss(bodies[part], part, Infinity);
  if (own === 0) return -1;
  const before = f64(own + weightedLoss(bodies[mate], mate, Infinity));
  here.copy(poses[part]);
  there.copy(poses[mate]);
  place(part, -1, 0, 0, 0, 0);
  place(mate, -1, 0, 0, 0, 0);
  // The weights stay with the places. Otherwise two parts of one shape would change places just to shed them.
  exchangeWeights(part, mate);
  const first = placeInstead(mate, here, before);
  if (first < before && placeInstead(part, there, before - first) < before - first) {
    repaint(part, here);
    repaint(mate, there);
    return mate;
  }
  exchangeWeights(part, mate);
  placeAt(part, here);
  placeAt(mate, there);
  return -1;
}
