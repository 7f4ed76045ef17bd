// A contour may have short gaps on purpose, which hold the part in its sheet until it is broken out.
import { boxDiagonal, distance, type Point } from '@offcut/geometry';
import {
  BoxIndex,
  boxAround,
  curveEnd,
  curvePoint,
  curveStart,
  edgeBetween,
  heading,
  reverseCurves,
  styled,
} from '@offcut/geometry/curves';
import type { Curve } from '@offcut/model';
import { sum } from 'es-toolkit/math/sum';
import type { Reading } from '../meaning/reading.ts';
import type { Chained } from './chain.ts';
import { type Contour, makeContour } from './contour.ts';
import type { DraftIndex } from './draft.ts';
import { closeGaps } from './gaps.ts';
import { buildGraph, penOf, runsOf, type Step, type Stroke, stepCurve, stepFrom, stepTo } from './graph.ts';
import { lengthOf, weld } from './weld.ts';

/** In millimetres. */
const WIDEST_TAB = 6.5;
/** In millimetres. Anything smaller with a gap is a letter. */
const SMALLEST = 10;
/** The cosine of the most that a line may turn at either end of a tab. */
const IN_LINE = Math.cos(0.6);
/** With more gaps than this, or more of its length left out, a line is dashed. A hole has fewer than an outline. */
const MOST = { gaps: 64, gapsInHole: 8, share: 0.15 };

interface End {
  readonly run: readonly Step[];
  /** The run's curves, leading away from this end. */
  readonly curves: readonly Curve[];
  readonly at: Point;
  opposite?: End;
  mate?: End;
}

function endsOf(run: readonly Step[]): End[] {
  const drawn = weld(run.map(stepCurve), false);
  const [first, last] = [drawn, reverseCurves(drawn)].map(
    (curves): End => ({ run, curves, at: curveStart(curves[0]) }),
  );
  [first.opposite, last.opposite] = [last, first];
  return [first, last];
}

/** Whether the line, carried on past its end, meets the point. */
const pointsAt = ({ curves, at }: End, target: Point): boolean =>
  Math.cos(heading(curvePoint(curves[0], 0.01), at) - heading(at, target)) > IN_LINE;

const isInLine = (end: End): boolean =>
  !!end.mate && pointsAt(end, end.mate.at) && pointsAt(end.mate, end.at);

/** Pairs ends that are each other's nearest, counting first those that point at each other. */
function pairUp(ends: readonly End[], { report }: Reading): void {
  const index = new BoxIndex(ends, ({ at }) => boxAround(at, 0), report.comparisons);
  const nearest = new Map<End, End | undefined>();
  for (const end of ends) {
    let [best, least] = [undefined as End | undefined, Infinity];
    for (const other of index.search(boxAround(end.at, WIDEST_TAB))) {
      const apart = distance(end.at, other.at);
      if (other === end || apart > WIDEST_TAB || apart >= least) continue;
      const cost = pointsAt(end, other.at) && pointsAt(other, end.at) ? apart : apart + WIDEST_TAB;
      if (cost < least && penOf(other.run[0].link) === penOf(end.run[0].link)) [best, least] = [other, cost];
    }
    nearest.set(end, best);
  }
  for (const [end, other] of nearest) if (other && nearest.get(other) === end) end.mate = other;
}

/** Each loop lists the ends at which it enters its runs. */
function loopsOf(ends: readonly End[]): End[][] {
  const seen = new Set<End>();
  return ends.flatMap((first) => {
    const loop: End[] = [];
    let end: End | undefined = first;
    for (; end && !seen.has(end); end = end.opposite?.mate) {
      seen.add(end).add(end.opposite ?? end);
      loop.push(end);
    }
    return loop.length > 0 && end === first ? [loop] : [];
  });
}

const gapBefore = ({ at, mate }: End): number => distance(at, mate?.at ?? at);

function contourOf(loop: readonly End[], { report }: Reading): Contour | undefined {
  const curves = loop.flatMap(({ curves }, index) => {
    const last = curves[curves.length - 1];
    return [...curves, styled(edgeBetween(curveEnd(last), loop[(index + 1) % loop.length].at), last)];
  });
  const length = lengthOf(curves);
  if (loop.length > MOST.gaps || sum(loop.map(gapBefore)) > MOST.share * length) return undefined;
  const contour = report.quietly(() => makeContour(curves, loop[0].run[0].link.figure, report));
  // Two slits side by side are no loop.
  const widest = Math.max(...loop.map(gapBefore));
  return contour && contour.area > (length * widest) / 2 ? contour : undefined;
}

/** More open lines than this are line art. */
const MOST_RUNS = 20_000;

export function closeTabs(loose: readonly Stroke[], parts: DraftIndex, reading: Reading): Chained {
  const { report, limits, doubts } = reading;
  const none = { contours: [], loose: [...loose] };
  const runs = report.quietly(() =>
    runsOf(closeGaps(buildGraph(loose, limits.exact, report), limits.gap, report)),
  );
  const isFree = (run: readonly Step[]): boolean =>
    stepFrom(run[0]).links.length + stepTo(run[run.length - 1]).links.length === 2;
  const ends = runs.length > MOST_RUNS ? [] : runs.filter(isFree).flatMap(endsOf);
  pairUp(ends, reading);
  const loops = loopsOf(ends);
  const widthKey = (end: End): number => Math.round(10 * gapBefore(end));
  const tabbed = new Set(
    loops.filter((loop) => loop.length > 1 && loop.every(isInLine)).flatMap((loop) => loop.map(widthKey)),
  );
  const closed = new Set<readonly Step[]>();
  const contours = loops.flatMap((loop): Contour[] => {
    const areTabs = loop.every(isInLine);
    const isHole = !!parts.under(loop[0].at);
    const contour =
      isHole && (!areTabs || loop.length > MOST.gapsInHole) ? undefined : contourOf(loop, reading);
    if (!contour || boxDiagonal(contour.box) < SMALLEST) return [];
    // One gap may be a slip, unless other contours have tabs of its width.
    const likely = areTabs && loop.every((end) => tabbed.has(widthKey(end))) ? 'keep' : 'open';
    const answer = doubts.decide('tabs', likely, loop[0].at, areTabs ? undefined : ['close']);
    if (answer === 'open') return [];
    for (const { run } of loop) closed.add(run);
    return [answer === 'keep' && areTabs ? { ...contour, cutAs: loop.map(({ curves }) => curves) } : contour];
  });
  if (contours.length === 0) return none;
  return { contours, loose: runs.flatMap((run) => (closed.has(run) ? [] : run.map(({ link }) => link))) };
}
