import { type Radians, toRadians, type Vertex } from '@offcut/geometry';
import { circular, conicCurves, edgeBetween } from '@offcut/geometry/curves';
import type { Curve } from '@offcut/model';
import { nameKey, nameOf } from './document.ts';
import type { DxfRecord } from './record.ts';
import { loopShapes, planar, polylineEdges, type Shape, sweepBetween } from './shapes.ts';
import { type Frame, flat, objectFrame, within } from './space.ts';
import { splineFrom } from './spline.ts';

/** A clockwise edge lists its angles measured clockwise. An ellipse lists angles, not values of its parameter. */
function turnOf(edge: DxfRecord, ratio = 1): { start: Radians; sweep: Radians } {
  const hand = edge.number(73, 1) ? 1 : -1;
  const [start, end] = [50, 51]
    .map((code) => toRadians(edge.number(code)))
    .map((angle) => Math.atan2(Math.sin(angle) / ratio, Math.cos(angle)));
  return { start: hand * start, sweep: hand * sweepBetween(start, end) };
}

function splineEdge(edge: DxfRecord): Curve[] {
  const curve = splineFrom({
    degree: edge.number(94, 3),
    closed: edge.flag(74, 1),
    points: edge.vectors(10).map(flat),
    knots: edge.numbers(40),
    weights: edge.numbers(42),
    fitPoints: edge.vectors(11).map(flat),
  });
  return curve ? [curve] : [];
}

function edgeCurves(edge: DxfRecord): Curve[] {
  const kind = edge.number(72);
  if (kind === 4) return splineEdge(edge);
  const [center, [x, y], size] = [edge.point(10), edge.point(11), edge.number(40)];
  if (kind === 1) return [edgeBetween(center, [x, y])];
  if (kind === 2) return conicCurves({ ...circular(center, size), ...turnOf(edge) });
  return conicCurves({ center, u: [x, y], v: [-size * y, size * x], ...turnOf(edge, size || 1) });
}

/** A solid colour or a gradient, and not a pattern of lines. */
export const isSolidFill = (hatch: DxfRecord): boolean =>
  hatch.has(70) ? hatch.flag(70, 1) : nameKey(nameOf(hatch)) === 'SOLID';

/** The boundaries of a hatch. */
export function hatchShapes(hatch: DxfRecord, frame: Frame): Shape[] {
  const plane = within(frame, objectFrame(hatch, hatch.number(30)));
  const [from, to] = [91, 75].map((code) => hatch.codes.indexOf(code));
  const paths = hatch.slice(Math.max(0, from), to < 0 ? undefined : to).split(92);
  return paths.flatMap((path) => {
    if (!path.flag(92, 2)) return loopShapes(planar(path.split(72).flatMap(edgeCurves), true, plane));
    const vertices = path.split(10).map((vertex): Vertex => [...vertex.point(10), vertex.number(42)]);
    return [planar(polylineEdges(vertices, true), true, plane)];
  });
}
