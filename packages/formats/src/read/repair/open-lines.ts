// What becomes of cut lines that close no contour.
import { convexHull, distance, growBox, ringPerimeter } from '@offcut/geometry';
import { BoxIndex, curvePoint, curveStart, edgeBetween, edgeBox } from '@offcut/geometry/curves';
import type { Curve } from '@offcut/model';
import { choiceOf } from '../meaning/doubts.ts';
import { placeOf, type Reading } from '../meaning/reading.ts';
import { type Report, rounded } from '../report.ts';
import { chainStrokes } from './chain.ts';
import { type Contour, edgesOf, makeContour } from './contour.ts';
import type { Draft, DraftIndex } from './draft.ts';
import { closeGaps, type Tolerances } from './gaps.ts';
import { buildGraph, noteDoubled, runsOf, type Stroke, stepCurve } from './graph.ts';
import { groupBy } from './group-by.ts';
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

/** The way round it all. A zigzag is long, and still goes round little. */
const girthOf = (curves: readonly Curve[]): number =>
  ringPerimeter(
    convexHull(curves.flatMap((curve) => [0, 0.25, 0.5, 0.75, 1].map((share) => curvePoint(curve, share)))),
  );

function brokenOutlines(runs: readonly Stroke[][], limits: Tolerances, report: Report): Contour[] {
  const found: Contour[] = [];
  // Nothing of this is kept as geometry, so what it would report is dropped.
  report.quietly(() => {
    const others = runs.filter((run) => {
      const curves = run.map(({ curve }) => curve);
      const [start, end] = endsOf(curves);
      const gap = distance(start, end);
      const isNearlyClosed =
        gap < NEARLY_CLOSED * lengthOf(curves) && gap < NEARLY_CLOSED * (girthOf(curves) - gap);
      const contour =
        isNearlyClosed && makeContour([...curves, edgeBetween(end, start)], run[0].figure, report);
      if (contour) found.push(contour);
      return !contour;
    });
    const long = others.filter((run) => lengthOf(run.map(({ curve }) => curve)) > WIDE_GAP);
    const shortest = long.reduce(
      (least, run) => Math.min(least, lengthOf(run.map(({ curve }) => curve))),
      1500,
    );
    const { contours } = chainStrokes(
      long.flat(),
      { ...limits, gap: Math.max(WIDE_GAP, limits.gap, shortest / 30) },
      report,
    );
    for (const contour of contours) found.push(contour);
  });
  return found;
}

/** The holes of an outline that did not close must not be nested as parts. */
function withoutOrphans(
  drafts: readonly Draft[],
  broken: readonly Contour[],
  { report, doubts }: Reading,
): Draft[] {
  if (doubts.answers.enclosed === 'parts') return [...drafts];
  const choices = doubts.answers.enclosed ? [] : [choiceOf('enclosed', 'parts')];
  const index = new BoxIndex(broken, ({ box }) => box, report.comparisons);
  const enclosing = ({ outline }: Draft): Contour | undefined =>
    index
      .search(outline.box)
      .find((around) => around.area > outline.area && relate(outline, around) === 'inside');
  const orphans = new Set<Draft>();
  for (const [around, inside] of groupBy(drafts, enclosing)) {
    if (!around) continue;
    // A hole seldom has several holes of its own.
    const isPart = inside.some(({ outline, holes }) => holes.length > 1 && outline.area > around.area / 10);
    if (isPart && doubts.decide('enclosed', 'parts', placeOf(around)) === 'parts') continue;
    for (const draft of inside) {
      orphans.add(draft);
      report.ask('inside-open-contour', {}, choices, [curveStart(draft.outline.curves[0])]);
    }
  }
  return drafts.filter((draft) => !orphans.has(draft));
}

/** Keeps open lines on a part as its marks, reports all of them, and gives the parts that remain. */
export function settleOpenLines(
  loose: readonly Stroke[],
  drafts: readonly Draft[],
  parts: DraftIndex,
  reading: Reading,
): Draft[] {
  const { limits, report } = reading;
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
  return withoutOrphans(drafts, brokenOutlines(strays, limits, report), reading);
}
