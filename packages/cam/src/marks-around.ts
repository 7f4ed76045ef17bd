import { approximateCurve, Boundary, middleOf } from '@offcut/geometry/curves';
import type { SourcePath } from '@offcut/model';
import { runsOf } from './runs.ts';

/** A part's marks without their stretches across these holes, where they would land on the parts nested there. */
export function marksAround(marks: readonly SourcePath[], holes: readonly SourcePath[]): SourcePath[] {
  const rims = holes.map(({ curves }) => new Boundary(curves.flatMap((curve) => approximateCurve(curve))));
  return marks.flatMap((mark) => {
    const edges = mark.curves.flatMap((curve) => approximateCurve(curve));
    const pieces = rims
      .reduce((whole, rim) => whole.flatMap((edge) => rim.divide(edge)), edges)
      .map((edge) => ({ edge, isOver: rims.some((rim) => rim.encloses(middleOf(edge))) }));
    if (!pieces.some(({ isOver }) => isOver)) return [mark];
    return runsOf(pieces, (a, b) => a.isOver === b.isOver)
      .filter(([first]) => !first.isOver)
      .map((run) => ({ ...mark, closed: false, curves: run.map(({ edge }) => edge) }));
  });
}
