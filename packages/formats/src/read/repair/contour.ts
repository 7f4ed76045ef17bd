import {
  type Box,
  boxArea,
  boxDiagonal,
  distance,
  flattenRing,
  growBox,
  offset,
  type Point,
  type Polygon,
  pointBounds,
  type Region,
  type Ring,
  ringBounds,
  signedArea,
  unite,
  vertex,
} from '@offcut/geometry';
import {
  approximateCurve,
  Boundary,
  CURVE_TOLERANCE,
  curvePoint,
  type Edge,
  type EllipseCurve,
  edgeBulge,
  edgeCrossings,
  ellipseCost,
  enclosingBox,
  fitEdges,
  SAME_POINT,
} from '@offcut/geometry/curves';
import type { Curve } from '@offcut/model';
import type { Report } from '../report.ts';
import type { Figure } from '../sketch.ts';

export interface Contour {
  /** As drawn, with gaps closed. */
  readonly curves: readonly Curve[];
  /** What is cut of it, where gaps are left as holding tabs. */
  readonly cutAs?: readonly (readonly Curve[])[];
  /** The first figure that it was made from. */
  readonly figure: Figure;
  /** Lines and arcs that enclose all of it and do not cross. */
  readonly boundary: Boundary;
  readonly ring: Ring;
  /** The room that it leaves as a hole. This is `ring` unless the curves cross themselves. */
  readonly opening: Ring;
  readonly box: Box;
  readonly area: number;
}

/** Level, and filling its box. */
export const isRectangle = ({ box, area }: Contour): boolean => area > 0.999 * boxArea(box);

export const ringOf = (edges: readonly Edge[]): Ring =>
  edges.map((edge) => vertex(edge.from[0], edge.from[1], edgeBulge(edge)));

/** Past this size in millimetres, a shape is a wrong unit or a damaged number, and gets fewer points. */
const LARGEST_EXACT = 100_000;

const coarseness = (size: number): number => Math.max(1, Math.min((size / LARGEST_EXACT) ** 2, size / 50));

/** Tiny shapes get a finer tolerance. */
function toleranceFor(curves: readonly Curve[]): number {
  const landmarks = (curve: Curve): readonly Point[] =>
    curve.kind === 'spline' ? curve.points : [curvePoint(curve, 0), curvePoint(curve, 0.5)];
  const needsFit = curves.some(({ kind }) => kind === 'spline' || kind === 'ellipse');
  const size = needsFit ? boxDiagonal(pointBounds(curves.flatMap(landmarks))) : 0;
  return Math.max(SAME_POINT, Math.min(CURVE_TOLERANCE * coarseness(size), size / 1000));
}

/** Lines and arcs for some curves. */
export function edgesOf(curves: readonly Curve[], report: Report): Edge[] {
  const tolerance = toleranceFor(curves);
  const edges: Edge[] = [];
  for (const curve of curves) {
    for (const edge of approximateCurve(curve, tolerance, report.points))
      if (distance(edge.from, edge.to) > SAME_POINT) edges.push(edge);
  }
  return edges;
}

export const isEllipse = (curve: Curve): curve is EllipseCurve => curve.kind === 'ellipse';

/**
 * Refuses the file now if `edgesOf` is sure to pass the limit when it is given the curves of each item. Only
 * ellipses are counted, since the points of a spline are not known before it is sampled.
 */
export function foreseePoints<Item>(
  items: readonly Item[],
  curvesOf: (item: Item) => readonly Curve[],
  report: Report,
): void {
  let points = 0;
  for (const item of items) {
    const curves = curvesOf(item);
    if (!curves.some(isEllipse)) continue;
    const tolerance = toleranceFor(curves);
    for (const ellipse of curves.filter(isEllipse)) points += ellipseCost(ellipse, tolerance);
    report.points.foresee(points);
  }
}

const CLIP_TOLERANCE = CURVE_TOLERANCE / 5;

export function polygonOf(ring: Ring, report: Report): Polygon {
  const polygon = flattenRing(ring, CLIP_TOLERANCE * coarseness(boxDiagonal(ringBounds(ring))));
  report.points.spend(polygon.length);
  return polygon;
}

const clipReach = (polygon: Polygon): number =>
  2 * CLIP_TOLERANCE * coarseness(boxDiagonal(pointBounds(polygon)));

/** Brings back the arcs that clipping turned into short lines. */
export function refit(polygon: Polygon): Edge[] {
  return fitEdges([...polygon, polygon[0]], clipReach(polygon));
}

/** Neighbours that meet at a cusp often cross again this close to it, without enclosing anything. */
const CUSP = 0.05;
/** Clipping costs this many comparisons for each crossing. */
const CROSSING_COST = 500;

function selfCrossings(boundary: Boundary, report: Report): Point[] {
  const edges = boundary.items;
  const found: Point[] = [];
  for (const [index, edge] of edges.entries()) {
    for (const other of boundary.positionsIn(growBox(boundary.boxes[index], SAME_POINT))) {
      if (other <= index) continue;
      const joints = [];
      if (other === index + 1) joints.push(edge.to);
      if (other - index === edges.length - 1) joints.push(edge.from);
      if (joints.length > 0 && edge.kind === 'line' && edges[other].kind === 'line') continue;
      for (const point of edgeCrossings(edge, edges[other])) {
        if (joints.some((joint) => distance(joint, point) < CUSP)) continue;
        report.comparisons.spend(CROSSING_COST);
        found.push(point);
      }
    }
  }
  return found;
}

const outlineArea = ({ outline }: Region): number => signedArea(outline);
const largestOf = (regions: readonly Region[]): Region =>
  regions.reduce((best, region) => (outlineArea(region) > outlineArea(best) ? region : best));

function untwist(drawn: Boundary, report: Report): { outer: Edge[]; inner?: Edge[] } {
  const crossings = selfCrossings(drawn, report);
  if (crossings.length === 0) return { outer: [...drawn.items] };
  const polygon = polygonOf(ringOf(drawn.items), report);
  const lobes = [polygon, polygon.toReversed()].flatMap((outline) => unite([{ outline, holes: [] }]));
  if (lobes.length === 0) return { outer: [] };
  const main = largestOf(lobes);
  // Lobes touch at points only. Growing them a hair makes them one.

  const whole = lobes.length === 1 ? main : largestOf([main, ...offset(lobes, clipReach(polygon))]);
  const isMinor = Math.abs(Math.abs(signedArea(polygon)) / outlineArea(whole) - 1) < 0.02;
  report.note(isMinor ? 'small-loop' : 'self-crossing', {}, [crossings[0]]);
  return { outer: refit(whole.outline), inner: refit(main.outline) };
}

/** The contour of closed curves, or undefined if they enclose nothing. */
export function makeContour(curves: readonly Curve[], figure: Figure, report: Report): Contour | undefined {
  const drawn = new Boundary(edgesOf(curves, report), report.comparisons);
  const { outer, inner } = untwist(drawn, report);
  const boundary = inner ? new Boundary(outer, report.comparisons) : drawn;
  const ring = ringOf(outer);
  const area = Math.abs(signedArea(ring));
  const box = enclosingBox(boundary.boxes);
  const size = boxDiagonal(box);
  if (outer.length < 2 || !(area > size * Math.max(1e-4, 1e-9 * size))) return undefined;
  return {
    curves,
    figure,
    boundary,
    ring,
    opening: inner && inner.length > 1 ? ringOf(inner) : ring,
    box,
    area,
  };
}
