// The shortest lines that link separate regions: Kruskal's spanning tree, which measures a pair only when it must.
import FlatQueue from 'flatqueue';
import { boxDiagonal, growBox, pointBounds } from './box.ts';
import { BoxIndex, boxAround, enclosingBox } from './curves/box-index.ts';
import { distance } from './polygon.ts';
import { ringEdges } from './ring.ts';
import type { Box, Point, Region } from './types.ts';

export type Gap = readonly [from: Point, to: Point];

interface Island {
  readonly box: Box;
  readonly edges: BoxIndex<Gap>;
  /** An island that it is linked with already, and nearer to the root of their tree. */
  parent?: Island;
}

function rootOf(island: Island): Island {
  let root = island;
  while (root.parent) root = root.parent;
  if (root !== island) island.parent = root;
  return root;
}

const boxDistance = (a: Box, b: Box): number =>
  Math.hypot(Math.max(0, a.minX - b.maxX, b.minX - a.maxX), Math.max(0, a.minY - b.maxY, b.minY - a.maxY));

function nearestOn([from, to]: Gap, [x, y]: Point): Point {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const share = Math.max(
    0,
    Math.min(1, ((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy) || 0),
  );
  return [from[0] + share * dx, from[1] + share * dy];
}

/** Undefined if they are further apart than `reach`. Between polygons, the shortest line starts at a corner. */
function gapBetween(a: Island, b: Island, reach: number): Gap | undefined {
  let gap: Gap | undefined;
  let least = reach;
  for (const [own, other] of [
    [a, b],
    [b, a],
  ]) {
    for (const [corner] of own.edges.search(growBox(other.box, least))) {
      for (const edge of other.edges.search(boxAround(corner, least))) {
        const nearest = nearestOn(edge, corner);
        const length = distance(corner, nearest);
        if (length < least) [gap, least] = [[corner, nearest], length];
      }
    }
  }
  return gap;
}

/** One line fewer than there are regions, which must not overlap. */
export function shortestGaps(regions: readonly Region[]): Gap[] {
  const islands = regions.map(
    ({ outline, holes }): Island => ({
      box: pointBounds(outline),
      edges: new BoxIndex<Gap>([outline, ...holes].flatMap(ringEdges), pointBounds),
    }),
  );
  const index = new BoxIndex(islands, ({ box }) => box);
  const gaps: Gap[] = [];
  const first = boxDiagonal(enclosingBox(index.boxes)) / islands.length;
  for (let reach = first; gaps.length < islands.length - 1; reach *= 2) {
    // A pair waits by the distance between its boxes, and then again by its true gap.
    const queue = new FlatQueue<{ a: Island; b: Island; gap?: Gap }>();
    for (const [at, a] of islands.entries()) {
      for (const other of index.positionsIn(growBox(a.box, reach))) {
        const b = islands[other];
        if (other > at && rootOf(a) !== rootOf(b)) queue.push({ a, b }, boxDistance(a.box, b.box));
      }
    }
    for (let pair = queue.pop(); pair; pair = queue.pop()) {
      const { a, b } = pair;
      if (rootOf(a) === rootOf(b)) continue;
      if (pair.gap) {
        rootOf(b).parent = rootOf(a);
        gaps.push(pair.gap);
      } else {
        const gap = gapBetween(a, b, reach);
        if (gap) queue.push({ a, b, gap }, distance(...gap));
      }
    }
  }
  return gaps;
}
