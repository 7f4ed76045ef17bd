// SVG path data in millimetres with y up, for <path> and for Path2D alike.
import {
  edgeArc,
  type Point,
  pointAtAngle,
  type Ring,
  ringEdges,
  type Shape,
  type Vertex,
} from '@offcut/geometry';
import { CURVE_TOLERANCE, flattenCurve } from '@offcut/geometry/curves';
import type { Curve } from '@offcut/model';

const short = (value: number): number => Math.round(value * 1e4) / 1e4;
const pair = (point: Vertex): string => `${short(point[0])} ${short(point[1])}`;

/** A browser finds an arc's centre from its ends, which is exact only well below a half turn. */
export function edgePath(start: Vertex, end: Vertex): string {
  const arc = edgeArc(start, end);
  if (!arc) return `L${pair(end)}`;
  const { center, radius, startAngle, sweep } = arc;
  const pieces = Math.ceil(Math.abs(sweep) / 2);
  let data = '';
  for (let piece = 1; piece <= pieces; piece++) {
    const to = piece === pieces ? end : pointAtAngle(center, radius, startAngle + (sweep * piece) / pieces);
    data += `A${short(radius)} ${short(radius)} 0 0 ${sweep > 0 ? 1 : 0} ${pair(to)}`;
  }
  return data;
}

export function ringPath(ring: Ring): string {
  if (ring.length === 0) return '';
  const edges = ringEdges(ring).map(([start, end]) => edgePath(start, end));
  return `M${pair(ring[0])}${edges.join('')}Z`;
}

/** To be filled by the even-odd rule. */
export const shapePath = ({ outline, holes }: Shape): string => [outline, ...holes].map(ringPath).join('');

export const linePath = (points: readonly Point[]): string => `M${points.map(pair).join('L')}`;

function curvePath(curve: Curve): string {
  if (curve.kind === 'arc') return `M${pair(curve.from)}${edgePath([...curve.from, curve.bulge], curve.to)}`;
  if (curve.kind === 'point') return `M${pair(curve.at)}h0.01`;
  if (curve.kind !== 'circle') return linePath(flattenCurve(curve, CURVE_TOLERANCE));
  const [x, y] = curve.center;
  return ringPath([
    [x - curve.radius, y, 1],
    [x + curve.radius, y, 1],
  ]);
}

/** To be stroked. A point shows only with round line caps. */
export const curvesPath = (curves: readonly Curve[]): string => curves.map(curvePath).join('');
