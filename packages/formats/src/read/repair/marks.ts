// Gives marks and texts to the parts that they lie on.

import { type Box, cosSin, distance, growBox, type Point } from '@offcut/geometry';
import {
  type Boundary,
  boxAround,
  curveEnd,
  curveStart,
  type Edge,
  edgeBox,
  enclosingBox,
  middleOf,
  SAME_POINT,
} from '@offcut/geometry/curves';
import type { Curve, SourcePath, SourceText } from '@offcut/model';
import type { Report } from '../report.ts';
import { edgesOf } from './contour.ts';
import type { Draft, DraftIndex } from './draft.ts';
import { piecesOf } from './draft.ts';
import { lengthOf, weld } from './weld.ts';

/** A mark may reach this far past the edge, in millimetres, and still lie on the part. */
const OVERHANG = 0.1;

const holds = (boundary: Boundary, point: Point): boolean =>
  boundary.encloses(point) || boundary.passes(point, OVERHANG);

export const endsOf = (curves: readonly Curve[]): [Point, Point] => [
  curveStart(curves[0]),
  curveEnd(curves[curves.length - 1]),
];

export function markPath(curves: readonly Curve[], isClosed = false): SourcePath {
  const closed = isClosed || (curves[0].kind !== 'point' && distance(...endsOf(curves)) < SAME_POINT);
  return { role: 'mark', closed, curves: weld(curves, closed) };
}

export function extentOf(curves: readonly Curve[], edges: readonly Edge[]): Box {
  return growBox(enclosingBox([boxAround(curveStart(curves[0]), 0), ...edges.map(edgeBox)]), OVERHANG);
}

/** The smallest part that has all of the curves within its outline, and some of them on its material. */
export function hostOf(curves: readonly Curve[], parts: DraftIndex, report: Report): Draft | undefined {
  const edges = edgesOf(curves, report);
  const middles = edges.length > 0 ? edges.map(middleOf) : endsOf(curves);
  const pieceMiddles = (boundary: Boundary, edge: Edge): Point[] => boundary.divide(edge).map(middleOf);
  // Dividing an edge is costly, so the points that need none are asked first.
  return parts.near(extentOf(curves, edges)).find((draft) => {
    const { boundary } = draft.outline;
    const isWithin = (point: Point): boolean => holds(boundary, point);
    if (!middles.every(isWithin) || !edges.every((edge) => pieceMiddles(boundary, edge).every(isWithin)))
      return false;
    const material = parts.material(draft);
    const isOn = (point: Point): boolean => holds(material, point);
    return middles.some(isOn) || edges.some((edge) => pieceMiddles(material, edge).some(isOn));
  });
}

/** In millimetres. */
const LONGEST_NOTCH = 12;

/** A notch belongs to its piece even where it pokes out, but not where it lies far away. */
export function isNotchOf({ outline: { boundary } }: Draft, curves: readonly Curve[]): boolean {
  const start = curveStart(curves[0]);
  return (
    lengthOf(curves) < LONGEST_NOTCH && (boundary.encloses(start) || boundary.passes(start, LONGEST_NOTCH))
  );
}

/** Whether a mark that names its part still lies by it: a file may have been edited since it was tagged. */
export function liesBy(draft: Draft, curves: readonly Curve[], report: Report): boolean {
  const room = growBox(enclosingBox(piecesOf(draft).map(({ outline }) => outline.box)), LONGEST_NOTCH);
  const { minX, minY, maxX, maxY } = extentOf(curves, edgesOf(curves, report));
  return minX >= room.minX && minY >= room.minY && maxX <= room.maxX && maxY <= room.maxY;
}

/** The stretches of a line that are left when some of its pieces are taken out. */
export function runsKept(pieces: readonly Edge[], isKept: (piece: Edge) => boolean): Edge[][] {
  const runs: Edge[][] = [[]];
  for (const piece of pieces) {
    if (isKept(piece)) runs[runs.length - 1].push(piece);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}

function runsOn(material: Boundary, edges: readonly Edge[]): Edge[][] {
  const pieces = edges.flatMap((edge) => material.divide(edge));
  return runsKept(pieces, (piece) => material.encloses(middleOf(piece)));
}

/** At least this share of a slit lies on its part. Leaders and dimension lines lie mostly beside it. */
const SLIT_SHARE = 0.5;

/** Keeps a line that starts outside a part and ends in it, as the outer slits of a living hinge do, up to the edge. */
export function keepSlit(curves: readonly Curve[], parts: DraftIndex, report: Report): boolean {
  const [host, other] = endsOf(curves).flatMap((end) => parts.under(end) ?? []);
  if (!host || other) return false;
  const runs = runsOn(parts.material(host), edgesOf(curves, report));
  if (runs.length !== 1 || lengthOf(runs[0]) < SLIT_SHARE * lengthOf(curves)) return false;
  host.marks.push(markPath(runs[0]));
  return true;
}

/** A mark that reaches past its part is trimmed, since the rest would land on a neighbour. */
export function placeMark(path: SourcePath, parts: DraftIndex, report: Report): void {
  const host = hostOf(path.curves, parts, report);
  if (host) {
    host.marks.push(path);
    return;
  }
  const edges = edgesOf(path.curves, report);
  let isTrimmed = false;
  for (const draft of parts.near(extentOf(path.curves, edges))) {
    for (const run of runsOn(parts.material(draft), edges)) {
      draft.marks.push({ ...path, ...markPath(run) });
      isTrimmed = true;
    }
  }
  report.note(isTrimmed ? 'mark-trimmed' : 'mark-outside', {}, [curveStart(path.curves[0])]);
}

/** The width of a character over its height, in a narrow font: the drawing's own font is not known. */
const NARROW = 0.5;
const LEAD = { start: 0, middle: 0.5, end: 1 } as const;

export function placeText(text: SourceText, parts: DraftIndex, report: Report): void {
  const [cos, sin] = cosSin(text.rotation);
  const width = NARROW * text.height * text.text.length * (text.mirrored ? -1 : 1);
  const up = text.height / 2;
  const probes = [0.5, 0.05, 0.95].map((share): Point => {
    const along = (share - LEAD[text.anchor ?? 'start']) * width;
    return [text.at[0] + along * cos - up * sin, text.at[1] + along * sin + up * cos];
  });
  const host = probes
    .map((point) => parts.under(point))
    .find((draft) => draft && probes.every((point) => holds(draft.outline.boundary, point)));
  if (host) host.texts.push(text);
  else report.note('text-outside', {}, [text.at]);
}
