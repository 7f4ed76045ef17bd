// Where a shape may lie on a sheet, kept as the loose edges of that region's boundary. Each is a stretch of a wall or
// of a no-fit polygon that lies in no other no-fit polygon. No polygons are united, so exact fits are never lost.

import { type Box, boxLength, boxWidth } from '@offcut/geometry';
import type { Sums } from '@offcut/geometry/no-fit';
import type { OrientedShape } from '../../problem/shapes/oriented-shape.ts';
import { blocks, type Fixture, reaches, type Scene } from './scene.ts';

export interface FreeRegion {
  /** x and y of each edge's two ends. */
  readonly edges: readonly number[];
  /** How many of the sheet's fixtures it takes into account. */
  readonly seen: number;
}

export function emptyRoom({ minX, minY, maxX, maxY }: Box): FreeRegion {
  const along = [minX, minY, maxX, minY, minX, maxY, maxX, maxY];
  return { edges: [minX, minY, minX, maxY, maxX, minY, maxX, maxY, ...along], seen: 0 };
}

/** The fixtures whose no-fit polygons may overlap this one's. */
function neighboursOf(
  fixtures: readonly Fixture[],
  own: Fixture,
  shape: OrientedShape,
  extent: Box,
): Fixture[] {
  const minX = own.minX - boxLength(extent);
  const maxX = own.maxX + boxLength(extent);
  const minY = own.minY - boxWidth(extent);
  const maxY = own.maxY + boxWidth(extent);
  const near: Fixture[] = [];
  for (let index = fixtures.length - 1; index >= 0; index--) {
    const other = fixtures[index];
    if (other.minX >= maxX || other.maxX <= minX || other.minY >= maxY || other.maxY <= minY) continue;
    if (other !== own && blocks(other, shape)) near.push(other);
  }
  return near;
}

/** Appends the stretches of a fixture's no-fit polygon that are within the walls and clear of the other fixtures. */
function addEdgesOf(
  own: Fixture,
  fixtures: readonly Fixture[],
  shape: OrientedShape,
  walls: Box,
  scene: Scene,
  edges: number[],
): void {
  const { segment } = scene;
  const extent = scene.extent(fixtures, shape);
  const outline = scene.noFit(own, shape).edges;
  const near = neighboursOf(fixtures, own, shape, extent);
  const sums = new Array<Sums | undefined>(near.length);
  let boxes = fixtures.length;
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
        const theirs = sums[index] ?? scene.noFit(other, shape).sums;
        sums[index] = theirs;
        segment.cut(theirs, other.x, other.y);
      }
      if (segment.size > 0 && ++index === near.length) index = 0;
    }
    segment.writeTo(edges);
  }
  scene.charge(boxes + 40);
}

/** The region once the newer fixtures are taken into account. Undefined if time ran out first. */
export function updated(
  region: FreeRegion,
  fixtures: readonly Fixture[],
  shape: OrientedShape,
  walls: Box,
  scene: Scene,
): FreeRegion | undefined {
  const { segment, meter } = scene;
  const { edges: old, seen } = region;
  if (seen === fixtures.length || old.length === 0) return region;
  const extent = scene.extent(fixtures, shape);
  const edges: number[] = [];
  for (let at = 0; at < old.length; at += 4) {
    segment.reset(old[at], old[at + 1], old[at + 2], old[at + 3]);
    scene.cut(fixtures, shape, extent, seen);
    segment.writeTo(edges);
    if (meter.late) return undefined;
  }
  scene.charge((old.length / 4) * (6 + fixtures.length - seen));
  for (let index = seen; index < fixtures.length; index++) {
    if (meter.late) return undefined;
    if (blocks(fixtures[index], shape)) addEdgesOf(fixtures[index], fixtures, shape, walls, scene, edges);
  }
  return { edges, seen: fixtures.length };
}
