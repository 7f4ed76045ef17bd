import { bulgeOf, edgeArc, extremeAngles, pointAtAngle } from './arc.ts';
import { pointBounds } from './box.ts';
import type { Box, Ring, Shape, Vertex } from './types.ts';

export function vertex(x: number, y: number, bulge: number): Vertex {
  return bulge === 0 ? [x, y] : [x, y, bulge];
}

/** Each edge as its two ends. The first carries the edge's bulge. */
export function ringEdges<V extends Vertex>(ring: readonly V[]): [start: V, end: V][] {
  return ring.map((start, index) => [start, ring[(index + 1) % ring.length]]);
}

/** Positive if the ring runs counter-clockwise. Exact on arcs. */
export function signedArea(ring: Ring): number {
  if (ring.length === 0) return 0;
  const [originX, originY] = ring[0]; // keeps precision far from the origin
  let twice = 0;
  for (let index = 0; index < ring.length; index++) {
    const start = ring[index];
    const end = ring[(index + 1) % ring.length];
    twice += (start[0] - originX) * (end[1] - originY) - (end[0] - originX) * (start[1] - originY);
    const arc = edgeArc(start, end);
    if (!arc) continue;
    const { radius, sweep } = arc;
    twice += radius * radius * (Math.abs(sweep) < 1e-3 ? sweep ** 3 / 6 : sweep - Math.sin(sweep));
  }
  return twice / 2;
}

/** The area of the outline less its holes. */
export function shapeArea({ outline, holes }: Shape): number {
  return holes.reduce((area, hole) => area - Math.abs(signedArea(hole)), Math.abs(signedArea(outline)));
}

export function ringPerimeter(ring: Ring): number {
  let total = 0;
  for (let index = 0; index < ring.length; index++) {
    const start = ring[index];
    const end = ring[(index + 1) % ring.length];
    const arc = edgeArc(start, end);
    total += arc ? arc.radius * Math.abs(arc.sweep) : Math.hypot(end[0] - start[0], end[1] - start[1]);
  }
  return total;
}

/** The box around a ring, exact on arcs. */
export function ringBounds(ring: Ring): Box {
  const points = [...ring];
  for (let index = 0; index < ring.length; index++) {
    const arc = edgeArc(ring[index], ring[(index + 1) % ring.length]);
    if (arc) points.push(...extremeAngles(arc).map((angle) => pointAtAngle(arc.center, arc.radius, angle)));
  }
  return pointBounds(points);
}

export function reverseRing(ring: Ring): Ring {
  return ringEdges(ring)
    .map(([start, end]) => vertex(end[0], end[1], -bulgeOf(start)))
    .reverse();
}

export const counterClockwise = (ring: Ring): Ring => (signedArea(ring) < 0 ? reverseRing(ring) : ring);
export const clockwise = (ring: Ring): Ring => (signedArea(ring) > 0 ? reverseRing(ring) : ring);
