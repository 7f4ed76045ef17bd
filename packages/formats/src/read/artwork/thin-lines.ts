// A stroke that was turned into an outline is two contours, with a band between them too thin to be a part.
import { offset, ringPerimeter } from '@offcut/geometry';
import { styled } from '@offcut/geometry/curves';
import { placeOf, type Reading } from '../meaning/reading.ts';
import { type Contour, makeContour } from '../repair/contour.ts';
import { childrenOf, depthsOf, type Hierarchy } from '../repair/hierarchy.ts';
import type { Report } from '../report.ts';
import { contoursOf, regionOf } from './regions.ts';

/** In millimetres: the widest band that is one filled path, and the widest between two plain lines. */
const WIDEST = { filled: 1.1, plain: 0.55 };
/** A contour is at least this many of the band's widths long. */
const SHORTEST = 25;

/** The band's width, if it is thin and the same all round. */
function widthOf(outer: Contour, inner: Contour): number | undefined {
  const length = (ringPerimeter(outer.ring) + ringPerimeter(inner.ring)) / 2;
  const width = (outer.area - inner.area) / length;
  const isOneFill = outer.figure.fill && outer.figure.fill === inner.figure.fill;
  if (width > (isOneFill ? WIDEST.filled : WIDEST.plain) || length < SHORTEST * width) return undefined;
  // The tip of a mitre lies further from the other side.
  const isEven =
    outer.boundary.covers(inner.boundary.items, 4 * width) &&
    inner.boundary.covers(outer.boundary.items, 4 * width);
  return isEven ? width : undefined;
}

function middleOf(outer: Contour, inner: Contour, width: number, report: Report): Contour[] {
  const figure = { ...outer.figure, fill: undefined };
  const [circle] = outer.curves;
  if (circle.kind === 'circle' && inner.curves[0].kind === 'circle') {
    const middle = styled(
      { kind: 'circle', center: circle.center, radius: circle.radius - width / 2 },
      circle,
    );
    return [makeContour([middle], figure, report) ?? outer];
  }
  return contoursOf(offset([regionOf(outer, [], report)], -width / 2), figure, report);
}

/** The contours with one line in place of each such band, or undefined if none changes. */
export function onMiddleLines(hierarchy: Hierarchy, { doubts, report }: Reading): Contour[] | undefined {
  const depths = depthsOf(hierarchy);
  const replaced = new Map<Contour, Contour[]>();
  for (const [outer, [inner, second]] of childrenOf(hierarchy)) {
    const width = !second && (depths.get(outer) ?? 0) % 2 === 0 && widthOf(outer, inner);
    if (!width || doubts.decide('strokes', 'middle', placeOf(outer)) === 'edges') continue;
    replaced.set(outer, middleOf(outer, inner, width, report)).set(inner, []);
  }
  return replaced.size > 0
    ? hierarchy.contours.flatMap((contour) => replaced.get(contour) ?? contour)
    : undefined;
}
