// Deals the lines of a stock drawing out to the pieces that they lie on.
import { growBox, pointBounds, type Ring } from '@offcut/geometry';
import { Boundary, BoxIndex, edgeBox, enclosingBox } from '@offcut/geometry/curves';
import { type Contour, edgesOf } from '../../repair/contour.ts';
import type { Tolerances } from '../../repair/gaps.ts';
import { noteDoubled } from '../../repair/graph.ts';
import { groupBy } from '../../repair/group-by.ts';
import { DOUBLED, dropDoubles, relate } from '../../repair/hierarchy.ts';
import { endsOf } from '../../repair/marks.ts';
import { type Report, rounded } from '../../report.ts';
import type { Figure } from '../../sketch.ts';
import { shownOf } from './clipped.ts';
import { holesOf } from './defects.ts';
import { findOutlines, overlap } from './outlines.ts';
import type { Kind } from './sort-lines.ts';
import { type Line, type Traced, traceLines } from './trace.ts';

/** A piece where it lies in the drawing. */
export interface Drawn {
  readonly outline: Contour;
  readonly holes: readonly Ring[];
  /** Set if the holes are just these, as they are drawn. */
  readonly contours?: readonly Contour[];
}

/** In millimetres. A line further than this from a piece's box is not on it. */
const NEAR = 1;
/** Of contours that lie on top of each other, the plain one is kept. */
function traceAll(
  ofKind: (kind: Kind) => Figure[],
  limits: Tolerances,
  report: Report,
): [Traced, Map<Figure, Kind>] {
  const kinds = new Map<Figure, Kind>();
  const all = (['plain', 'flaw', 'backdrop'] as const).map((kind) => {
    const traced = traceLines(ofKind(kind), limits, report);
    for (const { figure } of [...traced.contours, ...traced.broken, ...traced.lines]) kinds.set(figure, kind);
    return kind === 'backdrop' ? { ...traced, broken: [], lines: [] } : traced;
  });
  const contours = [
    ...groupBy(
      all.flatMap((some) => some.contours),
      ({ figure }) => figure.group,
    ).values(),
  ].flatMap((some) => dropDoubles(some, report));
  return [
    { contours, broken: all.flatMap(({ broken }) => broken), lines: all.flatMap(({ lines }) => lines) },
    kinds,
  ];
}

export function piecesOf(ofKind: (kind: Kind) => Figure[], limits: Tolerances, report: Report): Drawn[] {
  const [traced, kinds] = traceAll(ofKind, limits, report);
  const outlines = new Set(findOutlines(traced, (figure) => kinds.get(figure), report));
  const isDefect = (contour: Contour): boolean =>
    !outlines.has(contour) && kinds.get(contour.figure) !== 'backdrop';
  const [closed, broken] = [traced.contours, traced.broken].map(
    (some) => new BoxIndex(some.filter(isDefect), ({ box }) => box, report.comparisons),
  );
  const lines = new BoxIndex(
    traced.lines,
    ({ curves }) => enclosingBox([pointBounds(endsOf(curves)), ...edgesOf(curves, report).map(edgeBox)]),
    report.comparisons,
  );

  const used = new Set<Contour | Line>();
  const isBroken = new Set(traced.broken);
  const shown = [...outlines].flatMap((outline) =>
    isBroken.has(outline) ? outline : shownOf(outline, report),
  );
  const pieces = shown.flatMap((outline): Drawn[] => {
    const near = <Item extends Line>(index: BoxIndex<Item>): Item[] =>
      index
        .positionsIn(growBox(outline.box, NEAR))
        .sort((a, b) => a - b)
        .map((position) => index.items[position])
        .filter(({ figure: { group } }) => !group || group === outline.figure.group);
    // What goes all round a piece is a frame.
    const liesOn = (contour: Contour): boolean =>
      overlap(contour, outline) && !(contour.area > outline.area && relate(outline, contour) === 'inside');
    const marked = {
      closed: near(closed).filter(liesOn),
      broken: near(broken).filter(liesOn),
      lines: near(lines),
    };
    for (const contour of marked.closed) used.add(contour);
    if (isBroken.has(outline)) {
      for (const { boundary } of marked.closed)
        report.note('inside-open-contour', {}, [boundary.items[0].from]);
      return [];
    }
    const found = holesOf(outline, marked, report);
    for (const line of found.lines) used.add(line);
    const rings = new Set(found.holes);
    const contours = marked.closed.filter(({ ring }) => rings.has(ring));
    return [{ outline, holes: found.holes, ...(contours.length === rings.size && { contours }) }];
  });

  for (const { boundary } of closed.items.filter((contour) => !used.has(contour))) {
    report.note('defect', { kind: 'on-no-piece' }, [boundary.items[0].from]);
  }
  const edges = new Boundary(
    traced.contours.flatMap(({ boundary }) => boundary.items),
    report.comparisons,
  );
  for (const { curves } of traced.lines.filter((line) => !used.has(line))) {
    const own = edgesOf(curves, report);
    if (own.length === 0) report.note('not-cut', { what: 'point' }, [endsOf(curves)[0]]);
    else if (edges.covers(own, DOUBLED)) noteDoubled(curves[0], report);
    else report.note('open-contour', { kind: 'left-out', gap: rounded(limits.gap) }, endsOf(curves));
  }
  return pieces;
}
