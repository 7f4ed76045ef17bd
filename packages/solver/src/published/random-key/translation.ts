// The translation that takes a part out of overlaps: along one direction, to the near edge of the first gap.
// It tests convex pieces directly. Two angles seldom meet twice here, so a no-fit polygon would not repay its making.

import type { Box, Point } from '@offcut/geometry';
import { type Decomposition, type Piece, SIDE } from '@offcut/geometry/no-fit';
import { blocks, type Obstacle } from '../placement/collisions.ts';
import type { OrientedShape, Spot, Workspace } from '../placement/index.ts';

const STEPS_PER_BOX = 0.03;
/** For each pair of sides of two pieces whose boxes meet. */
const STEPS_PER_SIDES = 0.025;

const meets = (a: Box, x: number, y: number, b: Box): boolean =>
  a.minX + x < b.maxX && a.maxX + x > b.minX && a.minY + y < b.maxY && a.maxY + y > b.minY;

/** Moves parts along rays. */
export class Translator {
  private steps = 0;

  constructor(private readonly workspace: Workspace) {}

  /** The first free spot along a unit direction, if there is one within reach. */
  firstGap(
    shape: OrientedShape,
    start: Point,
    direction: Point,
    reach: number,
    obstacles: readonly Obstacle[],
  ): Spot | undefined {
    const { tolerance, meter } = this.workspace;
    const [dx, dy] = direction;
    let [x, y] = start;
    let along = 0;
    let clear = 0;
    this.steps = 0.5;
    // Round and round the obstacles, until every one of them has been passed without a move.
    for (
      let at = 0;
      clear < obstacles.length && along <= reach + tolerance;
      at = (at + 1) % obstacles.length
    ) {
      const other = obstacles[at];
      const body = other.quality === undefined ? shape.spaced : shape.bare;
      const near = meets(body.box, x, y, other) && blocks(other, shape);
      const move = near ? this.outOf(body, x - other.x, y - other.y, dx, dy, other.body) : 0;
      this.steps += STEPS_PER_BOX;
      clear = move > 0 ? 0 : clear + 1;
      along += move;
      x += move * dx;
      y += move * dy;
    }
    meter.charge(this.steps);
    return along <= reach + tolerance ? { shape, x, y } : undefined;
  }

  /** The move that parts the first two pieces found to overlap. Zero if none do. */
  private outOf(
    moving: Decomposition,
    x: number,
    y: number,
    dx: number,
    dy: number,
    fixed: Decomposition,
  ): number {
    this.steps += STEPS_PER_BOX * fixed.pieces.length;
    for (const other of fixed.pieces) {
      if (!meets(moving.box, x, y, other)) continue;
      this.steps += STEPS_PER_BOX * moving.pieces.length;
      for (const piece of moving.pieces) {
        if (!meets(piece, x, y, other)) continue;
        this.steps += (STEPS_PER_SIDES * piece.sides.length * other.sides.length) / SIDE ** 2;
        const mine = this.pastASide(piece, x, y, dx, dy, other);
        const move = mine > 0 ? Math.min(mine, this.pastASide(other, -x, -y, -dx, -dy, piece)) : 0;
        if (move > 0) return move;
      }
    }
    return 0;
  }

  /** How far `moving`, at (x, y), must go to be beyond one of the sides of `fixed`. Zero if it already is. */
  private pastASide(moving: Piece, x: number, y: number, dx: number, dy: number, fixed: Piece): number {
    const corners = moving.sides;
    const { sides } = fixed;
    let least = Infinity;
    for (let side = 0; side < sides.length; side += SIDE) {
      const normalX = sides[side + 1];
      const normalY = sides[side + 2];
      let nearest = Infinity;
      for (let corner = 0; corner < corners.length; corner += SIDE) {
        nearest = Math.min(nearest, corners[corner + 3] * normalX + corners[corner + 4] * normalY);
      }
      const depth = (sides[side + 3] - x) * normalX + (sides[side + 4] - y) * normalY - nearest;
      if (depth <= this.workspace.tolerance) return 0;
      const rate = dx * normalX + dy * normalY;
      if (rate > 0) least = Math.min(least, depth / rate);
    }
    return least;
  }
}
