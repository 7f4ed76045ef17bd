import type { Point } from '@offcut/geometry';
import type { SplineCurve } from '@offcut/model';

/** De Boor's algorithm with a parameter of its own for each level. */
function blossom({ degree, points, knots }: SplineCurve, span: number, parameters: readonly number[]): Point {
  const first = span - degree;
  const row = points.slice(first, span + 1);
  parameters.forEach((t, level) => {
    for (let at = degree; at > level; at--) {
      const share = (t - knots[first + at]) / (knots[span + at - level] - knots[first + at]);
      const [a, b] = [row[at - 1], row[at]];
      row[at] = [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
    }
  });
  return row[degree];
}

/** SVG has lines, quadratics and cubics, none of them rational. */
export function hasBeziers({ degree, weights }: SplineCurve): boolean {
  return (
    degree <= 3 && (weights ?? []).every((weight, _, [first]) => Math.abs(weight - first) <= 1e-12 * first)
  );
}

/** The very same curve as one Bézier curve a span: the control points of each, without its start. */
export function beziersOf(spline: SplineCurve): Point[][] {
  const { degree, points, knots } = spline;
  if (points.length === degree + 1) return [points.slice(1)];
  const beziers: Point[][] = [];
  for (let span = degree; span < points.length; span++) {
    const [from, to] = [knots[span], knots[span + 1]];
    if (from === to) continue;
    const levels = Array.from({ length: degree }, (_, level) => level);
    beziers.push(
      levels.map((control) =>
        blossom(
          spline,
          span,
          levels.map((level) => (level <= control ? to : from)),
        ),
      ),
    );
  }
  return beziers;
}
