// Where a shape may lie on a sheet, kept as the loose edges of that region's boundary. Each is a stretch of a wall or
// of a no-fit polygon that lies in no other no-fit polygon. No polygons are united, so exact fits are never lost.

import { type Box, boxLength, boxWidth } from '@offcut/geometry';
import type { Sums } from '@offcut/geometry/no-fit';
import type { OrientedShape } from '../../problem/shapes/oriented-shape.ts';
import { blocks, type Collisions, type Obstacle, reaches } from './collisions.ts';

export interface FreeRegion {
  /** x and y of each edge's two ends. */
  readonly edges: readonly number[];
  /** How many of the sheet's obstacles it takes into account. */
  readonly seen: number;
}

export function emptyRoom({ minX, minY, maxX, maxY }: Box): FreeRegion {
  const along = [minX, minY, maxX, minY, minX, maxY, maxX, maxY];
  return { edges: [minX, minY, minX, maxY, maxX, minY, maxX, maxY, ...along], seen: 0 };
}

/** The obstacles whose no-fit polygons may overlap this one's. */
function neighboursOf(
  obstacles: readonly Obstacle[],
  own: Obstacle,
  shape: OrientedShape,
  extent: Box,
): Obstacle[] {
  const minX = own.minX - boxLength(extent);
  const maxX = own.maxX + boxLength(extent);
  const minY = own.minY - boxWidth(extent);
  const maxY = own.maxY + boxWidth(extent);
  const near: Obstacle[] = [];
  for (let index = obstacles.length - 1; index >= 0; index--) {
    const other = obstacles[index];
    if (other.minX >= maxX || other.maxX <= minX || other.minY >= maxY || other.maxY <= minY) continue;
    if (other !== own && blocks(other, shape)) near.push(other);
  }
  return near;
}

/** Appends the stretches of an obstacle's no-fit polygon that are within the walls and clear of the other obstacles. */
function addEdgesOf(
  own: Obstacle,
  obstacles: readonly Obstacle[],
  shape: OrientedShape,
  walls: Box,
  collisions: Collisions,
  edges: number[],
): void {
  const { segment } = collisions;
  const extent = collisions.extent(obstacles, shape);
  const outline = collisions.noFit(own, shape).edges;
  const near = neighboursOf(obstacles, own, shape, extent);
  const sums = new Array<Sums | undefined>(near.length);
  let boxes = obstacles.length;
  // The next edge starts with the neighbour that finished off the last one.
  let index = 0;
  for (let at = 0; at < outline.length; at += 4) {
    segment.reset(
      outline[at] + own.x,
      outline[at + 1] + own.y,
      outline[at + 2] + own.x,
      outline[at + 3] + own.y,
    );
    segment.confine(walls);
    boxes += 6;
    for (let left = near.length; left > 0 && segment.size > 0; left--) {
      const other = near[index];
      boxes++;
      if (reaches(segment, extent, other)) {
        const theirs = sums[index] ?? collisions.noFit(other, shape).sums;
        sums[index] = theirs;
        segment.cut(theirs, other.x, other.y);
      }
      if (segment.size > 0 && ++index === near.length) index = 0;
    }
    segment.writeTo(edges);
  }
  collisions.charge(boxes + 40);
}

/** The region once the newer obstacles are taken into account. Undefined if time ran out first. */
export function updated(
  region: FreeRegion,
  obstacles: readonly Obstacle[],
  shape: OrientedShape,
  walls: Box,
  collisions: Collisions,
): FreeRegion | undefined {
  const { segment, meter } = collisions;
  const { edges: old, seen } = region;
  if (seen === obstacles.length || old.length === 0) return region;
  const extent = collisions.extent(obstacles, shape);
  const edges: number[] = [];
  for (let at = 0; at < old.length; at += 4) {
    segment.reset(old[at], old[at + 1], old[at + 2], old[at + 3]);
    collisions.cut(obstacles, shape, extent, seen);
    segment.writeTo(edges);
    if (meter.late) return undefined;
  }
  collisions.charge((old.length / 4) * (6 + obstacles.length - seen));
  for (let index = seen; index < obstacles.length; index++) {
    if (meter.late) return undefined;
    if (blocks(obstacles[index], shape))
      addEdgesOf(obstacles[index], obstacles, shape, walls, collisions, edges);
  }
  return { edges, seen: obstacles.length };
}
