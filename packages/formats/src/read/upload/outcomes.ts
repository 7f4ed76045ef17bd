// What became of each figure of a drawing, as the finished parts show it.
import type { Point } from '@offcut/geometry';
import { BoxIndex, boxAround, curvePoint, distanceToEdge, type Edge, edgeBox } from '@offcut/geometry/curves';
import type { Warning } from '@offcut/model';
import { edgesOf } from '../repair/contour.ts';
import { contoursOfDraft, type Draft, piecesOf } from '../repair/draft.ts';
import { Report } from '../report.ts';
import type { DrawingOptions, Figure, Meaning } from '../sketch.ts';

/** In millimetres. */
const NEAR = 0.05;

/** Whether some figure's use may depend on where it lies, so that only the parts can tell it. */
export const mayTurnOnPlace = (
  warnings: readonly Warning[],
  { read = {}, dropBorder }: DrawingOptions,
): boolean =>
  !!dropBorder ||
  Object.keys(read).length > 0 ||
  warnings.some(({ code }) => /^(doubt|read-by-look|read-as-marks|nothing-else-to-cut)$/.test(code));

/** Takes a figure with the meaning that its style gave it. */
export function outcomesIn(
  drafts: readonly Draft[],
  warnings: readonly Warning[],
): (figure: Figure, given: Meaning) => Meaning {
  const report = new Report('');
  const cut: Meaning = { use: 'cut' };
  const lines: { edge: Edge; meaning: Meaning }[] = drafts.flatMap((draft) => [
    ...contoursOfDraft(draft).flatMap(({ boundary }) =>
      boundary.items.map((edge) => ({ edge, meaning: cut })),
    ),
    ...piecesOf(draft).flatMap(({ marks }) =>
      marks.flatMap(({ curves, operation, depth }) => {
        const meaning: Meaning = { use: operation ?? 'mark', depth };
        return edgesOf(curves, report).map((edge) => ({ edge, meaning }));
      }),
    ),
  ]);
  const index = new BoxIndex(lines, ({ edge }) => edgeBox(edge), report.comparisons);
  const meaningsAt = (point: Point): Meaning[] =>
    index
      .search(boxAround(point, NEAR))
      .flatMap(({ edge, meaning }) => (distanceToEdge(point, edge) <= NEAR ? meaning : []));
  const parts = new BoxIndex(drafts.flatMap(piecesOf), ({ outline }) => outline.box, report.comparisons);
  const hasBorder = warnings.some(
    ({ code, parameters }) => code === 'border-dropped' || parameters?.kind === 'views',
  );

  return ({ curves, hidden, standby }, given) => {
    if (hidden || (given.use === 'ignore' && standby !== 'hatch') || curves[0].kind === 'point') return given;
    const probes = [0, 0.5, 0.99].map((share) =>
      curvePoint(curves[Math.floor(share * curves.length)], 0.3 + share / 3),
    );
    const found = probes.map(meaningsAt);
    const mark = found.flat().find(({ use }) => use !== 'cut');
    const isCut = found.every((meanings) => meanings.includes(cut));
    if (given.use === 'cut') {
      if (!isCut && mark) return mark;
      const isBeside = probes.every((point) => parts.search(boxAround(point, 1)).length === 0);
      return hasBorder && isBeside ? { use: 'ignore' } : given;
    }
    if (mark && given.use !== 'ignore') return given.use === 'mark' ? mark : given;
    return isCut ? cut : curves[0].lineType ? { use: 'ignore' } : given;
  };
}
