// Lines that cross without a shared end: corners that overshoot, and grids that are drawn as long lines.
import { distance, type Point } from '@offcut/geometry';
import {
  BoxIndex,
  curvePoint,
  curveStart,
  edgeBox,
  edgeCrossings,
  SAME_POINT,
  splitEdge,
} from '@offcut/geometry/curves';
import type { Reading } from '../meaning/reading.ts';
import type { Report } from '../report.ts';
import { type Chained, closeLoops, junctionGraph } from './chain.ts';
import { edgesOf } from './contour.ts';
import type { DraftIndex } from './draft.ts';
import { simpleLoops, traceFaces } from './faces.ts';
import { components, type Link, penOf, prune, type Stroke, stepCurve } from './graph.ts';
import { groupBy } from './group-by.ts';
import { lengthOf, roughLength } from './weld.ts';

/** More than this is hatching or line art, whose crossings are no corners. */
const MOST = { strokes: 3000, pairs: 300_000, crossings: 12_000 };

/** The strokes, cut wherever they cross. Undefined if there are too many, or with `needsCrossing` none. */
export function splitAtCrossings(
  strokes: readonly Stroke[],
  report: Report,
  needsCrossing = false,
): Stroke[] | undefined {
  if (strokes.length > MOST.strokes) return undefined;
  const drawn = strokes.map((stroke) =>
    edgesOf([stroke.curve], report).map((edge) => ({ edge, cuts: [] as Point[] })),
  );
  const index = new BoxIndex(drawn.flat(), ({ edge }) => edgeBox(edge));
  let [pairs, crossings] = [0, 0];
  for (const { edge, cuts } of index.items) {
    for (const other of index.search(edgeBox(edge))) {
      if (++pairs > MOST.pairs || crossings > 2 * MOST.crossings) return undefined;
      for (const point of other.edge === edge ? [] : edgeCrossings(edge, other.edge)) {
        if (Math.min(distance(point, edge.from), distance(point, edge.to)) < 100 * SAME_POINT) continue;
        cuts.push(point);
        crossings++;
      }
    }
  }
  if (needsCrossing && crossings === 0) return undefined;
  return strokes.flatMap((stroke, at) =>
    drawn[at].some(({ cuts }) => cuts.length > 0)
      ? drawn[at].flatMap(({ edge, cuts }) => splitEdge(edge, cuts)).map((curve) => ({ ...stroke, curve }))
      : stroke,
  );
}

/** An overshoot is at most this long in millimetres, or a hundredth of the outline, and all of them together this share of the outline. */
const OVERSHOOT = { length: 12, share: 0.25 };

/** The outline of lines that hang together, and the lines across it. Undefined if they reach far past it. */
function trimmed(links: readonly Link[], parts: DraftIndex, reading: Reading): Chained | undefined {
  const { report, limits, doubts } = reading;
  const [kept, stubs] = prune(links);
  if (kept.length === 0 || components(kept).length > 1) return undefined;
  const faces = traceFaces(kept, report);
  const outer = faces.reduce((least, face) => (face.area < least.area ? face : least));
  const length = lengthOf(outer.steps.map(stepCurve));
  const isTidy =
    stubs.every(({ curve }) => roughLength(curve) <= Math.max(OVERSHOOT.length, length / 100)) &&
    lengthOf(stubs.map(({ curve }) => curve)) <= (OVERSHOOT.share * length * Math.sqrt(faces.length - 1)) / 2;
  // A lattice on a part is a pattern that is drawn on it.
  if (!isTidy || (faces.length > 2 && parts.under(curvePoint(kept[0].curve, 0.5)))) return undefined;
  if (doubts.decide('crossings', 'join', curveStart(kept[0].curve)) === 'open') return undefined;
  return closeLoops(simpleLoops(outer), kept, limits, report);
}

export function closeCrossings(loose: readonly Stroke[], parts: DraftIndex, reading: Reading): Chained {
  const { report, limits } = reading;
  const found = [...groupBy(loose, penOf).values()].map((strokes) => {
    const mended = report.attempt(() => {
      const pieces = splitAtCrossings(strokes, report, true);
      const tangles = pieces ? components(report.quietly(() => junctionGraph(pieces, limits, report))) : [];
      const results = tangles.map(
        (links) => trimmed(links, parts, reading) ?? { contours: [], loose: links },
      );
      return results.some(({ contours }) => contours.length > 0) ? results : undefined;
    });
    return mended ?? [{ contours: [], loose: strokes }];
  });
  const contours = found.flat().flatMap((result) => result.contours);
  return {
    contours,
    loose: contours.length > 0 ? found.flat().flatMap((result): Stroke[] => result.loose) : [...loose],
  };
}
