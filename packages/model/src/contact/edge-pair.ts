import type { Point } from '@offcut/geometry';
import { type Carrier, distanceToEdge, type Edge, leftOf, norm, spans } from './edge.ts';

const NOWHERE: readonly Point[] = [];

function linesMeet(a: Carrier, b: Carrier): readonly Point[] {
  const sine = a.dx * b.dy - a.dy * b.dx;
  if (sine === 0) return NOWHERE;
  const along = leftOf(b, a.x, a.y) / sine;
  return [[a.x + along * a.dx, a.y + along * a.dy]];
}

/** The ends of a circle's chord that lies `offset` from the centre along the unit vector (nx, ny). */
function chordEnds({ x, y, radius }: Carrier, nx: number, ny: number, offset: number): readonly Point[] {
  const half = Math.sqrt((radius - offset) * (radius + offset));
  if (!(half >= 0)) return NOWHERE;
  return [
    [x + offset * nx - half * ny, y + offset * ny + half * nx],
    [x + offset * nx + half * ny, y + offset * ny - half * nx],
  ];
}

/** Where two whole lines or circles meet. Those that coincide meet nowhere. */
export function carriersMeet(a: Carrier, b: Carrier): readonly Point[] {
  if (a.radius === 0 && b.radius === 0) return linesMeet(a, b);
  if (a.radius === 0) return chordEnds(b, a.dy, -a.dx, leftOf(a, b.x, b.y));
  // Working from the smaller circle keeps the digits when the other is huge.
  if (b.radius === 0 || Math.abs(b.radius) < Math.abs(a.radius)) return carriersMeet(b, a);
  const apart = norm(b.x - a.x, b.y - a.y);
  if (apart === 0) return NOWHERE;
  const offset = (a.radius * a.radius + (apart - b.radius) * (apart + b.radius)) / (2 * apart);
  return chordEnds(a, (b.x - a.x) / apart, (b.y - a.y) / apart, offset);
}

export function crossings(a: Edge, b: Edge): Point[] {
  return carriersMeet(a, b).filter((at) => spans(a, at[0], at[1]) && spans(b, at[0], at[1]));
}

/** The points of an arc at which it runs parallel to another edge's carrier. */
function abreast(arc: Edge, other: Edge): readonly Point[] {
  if (arc.radius === 0) return NOWHERE;
  const towardX = other.radius === 0 ? other.dy : other.x - arc.x;
  const towardY = other.radius === 0 ? -other.dx : other.y - arc.y;
  if (towardX === 0 && towardY === 0) return NOWHERE;
  const scale = arc.radius / norm(towardX, towardY);
  return [scale, -scale]
    .map((by): Point => [arc.x + by * towardX, arc.y + by * towardY])
    .filter((at) => spans(arc, at[0], at[1]));
}

function nearPoint(a: Edge, b: Edge, reach: number): Point | undefined {
  if (distanceToEdge(b, a.startX, a.startY) < reach) return [a.startX, a.startY];
  if (distanceToEdge(b, a.endX, a.endY) < reach) return [a.endX, a.endY];
  return abreast(a, b).find((at) => distanceToEdge(b, at[0], at[1]) < reach);
}

/** An end of one edge, or a point where they run side by side, that is within `reach` of the other. */
function grazingPoint(a: Edge, b: Edge, reach: number): Point | undefined {
  return nearPoint(a, b, reach) ?? nearPoint(b, a, reach);
}

/** A point at which two edges are nearer to each other than `reach`. */
export function pointWithin(a: Edge, b: Edge, reach: number): Point | undefined {
  return grazingPoint(a, b, reach) ?? crossings(a, b)[0];
}

/** A crossing that no move shorter than `play` undoes, since edges can only part by grazing. */
export function firmCrossing(a: Edge, b: Edge, play: number): Point | undefined {
  return grazingPoint(a, b, play) ? undefined : crossings(a, b)[0];
}
