import type { Box } from '@offcut/geometry';

/** True if less than `reach` parts two boxes. A negative reach asks for an overlap that deep. */
export function boxesWithin(a: Box, b: Box, reach: number): boolean {
  return (
    b.minX - a.maxX < reach && a.minX - b.maxX < reach && b.minY - a.maxY < reach && a.minY - b.maxY < reach
  );
}

const transposed = (box: Box): Box => ({ minX: box.minY, minY: box.minX, maxX: box.maxY, maxY: box.maxX });

/** How many boxes a line across x meets, on average. */
function crowding(boxes: readonly Box[]): number {
  let total = 0;
  let start = Infinity;
  let end = -Infinity;
  for (const { minX, maxX } of boxes) {
    total += maxX - minX;
    start = Math.min(start, minX);
    end = Math.max(end, maxX);
  }
  return total / (end - start);
}

/** Sweeps along the less crowded axis, and gives `stopAt` each pair of near boxes until it returns true. */
export function someNearBoxes(
  boxes: readonly Box[],
  reach: number,
  stopAt: (lower: number, higher: number) => boolean,
): boolean {
  const turned = boxes.map(transposed);
  const swept = crowding(turned) < crowding(boxes) ? turned : boxes;
  const order = swept.map((_, index) => index).sort((a, b) => swept[a].minX - swept[b].minX);
  const [starts, bottoms, tops] = (['minX', 'minY', 'maxY'] as const).map(
    (side) => new Float64Array(order.map((index) => swept[index][side])),
  );
  for (let at = 0; at < order.length; at++) {
    const { maxX, minY, maxY } = swept[order[at]];
    for (let next = at + 1; next < order.length && starts[next] - maxX < reach; next++) {
      if (bottoms[next] - maxY >= reach || minY - tops[next] >= reach) continue;
      if (stopAt(Math.min(order[at], order[next]), Math.max(order[at], order[next]))) return true;
    }
  }
  return false;
}
