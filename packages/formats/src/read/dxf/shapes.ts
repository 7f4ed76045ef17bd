// The geometry of each kind of entity, seen from above.
import { distance, type Point, type Radians, toRadians, type Vertex } from '@offcut/geometry';
import {
  bulgedEdges,
  circular,
  conicCurves,
  curveEnd,
  curveStart,
  transformCurve,
} from '@offcut/geometry/curves';
import type { Curve } from '@offcut/model';
import type { DxfRecord, Vector } from './record.ts';
import {
  cross,
  direction,
  type Frame,
  flat,
  fromAbove,
  leaves,
  normalOf,
  objectFrame,
  plus,
  position,
  slopes,
  times,
  WORLD,
  within,
} from './space.ts';
import { splineFrom } from './spline.ts';

export interface Shape {
  readonly curves: readonly Curve[];
  readonly closed: boolean;
  /** It does not lie flat, so it is seen shortened. */
  readonly tilted: boolean;
  /** Points in space that span its line or plane. */
  readonly points: () => readonly Vector[];
}

/** Undefined means that the entity's numbers make no sense. */
type ShapeReader = (record: DxfRecord, frame: Frame) => Shape | undefined;

export function planar(curves: readonly Curve[], closed: boolean, plane: Frame): Shape {
  const matrix = fromAbove(plane);
  const tilted = slopes(plane[0]) || slopes(plane[1]);
  const points = (): Vector[] => [plane[3], plus(plane[3], plane[0]), plus(plane[3], plane[1])];
  return { curves: curves.flatMap((curve) => transformCurve(curve, matrix)), closed, tilted, points };
}

/** The shape itself if each edge starts where the last one ends. Files do not always list them so: then they come singly. */
export function loopShapes(whole: Shape): Shape[] {
  const isLoop = whole.curves.every(
    (curve, at, all) => distance(curveEnd(curve), curveStart(all[(at + 1) % all.length])) < 1e-3,
  );
  return isLoop ? [whole] : whole.curves.map((curve) => ({ ...whole, curves: [curve], closed: false }));
}

export const rises = (points: readonly Vector[]): boolean => leaves(points, WORLD[2]);

export function polylineEdges(vertices: readonly Vertex[], closed: boolean): Curve[] {
  return vertices.slice(0, closed ? undefined : -1).flatMap(([x, y, bulge = 0], index) => {
    const [toX, toY] = vertices[(index + 1) % vertices.length];
    return x === toX && y === toY ? [] : bulgedEdges([x, y], [toX, toY], bulge);
  });
}

function spatialLines(corners: readonly Vector[], closed: boolean, frame: Frame): Shape {
  const points = corners.map((corner) => position(frame, corner));
  return {
    curves: polylineEdges(points.map(flat), closed),
    closed,
    tilted: rises(points),
    points: () => points,
  };
}

/** From `start` counter-clockwise to `end`. Equal angles are a full turn. */
export function sweepBetween(start: Radians, end: Radians): Radians {
  const turn = 2 * Math.PI;
  const sweep = (((end - start) % turn) + turn) % turn;
  // A full turn is often written with its end rounded up.
  return sweep < 1e-12 || (sweep < 1e-4 && Math.abs(end - start) > Math.PI) ? turn : sweep;
}

function round(record: DxfRecord, frame: Frame): Shape | undefined {
  const radius = Math.abs(record.number(40));
  const [start, end] =
    record.type === 'ARC' ? [record.number(50), record.number(51, 360)].map(toRadians) : [0, 0];
  if (radius === 0 || (record.type === 'ARC' && Math.abs(end - start) < 1e-12)) return undefined;
  const curves = conicCurves(circular(record.point(10), radius, start, sweepBetween(start, end)));
  return planar(curves, false, within(frame, objectFrame(record, record.number(30))));
}

function ellipse(record: DxfRecord, frame: Frame): Shape | undefined {
  if (Math.hypot(...record.vector(11)) === 0) return undefined;
  const major = direction(frame, record.vector(11));
  const minor = direction(frame, times(cross(normalOf(record), record.vector(11)), record.number(40, 1)));
  const [center, start] = [position(frame, record.vector(10)), record.number(41)];
  const curves = conicCurves({
    center: flat(center),
    u: flat(major),
    v: flat(minor),
    start,
    sweep: sweepBetween(start, record.number(42, 2 * Math.PI)),
  });
  const points = (): Vector[] => [center, plus(center, major), plus(center, minor)];
  return { curves, closed: false, tilted: slopes(major) || slopes(minor), points };
}

const vertexOf = (record: DxfRecord): Vertex => [...record.point(10), record.number(42)];

function lightPolyline(record: DxfRecord, frame: Frame): Shape {
  const closed = record.flag(70, 1);
  const edges = polylineEdges(record.split(10).map(vertexOf), closed);
  return planar(edges, closed, within(frame, objectFrame(record, record.number(38))));
}

function polyline(record: DxfRecord, frame: Frame): Shape {
  const closed = record.flag(70, 1);
  // A smoothed polyline also lists the control points of its spline, which are not on it.
  const onLine = record.followers.filter((vertex) => !vertex.flag(70, 16));
  const vertices = onLine.length > 0 ? onLine : record.followers;
  if (record.flag(70, 8)) {
    const corners = vertices.map((vertex) => vertex.vector(10));
    return spatialLines(corners, closed, frame);
  }
  const plane = within(frame, objectFrame(record, record.number(30)));
  return planar(polylineEdges(vertices.map(vertexOf), closed), closed, plane);
}

function spline(record: DxfRecord, frame: Frame): Shape | undefined {
  const [points, fitPoints] = [10, 11].map((code) => record.vectors(code));
  // The knots of fit points are spaced by chord, by its square root, or evenly.
  const power = record.flag(70, 128) ? 0 : record.flag(70, 64) ? 0.5 : 1;
  const tangent = (code: number): Point =>
    flat(direction(frame, times(record.vector(code), Math.hypot(...frame[0]) ** -power)));
  const place = (at: Vector): Vector => position(frame, at);
  const placed = (points.length > 0 ? points : fitPoints).map(place);
  // A spline through fit points is found in its own block, since stretching it afterwards gives another curve.
  const isOwnPlane = points.length === 0 && !rises(fitPoints);
  const project = isOwnPlane ? flat : (at: Vector): Point => flat(place(at));
  const curve = splineFrom({
    degree: record.number(71, 3),
    closed: record.flag(70, 1 | 2),
    points: points.map(project),
    knots: record.numbers(40),
    weights: record.numbers(41),
    fitPoints: fitPoints.map(project),
    power,
    startTangent: isOwnPlane ? record.point(12) : tangent(12),
    endTangent: isOwnPlane ? record.point(13) : tangent(13),
  });
  if (!curve) return undefined;
  if (!isOwnPlane) return { curves: [curve], closed: false, tilted: rises(placed), points: () => placed };
  return planar([curve], false, [frame[0], frame[1], frame[2], place([0, 0, fitPoints[0][2]])]);
}

/** A solid lists its corners in a zigzag. */
function solid(record: DxfRecord, frame: Frame): Shape {
  const corners = [10, 11, 13, 12].filter((code) => record.has(code)).map((code) => record.point(code));
  return planar(polylineEdges(corners, true), true, within(frame, objectFrame(record, record.number(30))));
}

function line(record: DxfRecord, frame: Frame): Shape | undefined {
  if (!record.has(10) || !record.has(11)) return undefined;
  return spatialLines([record.vector(10), record.vector(11)], false, frame);
}

function point(record: DxfRecord, frame: Frame): Shape {
  return {
    curves: [{ kind: 'point', at: flat(position(frame, record.vector(10))) }],
    closed: false,
    tilted: false,
    points: () => [],
  };
}

export const SHAPE_READERS: ReadonlyMap<string, ShapeReader> = new Map([
  ['LINE', line],
  ['ARC', round],
  ['CIRCLE', round],
  ['ELLIPSE', ellipse],
  ['LWPOLYLINE', lightPolyline],
  ['POLYLINE', polyline],
  ['SPLINE', spline],
  ['SOLID', solid],
  ['TRACE', solid],
  ['POINT', point],
]);
