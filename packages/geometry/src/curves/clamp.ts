import { spanAt } from '../spline.ts';
import type { Point } from '../types.ts';
import { reverseSpline, splineDomain } from './spline.ts';
import type { SplineCurve } from './types.ts';

/** Inserts the knot `t` until the curve starts at a control point, and drops what lies before. */
function clampStart(spline: SplineCurve, t = spline.knots[spline.degree]): SplineCurve {
  const { degree, knots } = spline;
  const span = spanAt(spline, t);
  if (span === degree && knots[0] === t) return spline;
  const first = span - degree;
  const weighted = spline.points.slice(first).map(([x, y], index) => {
    const weight = spline.weights?.[first + index] ?? 1;
    return [x * weight, y * weight, weight];
  });
  for (let level = 1; level <= degree; level++) {
    for (let at = 0; at <= degree - level; at++) {
      const from = knots[first + at + level];
      const share = (t - from) / (knots[span + at + 1] - from);
      weighted[at] = weighted[at].map((value, axis) => value + share * (weighted[at + 1][axis] - value));
    }
  }
  return {
    ...spline,
    points: weighted.map(([x, y, weight]): Point => [x / weight, y / weight]),
    knots: [...Array<number>(degree + 1).fill(t), ...knots.slice(span + 1)],
    ...(spline.weights && { weights: weighted.map((point) => point[2]) }),
  };
}

/** The same curve with its ends at its first and last control points, which a periodic spline lacks. */
export function clampSpline(spline: SplineCurve): SplineCurve {
  const started = clampStart(spline);
  const reversed = reverseSpline(started);
  const ended = clampStart(reversed);
  return ended === reversed ? started : reverseSpline(ended);
}

/** The stretch of a spline between two values of its parameter. */
export function trimSpline(spline: SplineCurve, from: number, to: number): SplineCurve {
  const reversed = reverseSpline(clampStart(spline, from));
  const [first, last] = splineDomain(reversed);
  return reverseSpline(clampStart(reversed, first + Math.max(0, last - to)));
}
