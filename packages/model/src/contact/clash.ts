// Two solids overlap if some point lies deep enough in both. Such a point is never searched for. A ring that
// goes deep into a solid must cross the contour at that depth, and that contour is made of parallels to the
// edges and of circles about reflex corners. So the few points where those cross are the only candidates,
// and each is believed only after its depth has been measured against the whole of both rings.
import type { Point } from '@offcut/geometry';
import {
  besideMiddle,
  type Carrier,
  circleAbout,
  distanceToEdge,
  type Edge,
  leftOf,
  parallel,
} from './edge.ts';
import { carriersMeet, firmCrossing, pointWithin } from './edge-pair.ts';
import { searchNearEdges } from './near-edges.ts';
import type { Solid } from './solid.ts';

/** In tolerances: a point this deep in both solids is the centre of a shared disc a tolerance across. */
const HALF_DEEP = 0.52;
/** In tolerances: what is allowed for rounding when a candidate's depth is measured. */
const ROUNDING = 0.02;

/** In tolerances: the depths in two solids at which a point proves that they overlap. */
type Proof = readonly [inA: number, inB: number];
const DEEP_IN_A: Proof = [1, 0];
const DEEP_IN_B: Proof = [0, 1];
const DEEP_IN_BOTH: Proof = [HALF_DEEP, HALF_DEEP];

/** One edge of a solid, with the solid on its left. */
interface Stretch {
  readonly solid: Solid;
  readonly edge: Edge;
  readonly reflexCorner: Point | undefined;
}

function stretchOf(solid: Solid, index: number): Stretch {
  const reflexCorner: Point | undefined = solid.isReflex(index)
    ? [solid.x(index), solid.y(index)]
    : undefined;
  return { solid, edge: solid.boundary(index), reflexCorner };
}

/** Piece 0 of the contour runs beside the edge, and piece 1 round its corner. */
function contour({ edge, reflexCorner }: Stretch, depth: number, piece: number): Carrier | undefined {
  if (piece === 0) return parallel(edge, depth);
  return reflexCorner && depth > 0 ? circleAbout(reflexCorner[0], reflexCorner[1], depth) : undefined;
}

function contourCrossing(a: Stretch, b: Stretch, proof: Proof, tolerance: number): Point | undefined {
  const play = ROUNDING * tolerance;
  const depthA = proof[0] * tolerance;
  const depthB = proof[1] * tolerance;
  for (let pieces = 0; pieces < 4; pieces++) {
    const ours = contour(a, depthA, pieces >> 1);
    const theirs = ours && contour(b, depthB, pieces & 1);
    if (!ours || !theirs) continue;
    for (const point of carriersMeet(ours, theirs)) {
      const x = point[0];
      const y = point[1];
      if (distanceToEdge(a.edge, x, y) > depthA + play || distanceToEdge(b.edge, x, y) > depthB + play)
        continue;
      const inA = depthA === 0 || a.solid.holds(x, y, depthA - play);
      if (inA && (depthB === 0 || b.solid.holds(x, y, depthB - play))) return point;
    }
  }
  return undefined;
}

/** Rings that coincide never cross, but a point just inside one is inside the other too. */
function sharedInterior(a: Stretch, b: Stretch, tolerance: number): Point | undefined {
  const point = besideMiddle(a.edge, HALF_DEEP * tolerance);
  const x = point[0];
  const y = point[1];
  const depth = (HALF_DEEP - ROUNDING) * tolerance;
  const behindB = leftOf(b.edge, x, y) >= depth && distanceToEdge(b.edge, x, y) <= 2 * tolerance;
  return behindB && b.solid.holds(x, y, depth) && a.solid.holds(x, y, depth) ? point : undefined;
}

function overlapAt(a: Stretch, b: Stretch, tolerance: number): Point | undefined {
  return (
    firmCrossing(a.edge, b.edge, tolerance) ?? // also catches tips too thin to have any depth
    contourCrossing(a, b, DEEP_IN_A, tolerance) ??
    contourCrossing(a, b, DEEP_IN_B, tolerance) ??
    contourCrossing(a, b, DEEP_IN_BOTH, tolerance) ??
    sharedInterior(a, b, tolerance) ??
    sharedInterior(b, a, tolerance)
  );
}

function firstVertexIn(a: Solid, b: Solid, depth: number): Point | undefined {
  return b.holds(a.x(0), a.y(0), depth) ? [a.x(0), a.y(0)] : undefined;
}

/** A point at which two solids are nearer than `gap`, or overlap, by more than `tolerance`. */
export function findClash(a: Solid, b: Solid, gap: number, tolerance: number): Point | undefined {
  const mayTouch = gap <= tolerance;
  const depth = mayTouch ? (1 - ROUNDING) * tolerance : 0;
  const reach = mayTouch ? 2 * (HALF_DEEP + ROUNDING) * tolerance : gap - tolerance;
  const look = (i: number, j: number): Point | undefined =>
    mayTouch
      ? overlapAt(stretchOf(a, i), stretchOf(b, j), tolerance)
      : pointWithin(a.edge(i), b.edge(j), reach);
  return firstVertexIn(a, b, depth) ?? firstVertexIn(b, a, depth) ?? searchNearEdges(a, b, reach, look);
}
