// What a pose costs. A pair's loss grows as the square root of its overlap, from a floor, so that one deep
// overlap is cheaper than many shallow ones and most of the layout stays clear.

import { Body, Kind } from './body';
import { findNearby, nearby } from './grid';
import { overlap } from './overlap';
import { loss } from './tuning';
import { weightOf } from './weights';
import { bodies, countSteps, tolerance } from './world';

/** Overlaps up to this share of the thinner body's thickness are ignored; relaxation removes them later. */
let ignoredOverlap: f32 = 0;

export function ignoreOverlap(share: f32): void {
  ignoredOverlap = share;
}

export function ignoredDepth(a: Kind, b: Kind): f32 {
  return ignoredOverlap * select(a.thickness, b.thickness, a.thickness < b.thickness) + f32(tolerance / 4);
}

export function floorOf(a: Kind, b: Kind): f32 {
  return loss.floor * a.size * b.size;
}

/** The loss of two bodies. Past `limit` it may be understated, but never to `limit` or below. */
export function pairLoss(body: Body, other: Body, limit: f32): f32 {
  const scale = body.kind.lossScale * other.kind.lossScale;
  const floor = floorOf(body.kind, other.kind);
  const ignored = ignoredDepth(body.kind, other.kind);
  const room = (limit * limit) / scale - floor;
  const dx = f32(body.x - other.x);
  const dy = f32(body.y - other.y);
  const shared = overlap(body.facing(other), other.spaced, dx, dy, ignored, select<f32>(room, 0, room > 0));
  if (shared === 0) return 0;
  return shared > room ? f32(Infinity) : sqrt((shared + floor) * scale);
}

/** Fills the grid's `nearby` with the bodies within `reach` of this one's box. */
export function findAround(body: Body, reach: f64): i32 {
  const cover = body.spaced;
  return findNearby(
    body.x + cover.minX - reach,
    body.y + cover.minY - reach,
    body.x + cover.maxX + reach,
    body.y + cover.maxY + reach,
  );
}

/** Taking the place of an identical copy changes nothing, and would only shed the weights that guide the search. */
function isTwin(body: Body, other: Body): bool {
  if (changetype<usize>(body.form) !== changetype<usize>(other.form)) return false;
  const near = loss.twinDistance * body.kind.thickness;
  const dx = f32(body.x - other.x);
  const dy = f32(body.y - other.y);
  const turns = (body.angle - other.angle) / 360;
  if (abs(dx) >= near || abs(dy) >= near || abs(turns - nearest(turns)) >= loss.twinTurns) return false;
  // Thin concave copies can lie that close and yet be clear.
  return overlap(body.spaced, other.spaced, dx, dy, near, 0) > 0;
}

export function liesOnTwin(body: Body, part: i32): bool {
  for (let at = findNearby(body.x, body.y, body.x, body.y) - 1; at >= 0; at--)
    if (nearby[at] !== part && isTwin(body, bodies[nearby[at]])) return true;
  return false;
}

/** The weighted loss of `body` standing in for part `part`, or Infinity as soon as it passes `limit`. */
export function weightedLoss(body: Body, part: i32, limit: f32): f32 {
  countSteps(1);
  const count = findAround(body, 0);
  let sum: f32 = 0;
  for (let at = 0; at < count; at++) {
    const index = nearby[at];
    const other = bodies[index];
    if (index === part || !body.isStoppedBy(other)) continue;
    if (isTwin(body, other)) return Infinity;
    const weight = weightOf(part, index);
    sum += weight * pairLoss(body, other, (limit - sum) / weight);
    if (sum > limit) return Infinity;
  }
  return sum;
}
