// Growing and shrinking by an upright square. Unlike a round offset, the one undoes the other at square
// corners, so that a rectangle that is shrunk and grown again is the same rectangle.
import { type Point, type Polygon, type Region, turn, unite } from '@offcut/geometry';

const CORNERS: readonly Point[] = [
  [1, -1],
  [1, 1],
  [-1, 1],
  [-1, -1],
];

/** The corner of the square that lies furthest to the right of an edge. */
function cornerBeside(from: Point, to: Point): number {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  if (dx > 0 && dy >= 0) return 0;
  if (dy > 0) return 1;
  return dx < 0 ? 2 : 3;
}

/** The ring moved to its right. It loops at inner corners, where the union's winding rule tidies up. */
function brushRight(ring: Polygon, reach: number): Polygon {
  return ring.flatMap((point, at): Point[] => {
    const [before, after] = [ring[(at + ring.length - 1) % ring.length], ring[(at + 1) % ring.length]];
    const [first, last] = [cornerBeside(before, point), cornerBeside(point, after)];
    const moved = (corner: number): Point => [
      point[0] + reach * CORNERS[corner % 4][0],
      point[1] + reach * CORNERS[corner % 4][1],
    ];
    if (first !== last && turn(before, point, after) < 0) return [moved(first), point, moved(last)];
    return Array.from({ length: ((last - first + 4) % 4) + 1 }, (_, step) => moved(first + step));
  });
}

function brush(regions: readonly Region[], move: (ring: Polygon) => Polygon): Region[] {
  // Every ring goes in as an outline, since a hole that has turned inside out may reach past its own.
  return unite(
    regions.flatMap(({ outline, holes }) =>
      [outline, ...holes].map((ring) => ({ outline: move(ring), holes: [] })),
    ),
  );
}

/** Everything within `reach` of the regions along x and along y. */
export function spread(regions: readonly Region[], reach: number): Region[] {
  return brush(regions, (ring) => brushRight(ring, reach));
}

/** The centres of all the squares of side twice `reach` that lie in the regions. */
export function shrink(regions: readonly Region[], reach: number): Region[] {
  return brush(regions, (ring) => brushRight(ring.toReversed(), reach).toReversed());
}
