// Convex decomposition after Hertel and Mehlhorn: triangulate, then remove every diagonal that is not needed.
import earcut, { deviation, flatten } from 'earcut';
import { convexHull, distance, turn } from './polygon.ts';
import type { Point, Polygon, Region } from './types.ts';

/** One side of an edge. Following `next` walks counter-clockwise round the face on its left. */
class HalfEdge {
  previous: HalfEdge = this;
  next: HalfEdge = this;
  twin: HalfEdge | undefined;

  constructor(public from: Point) {}

  get to(): Point {
    return this.next.from;
  }
}

type Diagonal = readonly [HalfEdge, HalfEdge];

function join(...edges: HalfEdge[]): void {
  for (let index = 1; index < edges.length; index++) {
    edges[index - 1].next = edges[index];
    edges[index].previous = edges[index - 1];
  }
}

function mesh(points: readonly Point[], triangles: readonly number[]): [HalfEdge[], Diagonal[]] {
  const byEnds = new Map<number, HalfEdge>();
  const edges: HalfEdge[] = [];
  const diagonals: Diagonal[] = [];
  for (let at = 0; at < triangles.length; at += 3) {
    const corners = triangles.slice(at, at + 3);
    if (turn(points[corners[0]], points[corners[1]], points[corners[2]]) < 0) corners.reverse();
    const sides = corners.map((corner) => new HalfEdge(points[corner]));
    join(...sides, sides[0]);
    edges.push(...sides);
    sides.forEach((side, index) => {
      const [from, to] = [corners[index], corners[(index + 1) % 3]];
      const twin = byEnds.get(to * points.length + from);
      if (twin && !twin.twin) {
        side.twin = twin;
        twin.twin = side;
        diagonals.push([side, twin]);
      } else byEnds.set(from * points.length + to, side);
    });
  }
  return [edges, diagonals];
}

/** True if the two faces beside a diagonal are convex together. */
function removable([edge, twin]: Diagonal): boolean {
  return (
    turn(edge.previous.from, edge.from, twin.next.to) >= 0 &&
    turn(twin.previous.from, twin.from, edge.next.to) >= 0
  );
}

/** Swaps a diagonal for the other one of its two triangles, if that is shorter. */
function flipIfShorter([edge, twin]: Diagonal): boolean {
  const [a, b, left, right] = [edge.from, twin.from, edge.next.to, twin.next.to];
  if (turn(left, a, right) <= 0 || turn(right, b, left) <= 0) return false;
  if (distance(left, right) >= distance(a, b)) return false;
  const [toLeft, fromLeft, toRight, fromRight] = [edge.next, edge.previous, twin.next, twin.previous];
  edge.from = right;
  twin.from = left;
  join(edge, fromLeft, toRight, edge);
  join(twin, fromRight, toLeft, twin);
  return true;
}

/** Removes diagonals, longest first, except that those between two reflex corners go last: one serves both. */
function removeDiagonals(diagonals: readonly Diagonal[], reflex: ReadonlySet<Point>): Set<HalfEdge> {
  const served = ([edge, twin]: Diagonal): number =>
    Number(reflex.has(edge.from)) + Number(reflex.has(twin.from));
  const length = ([edge, twin]: Diagonal): number => distance(edge.from, twin.from);
  const removed = new Set<HalfEdge>();
  for (const diagonal of diagonals.toSorted((a, b) => served(a) - served(b) || length(b) - length(a))) {
    if (!removable(diagonal)) continue;
    const [edge, twin] = diagonal;
    const [beforeEdge, afterEdge] = [edge.previous, edge.next];
    join(twin.previous, afterEdge);
    join(beforeEdge, twin.next);
    removed.add(edge).add(twin);
  }
  return removed;
}

/** Counter-clockwise convex polygons that cover the region. If it cannot be triangulated, its hull. */
export function convexPieces({ outline, holes }: Region): Polygon[] {
  const rings = [outline, ...holes];
  const reflex = new Set(
    rings.flatMap((ring) =>
      ring.filter((at, i) => turn(ring.at(i - 1) ?? at, at, ring[(i + 1) % ring.length]) < 0),
    ),
  );
  if (reflex.size === 0) return [convexHull(outline)];
  const flat = flatten(rings.map((ring) => ring.map((point) => [...point])));
  const triangles = earcut(flat.vertices, flat.holes);
  if (deviation(flat.vertices, flat.holes, 2, triangles) > 1e-9) {
    return holes.length > 0 ? convexPieces({ outline, holes: [] }) : [convexHull(outline)];
  }

  const [edges, diagonals] = mesh(rings.flat(), triangles);
  while (diagonals.filter(flipIfShorter).length > 0);
  const done = removeDiagonals(diagonals, reflex);
  const pieces: Polygon[] = [];
  for (const first of edges) {
    const face: Point[] = [];
    for (let edge = first; !done.has(edge); edge = edge.next) {
      done.add(edge);
      face.push(edge.from);
    }
    pieces.push(convexHull(face));
  }
  return pieces.filter((piece) => piece.length >= 3);
}
