// LightBurn's paths hold only lines and cubic Béziers.
import { type Point, type Radians, toRadians } from '@offcut/geometry';
import { approximateCurve, arcOf, curveEnd, curvePoint, curveStart } from '@offcut/geometry/curves';
import type { Curve, SplineCurve } from '@offcut/model';
import { beziersOf, hasBeziers } from '../svg/beziers.ts';

export interface Segment {
  readonly from: Point;
  readonly to: Point;
  readonly controls?: readonly [Point, Point];
}

/** In millimetres. */
const TOLERANCE = 0.0005;
/** The share of the radius by which a Bézier misses a quarter circle. It falls with the sixth power of the angle. */
const QUARTER_ERROR = 2.8e-4;

const toward = (from: Point, to: Point, share: number): Point => [
  from[0] + share * (to[0] - from[0]),
  from[1] + share * (to[1] - from[1]),
];

function conicSegments(curve: Curve, radius: number, sweep: Radians): Segment[] {
  const longest = (Math.PI / 2) * Math.min(1, (TOLERANCE / (QUARTER_ERROR * radius)) ** (1 / 6));
  const count = Math.ceil(Math.abs(sweep) / longest - 1e-9) || 1;
  const cos = Math.cos(sweep / count / 2);
  return Array.from({ length: count }, (_, piece): Segment => {
    const [from, middle, to] = [0, 0.5, 1].map((share) => curvePoint(curve, (piece + share) / count));
    // Where the two tangents meet. Each control point lies on the way there.
    const apex = toward(toward(from, to, 0.5), middle, 1 + 1 / cos);
    const share = (4 * cos) / (3 * (1 + cos));
    return { from, to, controls: [toward(from, apex, share), toward(to, apex, share)] };
  });
}

function splineSegments(spline: SplineCurve): Segment[] {
  if (!hasBeziers(spline)) return approximateCurve(spline).flatMap(segmentsOf);
  return beziersOf(spline).map((points, at, all): Segment => {
    const [from, to] = [all[at - 1]?.at(-1) ?? curveStart(spline), points[points.length - 1]];
    if (spline.degree === 1) return { from, to };
    if (spline.degree === 3) return { from, to, controls: [points[0], points[1]] };
    return { from, to, controls: [toward(from, points[0], 2 / 3), toward(to, points[0], 2 / 3)] };
  });
}

export function segmentsOf(curve: Curve): Segment[] {
  if (curve.kind === 'spline') return splineSegments(curve);
  if (curve.kind === 'circle') return conicSegments(curve, curve.radius, 2 * Math.PI);
  if (curve.kind === 'ellipse')
    return conicSegments(curve, Math.hypot(...curve.major), toRadians(curve.sweep));
  const arc = curve.kind === 'arc' && arcOf(curve);
  return arc
    ? conicSegments(curve, arc.radius, arc.sweep)
    : [{ from: curveStart(curve), to: curveEnd(curve) }];
}
