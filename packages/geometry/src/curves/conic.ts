import { normalizeDegrees, toDegrees } from '../angle.ts';
import type { Point, Radians } from '../types.ts';
import { arcOf, curvePoint, type Edge, edgeBetween } from './evaluate.ts';
import type { Curve } from './types.ts';

/** Axes that differ by less than this share are a circle's. */
export const ROUND = 1e-6;
const FULL_TURN: Radians = 2 * Math.PI - 1e-7;

/** The points `center + u cos t + v sin t`: any circle or ellipse, seen through any affine map. */
export interface Conic {
  readonly center: Point;
  readonly u: Point;
  readonly v: Point;
  readonly start: Radians;
  readonly sweep: Radians;
}

/** One edge, or two for an arc of nearly a full turn, whose close ends would fix its centre too poorly. */
export function bulgedEdges(from: Point, to: Point, bulge: number): Edge[] {
  const whole = edgeBetween(from, to, bulge);
  const arc = Math.abs(bulge) > 20 ? arcOf(whole) : undefined;
  if (!arc) return [whole];
  const middle = curvePoint(whole, 0.5);
  const half = Math.tan(arc.sweep / 8);
  return [edgeBetween(from, middle, half), edgeBetween(middle, to, half)];
}

/** The simplest curves that draw the conic: a circle, an arc, an ellipse or, seen edge on, lines. */
export function conicCurves({ center, u, v, start, sweep }: Conic): Curve[] {
  const radial = (t: Radians): Point => [
    u[0] * Math.cos(t) + v[0] * Math.sin(t),
    u[1] * Math.cos(t) + v[1] * Math.sin(t),
  ];
  const pointAt = (share: number): Point => {
    const [x, y] = radial(start + share * sweep);
    return [center[0] + x, center[1] + y];
  };
  const toMajor =
    Math.atan2(2 * (u[0] * v[0] + u[1] * v[1]), u[0] ** 2 + u[1] ** 2 - v[0] ** 2 - v[1] ** 2) / 2;
  const major = radial(toMajor);
  const radius = Math.hypot(...major);
  const signedRatio = (u[0] * v[1] - u[1] * v[0]) / radius ** 2;
  const ratio = Math.abs(signedRatio);
  const hand = Math.sign(signedRatio);
  const isWhole = Math.abs(sweep) > FULL_TURN;
  if (!(ratio > 1e-9)) return [0, 0.25, 0.5, 0.75].map((at) => edgeBetween(pointAt(at), pointAt(at + 0.25)));
  if (ratio < 1 - ROUND) {
    const first = normalizeDegrees(hand * toDegrees(start - toMajor));
    const degrees = isWhole ? 360 * Math.sign(sweep) : toDegrees(sweep);
    return [{ kind: 'ellipse', center, major, ratio, start: first, sweep: hand * degrees }];
  }
  if (isWhole) return [{ kind: 'circle', center, radius }];
  const shares = Math.abs(sweep) > 6 ? [0, 0.5] : [0];
  const bulge = hand * Math.tan(sweep / shares.length / 4);
  return shares.map((at) => edgeBetween(pointAt(at), pointAt(at + 1 / shares.length), bulge));
}

export function circular(
  center: Point,
  radius: number,
  start: Radians = 0,
  sweep: Radians = 2 * Math.PI,
): Conic {
  return { center, u: [radius, 0], v: [0, radius], start, sweep };
}
