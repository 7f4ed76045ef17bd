// What is taken for no cut line, but lies on no part, may be a part itself.
import { boxDiagonal, boxLength, boxWidth, growBox, type Point } from '@offcut/geometry';
import { BoxIndex, boxAround, curvePoint } from '@offcut/geometry/curves';
import { chainFigures } from '../repair/chain.ts';
import { type Contour, isRectangle } from '../repair/contour.ts';
import { type Draft, DraftIndex } from '../repair/draft.ts';
import { groupBy } from '../repair/group-by.ts';
import { relate } from '../repair/hierarchy.ts';
import type { Sorted } from '../repair/roles.ts';
import type { Report } from '../report.ts';
import type { Figure } from '../sketch.ts';
import { familyOf } from './conventions.ts';
import { isRound } from './counterbores.ts';
import { placeOf, type Reading } from './reading.ts';

/** In millimetres. Smaller hatches are arrowheads and dots. */
const SMALLEST = 5;
/** In millimetres. */
const NEAR = 0.1;

const probesOf = ({ curves }: Figure): Point[] =>
  (curves.length > 8
    ? [0, 0.25, 0.5, 0.75].map((share) => curves[Math.floor(share * curves.length)])
    : curves
  ).flatMap((curve) => [0.2, 0.5, 0.8].map((share) => curvePoint(curve, share)));

/** Whether to cut a contour that touches no part. `inner` are the outlines inside it. */
function isPart(contour: Contour, inner: readonly Contour[], { doubts }: Reading): boolean {
  const { standby, curves, meaning } = contour.figure;
  if (boxDiagonal(contour.box) < SMALLEST) return false;
  if (standby) return doubts.decide('hatches', 'cut', placeOf(contour)) === 'cut';
  if (!curves[0].lineType || meaning) return true;
  // What a part just touches is its envelope, such as a gear's outer circle.
  const reach = boxDiagonal(contour.box) / 300;
  if (inner.some(({ boundary }) => boundary.items.some(({ from }) => contour.boundary.passes(from, reach))))
    return false;
  // Circles look like its holes.
  const areHoles = inner.every((outline) => isRound(outline));
  if (areHoles && inner.length < 2) return doubts.answers.dashes !== 'ignore';
  // A dashed rectangle round the parts is the sheet or the machine's bed.
  const likely = isRectangle(contour) && !areHoles ? 'ignore' : 'cut';
  return doubts.decide('dashes', likely, placeOf(contour)) === 'cut';
}

/** In millimetres. Anything smaller is a bolt's hole, with the outline of its nut or its fitting round it. */
const SMALLEST_ISLAND = 50;

/** A rebate follows the opening that it lies round. Round one large contour of another shape, layer and colour, it is a hole with a part in it. */
function holesWithIslands(
  dashed: readonly Figure[],
  drafts: readonly Draft[],
  { report, limits, doubts }: Reading,
): Figure[] {
  const holes = drafts.flatMap((draft) => draft.holes);
  const isLarge = ({ box }: Contour): boolean => Math.min(boxLength(box), boxWidth(box)) >= SMALLEST_ISLAND;
  if (dashed.length === 0 || !holes.some(isLarge) || doubts.answers.dashes === 'ignore') return [];
  const index = new BoxIndex(holes, ({ box }) => box, report.comparisons);
  const found = report
    .quietly(() => chainFigures(dashed, limits, report))
    .contours.filter((contour) => {
      const [inner, other] = index.search(contour.box);
      if (!inner || other || !isLarge(inner) || relate(inner, contour) !== 'inside') return false;
      const isApart =
        inner.curves[0].layer !== contour.curves[0].layer &&
        inner.curves[0].color !== contour.curves[0].color;
      return isApart && isRound(inner) !== isRound(contour) && inner.area > contour.area / 3;
    });
  return dashed.filter((figure) => liesAlong(figure, found, report));
}

function liesAlong({ curves }: Figure, contours: readonly Contour[], report: Report): boolean {
  report.comparisons.spend(contours.length);
  return contours.some(({ boundary }) => boundary.passes(curvePoint(curves[0], 0.5), NEAR));
}

/** The figures to cut after all, once the parts of the others are known. `isBroken` says that an outline is open. */
export function secondThoughts(
  sorted: Sorted,
  drafts: readonly Draft[],
  isBroken: boolean,
  reading: Reading,
): Set<Figure> {
  const { report, limits } = reading;
  const dashed = sorted.dashed.filter(({ curves }) => familyOf(curves[0].lineType ?? '') === 'dashed');
  if (dashed.length + sorted.unsure.length === 0) return new Set();
  const parts = new DraftIndex(drafts, report);
  const isOnPart = (point: Point): boolean =>
    parts
      .near(boxAround(point, NEAR))
      .some((draft) => parts.material(draft).encloses(point) || parts.material(draft).passes(point, NEAR));
  const held = [...sorted.unsure, ...dashed];
  // A hatch's holes, and the far side of a pocket that overruns, go with the rest.
  const whole = groupBy(held, (figure) => figure.fill ?? figure);
  const free = [...whole.values()].filter((figures) => !figures.flatMap(probesOf).some(isOnPart)).flat();
  const { contours, loose } = report.quietly(() => chainFigures(free, limits, report));
  const open = new Set(loose.map(({ figure }) => figure));
  const accepted = contours.filter((contour) => {
    const near = parts
      .near(growBox(contour.box, NEAR))
      .map(({ outline }) => ({ outline, relation: relate(outline, contour) }));
    const inner = near.flatMap(({ outline, relation }) => (relation === 'inside' ? outline : []));
    return near.every(({ relation }) => typeof relation === 'string') && isPart(contour, inner, reading);
  });
  const firsts = new Set(accepted.map(({ figure }) => figure.fill ?? figure));
  const spared = free.filter((figure) => {
    if (firsts.has(figure.fill ?? figure)) return true;
    // One side of an outline may be dashed, as the fold of a pattern piece is.
    return open.has(figure)
      ? isBroken && !!figure.curves[0].lineType
      : !figure.closed && liesAlong(figure, accepted, report);
  });
  return new Set([...spared, ...holesWithIslands(dashed, drafts, reading)]);
}
