import { boxDiagonal, boxPolygon, growBox, pointBounds } from '../box.ts';
import { subtract } from '../clipping.ts';
import type { Box, Point, Region } from '../types.ts';
import type { Contact } from './contacts.ts';
import { type FitOptions, NoFitPolygon } from './no-fit-polygon.ts';
import { removeSpan, type Span } from './spans.ts';

/** The translations that keep one box inside another. If there are none, a minimum exceeds its maximum. */
export function innerFitBox(container: Box, moving: Box): Box {
  return {
    minX: container.minX - moving.minX,
    minY: container.minY - moving.minY,
    maxX: container.maxX - moving.maxX,
    maxY: container.maxY - moving.maxY,
  };
}

/** The closed span of a line that is in a box, if any. A line along an axis may miss it by `tolerance`. */
export function spanInBox(box: Box, [x, y]: Point, [dx, dy]: Point, tolerance: number): Span | undefined {
  let from = -Infinity;
  let to = Infinity;
  if (Math.abs(dx) > 1e-12) {
    from = ((dx > 0 ? box.minX : box.maxX) - x) / dx;
    to = ((dx > 0 ? box.maxX : box.minX) - x) / dx;
  } else if (x < box.minX - tolerance || x > box.maxX + tolerance) return undefined;
  if (Math.abs(dy) > 1e-12) {
    from = Math.max(from, ((dy > 0 ? box.minY : box.maxY) - y) / dy);
    to = Math.min(to, ((dy > 0 ? box.maxY : box.minY) - y) / dy);
  } else if (y < box.minY - tolerance || y > box.maxY + tolerance) return undefined;
  return from <= to + tolerance ? [from, Math.max(from, to)] : undefined;
}

const surroundings = new WeakMap<Region, Region[]>();

/** What is not the container: a frame round its outline, and its holes. */
function wallsOf(container: Region): Region[] {
  const box = pointBounds(container.outline);
  const walls = surroundings.get(container) ?? [
    { outline: boxPolygon(growBox(box, boxDiagonal(box) / 16)), holes: [container.outline.toReversed()] },
    ...container.holes.map((hole) => ({ outline: hole.toReversed(), holes: [] })),
  ];
  surroundings.set(container, walls);
  return walls;
}

/**
 * The translations of `moving` at which it lies in `container` and off the container's holes: those that keep
 * it in the container's box and clear of everything else in that box. Touching the edge is allowed.
 */
export class InnerFitPolygon {
  private readonly range: Box;
  private readonly walls: NoFitPolygon;

  constructor(container: Region, moving: Region, options: FitOptions = {}) {
    const box = growBox(pointBounds(container.outline), -(options.gap ?? 0));
    this.range = innerFitBox(box, pointBounds(moving.outline));
    this.walls = new NoFitPolygon(wallsOf(container), moving, options);
  }

  /** How many convex pieces a query visits. */
  get size(): number {
    return this.walls.size;
  }

  contains(translation: Point): boolean {
    return this.inRange(translation) && !this.walls.contains(translation);
  }

  /** The closed spans of a line on which the shape fits, in order. The direction has length 1. */
  spansAlong(origin: Point, direction: Point): Span[] {
    const { tolerance } = this.walls;
    const inBox = spanInBox(this.range, origin, direction, tolerance);
    if (!inBox) return [];
    return this.walls
      .spansAlong(origin, direction)
      .reduce<Span[]>((free, blocked) => removeSpan(free, blocked, tolerance), [inBox]);
  }

  /** Every translation at which the shape fits and touches the container, slides and exact fits included. */
  contacts(): Contact[] {
    return this.walls.contacts().filter(({ from, to }) => this.inRange(from) && this.inRange(to));
  }

  /** As ordinary polygons, on the clipping grid. Slides and exact fits have no area: see `contacts`. */
  regions(): Region[] {
    const { range } = this;
    if (range.minX >= range.maxX || range.minY >= range.maxY) return [];
    return subtract([{ outline: boxPolygon(range), holes: [] }], this.walls.regions());
  }

  private inRange([x, y]: Point): boolean {
    const { minX, minY, maxX, maxY } = growBox(this.range, this.walls.tolerance);
    return x >= minX && x <= maxX && y >= minY && y <= maxY;
  }
}
