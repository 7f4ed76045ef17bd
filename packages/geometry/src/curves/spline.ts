import type { Point } from '../types.ts';
import type { SplineCurve } from './types.ts';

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
