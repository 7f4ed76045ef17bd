// Box generators relieve corners with a tiny spline that ends where it starts. Saved as an entity of its own,
// it looks like a hole, but it is a detour of the contour that passes through that point.
import { distance } from '@offcut/geometry';
import { curveEnd, curveStart } from '@offcut/geometry/curves';
import type { Curve } from '@offcut/model';
import type { Report } from '../report.ts';
import type { Figure } from '../sketch.ts';
import { type Contour, makeContour } from './contour.ts';
import { nodeFinder } from './graph.ts';
import { groupBy } from './group-by.ts';
import { roughLength, weld } from './weld.ts';

/** In millimetres. */
const LONGEST_CURL = 3;

export function isCurl(curve: Curve, exact: number): boolean {
  const isLoop = curve.kind === 'spline' && distance(curveStart(curve), curveEnd(curve)) <= exact;
  return isLoop && roughLength(curve) < LONGEST_CURL;
}

/** Puts each curl into the contour that has a corner at its start, and gives back those that have none. */
export function spliceCurls(
  contours: readonly Contour[],
  curls: readonly Figure[],
  exact: number,
  report: Report,
): [Contour[], Figure[]] {
  if (curls.length === 0) return [[...contours], []];
  const nodeAt = nodeFinder(exact);
  const waiting = groupBy(curls, ({ curves }) => nodeAt(curveStart(curves[0])));
  const spliced = contours.map((contour) => {
    const curves = contour.curves.flatMap((curve) => {
      const corner = nodeAt(curveEnd(curve));
      const detour = waiting.get(corner)?.[0].curves ?? [];
      waiting.delete(corner);
      return [curve, ...detour];
    });
    if (curves.length === contour.curves.length) return contour;
    return makeContour(weld(curves, true), contour.figure, report) ?? contour;
  });
  return [spliced, [...waiting.values()].flat()];
}
