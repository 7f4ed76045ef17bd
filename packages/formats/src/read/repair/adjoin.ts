import { signedArea } from '@offcut/geometry';
import { Boundary, boxAround, curveEnd, curvePoint, curveStart, reverseEdge } from '@offcut/geometry/curves';
import type { Report } from '../report.ts';
import { type Chained, closeLoops, junctionGraph } from './chain.ts';
import type { Contour } from './contour.ts';
import { edgesOf } from './contour.ts';
import type { DraftIndex } from './draft.ts';
import { type Face, simpleLoops, traceFaces } from './faces.ts';
import type { Tolerances } from './gaps.ts';
import { penOf, prune, type Step, type Stroke, stepCurve, stepFrom } from './graph.ts';
import { groupBy } from './group-by.ts';

function borrow({ boundary, ring, figure }: Contour): Stroke[] {
  const edges = signedArea(ring) > 0 ? boundary.items : boundary.items.map(reverseEdge);
  return edges.map((curve) => ({ curve, figure, copies: 1, borrowed: true }));
}

/** Closes parts that were drawn without the edge that they share with a finished neighbour. */
export function adjoin(
  loose: readonly Stroke[],
  parts: DraftIndex,
  limits: Tolerances,
  report: Report,
): Chained {
  const reach = limits.gap + limits.exact;
  const outside = new Set(loose.filter(({ curve }) => !parts.under(curvePoint(curve, 0.5))));
  const neighbours = new Set<Contour>();
  for (const end of [...outside].flatMap(({ curve }) => [curveStart(curve), curveEnd(curve)])) {
    for (const { outline } of parts.near(boxAround(end, reach))) {
      if (outline.boundary.passes(end, reach)) neighbours.add(outline);
    }
  }
  if (neighbours.size === 0) return { contours: [], loose: [...loose] };
  const links = junctionGraph([...[...neighbours].flatMap(borrow), ...outside], limits, report);
  const [kept, stubs] = prune(links);
  const stubsAt = groupBy(
    stubs.flatMap((link) => [link.start, link.end].map((node) => ({ node, link }))),
    ({ node }) => node,
  );
  // Dimension lines also enclose an area beside a part, but they overshoot their corners outward.
  const isFrayed = (steps: readonly Step[]): boolean => {
    const own = steps.flatMap((step) => stubsAt.get(stepFrom(step)) ?? []);
    if (own.length === 0) return false;
    const rim = new Boundary(edgesOf(steps.map(stepCurve), report), report.comparisons);
    return own.some(({ link }) => !rim.encloses(curvePoint(link.curve, 0.5)));
  };
  const pens = new Set([...neighbours].flatMap(({ curves }) => curves.map((curve) => penOf({ curve }))));
  const isNewPart = ({ steps, area }: Face): boolean =>
    area > 0 &&
    steps.some(({ link }) => !link.borrowed) &&
    steps.every(({ link, forward }) => (link.borrowed ? !forward : pens.has(penOf(link)))) &&
    !isFrayed(steps);
  const loops = traceFaces(kept, report).filter(isNewPart).flatMap(simpleLoops);
  const found = closeLoops(loops, links, limits, report);
  return {
    contours: found.contours,
    loose: [...loose.filter((stroke) => !outside.has(stroke)), ...found.loose],
  };
}
