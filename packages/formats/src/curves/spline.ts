import type { Point } from '@offcut/geometry';
import type { SplineCurve } from '@offcut/model';

/** The index of the knot that starts the span holding `t`. */
export function spanAt({ degree, points, knots }: SplineCurve, t: number): number {
  let low = degree;
  let high = points.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (knots[middle] <= t) low = middle;
    else high = middle - 1;
  }
  while (low > degree && knots[low] === knots[low + 1]) low--;
  return low;
}

/** De Boor's algorithm, on weighted points. */
export function splinePoint(spline: SplineCurve, t: number, span = spanAt(spline, t)): Point {
  const { degree, points, knots, weights } = spline;
  const first = span - degree;
  const xs: number[] = [];
  const ys: number[] = [];
  const ws: number[] = [];
  for (let index = first; index <= span; index++) {
    const weight = weights?.[index] ?? 1;
    xs.push(points[index][0] * weight);
    ys.push(points[index][1] * weight);
    ws.push(weight);
  }
  for (let level = 1; level <= degree; level++) {
    for (let at = degree; at >= level; at--) {
      const from = knots[first + at];
      const width = knots[span + at + 1 - level] - from;
      const share = width > 0 ? (t - from) / width : 0;
      xs[at] = xs[at - 1] + share * (xs[at] - xs[at - 1]);
      ys[at] = ys[at - 1] + share * (ys[at] - ys[at - 1]);
      ws[at] = ws[at - 1] + share * (ws[at] - ws[at - 1]);
    }
  }
  return [xs[degree] / ws[degree], ys[degree] / ws[degree]];
}

/** The first and last value of the parameter. */
export function splineDomain({ degree, points, knots }: SplineCurve): [from: number, to: number] {
  return [knots[degree], knots[points.length]];
}

export function reverseSpline(spline: SplineCurve): SplineCurve {
  const [from, to] = splineDomain(spline);
  return {
    ...spline,
    points: spline.points.toReversed(),
    knots: spline.knots.map((knot) => from + (to - knot)).reverse(),
    ...(spline.weights && { weights: spline.weights.toReversed() }),
  };
}

export function bezier(points: readonly Point[]): SplineCurve {
  const knots = [...points.map(() => 0), ...points.map(() => 1)];
  return { kind: 'spline', degree: points.length - 1, points, knots };
}
