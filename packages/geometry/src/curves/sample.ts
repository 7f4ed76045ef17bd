import { edgeArc } from '../arc.ts';
import { boxDiagonal, pointBounds } from '../box.ts';
import { splinePoint } from '../spline.ts';
import type { Point } from '../types.ts';
import { distanceToSegment } from './edge-distance.ts';
import { curveEnd, curvePoint, curveStart } from './evaluate.ts';
import type { Curve, Meter, SplineCurve } from './types.ts';

const MOST_HALVINGS = 16;

/** Appends the points after `from`, up to and including `to`, halving until each chord is close. */
function sampleRange(
  pointAt: (t: number) => Point,
  [from, to]: readonly [number, number],
  pieces: number,
  tolerance: number,
  points: Point[],
): void {
  const refine = (t0: number, t1: number, middle: Point, end: Point, depth: number): void => {
    const start = points[points.length - 1];
    const early = pointAt(0.75 * t0 + 0.25 * t1);
    const late = pointAt(0.25 * t0 + 0.75 * t1);
    const strays = [early, middle, late].some((point) => distanceToSegment(point, start, end) > tolerance);
    if (!strays || depth === MOST_HALVINGS) points.push(end);
    else {
      refine(t0, (t0 + t1) / 2, early, middle, depth + 1);
      refine((t0 + t1) / 2, t1, late, end, depth + 1);
    }
  };
  const step = (to - from) / pieces;
  for (let piece = 0; piece < pieces; piece++) {
    const t0 = from + piece * step;
    refine(t0, t0 + step, pointAt(t0 + step / 2), pointAt(t0 + step), 0);
  }
}

function sampleSpline(spline: SplineCurve, tolerance: number, meter?: Meter): Point[] {
  const { degree, knots } = spline;
  const reachable = Math.max(tolerance, 1e-9 * boxDiagonal(pointBounds(spline.points)));
  const points = [curveStart(spline)];
  for (let span = degree; span < spline.points.length; span++) {
    if (knots[span] === knots[span + 1]) continue;
    const before = points.length;
    const pointAt = (t: number): Point => splinePoint(spline, t, span);
    sampleRange(pointAt, [knots[span], knots[span + 1]], Math.ceil(degree / 3), reachable, points);
    meter?.spend((points.length - before) * Math.ceil(degree ** 2 / 25));
  }
  return points;
}

function evenSamples(curve: Curve, radius: number, sweep: number, tolerance: number): Point[] {
  const step = Math.min(Math.PI / 4, Math.sqrt(8 * Math.max(tolerance / radius, 1e-9)));
  const steps = Math.max(1, Math.ceil(Math.abs(sweep) / step));
  return Array.from({ length: steps + 1 }, (_, index) => curvePoint(curve, index / steps));
}

function samples(curve: Exclude<Curve, SplineCurve>, tolerance: number): Point[] {
  switch (curve.kind) {
    case 'point':
      return [curve.at];
    case 'line':
      return [curve.from, curve.to];
    case 'arc': {
      const arc = edgeArc([...curve.from, curve.bulge], curve.to);
      return arc ? evenSamples(curve, arc.radius, arc.sweep, tolerance) : [curve.from, curve.to];
    }
    case 'circle':
      return evenSamples(curve, curve.radius, 2 * Math.PI, tolerance);
    case 'ellipse':
      return evenSamples(curve, Math.hypot(...curve.major), (curve.sweep * Math.PI) / 180, tolerance);
  }
}

/** Points on the curve, both ends included, whose chords stay within `tolerance` of it. */
export function flattenCurve(curve: Curve, tolerance: number, meter?: Meter): Point[] {
  if (curve.kind !== 'spline') {
    const points = samples(curve, tolerance);
    meter?.spend(points.length);
    return points;
  }
  const points = sampleSpline(curve, tolerance, meter);
  points[Math.max(1, points.length - 1)] = curveEnd(curve);
  return points;
}
