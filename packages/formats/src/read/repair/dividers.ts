// Lines in the outline's own pen that run across a part may be folds, or the edges of parts that lie side by side.
import { BoxIndex, curvePoint, curveStart } from '@offcut/geometry/curves';
import type { Reading } from '../meaning/reading.ts';
import { type Chained, closeLoops, junctionGraph } from './chain.ts';
import type { Contour } from './contour.ts';
import { splitAtCrossings } from './crossings.ts';
import type { Draft, DraftIndex } from './draft.ts';
import { type Face, simpleLoops, traceFaces } from './faces.ts';
import { components, penOf, prune, type Stroke, stepFrom } from './graph.ts';
import { groupBy } from './group-by.ts';
import { relate } from './hierarchy.ts';
import { endsOf } from './marks.ts';

/** Cells of one size, with a corner that four of them share. */
function isGrid(cells: readonly Face[]): boolean {
  const areas = cells.map(({ area }) => area);
  const isEven = areas.every((area) => Math.abs(area / areas[0] - 1) < 0.01);
  return isEven && cells.some(({ steps }) => steps.some((step) => stepFrom(step).links.length === 4));
}

function divide({ outline, holes }: Draft, lines: readonly Stroke[], reading: Reading): Chained | undefined {
  const { report, limits, doubts } = reading;
  const reach = limits.gap + limits.exact;
  const ends = lines.flatMap(({ curve }) => endsOf([curve]));
  if (ends.filter((end) => outline.boundary.passes(end, reach)).length < 2) return undefined;
  const rim = outline.curves.map((curve): Stroke => ({ curve, figure: outline.figure, copies: 1 }));
  const pieces = splitAtCrossings([...rim, ...lines], report);
  const links = pieces && report.quietly(() => junctionGraph(pieces, limits, report));
  const [main = [], ...beside] = components(links ?? []);
  // Slits that start at the edge and end inside the part show that its open lines are not edges.
  if (main.length === 0 || prune(main)[1].length > 0) return undefined;
  const cells = traceFaces(main, report).filter(({ area }) => area > 0);
  if (cells.length < 2 || cells.some(({ area }) => area < outline.area / cells.length / 20)) return undefined;
  const divided = report.quietly(() =>
    closeLoops(cells.flatMap(simpleLoops), [...main, ...beside.flat()], limits, report),
  );
  const index = new BoxIndex(divided.contours, ({ box }) => box, report.comparisons);
  const isInCell = (hole: Contour): boolean =>
    index.search(hole.box).some((cell) => relate(hole, cell) === 'inside');
  if (!holes.every(isInCell)) return undefined;
  const answer = doubts.decide('dividers', isGrid(cells) ? 'cut' : 'mark', curveStart(lines[0].curve));
  if (answer === 'cut') return divided;
  if (!doubts.answers.dividers) return undefined;
  // Said to be marks, they are not reported as open.
  for (const { curve, figure } of lines)
    reading.marks.push({ ...figure, curves: [curve], closed: false, meaning: undefined });
  return { contours: [outline], loose: [] };
}

/** All contours, with cells in place of each outline that is divided. Undefined if none is. */
export function divideParts(
  { contours, loose }: Chained,
  parts: DraftIndex,
  reading: Reading,
): Chained | undefined {
  const hostOf = (stroke: Stroke): Draft | undefined => {
    const host = parts.under(curvePoint(stroke.curve, 0.5));
    return host && penOf({ curve: host.outline.curves[0] }) === penOf(stroke) ? host : undefined;
  };
  const cells = new Map<Contour, Contour[]>();
  const used = new Set<Stroke>();
  const left: Stroke[][] = [];
  for (const [host, lines] of groupBy(loose, hostOf)) {
    const divided = host && divide(host, lines, reading);
    if (!divided) continue;
    cells.set(host.outline, divided.contours);
    left.push(divided.loose);
    for (const line of lines) used.add(line);
  }
  if (cells.size === 0) return undefined;
  return {
    contours: contours.flatMap((contour) => cells.get(contour) ?? contour),
    loose: [...loose.filter((stroke) => !used.has(stroke)), ...left.flat()],
  };
}
