// A part as a piece of a jigsaw, and the ways in which it can fill a corner.
import {
  convexPieces,
  counterClockwise,
  degreesApart,
  flattenRing,
  type Polygon,
  posePolygon,
  toDegrees,
  toRadians,
} from '@offcut/geometry';
import type { Part, Placement } from '@offcut/model';
import { type Orientation, orientationOf } from '../../problem/shapes/orientation.ts';
import { type Corner, cornerAt, type Gap, SAME_ANGLE } from './gap.ts';

interface Turned {
  readonly orientation: Orientation;
  readonly outline: Polygon;
  readonly convex: readonly Polygon[];
  readonly corners: readonly Corner[];
}

export interface Fit {
  readonly piece: Piece;
  readonly placement: Placement;
  readonly outline: Polygon;
  /** How many of the corner's angle and two edges the piece matches. */
  readonly matches: number;
}

const cornersOf = (outline: Polygon): Corner[] =>
  outline.map((at, index) =>
    cornerAt(outline.at(index - 1) ?? at, at, outline[(index + 1) % outline.length]),
  );

export class Piece {
  private readonly outline: Polygon;
  private readonly convex: readonly Polygon[];
  /** At each listed angle. A part that turns freely is turned to each corner, from these. */
  private readonly ways: readonly Turned[];

  constructor(readonly part: Part) {
    this.outline = flattenRing(counterClockwise(part.outline), 1);
    this.convex = convexPieces({ outline: this.outline, holes: [] });
    this.ways = (part.mirror ? [false, true] : [false]).flatMap((mirrored) =>
      (part.rotations === 'free' ? [0] : part.rotations).map((rotation) =>
        this.turned(orientationOf(rotation, mirrored)),
      ),
    );
  }

  get corners(): readonly Corner[] {
    return this.ways[0].corners;
  }

  private turned(orientation: Orientation): Turned {
    const outline = posePolygon(this.outline, orientation);
    const convex = this.convex.map((piece) => posePolygon(piece, orientation));
    return { orientation, outline, convex, corners: cornersOf(outline) };
  }

  /** With one of its corners in the gap's, and an edge along the one that leaves it. */
  fits(gap: Gap, corner: Corner, near: number, sharpest: number): Fit[] {
    const fits: Fit[] = [];
    for (const listed of this.ways) {
      for (const [index, own] of listed.corners.entries()) {
        const left = corner.angle - own.angle;
        if (left < -SAME_ANGLE || (left > SAME_ANGLE && left < sharpest - SAME_ANGLE)) continue;
        const by = toDegrees(corner.direction - own.direction);
        const isFree = this.part.rotations === 'free';
        if (!isFree && toRadians(degreesApart(by, 0)) > SAME_ANGLE) continue;
        const way = isFree ? this.turned(orientationOf(by, listed.orientation.mirrored)) : listed;
        const [x, y] = [corner.at[0] - way.outline[index][0], corner.at[1] - way.outline[index][1]];
        if (way.convex.some((piece) => gap.cuts(piece, x, y))) continue;
        const outline: Polygon = way.outline.map((point) => [point[0] + x, point[1] + y]);
        // A symmetric piece lies the same in several ways.
        const isKnown = (fit: Fit): boolean =>
          outline.every((a) =>
            fit.outline.some((b) => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) <= near),
          );
        if (fits.some(isKnown)) continue;
        const fills = left <= SAME_ANGLE;
        const matches =
          Number(fills) +
          Number(Math.abs(own.ahead - corner.ahead) <= near) +
          Number(fills && Math.abs(own.behind - corner.behind) <= near);
        fits.push({
          piece: this,
          placement: { part: this.part.id, ...way.orientation, x, y },
          outline,
          matches,
        });
      }
    }
    return fits;
  }
}
