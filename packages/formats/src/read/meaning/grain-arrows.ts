// In a sewing pattern, a long arrow gives the grain, and all else inside the cut line is printed on the piece.
import { boxDiagonal, convexHull, type Degrees, distance, type Point, toDegrees } from '@offcut/geometry';
import { BoxIndex, boxAround, curveEnd, curveStart, heading } from '@offcut/geometry/curves';
import type { LineCurve } from '@offcut/model';
import type { Contour } from '../repair/contour.ts';
import type { Stroke } from '../repair/graph.ts';
import { buildHierarchy, childrenOf } from '../repair/hierarchy.ts';
import { roughLength } from '../repair/weld.ts';
import { isRound } from './counterbores.ts';
import { makeMark, type Reading } from './reading.ts';

/** In millimetres. */
const SHORTEST_ARROW = 30;
const LARGEST_HEAD = 25;
const SMALLEST_PIECE = 80;
/** A contour with this share of the area round it is that one's seam line. */
const SEAM_SHARE = 0.55;

interface Arrow {
  readonly line: LineCurve;
  readonly barbs: readonly Stroke[];
}

/** A triangle, or one with a notch in its base. */
const isHeadShaped = ({ ring, box }: Contour): boolean =>
  (ring.length === 3 || (ring.length === 4 && convexHull(ring.map(([x, y]) => [x, y])).length === 3)) &&
  boxDiagonal(box) < LARGEST_HEAD;

function arrowsIn(contours: readonly Contour[], loose: readonly Stroke[], { report }: Reading): Arrow[] {
  const lines = loose.flatMap(({ curve, figure }) =>
    curve.kind === 'line' && roughLength(curve) >= SHORTEST_ARROW ? [{ line: curve, figure }] : [],
  );
  if (lines.length === 0) return [];
  const triangles = contours.filter((contour) => isHeadShaped(contour));
  const heads = new BoxIndex(triangles, ({ box }) => box, report.comparisons);
  const short = loose.filter(({ curve }) => curve.kind === 'line' && roughLength(curve) < LARGEST_HEAD);
  const tips = short.flatMap((stroke) => {
    const ends = [curveStart(stroke.curve), curveEnd(stroke.curve)];
    return ends.map((at, end) => ({ stroke, at, tail: ends[1 - end] }));
  });
  const tipIndex = new BoxIndex(tips, ({ at }) => boxAround(at, 0), report.comparisons);
  const barbsAt = (tip: Point, foot: Point): Stroke[] => {
    const near = tipIndex.search(boxAround(tip, 0.5));
    const angles = near.map(({ tail }) => Math.sin(heading(tip, tail) - heading(tip, foot)));
    const pointBack = near.every(({ tail }) => distance(tail, foot) < distance(tip, foot));
    const isEven = near.length === 1 || (near.length === 2 && Math.abs(angles[0] + angles[1]) < 0.1);
    const isHead = isEven && pointBack && Math.abs(angles[0]) < 0.75;
    return isHead ? near.map(({ stroke }) => stroke) : [];
  };
  return lines.flatMap(({ line, figure }) => {
    const barbs = [...barbsAt(line.from, line.to), ...barbsAt(line.to, line.from)];
    const hasHead =
      barbs.length > 1 ||
      !!figure.hasArrowheads ||
      [line.from, line.to].some((end) => heads.search(boxAround(end, 0.5)).length > 0);
    return hasHead ? [{ line, barbs }] : [];
  });
}

export interface Pieces {
  readonly contours: readonly Contour[];
  readonly loose: readonly Stroke[];
  readonly grains: ReadonlyMap<Contour, Degrees>;
}

export function findPatternPieces(
  contours: readonly Contour[],
  loose: readonly Stroke[],
  reading: Reading,
): Pieces {
  const grains = new Map<Contour, Degrees>();
  const arrows = arrowsIn(contours, loose, reading).sort((a, b) => roughLength(b.line) - roughLength(a.line));
  if (arrows.length === 0) return { contours, loose, grains };
  const hierarchy = buildHierarchy(contours, reading.report);
  const children = childrenOf(hierarchy);
  const index = new BoxIndex(hierarchy.contours, ({ box }) => box, reading.report.comparisons);
  const printed = new Set<Contour>();
  const drawn = new Set<Stroke['curve']>();
  for (const { line, barbs } of arrows) {
    const holds = ({ boundary }: Contour): boolean =>
      boundary.encloses(line.from) && boundary.encloses(line.to);
    let [piece] = index
      .search(boxAround(line.from, 0))
      .filter(holds)
      .sort((a, b) => a.area - b.area);
    for (
      let outer = hierarchy.parents.get(piece);
      outer && piece.area > SEAM_SHARE * outer.area;
      outer = hierarchy.parents.get(outer)
    )
      piece = outer;
    const size = piece ? boxDiagonal(piece.box) : 0;
    if (size < SMALLEST_PIECE || roughLength(line) < size / 6 || grains.has(piece) || printed.has(piece))
      continue;
    // A plate with bolt holes may have an arrow drawn on it.
    const shapes = (children.get(piece) ?? []).filter((contour) => !isHeadShaped(contour));
    const likely = shapes.length > 0 && shapes.every(isRound) ? 'cut' : 'mark';
    if (reading.doubts.decide('labels', likely, line.from) === 'cut') continue;
    grains.set(piece, toDegrees(heading(line.from, line.to)));
    for (const curve of [line, ...barbs.map((barb) => barb.curve)]) drawn.add(curve);
    const inner = [...(children.get(piece) ?? [])];
    for (const contour of inner) {
      for (const child of children.get(contour) ?? []) inner.push(child);
      if (contour.figure.meaning?.use === 'cut' || printed.has(contour)) continue;
      printed.add(contour);
      makeMark(contour, contour.area > SEAM_SHARE * piece.area ? 'seam' : 'mark', reading);
    }
  }
  for (const { curve, figure } of loose) {
    if (drawn.has(curve)) reading.marks.push({ ...figure, curves: [curve], closed: false });
  }
  return {
    contours: contours.filter((contour) => !printed.has(contour)),
    loose: loose.filter(({ curve }) => !drawn.has(curve)),
    grains,
  };
}
