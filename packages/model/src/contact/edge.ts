import type { Point } from '@offcut/geometry';

/** A whole line, as a point on it and its unit direction, or a whole circle. */
export interface Carrier {
  /** The point on the line, or the centre. */
  readonly x: number;
  readonly y: number;
  readonly dx: number;
  readonly dy: number;
  /** 0 for a line. Positive if the circle is run counter-clockwise, so that its centre is on the left. */
  readonly radius: number;
}

/** A stretch of a carrier, of at most half a turn. */
export interface Edge extends Carrier {
  readonly startX: number;
  readonly startY: number;
  readonly endX: number;
  readonly endY: number;
  readonly bulge: number;
}

/** Several times faster than Math.hypot, whose care for overflow is not needed here. */
export const norm = (x: number, y: number): number => Math.sqrt(x * x + y * y);

export function makeEdge(startX: number, startY: number, endX: number, endY: number, bulge: number): Edge {
  const chordX = endX - startX;
  const chordY = endY - startY;
  const chord = norm(chordX, chordY);
  const dx = chord > 0 ? chordX / chord : 1;
  const dy = chord > 0 ? chordY / chord : 0;
  if (bulge === 0) return { x: startX, y: startY, dx, dy, radius: 0, startX, startY, endX, endY, bulge };
  const apothem = (1 / bulge - bulge) / 4;
  const x = startX + chordX / 2 - chordY * apothem;
  const y = startY + chordY / 2 + chordX * apothem;
  return { x, y, dx, dy, radius: (chord * (1 / bulge + bulge)) / 4, startX, startY, endX, endY, bulge };
}

/** How far a point lies to the left of a carrier. */
export function leftOf(carrier: Carrier, x: number, y: number): number {
  const { radius } = carrier;
  if (radius === 0) return carrier.dx * (y - carrier.y) - carrier.dy * (x - carrier.x);
  const fromCenter = norm(x - carrier.x, y - carrier.y);
  return radius > 0 ? radius - fromCenter : radius + fromCenter;
}

/** True if the carrier's nearest point to (x, y) is on the edge. */
export function spans(edge: Edge, x: number, y: number): boolean {
  const { startX, startY, endX, endY, dx, dy, radius } = edge;
  if (radius === 0)
    return (x - startX) * dx + (y - startY) * dy >= 0 && (x - endX) * dx + (y - endY) * dy <= 0;
  const pastStart = (startX - edge.x) * (y - startY) - (startY - edge.y) * (x - startX);
  const pastEnd = (endX - edge.x) * (y - endY) - (endY - edge.y) * (x - endX);
  return pastStart * radius >= 0 && pastEnd * radius <= 0;
}

export function distanceToEdge(edge: Edge, x: number, y: number): number {
  if (spans(edge, x, y)) return Math.abs(leftOf(edge, x, y));
  return Math.min(norm(x - edge.startX, y - edge.startY), norm(x - edge.endX, y - edge.endY));
}

/** The point that lies `left` to the left of the edge's middle. */
export function besideMiddle({ startX, startY, endX, endY, dx, dy, bulge }: Edge, left: number): Point {
  const aside = left - (bulge * norm(endX - startX, endY - startY)) / 2;
  return [(startX + endX) / 2 - dy * aside, (startY + endY) / 2 + dx * aside];
}

/** The carrier that runs `left` to the left of this one. A circle too small for that has none. */
export function parallel({ x, y, dx, dy, radius }: Carrier, left: number): Carrier | undefined {
  if (radius === 0) return { x: x - dy * left, y: y + dx * left, dx, dy, radius };
  return radius > 0 && radius <= left ? undefined : { x, y, dx, dy, radius: radius - left };
}

export const circleAbout = (x: number, y: number, radius: number): Carrier => ({
  x,
  y,
  dx: 1,
  dy: 0,
  radius,
});
