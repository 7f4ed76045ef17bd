// What stands on a sheet, and the tests of a moving shape against it.

import type { Box } from '@offcut/geometry';
import { type Decomposition, type NoFit, type Segment, STEPS_PER_VISIT } from '@offcut/geometry/no-fit';
import { stops } from '../../problem/shapes/hazards.ts';
import type { OrientedShape } from '../../problem/shapes/oriented-shape.ts';
import type { Meter } from './meter.ts';
import type { NoFitCache } from './no-fit-cache.ts';

/** Steps for comparing two boxes. */
const STEPS_PER_BOX = 0.012;

/** A placed part, or a piece of a hazard, with its box on the sheet. */
export interface Obstacle extends Box {
  readonly body: Decomposition;
  readonly x: number;
  readonly y: number;
  /** Only a hazard has one. Parts that accept this quality may lie on it. */
  readonly quality: number | undefined;
}

export function obstacleAt(body: Decomposition, x: number, y: number, quality?: number): Obstacle {
  const { minX, minY, maxX, maxY } = body.box;
  return { minX: minX + x, minY: minY + y, maxX: maxX + x, maxY: maxY + y, body, x, y, quality };
}

export const blocks = ({ quality }: Obstacle, shape: OrientedShape): boolean =>
  quality === undefined || stops(quality, shape.needsQuality);

/** The collision tests that all sheets of one search share. */
export class Collisions {
  /** The obstacle that stopped the last test is the likeliest to stop the next. */
  private lastStop = 0;

  constructor(
    private readonly noFits: NoFitCache,
    readonly segment: Segment,
    readonly meter: Meter,
  ) {}

  noFit({ body, quality }: Obstacle, shape: OrientedShape): NoFit {
    return this.noFits.of(body, quality === undefined ? shape.spaced : shape.bare);
  }

  /** The box that the shape's bodies stay in when it is at (0, 0). */
  extent(obstacles: readonly Obstacle[], shape: OrientedShape): Box {
    const spaced = shape.spaced.box;
    if (obstacles[0]?.quality === undefined) return spaced;
    const bare = shape.bare.box;
    return {
      minX: Math.min(spaced.minX, bare.minX),
      minY: Math.min(spaced.minY, bare.minY),
      maxX: Math.max(spaced.maxX, bare.maxX),
      maxY: Math.max(spaced.maxY, bare.maxY),
    };
  }

  /** Hazards come first among the obstacles. */
  isClear(obstacles: readonly Obstacle[], shape: OrientedShape, x: number, y: number): boolean {
    const extent = this.extent(obstacles, shape);
    const minX = x + extent.minX;
    const minY = y + extent.minY;
    const maxX = x + extent.maxX;
    const maxY = y + extent.maxY;
    const count = obstacles.length;
    let steps = 0.1;
    let left = count;
    for (let index = this.lastStop < count ? this.lastStop : 0; left > 0; left--) {
      const other = obstacles[index];
      if (other.minX < maxX && minX < other.maxX && other.minY < maxY && minY < other.maxY) {
        steps += 0.15;
        if (blocks(other, shape) && this.noFit(other, shape).contains(x - other.x, y - other.y)) {
          this.lastStop = index;
          break;
        }
      }
      index = (index === 0 ? count : index) - 1;
    }
    this.meter.charge(steps + STEPS_PER_BOX * (count - left));
    return left === 0;
  }

  /**
   * Cuts from the segment all positions at which the shape overlaps a obstacle from number `first` on. The newest
   * go first. With `firstSpan`, all beyond the first obstruction is dropped as well.
   */
  cut(
    obstacles: readonly Obstacle[],
    shape: OrientedShape,
    extent: Box,
    first: number,
    firstSpan = false,
  ): void {
    const { segment } = this;
    for (let index = obstacles.length - 1; index >= first && segment.size > 0; index--) {
      const other = obstacles[index];
      if (!reaches(segment, extent, other) || !blocks(other, shape)) continue;
      segment.visits += 3;
      segment.cut(this.noFit(other, shape).sums, other.x, other.y);
      if (firstSpan) segment.keepFirst();
    }
  }

  /** Charges for the segment's visits since the last charge, and for comparing so many boxes. */
  charge(boxes: number): void {
    this.meter.charge(0.15 + STEPS_PER_BOX * boxes + STEPS_PER_VISIT * this.segment.visits);
    this.segment.visits = 0;
  }
}

/** True if a shape of this extent meets the other box from some position in `positions`. */
export function reaches(positions: Segment, extent: Box, other: Obstacle): boolean {
  return (
    other.minX < positions.maxX + extent.maxX &&
    other.maxX > positions.minX + extent.minX &&
    other.minY < positions.maxY + extent.maxY &&
    other.maxY > positions.minY + extent.minY
  );
}
