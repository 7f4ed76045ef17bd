import { flattenCurve } from '../flatten.ts';
import { turn } from '../polygon.ts';
import type { Point } from '../types.ts';
import { distanceToEdge, norm } from './edge-distance.ts';
import { curvePoint, type Edge, edgeBetween, edgeLength, styleOf } from './evaluate.ts';
import type { Curve, Meter } from './types.ts';

/** How far, in millimetres, the lines and arcs of a ring may lie from the curves that were drawn. */
export const CURVE_TOLERANCE = 0.005;

/** The share of the tolerance that sampling uses. Fitting has the rest. */
const SAMPLING = 0.2;

const apart = (a: Point, b: Point): number => norm(b[0] - a[0], b[1] - a[1]);

/** The bulge of the arc from `from` through `via` to `to`. */
function bulgeThrough(from: Point, via: Point, to: Point): number {
  const along = (via[0] - from[0]) * (to[0] - via[0]) + (via[1] - from[1]) * (to[1] - via[1]);
  return Math.tan(Math.atan2(turn(from, via, to), along) / 2);
}

function follows(edge: Edge, run: readonly Point[], tolerance: number): boolean {
  let length = 0;
  for (let index = 1; index < run.length; index++) {
    const a = run[index - 1];
    const b = run[index];
    const between: Point = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
    if (distanceToEdge(b, edge) > tolerance || distanceToEdge(between, edge) > tolerance) return false;
    length += apart(a, b);
  }
  // A run that doubles back on itself is near the edge everywhere, but longer.
  return length < edgeLength(edge) * 1.01 + 2 * tolerance;
}

/** One line, or one arc of at most half a turn, that stands in for a run of points. */
function fitRun(run: readonly Point[], tolerance: number): Edge | undefined {
  const [from, to] = [run[0], run[run.length - 1]];
  const line = edgeBetween(from, to);
  if (follows(line, run, tolerance / 4)) return line;
  const offMiddle = (point: Point): number => Math.abs(apart(from, point) - apart(point, to));
  const via = run.slice(1, -1).reduce((best, point) => (offMiddle(point) < offMiddle(best) ? point : best));
  const bulge = bulgeThrough(from, via, to);
  const arc = edgeBetween(from, to, bulge);
  if (Math.abs(bulge) <= 1.001 && follows(arc, run, tolerance)) return arc;
  return follows(line, run, tolerance) ? line : undefined;
}

/** Covers the points with edges, each as long as a doubling and then a halving search finds. */
export function fitEdges(points: readonly Point[], tolerance: number): Edge[] {
  const edges: Edge[] = [];
  for (let start = 0; start < points.length - 1; ) {
    let edge = edgeBetween(points[start], points[start + 1]);
    let good = start + 1;
    let bad = points.length;
    while (bad - good > 1) {
      const end = bad === points.length ? Math.min(bad - 1, start + 4 * (good - start)) : (good + bad) >> 1;
      const fitted = fitRun(points.slice(start, end + 1), tolerance);
      if (fitted) [edge, good] = [fitted, end];
      else bad = end;
    }
    if (apart(edge.from, edge.to) > 0) edges.push(edge);
    start = good;
  }
  return edges;
}

/** Lines and arcs in the curve's style, with its ends, that stay within `tolerance` of it. A point gives none. */
export function approximateCurve(curve: Curve, tolerance = CURVE_TOLERANCE, meter?: Meter): Edge[] {
  if (curve.kind === 'line' || curve.kind === 'arc') return [curve];
  if (curve.kind === 'point') return [];
  const [start, middle] = [curvePoint(curve, 0), curvePoint(curve, 0.5)];
  const edges =
    curve.kind === 'circle'
      ? [edgeBetween(start, middle, 1), edgeBetween(middle, start, 1)]
      : fitEdges(flattenCurve(curve, SAMPLING * tolerance, meter), (0.95 - SAMPLING) * tolerance);
  const style = styleOf(curve);
  return edges.map((edge) => ({ ...edge, ...style }));
}

export function curveLength(curve: Curve): number {
  return approximateCurve(curve).reduce((total, edge) => total + edgeLength(edge), 0);
}
