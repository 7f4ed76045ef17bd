import { boxDiagonal, pointBounds } from '../box.ts';
import type { Box, Point, Polygon } from '../types.ts';
import type { Span } from './spans.ts';

/** The direction of an edge shorter than this share of its polygon is mostly rounding. */
const SHORTEST_SIDE = 1e-8;

/** A convex polygon without its boundary. Whatever enters it by no more than `tolerance` only touches it. */
export class ConvexPiece {
  readonly bounds: Box;
  /** Three numbers a side: its outward unit normal, and how far along that normal it lies. */
  private readonly sides: number[] = [];

  constructor(
    readonly corners: Polygon,
    private readonly tolerance: number,
  ) {
    this.bounds = pointBounds(corners);
    const shortest = SHORTEST_SIDE * boxDiagonal(this.bounds);
    for (let index = 0; index < corners.length; index++) {
      const from = corners[index];
      const to = corners[(index + 1) % corners.length];
      const dx = to[0] - from[0];
      const dy = to[1] - from[1];
      const length = Math.sqrt(dx * dx + dy * dy);
      if (length > shortest)
        this.sides.push(dy / length, -dx / length, (dy * from[0] - dx * from[1]) / length);
    }
  }

  contains([x, y]: Point): boolean {
    const { sides, tolerance, bounds } = this;
    if (x <= bounds.minX || x >= bounds.maxX || y <= bounds.minY || y >= bounds.maxY) return false;
    for (let at = 0; at < sides.length; at += 3) {
      if (sides[at + 2] - sides[at] * x - sides[at + 1] * y <= tolerance) return false;
    }
    return true;
  }

  /** Where the line through (x, y) in the unit direction (dx, dy) is inside, unless it misses or only touches. */
  spanAlong(x: number, y: number, dx: number, dy: number): Span | undefined {
    const { sides, tolerance, bounds } = this;
    const aside = (bounds.minX + bounds.maxX - 2 * x) * dy - (bounds.minY + bounds.maxY - 2 * y) * dx;
    const breadth = (bounds.maxX - bounds.minX) * Math.abs(dy) + (bounds.maxY - bounds.minY) * Math.abs(dx);
    if (Math.abs(aside) >= breadth) return undefined;

    let from = -Infinity;
    let to = Infinity;
    let deepFrom = -Infinity;
    let deepTo = Infinity;
    for (let at = 0; at < sides.length; at += 3) {
      const depth = sides[at + 2] - sides[at] * x - sides[at + 1] * y;
      const leaving = sides[at] * dx + sides[at + 1] * dy;
      if (leaving > 0) {
        to = Math.min(to, depth / leaving);
        deepTo = Math.min(deepTo, (depth - tolerance) / leaving);
      } else if (leaving < 0) {
        from = Math.max(from, depth / leaving);
        deepFrom = Math.max(deepFrom, (depth - tolerance) / leaving);
      } else if (depth <= tolerance) return undefined;
      if (deepFrom >= deepTo) return undefined;
    }
    return [from, to];
  }
}
