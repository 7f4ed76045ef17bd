// From the lines of a stock drawing to closed contours and open lines.
import { distance } from '@offcut/geometry';
import {
  Boundary,
  boxAround,
  distanceToEdge,
  type Edge,
  edgeBetween,
  middleOf,
} from '@offcut/geometry/curves';
import type { Curve } from '@offcut/model';
import { chainFigures, chainStrokes } from '../../repair/chain.ts';
import { type Contour, edgesOf, makeContour } from '../../repair/contour.ts';
import { closeGaps, type Tolerances } from '../../repair/gaps.ts';
import { buildGraph, penOf, runsOf, type Stroke, stepCurve } from '../../repair/graph.ts';
import { groupBy } from '../../repair/group-by.ts';
import { DOUBLED } from '../../repair/hierarchy.ts';
import { endsOf } from '../../repair/marks.ts';
import { lengthOf } from '../../repair/weld.ts';
import type { Report } from '../../report.ts';
import type { Figure } from '../../sketch.ts';

/** An open line, or a point. */
export interface Line {
  readonly curves: readonly Curve[];
  readonly figure: Figure;
}

export interface Traced {
  readonly contours: Contour[];
  /** What open lines would enclose if their gaps were closed. */
  readonly broken: Contour[];
  readonly lines: Line[];
}

/** An open line whose ends are closer than this share of its length goes round something. */
const NEARLY_CLOSED = 0.5;
/** In millimetres. Gaps up to this size are tried for a contour that is broken in several places. */
const WIDE_GAP = 5;

/**
 * A scar or an edge defect that ends on the outline's corners divides it into faces. They are one piece again, and the
 * lines between them are open lines. A line that is drawn twice has a piece on each side.
 */
function rejoin(
  contours: readonly Contour[],
  figures: readonly Figure[],
  limits: Tolerances,
  report: Report,
): [Contour[], Stroke[]] {
  if (contours.length < 2 || (figures.length === contours.length && figures.every(({ closed }) => closed)))
    return [[...contours], []];
  const reach = Math.max(limits.gap, DOUBLED);
  const edgesIn = (lines: readonly Pick<Line, 'curves'>[]): Edge[] =>
    lines.flatMap(({ curves }) => edgesOf(curves, report));
  const [drawn, used] = [figures, contours].map((lines) => new Boundary(edgesIn(lines), report.comparisons));
  const timesIn = (boundary: Boundary, edge: Edge): number => {
    const middle = middleOf(edge);
    return boundary.search(boxAround(middle, reach)).filter((other) => distanceToEdge(middle, other) <= reach)
      .length;
  };
  const isBetween = (edge: Edge): boolean =>
    distance(edge.from, edge.to) > 4 * reach && timesIn(drawn, edge) === 1 && timesIn(used, edge) === 2;
  const byFace = groupBy(contours, ({ boundary }) => boundary.items.some(isBetween));
  const faces = byFace.get(true);
  if (!faces) return [[...contours], []];
  const strokes = faces.flatMap(({ boundary, figure }) =>
    boundary.items.map((curve) => ({ curve, figure, copies: 1 })),
  );
  const sides = new Boundary(
    strokes.map(({ curve }) => curve),
    report.comparisons,
  );
  const isInner = (edge: Edge): boolean =>
    sides
      .search(boxAround(middleOf(edge), limits.exact))
      .some((other) => other !== edge && distanceToEdge(middleOf(edge), other) <= reach);
  const bySide = groupBy(strokes, ({ curve }) => isInner(curve));
  const outer = chainStrokes(bySide.get(false) ?? [], limits, report);
  return [
    [...(byFace.get(false) ?? []), ...outer.contours],
    [...(bySide.get(true) ?? []), ...outer.loose],
  ];
}

function brokenContours(lines: readonly Line[], limits: Tolerances, report: Report): Contour[] {
  const found: Contour[] = [];
  const others = lines.filter(({ curves, figure }) => {
    const [start, end] = endsOf(curves);
    const isRound = distance(start, end) < NEARLY_CLOSED * lengthOf(curves) || figure.fill || figure.backing;
    const contour = isRound && makeContour([...curves, edgeBetween(end, start)], figure, report);
    if (contour) found.push(contour);
    return !contour && lengthOf(curves) > WIDE_GAP;
  });
  const strokes = others.flatMap(({ curves, figure }) =>
    curves.map((curve) => ({ curve, figure, copies: 1 })),
  );
  return [
    ...found,
    ...chainStrokes(strokes, { ...limits, gap: Math.max(WIDE_GAP, limits.gap) }, report).contours,
  ];
}

/** Each pen is chained by itself first, so that a defect does not take the outline's lines. */
export function traceLines(figures: readonly Figure[], limits: Tolerances, report: Report): Traced {
  const isDot = ({ curves }: Figure): boolean => lengthOf(curves) < 10 * limits.exact;
  const found: Contour[][] = [];
  const between: Stroke[][] = [];
  const chain = (some: readonly Figure[]): Stroke[] => {
    const { contours, loose } = chainFigures(some, limits, report);
    const [whole, inner] = rejoin(contours, some, limits, report);
    found.push(whole);
    between.push(inner);
    return loose;
  };
  const byGroup = groupBy(
    figures.filter((figure) => !isDot(figure)),
    ({ group }) => group,
  );
  const loose = [...byGroup.values()].flatMap((all) => {
    const pens = [...groupBy(all, ({ curves }) => penOf({ curve: curves[0] })).values()];
    const left = pens.flatMap(chain);
    return pens.length > 1
      ? chain(left.map(({ curve, figure }) => ({ ...figure, curves: [curve], closed: false })))
      : left;
  });
  const runs = (strokes: readonly Stroke[]): Line[] =>
    runsOf(closeGaps(buildGraph(strokes, limits.exact, report), limits.gap, report)).map((steps) => ({
      curves: steps.map(stepCurve),
      figure: steps[0].link.figure,
    }));
  const open = runs(loose);
  const lines = [...open, ...figures.filter(isDot).map((figure) => ({ curves: figure.curves, figure }))];
  let broken: Contour[] = [];
  // These are not drawn as such, so what closing them would report is dropped.
  report.attempt(() => {
    for (const line of runs(between.flat())) lines.push(line);
    broken = brokenContours(open, limits, report);
    return undefined;
  });
  return { contours: found.flat(), broken, lines };
}
