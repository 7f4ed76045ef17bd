// A few points spread over a shape, which stand for it when the kernel looks for gaps.
import { centroid, distance, type Point, type Polygon, ringEdges } from '@offcut/geometry';

/** Spots are chosen from two rings in each piece, these shares of the way from its rim to its middle. */
const INSETS = [0.05, 0.55];
const MOST_ON_AN_EDGE = 32;

const toward = (from: Point, to: Point, share: number): Point => [
  from[0] + share * (to[0] - from[0]),
  from[1] + share * (to[1] - from[1]),
];

function candidatesIn(piece: Polygon, gap: number): Point[] {
  const middle = centroid(piece);
  const candidates = [middle];
  for (const [a, b] of ringEdges(piece)) {
    const count = Math.min(MOST_ON_AN_EDGE, Math.ceil(distance(a, b) / gap));
    for (let index = 0; index < count; index++)
      for (const inset of INSETS) candidates.push(toward(toward(a, b, index / count), middle, inset));
  }
  return candidates;
}

/** Each spot is as far as can be from those before it. `size` is about how far the shape is across. */
export function spotsOf(pieces: readonly Polygon[], size: number, count: number): Point[] {
  const candidates = pieces.flatMap((piece) => candidatesIn(piece, size / 5));
  const clearances = new Float64Array(candidates.length).fill(Infinity);
  const spots = [candidates[0]];
  while (spots.length < count) {
    const [x, y] = spots[spots.length - 1];
    let farthest = 0;
    for (let index = 0; index < candidates.length; index++) {
      const squared = (candidates[index][0] - x) ** 2 + (candidates[index][1] - y) ** 2;
      clearances[index] = Math.min(clearances[index], squared);
      if (clearances[index] > clearances[farthest]) farthest = index;
    }
    spots.push(candidates[farthest]);
  }
  return spots;
}
