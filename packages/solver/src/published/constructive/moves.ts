// What the placement rules share. The paper's strip grows upward and ours along x, so its "down" is toward smaller x
// and its "left" toward smaller y.
import type { Nest, OrientedShape, Spot } from '../placement/index.ts';

/** A part that zigzags into a wedge never quite arrives. */
const MOST_ZIGZAGS = 16;

/** Slides a part down and left in turn, until it rests. */
export function settle(nest: Nest, { shape, x, y }: Spot): Spot {
  for (let round = 0; round < MOST_ZIGZAGS; round++) {
    const down = nest.slide(shape, x, y, -1, 0);
    x -= down;
    if (round > 0 && down <= nest.workspace.tolerance) break;
    const left = nest.slide(shape, x, y, 0, -1);
    y -= left;
    if (left <= nest.workspace.tolerance) break;
  }
  return { shape, x, y };
}

/** The x at which the shape's box rests on top of a placed part's. */
export const onTopOf = (spot: Spot, shape: OrientedShape): number =>
  spot.x + spot.shape.spaced.box.maxX - shape.spaced.box.minX;

/** The least and the greatest y at which the shape is in a placed part's column. */
export const columnStart = (spot: Spot, shape: OrientedShape): number =>
  spot.y + spot.shape.spaced.box.minY - shape.spaced.box.maxY;
export const columnEnd = (spot: Spot, shape: OrientedShape): number =>
  spot.y + spot.shape.spaced.box.maxY - shape.spaced.box.minY;

/** True if (x, y) is lower than the best so far, or as low and further left. */
export function isLower(x: number, y: number, best: Spot | undefined, tolerance: number): boolean {
  return !best || x < best.x - tolerance || (x <= best.x + tolerance && y < best.y - tolerance);
}
