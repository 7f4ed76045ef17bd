// From figures to closed contours and the strokes that are left over.
import { distance, signedArea } from '@offcut/geometry';
import { curveEnd, curvePoint, curveStart, edgeBetween, styled } from '@offcut/geometry/curves';
import type { Curve } from '@offcut/model';
import { choiceOf } from '../meaning/doubts.ts';
import { type Report, rounded } from '../report.ts';
import type { Figure } from '../sketch.ts';
import { type Contour, edgesOf, foreseePoints, isEllipse, makeContour, ringOf } from './contour.ts';
import { isCurl, spliceCurls } from './curls.ts';
import { faceLoops } from './faces.ts';
import { closeGaps, splitAtJunctions, type Tolerances } from './gaps.ts';
import {
  buildGraph,
  components,
  follow,
  type Link,
  nodeFinder,
  prune,
  runsOf,
  runTogether,
  type Step,
  type Stroke,
  stepCurve,
} from './graph.ts';
import { groupBy } from './group-by.ts';
import { lengthOf, roughLength, weld } from './weld.ts';

export interface Chained {
  readonly contours: Contour[];
  readonly loose: Stroke[];
}

/** More contours than this that share edges are a sheet of parts. */
const FEW_FACES = 12;

const strokesOf = (figure: Figure): Stroke[] => figure.curves.map((curve) => ({ curve, figure, copies: 1 }));

function closeCurves(
  curves: readonly Curve[],
  figure: Figure,
  limits: Tolerances,
  report: Report,
): Contour | undefined {
  const contour = makeContour(weld(curves, true), figure, report);
  for (const [index, curve] of contour ? curves.entries() : []) {
    const end = curveEnd(curve);
    const gap = distance(end, curveStart(curves[(index + 1) % curves.length]));
    if (gap > limits.exact) report.note('gap-closed', { gap: rounded(limits.gap) }, [end]);
  }
  return contour;
}

/** The contours of some loops, and the links that are in none of them. */
export function closeLoops(
  loops: readonly Step[][],
  links: readonly Link[],
  limits: Tolerances,
  report: Report,
): Chained {
  const elliptic = loops.filter((loop) => loop.some(({ link }) => isEllipse(link.curve)));
  foreseePoints(elliptic, (loop) => weld(loop.map(stepCurve), true), report);
  const used = new Set<Link>();
  const contours = loops.flatMap((loop) => {
    const own = loop.find(({ link }) => !link.borrowed) ?? loop[0];
    const contour = closeCurves(loop.map(stepCurve), own.link.figure, limits, report);
    if (!contour) return [];
    report.note('segments-joined', {});
    const shared = loop.find(({ link }) => link.borrowed || used.has(link));
    if (shared) {
      // An edge that is drawn once, between two halves, may as well be a bend.
      const isOpen =
        limits.divides === undefined &&
        !shared.link.borrowed &&
        shared.link.copies === 1 &&
        loops.length <= FEW_FACES;
      report.ask('shared-edge', {}, isOpen ? [choiceOf('dividers', 'mark')] : [], [
        curvePoint(shared.link.curve, 0.5),
      ]);
    }
    for (const { link } of loop) used.add(link);
    return [contour];
  });
  return { contours, loose: links.filter((link) => !used.has(link) && !link.borrowed) };
}

/** A graph with a node wherever one stroke ends on another. */
export function junctionGraph(strokes: readonly Stroke[], limits: Tolerances, report: Report): Link[] {
  const joined = closeGaps(buildGraph(strokes, limits.exact, report), limits.gap, report);
  const split = splitAtJunctions(joined, limits, report);
  return closeGaps(buildGraph(split, limits.exact, report), limits.gap, report, true);
}

function plainLoopsOf(links: readonly Link[]): Step[][] {
  return components(prune(links)[0])
    .filter((component) => component.every(({ start, end }) => start.links.length + end.links.length === 4))
    .map(([link]) => follow({ link, forward: true }));
}

/** Plain loops come out first, so that a line which merely ends on one does not divide it. */
export function chainStrokes(strokes: readonly Stroke[], limits: Tolerances, report: Report): Chained {
  if (strokes.length === 0) return { contours: [], loose: [] };
  const links = closeGaps(buildGraph(strokes, limits.exact, report), limits.gap, report);
  const plain = closeLoops(plainLoopsOf(links), links, limits, report);
  const tangle = junctionGraph(plain.loose, limits, report);
  const { contours, loose } = closeLoops(
    faceLoops(prune(tangle)[0], report, limits.divides),
    tangle,
    limits,
    report,
  );
  return { contours: [...plain.contours, ...contours], loose };
}

/** In millimetres. A kerf offset leaves spurs this short at sharp corners, and they are part of the contour. */
const LONGEST_SPUR = 1;

/** Whether a figure runs over one of its own curves again, as when it goes round twice or out to a hole and back. */
function retraces({ curves }: Figure, exact: number): boolean {
  if (curves.length < 2) return false;
  const nodeAt = nodeFinder(exact);
  const seen = new Map<unknown, Curve>();
  const again = curves.filter((curve) => {
    if (roughLength(curve) < 100 * exact) return false;
    const middle = nodeAt(curvePoint(curve, 0.5));
    const earlier = seen.get(middle);
    seen.set(middle, curve);
    return earlier !== undefined && runTogether(earlier, curve, exact);
  });
  return lengthOf(again) > Math.min(LONGEST_SPUR, lengthOf(curves) / 100);
}

function closesItself(figure: Figure, { exact, gap }: Tolerances): boolean {
  const { curves } = figure;
  const apart = distance(curveStart(curves[0]), curveEnd(curves[curves.length - 1]));
  if (!figure.closed && apart > Math.max(exact, gap)) return false;

  return (figure.closed || lengthOf(curves) > 10 * apart) && !retraces(figure, exact);
}

/** SVG paints an open path as if a line closed it. Where that paint is all there is to see, so is it read. */
function closeFilled(loose: readonly Stroke[], limits: Tolerances, report: Report): Chained {
  if (!loose.some(({ figure }) => figure.fill)) return { contours: [], loose: [...loose] };
  const contours: Contour[] = [];
  const closed = new Set<Figure>();
  for (const run of runsOf(buildGraph(loose, limits.exact, report))) {
    const { figure } = run[0].link;
    if (!figure.fill || closed.has(figure) || run.some(({ link }) => link.figure !== figure)) continue;
    const { curves } = figure;
    if (run.length < curves.filter((curve) => roughLength(curve) > 10 * limits.exact).length) continue;
    const ends = [curveEnd(curves[curves.length - 1]), curveStart(curves[0])] as const;
    const contour = makeContour([...curves, styled(edgeBetween(...ends), curves[0])], figure, report);
    if (!contour) continue;
    contours.push(contour);
    closed.add(figure);
    report.note('open-contour', { kind: 'closed-as-filled' }, ends);
  }
  return { contours, loose: loose.filter(({ figure }) => !closed.has(figure)) };
}

/** Losing a whole part to a hairline gap costs more than bridging it. Two lines side by side are no loop. */
function closeLastGaps(loose: readonly Stroke[], limits: Tolerances, report: Report): Chained {
  const gap = limits.lastGap;
  const closed =
    gap > limits.gap &&
    report.attempt(() => {
      const links = closeGaps(buildGraph(loose, limits.exact, report), gap, report);
      const loops = plainLoopsOf(links).filter((loop) => isRoomy(loop.map(stepCurve), gap, report));
      return loops.length > 0 ? closeLoops(loops, links, { ...limits, gap }, report) : undefined;
    });
  return closed || { contours: [], loose: [...loose] };
}

function isRoomy(curves: readonly Curve[], gap: number, report: Report): boolean {
  return Math.abs(signedArea(ringOf(edgesOf(weld(curves, true), report)))) > gap * lengthOf(curves);
}

/** A curl in a path that is taken apart would look like a contour of its own, so it is put back afterwards. */
function chainAll(figures: readonly Figure[], limits: Tolerances, report: Report): Chained {
  const closed = new Set(figures.filter((figure) => closesItself(figure, limits)));
  const elliptic = [...closed].filter(({ curves }) => curves.some(isEllipse));
  foreseePoints(elliptic, ({ curves }) => weld(curves, true), report);
  const whole: Contour[] = [];
  const strokes = figures.flatMap((figure) => {
    const contour = closed.has(figure) && closeCurves(figure.curves, figure, limits, report);
    if (contour) whole.push(contour);
    return contour ? [] : strokesOf(figure);
  });
  const byCurl = groupBy(strokes, ({ curve }) => isCurl(curve, limits.exact));
  const chained = chainStrokes(byCurl.get(false) ?? [], limits, report);
  const bridged = closeLastGaps(chained.loose, limits, report);
  const filled = closeFilled(bridged.loose, limits, report);
  const curls = (byCurl.get(true) ?? []).map(({ curve, figure }) => ({ ...figure, curves: [curve] }));
  const found = [...chained.contours, ...bridged.contours];
  const [contours, unplaced] = spliceCurls(found, curls, limits.exact, report);
  for (const { curves } of unplaced) {
    report.note('speck', { kind: 'loop' }, [curveStart(curves[0])]);
  }
  return { contours: [...whole, ...contours, ...filled.contours], loose: filled.loose };
}

export function chainFigures(figures: readonly Figure[], limits: Tolerances, report: Report): Chained {
  const byCurl = groupBy(figures, ({ curves }) => curves.length === 1 && isCurl(curves[0], limits.exact));
  const main = chainAll(byCurl.get(false) ?? [], limits, report);
  const [contours, unplaced] = spliceCurls(main.contours, byCurl.get(true) ?? [], limits.exact, report);
  const rest = chainAll(unplaced, limits, report);
  return { contours: [...contours, ...rest.contours], loose: [...main.loose, ...rest.loose] };
}
