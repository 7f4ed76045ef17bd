import { cosSin, edgeArc, type Point, pointAtAngle } from '@offcut/geometry';
import type { Curve, SplineCurve } from '@offcut/model';

const STEPS_PER_TURN = 72;
const STEPS_PER_SPAN = 12;

function sampled(steps: number, pointAt: (share: number) => Point): Point[] {
  const count = Math.max(1, Math.ceil(steps));
  return Array.from({ length: count + 1 }, (_, step) => pointAt(step / count));
}

/** Blends the span's weighted control points, pair by pair, until one is left. */
function spanPoint({ degree, points, knots, weights }: SplineCurve, span: number, share: number): Point {
  const t = knots[span] + share * (knots[span + 1] - knots[span]);
  let row = points.slice(span - degree, span + 1).map(([x, y], index) => {
    const weight = weights?.[span - degree + index] ?? 1;
    return [x * weight, y * weight, weight];
  });
  while (row.length > 1) {
    const before = row;
    row = before.slice(1).map((next, index) => {
      const low = knots[span - before.length + 2 + index];
      const mix = (t - low) / (knots[span + 1 + index] - low);
      return next.map((value, axis) => before[index][axis] + mix * (value - before[index][axis]));
    });
  }
  const [x, y, weight] = row[0];
  return [x / weight, y / weight];
}

/** Points along a curve, both ends included, close enough for a screen. */
export function curvePoints(curve: Curve): Point[] {
  switch (curve.kind) {
    case 'point':
      return [curve.at];
    case 'line':
      return [curve.from, curve.to];
    case 'arc': {
      const arc = edgeArc([...curve.from, curve.bulge], curve.to);
      if (!arc) return [curve.from, curve.to];
      return sampled((STEPS_PER_TURN * Math.abs(arc.sweep)) / (2 * Math.PI), (share) =>
        pointAtAngle(arc.center, arc.radius, arc.startAngle + share * arc.sweep),
      );
    }
    case 'circle':
      return sampled(STEPS_PER_TURN, (share) =>
        pointAtAngle(curve.center, curve.radius, 2 * Math.PI * share),
      );
    case 'ellipse': {
      const { center, major, ratio, start, sweep } = curve;
      return sampled((STEPS_PER_TURN * Math.abs(sweep)) / 360, (share) => {
        const [cos, sin] = cosSin(start + share * sweep);
        return [
          center[0] + cos * major[0] - sin * ratio * major[1],
          center[1] + cos * major[1] + sin * ratio * major[0],
        ];
      });
    }
    case 'spline':
      return curve.points.flatMap((_, span) =>
        span >= curve.degree && curve.knots[span] < curve.knots[span + 1]
          ? sampled(curve.degree > 1 ? STEPS_PER_SPAN : 1, (share) => spanPoint(curve, span, share))
          : [],
      );
  }
}
