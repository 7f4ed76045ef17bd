import { type Box, boxLength, boxWidth } from '@offcut/geometry';
import { stops } from '../../problem/shapes/hazards.ts';
import type { Nest, OrientedShape, Spot } from '../placement/index.ts';
import { type Fixed, fix, lowestInColumn } from './column.ts';
import type { Outlines } from './outlines.ts';

const LOOKS_PER_STEP = 25;
/** However small a part is, its columns are spaced as if it were this share of the stock's width. */
const SMALLEST_PART = 1 / 50;

/** A free spot, and an x to its left at which there is none. */
export interface Bracket {
  readonly spot: Spot;
  readonly blockedAt: number;
}

/** One sheet as true lines and arcs. It follows its nest, and remembers which columns are full for a shape. */
export class Board {
  private readonly fixed: Fixed[];
  private readonly holes: Box[] = [];
  private seen = 0;
  private readonly scans = new Map<OrientedShape, { column: number; hole: number }>();
  private window: { shape: OrientedShape; from: number; to: number; near: Fixed[] } | undefined;

  constructor(
    private readonly nest: Nest,
    private readonly outlines: Outlines,
    private readonly resolution: number,
  ) {
    this.fixed = [...outlines.obstacles(nest.stock)];
  }

  /** Takes in the parts that were placed since the last call. */
  catchUp(): void {
    for (const { shape, x, y } of this.nest.spots.slice(this.seen)) {
      for (const band of this.outlines.spaced(shape)) {
        const fixed = fix(band, x, y);
        this.fixed.splice(this.fixed.findLastIndex(({ minY }) => minY <= fixed.minY) + 1, 0, fixed);
      }
      for (const { minX, minY, maxX, maxY } of this.outlines.holes(shape)) {
        this.holes.push({ minX: minX + x, minY: minY + y, maxX: maxX + x, maxY: maxY + y });
      }
      this.window = undefined;
    }
    this.seen = this.nest.spots.length;
  }

  /** The lowest free spot at this x. */
  spotAt(shape: OrientedShape, x: number): Spot | undefined {
    const { room } = this.nest;
    const work = { looks: LOOKS_PER_STEP / 5 };
    if (this.window?.shape !== shape || x < this.window.from || x > this.window.to) {
      const [from, to] = [x - shape.length / 4, x + shape.length / 2];
      const near = this.fixed.filter(
        ({ minX, maxX, quality }) =>
          maxX > from && minX < to + shape.length && stops(quality, shape.needsQuality),
      );
      this.window = { shape, from, to, near };
      work.looks += this.fixed.length / 2;
    }
    const { tolerance, placer } = this.outlines;
    const range = [room.minY, room.maxY - shape.width] as const;
    const y = lowestInColumn(this.outlines.free(shape), x, range, this.window.near, tolerance, work);
    placer.meter.charge(work.looks / LOOKS_PER_STEP);
    return y === undefined ? undefined : { shape, x, y };
  }

  /** The first column that takes the shape. Those that cannot lead to an x up to `limit` are not tried. */
  firstColumn(shape: OrientedShape, limit: number): Bracket | undefined {
    const { room, floor } = this.nest;
    const { tolerance, placer } = this.outlines;
    if (shape.length > boxLength(room) + tolerance || shape.width > boxWidth(room) + tolerance)
      return undefined;
    const size = Math.max(Math.sqrt(shape.length * shape.width), SMALLEST_PART * boxWidth(room));
    const step = size / this.resolution;
    const last = Math.max(room.minX, room.maxX - shape.length);
    const columnAt = (column: number): number => Math.min(last, room.minX + Math.max(0, column) * step);
    const scan = this.scans.get(shape) ?? { column: 0, hole: 0 };
    this.scans.set(shape, scan);

    scan.column = Math.max(scan.column, Math.floor((floor - room.minX) / step));
    const inHole = this.centredInHole(shape, scan, last);
    for (; !placer.meter.late; scan.column++) {
      const [blockedAt, x] = [columnAt(scan.column - 1), columnAt(scan.column)];
      if (inHole && inHole.x < x) return { spot: inHole, blockedAt: Math.min(blockedAt, inHole.x) };
      if (blockedAt > limit || (scan.column > 0 && blockedAt === x)) break;
      const spot = this.spotAt(shape, x);
      if (spot) return { spot, blockedAt };
    }
    return undefined;
  }

  /** A snug hole may lie between two columns, so each hole has a column of its own. */
  private centredInHole(shape: OrientedShape, scan: { hole: number }, last: number): Spot | undefined {
    for (; scan.hole < this.holes.length; scan.hole++) {
      const hole = this.holes[scan.hole];
      const x = (hole.minX + hole.maxX - shape.length) / 2;
      const play = Math.min(boxLength(hole) - shape.length, boxWidth(hole) - shape.width);
      const spot = play >= -this.outlines.tolerance && x <= last && this.spotAt(shape, x);
      if (spot) return spot;
    }
    return undefined;
  }

  /** Halves the bracket so many times, or until the spot touches what is on its left. */
  narrowed({ spot, blockedAt }: Bracket, halvings: number): Bracket {
    const { tolerance, placer } = this.outlines;
    for (let done = 0; done < halvings && spot.x - blockedAt > tolerance && !placer.meter.late; done++) {
      const x = (blockedAt + spot.x) / 2;
      const nearer = this.spotAt(spot.shape, x);
      if (nearer) spot = nearer;
      else blockedAt = x;
    }
    return { spot, blockedAt };
  }
}
