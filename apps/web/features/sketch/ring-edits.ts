// Changes to a ring of lines and arcs. Edge n leaves point n.
import {
  bulgeOf,
  distance,
  edgeArc,
  type Point,
  type Radians,
  type Ring,
  turn,
  type Vertex,
  vertex,
} from '@offcut/geometry';
import { heading, leastTurn } from '@offcut/geometry/curves';
import { pointOf, SAME, withoutRepeats } from './ready-made.ts';

export const edgeOf = (ring: Ring, index: number): [Vertex, Vertex] => [
  ring[index],
  ring[(index + 1) % ring.length],
];

export function chordOf(ring: Ring, index: number): number {
  const [start, end] = edgeOf(ring, index);
  return distance(pointOf(start), pointOf(end));
}

export const movePoint = (ring: Ring, index: number, [x, y]: Point): Ring =>
  ring.with(index, vertex(x, y, bulgeOf(ring[index])));

export const moveRing = (ring: Ring, dx: number, dy: number): Ring =>
  ring.map((at) => vertex(at[0] + dx, at[1] + dy, bulgeOf(at)));

export const scaleRing = (ring: Ring, factor: number, [x, y]: Point): Ring =>
  ring.map((at) => vertex(x + (at[0] - x) * factor, y + (at[1] - y) * factor, bulgeOf(at)));

export const withBulge = (ring: Ring, index: number, bulge: number): Ring =>
  ring.with(index, vertex(ring[index][0], ring[index][1], bulge));

export function edgeMiddle(ring: Ring, index: number): Point {
  const [start, end] = edgeOf(ring, index);
  const rise = bulgeOf(start) / 2;
  return [
    (start[0] + end[0]) / 2 + rise * (end[1] - start[1]),
    (start[1] + end[1]) / 2 - rise * (end[0] - start[0]),
  ];
}

/** Adds a point in the middle of an edge, which keeps its course. */
export function splitEdge(ring: Ring, index: number): Ring {
  const half = Math.tan(Math.atan(bulgeOf(ring[index])) / 2);
  return withBulge(ring, index, half).toSpliced(index + 1, 0, vertex(...edgeMiddle(ring, index), half));
}

/** A line joins its neighbours. */
export const removePoint = (ring: Ring, index: number): Ring =>
  withBulge(ring, (index + ring.length - 1) % ring.length, 0).toSpliced(index, 1);

/** Bends an edge as far out as `to` lies. Within `slack` it settles on a line or a half circle. */
export function bendEdge(ring: Ring, index: number, to: Point, slack: number): Ring {
  const [start, end] = edgeOf(ring, index);
  const half = chordOf(ring, index) / 2;
  if (half < SAME) return ring;
  const bulge = -turn(pointOf(start), pointOf(end), to) / (2 * half * half);
  return withBulge(ring, index, [0, 1, -1].find((even) => Math.abs(bulge - even) * half < slack) ?? bulge);
}

/** The radius must be at least half the chord. An arc keeps its side, and a line bends to the right. */
export function withRadius(ring: Ring, index: number, radius: number): Ring {
  const before = bulgeOf(ring[index]);
  const minor = Math.tan(Math.asin(Math.min(1, chordOf(ring, index) / (2 * radius))) / 2);
  return withBulge(ring, index, (Math.sign(before) || 1) * (Math.abs(before) > 1 + SAME ? 1 / minor : minor));
}

/** The bulge of the arc that leaves the end of an open path smoothly for `to`. A first arc is a half circle. */
export function tangentBulge(path: readonly Vertex[], to: Point): number {
  if (path.length < 2) return 1;
  const [before, last] = path.slice(-2);
  const leaving = heading(before, last) + 2 * Math.atan(bulgeOf(before));
  const bulge = Math.tan(leastTurn(heading(last, to) - leaving) / 2);
  // Straight back there is no such arc.
  return Math.abs(bulge) > 1e3 ? 1 : bulge;
}

/** A corner between two lines, with the largest radius that fits into it. */
export function cornerAt(ring: Ring, index: number): { bend: Radians; mostRadius: number } | undefined {
  const previous = (index + ring.length - 1) % ring.length;
  const [into, out] = [edgeOf(ring, previous), edgeOf(ring, index)];
  const bend = leastTurn(heading(...out) - heading(...into));
  if (edgeArc(...into) || edgeArc(...out) || Math.abs(Math.sin(bend)) < SAME) return undefined;
  return {
    bend,
    mostRadius: Math.min(chordOf(ring, previous), chordOf(ring, index)) / Math.tan(Math.abs(bend) / 2),
  };
}

export function roundCorner(ring: Ring, index: number, radius: number): Ring {
  const corner = cornerAt(ring, index);
  if (!corner) return ring;
  const [x, y] = ring[index];
  const setback = Math.min(radius, corner.mostRadius) * Math.tan(Math.abs(corner.bend) / 2);
  const toward = (other: Vertex): Point => {
    const share = setback / distance([x, y], pointOf(other));
    return [x + (other[0] - x) * share, y + (other[1] - y) * share];
  };
  const start = vertex(...toward(ring[(index + ring.length - 1) % ring.length]), Math.tan(corner.bend / 4));
  return withoutRepeats(ring.toSpliced(index, 1, start, toward(edgeOf(ring, index)[1])));
}
