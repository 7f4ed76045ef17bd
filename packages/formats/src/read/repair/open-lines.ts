// What becomes of cut lines that close no contour.
import { distance, growBox } from '@offcut/geometry';

import { BoxIndex, curveStart, edgeBetween, edgeBox } from '@offcut/geometry/curves';
import { type Report, rounded } from '../report.ts';
import { chainStrokes } from './chain.ts';
import { type Contour, edgesOf, makeContour } from './contour.ts';
import type { Draft, DraftIndex } from './draft.ts';
import { closeGaps, type Tolerances } from './gaps.ts';
import { buildGraph, noteDoubled, runsOf, type Stroke, stepCurve } from './graph.ts';
import { DOUBLED, relate } from './hierarchy.ts';
import { endsOf, hostOf, keepSlit, markPath } from './marks.ts';
import { lengthOf } from './weld.ts';

export function dropRetraced(loose: readonly Stroke[], parts: DraftIndex, report: Report): Stroke[] {
  return loose.filter(({ curve }) => {
    const edges = edgesOf([curve], report);
    const nearby = edges.length > 0 ? parts.near(growBox(edgeBox(edges[0]), DOUBLED)) : [];
    const isRetraced = nearby.some((draft) => parts.material(draft).covers(edges, DOUBLED));
    if (isRetraced) noteDoubled(curve, report);
    return !isRetraced;
  });
}

/** An open line whose ends are closer than this share of its length looks like a broken outline. */
const NEARLY_CLOSED = 0.35;
/** Gaps up to this size, in millimetres, are tried when looking for an outline that is broken in several places. */
const WIDE_GAP = 5;

function brokenOutlines(runs: readonly Stroke[][], limits: Tolerances, report: Report): Contour[] {
  const found: Contour[] = [];
  // Nothing of this is kept as geometry, so what it would report is dropped.
  report.attempt(() => {
    const others = runs.filter((run) => {
      const curves = run.map(({ curve }) => curve);
      const [start, end] = endsOf(curves);
      const isNearlyClosed = distance(start, end) < NEARLY_CLOSED * lengthOf(curves);
      const contour =
        isNearlyClosed && makeContour([...curves, edgeBetween(end, start)], run[0].figure, report);
      if (contour) found.push(contour);
      return !contour;
    });
    const long = others.filter((run) => lengthOf(run.map(({ curve }) => curve)) > WIDE_GAP);
    const { contours } = chainStrokes(
      long.flat(),
      { ...limits, gap: Math.max(WIDE_GAP, limits.gap) },
      report,
    );
    for (const contour of contours) found.push(contour);
    return undefined;
  });
  return found;
}

/** The holes of an outline that did not close must not be nested as parts. */
function withoutOrphans(drafts: readonly Draft[], broken: readonly Contour[], report: Report): Draft[] {
  const index = new BoxIndex(broken, ({ box }) => box, report.comparisons);
  return drafts.filter(({ outline }) => {
    const encloses = (around: Contour): boolean =>
      around.area > outline.area && relate(outline, around) === 'inside';
    if (!index.search(outline.box).some(encloses)) return true;
    report.note('inside-open-contour', {}, [curveStart(outline.curves[0])]);
    return false;
  });
}

/** Keeps open lines on a part as its marks, reports all of them, and gives the parts that remain. */
export function settleOpenLines(
  loose: readonly Stroke[],
  drafts: readonly Draft[],
  parts: DraftIndex,
  limits: Tolerances,
  report: Report,
): Draft[] {
  const strays: Stroke[][] = [];
  for (const steps of runsOf(closeGaps(buildGraph(loose, limits.exact, report), limits.gap, report))) {
    const curves = steps.map(stepCurve);
    const ends = endsOf(curves);
    if (lengthOf(curves) < Math.min(limits.gap, DOUBLED)) {
      report.note('speck', { kind: 'line', under: DOUBLED }, [ends[0]]);
      continue;
    }
    const host = hostOf(curves, parts, report);
    if (host) host.marks.push(markPath(curves));
    const isKept = host || (!curves[0].lineType && keepSlit(curves, parts, report));
    if (!isKept) strays.push(steps.map(({ link }, index) => ({ ...link, curve: curves[index] })));
    report.note(
      'open-contour',
      { kind: isKept ? 'kept-as-marks' : 'left-out', gap: rounded(limits.gap) },
      ends,
    );
  }
  return withoutOrphans(drafts, brokenOutlines(strays, limits, report), report);
}
