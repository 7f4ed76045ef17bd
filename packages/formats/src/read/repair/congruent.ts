// Finds the copies that are the same part, moved and turned.

import {
  type Degrees,
  degreesApart,
  distance,
  type Point,
  type Pose,
  pointAtAngle,
  poser,
  toDegrees,
} from '@offcut/geometry';
import {
  arcOf,
  Boundary,
  CURVE_TOLERANCE,
  curveEnd,
  curveStart,
  type Edge,
  edgeBetween,
  edgeLength,
  heading,
} from '@offcut/geometry/curves';
import type { SourcePath } from '@offcut/model';
import { type Curve, poseText, type SourceText } from '@offcut/model';
import { sumBy } from 'es-toolkit/math/sumBy';
import type { Report } from '../report.ts';
import { edgesOf } from './contour.ts';
import type { Draft } from './draft.ts';
import { contoursOfDraft, piecesOf } from './draft.ts';
import { groupBy } from './group-by.ts';

/** In millimetres: a file's rounding. Test pieces for a fit differ by not much more. */
const ALIKE = 0.003;
/** Two approximations of one curve may stray from it in opposite directions. */
const ALIKE_CURVED = ALIKE + 2 * CURVE_TOLERANCE;
/** Only so many earlier shapes of the same size are tried, which keeps a sheet of near twins quick. */
const RIVALS_TRIED = 32;
const TURNS_TRIED = 720;

interface Form {
  readonly draft: Draft;
  /** The cut lines, then the marks of each layer and colour. */
  readonly pens: readonly Boundary[];
  /** Equal for congruent copies. */
  readonly key: string;
  readonly center: Point;
  /** The root mean square distance of the cut lines from the centre. */
  readonly spread: number;
  readonly length: number;
  readonly tolerance: number;
}

function centroidOf(edge: Edge): Point {
  const arc = arcOf(edge);
  if (!arc || Math.abs(arc.sweep) < 1e-4)
    return [(edge.from[0] + edge.to[0]) / 2, (edge.from[1] + edge.to[1]) / 2];
  const half = arc.sweep / 2;
  return pointAtAngle(arc.center, (arc.radius * Math.sin(half)) / half, arc.startAngle + half);
}

/** The edge's own mean squared distance from its centroid. */
function varianceOf(edge: Edge): number {
  const arc = arcOf(edge);
  if (!arc || Math.abs(arc.sweep) < 1e-2) return edgeLength(edge) ** 2 / 12;
  return arc.radius ** 2 * (1 - (Math.sin(arc.sweep / 2) / (arc.sweep / 2)) ** 2);
}

const penKey = ({ layer, color, lineType }: Curve | SourceText): string =>
  JSON.stringify([layer, color, lineType]);

const marksOf = (draft: Draft): SourcePath[] => piecesOf(draft).flatMap(({ marks }) => marks);

const curvesOf = (draft: Draft): Curve[] =>
  [...contoursOfDraft(draft), ...marksOf(draft)].flatMap(({ curves }) => curves);

function formOf(draft: Draft, report: Report, byLayer: boolean): Form {
  const contours = contoursOfDraft(draft);
  const cut = contours.flatMap(({ boundary }) => boundary.items);
  const markCurves = marksOf(draft).flatMap(({ curves, operation, depth, fill }) =>
    curves.map((curve) => ({ curve, pen: `${operation} ${depth} ${!fill} ${penKey(curve)}` })),
  );
  const byPen = [...groupBy(markCurves, ({ pen }) => pen)]
    .map(([pen, drawn]) => [pen, drawn.map(({ curve }) => curve)] as const)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const cutting = contours
    .map(
      ({ figure, cutAs }) =>
        `${figure.meaning?.depth} ${cutAs?.length} ${byLayer && penKey(figure.curves[0])}`,
    )
    .sort();
  const dots = (curves: readonly Curve[]): Edge[] =>
    curves.flatMap((curve) => (curve.kind === 'point' ? [edgeBetween(curve.at, curve.at)] : []));
  const marks = byPen.map(([, curves]) => [...edgesOf(curves, report), ...dots(curves)]);
  const weighted = cut.map((edge) => ({ edge, at: centroidOf(edge), length: edgeLength(edge) }));
  const length = sumBy(weighted, (item) => item.length);
  const mean = (value: (item: (typeof weighted)[number]) => number): number =>
    sumBy(weighted, (item) => (item.length / length) * value(item));
  const center: Point = [mean(({ at }) => at[0]), mean(({ at }) => at[1])];
  const spread = Math.sqrt(mean(({ edge, at }) => distance(at, center) ** 2 + varianceOf(edge)));
  const isCurved = curvesOf(draft).some(({ kind }) => kind === 'spline' || kind === 'ellipse');
  const texts = draft.texts.map((text) => penKey(text) + text.text).sort();
  return {
    draft,
    pens: [cut, ...marks].map((edges) => new Boundary(edges, report.comparisons)),
    key: JSON.stringify([draft.group?.id, cutting, byPen.map(([pen]) => pen), texts]),
    center,
    spread,
    length,
    tolerance: Math.min(isCurved ? ALIKE_CURVED : ALIKE, spread / 200),
  };
}

/** Points that a turned copy has too. Where a circle starts is not one of them. */
function landmarks({ draft }: Form): Point[] {
  const ends = curvesOf(draft).flatMap((curve) =>
    curve.kind === 'circle' ? [curve.center] : [curveStart(curve), curveEnd(curve)],
  );
  return [...ends, ...draft.texts.map(({ at }) => at)];
}

function* turnsToTry(a: Form, b: Form): Generator<Degrees> {
  yield* [0, 90, 180, 270];
  const reach = (point: Point, { center }: Form): number => distance(point, center);
  const bearing = (point: Point, { center }: Form): Degrees => toDegrees(heading(center, point));
  const furthest = landmarks(a).reduce((best, point) => (reach(point, a) > reach(best, a) ? point : best));
  const images = landmarks(b).filter(
    (point) => Math.abs(reach(point, b) - reach(furthest, a)) < 2 * a.tolerance,
  );
  yield* [...new Set(images.map((point) => bearing(point, b) - bearing(furthest, a)))].slice(0, TURNS_TRIED);
}

function liesOn(a: Form, b: Form, rotation: Degrees): boolean {
  const [x, y] = poser({ x: 0, y: 0, rotation, mirrored: false })(a.center);
  const pose: Pose = { x: b.center[0] - x, y: b.center[1] - y, rotation, mirrored: false };
  const move = poser(pose);
  const hasTwin = (text: SourceText): boolean =>
    b.draft.texts.some(
      (other) =>
        other.text === text.text &&
        distance(other.at, text.at) < 2 * a.tolerance &&
        Math.abs(other.height - text.height) < a.tolerance &&
        degreesApart(other.rotation, text.rotation) < 0.1 &&
        other.mirrored === text.mirrored,
    );
  return (
    a.pens.every(({ items }, pen) =>
      items.every((edge) =>
        b.pens[pen].covers([{ ...edge, from: move(edge.from), to: move(edge.to) }], a.tolerance),
      ),
    ) && a.draft.texts.every((text) => hasTwin(poseText(text, pose)))
  );
}

function areCongruent(a: Form, b: Form): boolean {
  if (Math.abs(a.spread - b.spread) > a.tolerance) return false;
  if (Math.abs(a.draft.outline.area - b.draft.outline.area) > a.tolerance * a.length) return false;
  for (const rotation of turnsToTry(a, b)) if (liesOn(a, b, rotation) && liesOn(b, a, -rotation)) return true;
  return false;
}

/** The copies of each part, in their given order. A mirror image is another part, and so is each garment piece. */
export function congruentSets(drafts: readonly Draft[], report: Report, byLayer = false): Draft[][] {
  if (drafts.length === 1) return [[...drafts]];
  const firstOf = new Map<Draft, Draft>();
  const forms = drafts
    .filter(({ group, grain }) => !group?.garment && grain === undefined)
    .map((draft) => formOf(draft, report, byLayer));
  for (const alike of groupBy(forms, ({ key }) => key).values()) {
    const distinct: Form[] = [];
    for (const form of alike.sort((a, b) => a.spread - b.spread)) {
      const twin = distinct.slice(-RIVALS_TRIED).findLast((rival) => areCongruent(form, rival));
      if (twin) firstOf.set(form.draft, twin.draft);
      else distinct.push(form);
    }
  }
  return [...groupBy(drafts, (draft) => firstOf.get(draft) ?? draft).values()];
}
