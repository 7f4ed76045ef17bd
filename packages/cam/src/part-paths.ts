import { bulgeOf, distance, type Point, type Ring, ringEdges, vertex } from '@offcut/geometry';
import {
  approximateCurve,
  curveEnd,
  curveLength,
  curveStart,
  type Edge,
  edgeBetween,
  edgeBulge,
  flattenCurve,
} from '@offcut/geometry/curves';
import { type Curve, memoize, type Part, type SourcePath } from '@offcut/model';
import type { Work } from './cut.ts';

export const pathStart = ({ curves }: SourcePath): Point => curveStart(curves[0]);
export const pathEnd = ({ curves }: SourcePath): Point => curveEnd(curves[curves.length - 1]);

/** A ring's edges as curves. Two half circles are one circle. */
export function ringPath(ring: Ring, role: SourcePath['role']): SourcePath {
  const curves = ringEdges(ring)
    .map(([from, to]) => edgeBetween([from[0], from[1]], [to[0], to[1]], bulgeOf(from)))
    .filter(({ from, to }) => distance(from, to) > 0);
  const bulges = curves.map(edgeBulge);
  const isCircle =
    curves.length === 2 && bulges.every((bulge) => Math.abs(bulge - Math.sign(bulges[0] || 1)) < 1e-9);
  if (!isCircle) return { role, closed: true, curves };
  const { from, to } = curves[0];
  const center: Point = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  return { role, closed: true, curves: [{ kind: 'circle', center, radius: distance(from, to) / 2 }] };
}

export const pathEdges = ({ curves }: SourcePath): Edge[] =>
  curves.flatMap((curve) => approximateCurve(curve));

/** Of a closed path. */
export const pathRing = (path: SourcePath): Ring =>
  pathEdges(path).map((edge) => vertex(...edge.from, edgeBulge(edge)));

/** Points on the path whose chords stay within `tolerance` of it. Where two curves meet, the point comes twice. */
export function pathPoints({ curves }: SourcePath, tolerance: number): Point[] {
  return curves.flatMap((curve) => flattenCurve(curve, tolerance));
}

/** What the part was drawn with. Where the source holds no outline, the rings stand in for its contours. */
export const partPaths = memoize(({ outline, holes, source }: Part): readonly SourcePath[] => {
  const drawn = (source?.paths ?? []).filter(({ curves }) => curves.length > 0);
  if (drawn.some(({ role }) => role === 'outline')) return drawn;
  const marks = drawn.filter(({ role }) => role === 'mark');
  return [...marks, ...holes.map((hole) => ringPath(hole, 'hole')), ringPath(outline, 'outline')];
});

/** The paths with some curves approximated by arcs: the very same list if there is none to replace. */
export function replaceCurves(
  paths: readonly SourcePath[],
  isKept: (curve: Curve) => boolean,
): readonly SourcePath[] {
  if (paths.every(({ curves }) => curves.every(isKept))) return paths;
  return paths
    .map((path) => ({
      ...path,
      curves: path.curves.flatMap((curve): Curve[] => (isKept(curve) ? [curve] : approximateCurve(curve))),
    }))
    .filter(({ curves }) => curves.length > 0);
}

export const arcPaths = memoize((part: Part): readonly SourcePath[] =>
  replaceCurves(partPaths(part), ({ kind }) => kind !== 'spline' && kind !== 'ellipse'),
);

/** For one copy that shares no edge. */
export const partWork = memoize((part: Part): Work => {
  const work = { cutLength: 0, markLength: 0, pierces: 0, commonLineSaved: 0 };
  for (const { role, curves } of arcPaths(part)) {
    for (const curve of curves) work[role === 'mark' ? 'markLength' : 'cutLength'] += curveLength(curve);
    if (role !== 'mark') work.pierces++;
  }
  return work;
});

export function totalWork(items: readonly (readonly [work: Work, times: number])[]): Work {
  const total = (key: keyof Work): number => items.reduce((sum, [work, times]) => sum + times * work[key], 0);
  return {
    cutLength: total('cutLength'),
    markLength: total('markLength'),
    pierces: total('pierces'),
    commonLineSaved: total('commonLineSaved'),
  };
}
