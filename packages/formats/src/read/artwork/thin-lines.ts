// A stroke that was turned into an outline is two contours, with a band between them too thin to be a part.

import { offset, ringPerimeter } from '@offcut/geometry';
import { Boundary, styled } from '@offcut/geometry/curves';
import { sumBy } from 'es-toolkit/math/sumBy';
import { placeOf, type Reading } from '../meaning/reading.ts';
import { type Contour, makeContour } from '../repair/contour.ts';
import { childrenOf, depthsOf, type Hierarchy } from '../repair/hierarchy.ts';
import type { Report } from '../report.ts';
import { type Patch, stackOf } from './patches.ts';
import { contoursOf, regionOf } from './regions.ts';

/** In millimetres: up to which width a band is more likely a stroke, and may be one at all. */
const WIDEST = { filled: { likely: 0.8, possible: 2.1 }, plain: { likely: 0.35, possible: 0.55 } };
/** A contour is at least this many of the band's widths long. */
const SHORTEST = 40;

/** The band's width, if it is thin and the same all round. */
function widthOf(
  outer: Contour,
  inners: readonly Contour[],
  most: number,
  report: Report,
): number | undefined {
  const length = sumBy([outer, ...inners], ({ ring }) => ringPerimeter(ring)) / 2;
  const width = (outer.area - sumBy(inners, ({ area }) => area)) / length;
  if (!(width > 0 && width <= most) || ringPerimeter(outer.ring) < SHORTEST * width) return undefined;
  const inside = new Boundary(
    inners.flatMap(({ boundary }) => boundary.items),
    report.comparisons,
  );
  // The tip of a mitre lies further from the other side.
  return inside.covers(outer.boundary.items, 4 * width) ? width : undefined;
}

/** A band that branches goes round several parts, which share their edges. */
function middleOf(outer: Contour, inners: readonly Contour[], width: number, report: Report): Contour[] {
  const figure = { ...outer.figure, fill: undefined };
  const moved = (contour: Contour, by: number): Contour[] =>
    contoursOf(offset([regionOf(contour, [], report)], by), figure, report);
  if (inners.length > 1) return inners.flatMap((inner) => moved(inner, width / 2));
  const [circle] = outer.curves;
  if (circle.kind !== 'circle' || inners[0].curves[0].kind !== 'circle') return moved(outer, -width / 2);
  const middle = styled({ kind: 'circle', center: circle.center, radius: circle.radius - width / 2 }, circle);
  return [makeContour([middle], figure, report) ?? outer];
}

/** What is cut in place of a band, or undefined if both its edges are. */
function inPlaceOf(
  outer: Contour,
  inners: readonly Contour[],
  kind: keyof typeof WIDEST,
  { doubts, report }: Reading,
): Contour[] | undefined {
  const width = inners.length > 0 && widthOf(outer, inners, WIDEST[kind].possible, report);
  if (!width) return undefined;
  const answer = doubts.decide('strokes', width <= WIDEST[kind].likely ? 'middle' : 'edges', placeOf(outer));
  return answer === 'middle' ? middleOf(outer, inners, width, report) : undefined;
}

/** The lines that thin patches stand for, and the other patches. Line art on top of a fill stays a fill. */
export function middlesOfPatches(patches: readonly Patch[], reading: Reading): [Contour[], readonly Patch[]] {
  const isThin = ({ outline, holes }: Patch): boolean =>
    holes.length > 0 && !!widthOf(outline, holes, WIDEST.filled.possible, reading.report);
  const thin = patches.filter(isThin);
  if (thin.length === 0) return [[], patches];
  const { bases } = stackOf(patches, reading.report);
  const replaced = new Map(
    thin.map((patch) => [
      patch,
      bases.has(patch) ? undefined : inPlaceOf(patch.outline, patch.holes, 'filled', reading),
    ]),
  );
  return [
    [...replaced.values()].flatMap((middles) => middles ?? []),
    patches.filter((patch) => !replaced.get(patch)),
  ];
}

/** The contours with one line in place of each band between two plain lines, or undefined if none changes. */
export function onMiddleLines(hierarchy: Hierarchy, reading: Reading): Contour[] | undefined {
  const depths = depthsOf(hierarchy);
  const replaced = new Map<Contour, Contour[]>();
  for (const [outer, inners] of childrenOf(hierarchy)) {
    if (inners.length > 1 || outer.figure.fill || (depths.get(outer) ?? 0) % 2 === 1) continue;
    const middles = inPlaceOf(outer, inners, 'plain', reading);
    if (middles) replaced.set(outer, middles).set(inners[0], []);
  }
  return replaced.size > 0
    ? hierarchy.contours.flatMap((contour) => replaced.get(contour) ?? contour)
    : undefined;
}
