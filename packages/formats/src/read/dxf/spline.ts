import type { Point } from '@offcut/geometry';
import { clampSpline, interpolateSpline } from '@offcut/geometry/curves';
import type { SplineCurve } from '@offcut/model';

export interface SplineData {
  readonly degree: number;
  readonly closed: boolean;
  readonly points: readonly Point[];
  readonly knots: readonly number[];
  readonly weights: readonly number[];
  readonly fitPoints: readonly Point[];
  /** As `interpolateSpline` takes it. */
  readonly power?: number;
  readonly startTangent?: Point;
  readonly endTangent?: Point;
}

const HIGHEST_DEGREE = 32;

/** Along chord lengths, only a tangent's direction counts. */
function slopeOf(tangent: Point | undefined, power = 1): Point | undefined {
  const length = tangent ? Math.hypot(...tangent) : 0;
  if (!tangent || !(length > 1e-12)) return undefined;
  return power === 1 ? [tangent[0] / length, tangent[1] / length] : tangent;
}

/** Some exporters list a closed spline's points once, with one period of knots or none. */
function wrapAround(data: SplineData): SplineData {
  const { degree, points, weights } = data;
  const period =
    data.knots.length > 0 ? data.knots : Array.from({ length: points.length + 1 }, (_, at) => at);
  const length = period[points.length] - period[0];
  const knots = Array.from({ length: points.length + 2 * degree + 1 }, (_, at) => {
    const laps = Math.floor((at - degree) / points.length);
    return period[at - degree - laps * points.length] + laps * length;
  });
  const wrap = <Item>(items: readonly Item[]): Item[] => [...items, ...items.slice(0, degree)];
  return { ...data, points: wrap(points), weights: wrap(weights), knots };
}

function withAllKnots(data: SplineData): SplineData {
  const { degree, points, knots, closed } = data;
  if (closed && (knots.length === 0 || knots.length === points.length + 1)) return wrapAround(data);
  // Rhino's lists lack the two outermost knots, which have no effect on the curve.
  if (knots.length === points.length + degree - 1) {
    return { ...data, knots: [knots[0], ...knots, knots[knots.length - 1]] };
  }
  if (knots.length > 0) return data;
  const evenKnot = (_: unknown, at: number): number => Math.max(0, Math.min(at, points.length) - degree);
  return { ...data, knots: Array.from({ length: points.length + degree + 1 }, evenKnot) };
}

/** The clamped spline, or undefined if the numbers describe none. Control points win over fit points. */
export function splineFrom(data: SplineData): SplineCurve | undefined {
  if (data.points.length === 0) {
    const [startTangent, endTangent] = [data.startTangent, data.endTangent].map((own) =>
      slopeOf(own, data.power),
    );
    return interpolateSpline(data.fitPoints, {
      closed: data.closed,
      power: data.power,
      startTangent,
      endTangent,
    });
  }
  if (!Number.isInteger(data.degree) || data.degree < 1 || data.degree > HIGHEST_DEGREE) return undefined;
  const { degree, points, knots, weights } = withAllKnots(data);
  const isRational = weights.some((weight) => weight !== weights[0]);
  const isSound =
    points.length > degree &&
    knots.length === points.length + degree + 1 &&
    knots[degree] < knots[points.length] &&
    knots.every((knot, at) => Math.abs(knot) < 1e11 && (at === 0 || knot >= knots[at - 1])) &&
    (!isRational ||
      (weights.length === points.length && weights.every((weight) => weight > 1e-9 && weight < 1e9)));
  return isSound
    ? clampSpline({ kind: 'spline', degree, points, knots, ...(isRational && { weights }) })
    : undefined;
}
