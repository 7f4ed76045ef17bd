import { counterClockwise, flattenRing, type Region, subtract } from '@offcut/geometry';
import { Boundary, CURVE_TOLERANCE, type Edge, fitEdges, middleOf, styled } from '@offcut/geometry/curves';
import type { SourcePath } from '@offcut/model';
import { byFill, isFilled, isMachined } from './marks.ts';
import { pathEdges, pathRing } from './part-paths.ts';
import { runsOf } from './runs.ts';

/** What a closed path encloses. */
export const regionOf = (path: SourcePath, tolerance: number): Region => ({
  outline: flattenRing(counterClockwise(pathRing(path)), tolerance),
  holes: [],
});

/**
 * A part's marks without their stretches across these holes, where they would land on the parts nested there.
 * A fill stays a closed area, and what is machined stays whole.
 */
export function marksAround(marks: readonly SourcePath[], holes: readonly SourcePath[]): SourcePath[] {
  const rims = holes.map((hole) => new Boundary(pathEdges(hole)));
  const piecesOf = (mark: SourcePath): { edge: Edge; isOver: boolean }[] =>
    rims
      .reduce((whole, rim) => whole.flatMap((edge) => rim.divide(edge)), pathEdges(mark))
      .map((edge) => ({ edge, isOver: rims.some((rim) => rim.encloses(middleOf(edge))) }));

  const lineAround = (mark: SourcePath): SourcePath[] => {
    const pieces = piecesOf(mark);
    if (!pieces.some(({ isOver }) => isOver)) return [mark];
    return runsOf(pieces, (a, b) => a.isOver === b.isOver)
      .filter(([first]) => !first.isOver)
      .map((run) => ({ ...mark, closed: false, curves: run.map(({ edge }) => edge) }));
  };

  // Taking the holes out of each boundary takes them out of the even-odd area too.
  const fillAround = (fill: SourcePath[]): SourcePath[] => {
    const area = new Boundary(fill.flatMap(pathEdges));
    const isOver =
      rims.some(({ items }) => area.encloses(middleOf(items[0]))) ||
      fill.some((mark) => piecesOf(mark).some((piece) => piece.isOver));
    return isOver ? fill.flatMap((mark) => without(mark, holes)) : fill;
  };

  return byFill(marks).flatMap((set) => {
    if (isMachined(set[0])) return set;
    return isFilled(set[0]) ? fillAround(set) : lineAround(set[0]);
  });
}

function without(mark: SourcePath, holes: readonly SourcePath[]): SourcePath[] {
  const [area, ...openings] = [mark, ...holes].map((path) => regionOf(path, CURVE_TOLERANCE / 4));
  return subtract([area], openings)
    .flatMap(({ outline, holes }) => [outline, ...holes])
    .map((polygon) => fitEdges([...polygon, polygon[0]], CURVE_TOLERANCE / 2))
    .map((edges) => ({ ...mark, curves: edges.map((edge) => styled(edge, mark.curves[0])) }));
}
