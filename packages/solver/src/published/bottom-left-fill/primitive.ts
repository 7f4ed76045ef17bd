// Lines and arcs as heights over x. Each has its material below it: an underside is stored upside down.
import { edgeArc, extremeAngles, type Point, pointAtAngle, type Vertex } from '@offcut/geometry';

/** A line, or an arc that passes no x twice, from left to right. */
export interface Primitive {
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
  /** Zero for a line, positive for a dome and negative for a bowl. */
  readonly radius: number;
  readonly centerX: number;
  readonly centerY: number;
}

export function primitive([x0, y0]: Vertex, [x1, y1]: Vertex, radius = 0, center: Point = [0, 0]): Primitive {
  return { x0, y0, x1, y1, radius, centerX: center[0], centerY: center[1] };
}

/** Beyond an end, the height is that of the end. */
export function heightAt(piece: Primitive, x: number): number {
  const { x0, y0, x1, y1, radius } = piece;
  if (x <= x0) return y0;
  if (x >= x1) return y1;
  if (radius === 0) return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
  const aside = x - piece.centerX;
  const rise = Math.sqrt(Math.max(0, (radius - aside) * (radius + aside)));
  return radius > 0 ? piece.centerY + rise : piece.centerY - rise;
}

export function topOf({ x0, y0, x1, y1, radius, centerX, centerY }: Primitive): number {
  return radius > 0 && x0 < centerX && centerX < x1 ? centerY + radius : Math.max(y0, y1);
}

export function upsideDown({ x0, y0, x1, y1, radius, centerX, centerY }: Primitive): Primitive {
  return primitive([x0, -y0], [x1, -y1], 0 - radius, [centerX, -centerY]);
}

export function clipped(piece: Primitive, left: number, right: number): Primitive {
  const end = (x: number): Point => [x, heightAt(piece, x)];
  const { x0, x1, radius, centerX, centerY } = piece;
  return primitive(end(Math.max(left, x0)), end(Math.min(right, x1)), radius, [centerX, centerY]);
}

/** An edge of a ring, cut where it turns back along x, in the ring's order. */
export function primitivesOf(start: Vertex, end: Vertex): { piece: Primitive; rightward: boolean }[] {
  const arc = edgeArc(start, end);
  const turns = arc
    ? extremeAngles(arc)
        .filter((angle) => Math.abs(Math.cos(angle)) > 0.5)
        .map((angle) => pointAtAngle(arc.center, arc.radius, angle))
    : [];
  const points = [start, ...turns, end];
  return points.slice(1).map((to, index) => {
    const from = points[index];
    const rightward = to[0] > from[0];
    const radius = arc ? (arc.sweep > 0 === rightward ? -arc.radius : arc.radius) : 0;
    const [left, right] = rightward ? [from, to] : [to, from];
    return { piece: primitive(left, right, radius, arc?.center), rightward };
  });
}
