// A contour may have short gaps on purpose, which hold the part in its sheet until it is broken out.
import { boxDiagonal, distance } from '@offcut/geometry';
import { Boundary, curveEnd, curvePoint, curveStart, edgeBetween, styled } from '@offcut/geometry/curves';
import type { Curve } from '@offcut/model';
import { countBy } from 'es-toolkit/array/countBy';
import { partition } from 'es-toolkit/array/partition';
import { sum } from 'es-toolkit/math/sum';
import type { Reading } from '../meaning/reading.ts';
import { adjoin } from './adjoin.ts';
import type { Chained } from './chain.ts';
import { chainStrokes } from './chain.ts';
import { type Contour, makeContour } from './contour.ts';
import type { DraftIndex } from './draft.ts';
import { closeGaps } from './gaps.ts';
import { buildGraph, runsOf, type Step, type Stroke } from './graph.ts';
import { type End, isInLine, pairedEnds } from './loose-ends.ts';
import { lengthOf } from './weld.ts';

/** In millimetres. Anything smaller with a gap is a letter. */
const SMALLEST = 10;
/** With more gaps than this, or more of its length left out, a line is dashed. A hole has fewer than an outline. */
const MOST = { gaps: 64, gapsInHole: 8, share: 0.15 };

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

/** The stretches of a contour between its bridges. */
function withoutBridges({ curves }: Contour, bridges: Boundary): Curve[][] | undefined {
  const isBridge = curves.map(
    (curve) => curve.kind === 'line' && bridges.passes(curvePoint(curve, 0.5), 0.01),
  );
  const first = isBridge.indexOf(true);
  if (first < 0) return undefined;
  const stretches: Curve[][] = [];
  for (const offset of curves.keys()) {
    const at = (first + offset) % curves.length;
    if (isBridge[at]) stretches.push([]);
    else stretches[stretches.length - 1].push(curves[at]);
  }
  return stretches.filter((stretch) => stretch.length > 0);
}

/** Parts that share edges make no plain loops. With each gap bridged, they are found as any others are. */
function closeShared(loose: Stroke[], gaps: readonly End[], parts: DraftIndex, reading: Reading): Chained {
  const { report, limits, doubts } = reading;
  const bridges = gaps.map(({ at, mate, curves, run }) => ({
    curve: styled(edgeBetween(at, mate?.at ?? at), curves[0]),
    figure: run[0].link.figure,
    copies: 1,
  }));
  const rim = new Boundary(
    bridges.map(({ curve }) => curve),
    report.comparisons,
  );
  const closed = report.attempt(() => {
    const own = chainStrokes([...loose, ...bridges], limits, report);
    const beside = adjoin(own.loose, parts, limits, report);
    const all = [...own.contours, ...beside.contours].map((contour) => ({
      ...contour,
      cutAs: withoutBridges(contour, rim),
    }));
    const [found, dotted] = partition(
      all,
      ({ cutAs, curves }) => !cutAs || lengthOf(cutAs.flat()) > (1 - MOST.share) * lengthOf(curves),
    );
    const tabbed = found.filter(({ cutAs }) => cutAs);
    if (tabbed.length === 0) return undefined;
    const undone = dotted.flatMap(({ curves, figure }) =>
      curves.map((curve) => ({ curve, figure, copies: 1 })),
    );
    const [answer] = tabbed.map(({ curves }) => doubts.decide('tabs', 'keep', curveStart(curves[0])));
    if (answer === 'open') return undefined;
    return {
      contours: answer === 'keep' ? found : found.map((contour) => ({ ...contour, cutAs: undefined })),
      loose: [...beside.loose, ...undone].filter(({ curve }) => !rim.passes(curvePoint(curve, 0.5), 0.01)),
    };
  });
  return closed ?? { contours: [], loose };
}

export function closeTabs(loose: readonly Stroke[], parts: DraftIndex, reading: Reading): Chained {
  const { report, limits, doubts } = reading;
  const runs = report.quietly(() =>
    runsOf(closeGaps(buildGraph(loose, limits.exact, report), limits.gap, report)),
  );
  const ends = pairedEnds(runs, reading);
  const loops = loopsOf(ends);
  const widthKey = (end: End): number => Math.round(10 * gapBefore(end));
  const widths = countBy(ends.filter(isInLine), widthKey);
  // One gap may be a slip. Each gap has two ends.
  const isRepeated = (end: End): boolean => widths[widthKey(end)] > 2;
  const closed = new Set<readonly Step[]>();
  const contours = loops.flatMap((loop): Contour[] => {
    const areTabs = loop.every(isInLine);
    const isHole = !!parts.under(loop[0].at);
    const contour =
      isHole && (!areTabs || loop.length > MOST.gapsInHole) ? undefined : contourOf(loop, reading);
    if (!contour || boxDiagonal(contour.box) < SMALLEST) return [];
    const likely = areTabs && (loop.length > 1 || isRepeated(loop[0])) ? 'keep' : 'open';
    const answer = doubts.decide('tabs', likely, loop[0].at, areTabs ? undefined : ['close']);
    if (answer === 'open') return [];
    for (const { run } of loop) closed.add(run);
    return [answer === 'keep' && areTabs ? { ...contour, cutAs: loop.map(({ curves }) => curves) } : contour];
  });
  const left =
    contours.length > 0
      ? runs.flatMap((run) => (closed.has(run) ? [] : run.map(({ link }) => link)))
      : [...loose];
  const looped = new Set(loops.flat().map(({ run }) => run));
  const seen = new Set<End | undefined>();
  // The slits of two hinges may face each other across the room between their parts.
  const isOnPart = (end?: End): boolean =>
    !!end && !!parts.under(curvePoint(end.curves[end.curves.length >> 1], 0.5));
  const gaps = ends.filter((end) => {
    if (looped.has(end.run) || seen.has(end) || !isInLine(end) || isOnPart(end) || isOnPart(end.mate))
      return false;
    seen.add(end.mate);
    return true;
  });
  const shared = gaps.some(isRepeated)
    ? closeShared(left, gaps, parts, reading)
    : { contours: [], loose: left };
  return { contours: [...contours, ...shared.contours], loose: shared.loose };
}
