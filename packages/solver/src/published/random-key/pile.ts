import { type Box, cosSin, type Point } from '@offcut/geometry';
import { type Obstacle, obstacleAt } from '../placement/collisions.ts';
import type { Nest, OrientedShape, Spot } from '../placement/index.ts';
import { Translator } from './translation.ts';

/** A part's keys for its position, each from 0 to 1. */
export interface Drop {
  readonly x: number;
  readonly y: number;
  /** Which way it moves out of overlaps, as a share of a full turn. */
  readonly heading: number;
}

/** How far a point in the box may go along a direction before it leaves. */
function reachWithin({ minX, minY, maxX, maxY }: Box, [x, y]: Point, [dx, dy]: Point): number {
  const alongX = dx === 0 ? Infinity : ((dx > 0 ? maxX : minX) - x) / dx;
  const alongY = dy === 0 ? Infinity : ((dy > 0 ? maxY : minY) - y) / dy;
  return Math.max(0, Math.min(alongX, alongY));
}

/**
 * One sheet, on which parts are dropped and gather round their centre of mass. What lies outside shaped stock,
 * its holes and its zones stand on it like parts, but have no mass.
 */
export class Pile {
  private readonly obstacles: Obstacle[];
  private readonly translator: Translator;
  private seen = 0;
  private moment: Point = [0, 0];

  constructor(private readonly nest: Nest) {
    this.obstacles = [...nest.workspace.obstacles(nest.stock)];
    this.translator = new Translator(nest.workspace);
  }

  /** Where a dropped part comes to rest. If it leaves the sheet, it tries the rest of so many even directions. */
  settle(shape: OrientedShape, drop: Drop, directions: number): Spot | undefined {
    const { nest, translator, obstacles } = this;
    const walls = nest.walls(shape);
    if (!walls) return undefined;
    this.catchUp();
    // A roll has no far end, so parts are dropped on the length that is in use.
    const onRoll = nest.stock.kind === 'roll';
    const { minX, minY, maxY } = walls;
    const maxX = onRoll ? Math.min(walls.maxX, nest.end) : walls.maxX;
    const start: Point = [minX + drop.x * (maxX - minX), minY + drop.y * (maxY - minY)];
    const along = (direction: Point): Spot | undefined =>
      translator.firstGap(shape, start, direction, reachWithin(walls, start, direction), obstacles);

    const free = translator.firstGap(shape, start, [1, 0], 0, obstacles);
    if (free) return this.drawnInward(free, walls) ?? free;
    for (let turn = 0; turn < directions; turn++) {
      const spot = along(cosSin(360 * (drop.heading + turn / directions)));
      if (spot) return spot;
    }
    return onRoll ? along([1, 0]) : undefined;
  }

  /** The free spot nearest the centre of mass, on the way there. */
  private drawnInward({ shape, x, y }: Spot, walls: Box): Spot | undefined {
    const { area } = this.nest;
    if (area === 0) return undefined;
    const dx = this.moment[0] / area - shape.centroid[0] - x;
    const dy = this.moment[1] / area - shape.centroid[1] - y;
    const away = Math.hypot(dx, dy);
    if (away === 0) return undefined;
    const inward: Point = [dx / away, dy / away];
    const reach = Math.min(away, reachWithin(walls, [x, y], inward));
    const center: Point = [x + reach * inward[0], y + reach * inward[1]];
    return this.translator.firstGap(shape, center, [-inward[0], -inward[1]], reach, this.obstacles);
  }

  /** Takes in the parts that were placed since the last call. */
  private catchUp(): void {
    for (; this.seen < this.nest.spots.length; this.seen++) {
      const { shape, x, y } = this.nest.spots[this.seen];
      const { area, centroid } = shape;
      this.obstacles.push(obstacleAt(shape.spaced, x, y));
      this.moment = [this.moment[0] + area * (x + centroid[0]), this.moment[1] + area * (y + centroid[1])];
    }
  }
}
