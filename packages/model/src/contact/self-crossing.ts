// A ring that only touches itself winds 0 or 1 times round every point. One that really crosses itself has a
// loop that it winds round twice, or backward, and that loop begins at a point where two edges meet.
import { boxDiagonal, IDENTITY_POSE, type Point, type Ring, ringPerimeter } from '@offcut/geometry';
import { addTo } from '../lookup.ts';
import { distanceToEdge, type Edge, leftOf, norm } from './edge.ts';
import { crossings } from './edge-pair.ts';
import type { EdgeTree } from './edge-tree.ts';
import { searchNearEdges } from './near-edges.ts';
import { posedBounds } from './posed-bounds.ts';
import { Solid } from './solid.ts';

/** As shares of the ring's size: edges this near have met, and loops this thin are noise in the data. */
const MEETING = 1e-9;
const THIN_LOOP = 2e-4;

const endsOf = (edge: Edge): Point[] => [
  [edge.startX, edge.startY],
  [edge.endX, edge.endY],
];

function meetingPoints(a: Edge, b: Edge, reach: number): Point[] {
  const on = (edge: Edge) => (point: Point) => distanceToEdge(edge, ...point) <= reach;
  return [...crossings(a, b), ...endsOf(a).filter(on(b)), ...endsOf(b).filter(on(a))];
}

/** Where edge i meets the later edge j, apart from a corner that they share as neighbours. */
function meetingsOf(tree: EdgeTree, i: number, j: number, reach: number): Point[] {
  const follows = j === i + 1;
  const closes = i === 0 && j === tree.size - 1;
  if ((follows || closes) && tree.bulges[i] === 0 && tree.bulges[j] === 0) return [];
  const shared = [...(follows ? [j] : []), ...(closes ? [0] : [])];
  return meetingPoints(tree.edge(i), tree.edge(j), reach).filter(([x, y]) =>
    shared.every((corner) => norm(x - tree.xs[corner], y - tree.ys[corner]) > reach),
  );
}

/** The two points `aside` from an edge, halfway between two points on it. */
function flanks(edge: Edge, from: Point, to: Point, aside: number): Point[] {
  const chord = norm(to[0] - from[0], to[1] - from[1]);
  if (chord < aside) return [];
  const [leftX, leftY] = [(from[1] - to[1]) / chord, (to[0] - from[0]) / chord];
  const [x, y] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  const height = leftOf(edge, x, y);
  return [aside - height, -aside - height].map((by) => [x + by * leftX, y + by * leftY]);
}

/** A meeting point at which a loop thicker than `aside` begins. The points are listed by edge. */
function startOfLoop(tree: EdgeTree, meetings: Map<number, Point[]>, aside: number): Point | undefined {
  const inLoop = (point: Point): boolean => ![0, tree.area < 0 ? -1 : 1].includes(tree.winding(...point));
  for (const [index, points] of meetings) {
    const edge = tree.edge(index);
    const along = ([x, y]: Point): number => x * edge.dx + y * edge.dy;
    const [start, end] = endsOf(edge);
    const stops = [start, ...points.sort((a, b) => along(a) - along(b)), end];
    for (let stop = 1; stop < stops.length; stop++) {
      if (flanks(edge, stops[stop - 1], stops[stop], aside).some(inLoop))
        return points[Math.max(0, stop - 2)];
    }
  }
  return undefined;
}

/** A point at which a ring crosses itself. Touching itself, or running back along itself, is not crossing. */
export function findSelfCrossing(ring: Ring): Point | undefined {
  const solid = new Solid(ring, 'inside');
  const { tree } = solid;
  const size = boxDiagonal(posedBounds(ring, IDENTITY_POSE));
  const meetings = new Map<number, Point[]>();
  const judge = (): Point | undefined => {
    if (meetings.size === 0) return undefined;
    const thickness = Math.abs(tree.area) / ringPerimeter(ring);
    return startOfLoop(
      tree,
      meetings,
      Math.max(10 * MEETING * size, Math.min(THIN_LOOP * size, thickness / 20)),
    );
  };

  // Points in a random order cross millions of times, so the evidence is judged whenever it has doubled.
  let found = 0;
  let judgeAt = 1000;
  const collect = (i: number, j: number): Point | undefined => {
    for (const point of meetingsOf(tree, i, j, MEETING * size)) {
      addTo(meetings, i, point);
      addTo(meetings, j, point);
      found++;
    }
    if (found < judgeAt) return undefined;
    judgeAt *= 2;
    return judge();
  };
  return searchNearEdges(solid, solid, MEETING * size, collect) ?? judge();
}
