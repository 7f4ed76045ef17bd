import fc from 'fast-check';
import { intersect, subtract } from '../../clipping.ts';
import { distance } from '../../polygon.ts';
import { poseRegion } from '../../pose.ts';
import { ringEdges, shapeArea } from '../../ring.ts';
import type { Point, Polygon, Region } from '../../types.ts';

/** A polygon from x and y in turn. */
export function polygon(...values: number[]): Polygon {
  return Array.from({ length: values.length / 2 }, (_, at): Point => [values[2 * at], values[2 * at + 1]]);
}

export const solid = (outline: Polygon): Region => ({ outline, holes: [] });

export const rectangle = (x: number, y: number, length: number, width: number): Polygon =>
  polygon(x, y, x + length, y, x + length, y + width, x, y + width);

export const moved = (region: Region, [x, y]: Point): Region =>
  poseRegion(region, { x, y, rotation: 0, mirrored: false });

/** Concave stars that reach up to `size` from the origin, half of them with a hole. */
export function stars(size: number): fc.Arbitrary<Region> {
  const radii = fc.array(fc.integer({ min: 25, max: 100 }), { minLength: 5, maxLength: 12 });
  return fc.tuple(radii, fc.boolean()).map(([percents, holed]) => {
    const ring = (scale: number): Polygon =>
      percents.map((percent, index): Point => {
        const angle = (2 * Math.PI * index) / percents.length;
        return [((scale * percent) / 100) * Math.cos(angle), ((scale * percent) / 100) * Math.sin(angle)];
      });
    return { outline: ring(size), holes: holed ? [ring(0.7 * size).toReversed()] : [] };
  });
}

/** Rows of whole cells on a common spine. Such shapes interlock with no play all the time. */
export const combs: fc.Arbitrary<Region> = fc
  .array(fc.tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 3 })), {
    minLength: 1,
    maxLength: 5,
  })
  .map((rows) => {
    const right = rows.flatMap(([, reach], y) => polygon(reach, y, reach, y + 1));
    const left = rows.flatMap(([reach], y) => polygon(1 - reach, y, 1 - reach, y + 1));
    const all = [...right, ...left.toReversed()];
    return solid(all.filter((point, index) => distance(point, all[(index + 1) % all.length]) > 0));
  });

const areaOf = (regions: readonly Region[]): number => regions.reduce((sum, one) => sum + shapeArea(one), 0);
export const sharedArea = (a: Region, b: Region): number => areaOf(intersect([a], [b]));
export const areaOutside = (a: Region, container: Region): number => areaOf(subtract([a], [container]));

export function distanceToSegment(point: Point, from: Point, to: Point): number {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const along = ((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.min(1, Math.max(0, along));
  return distance(point, [from[0] + share * dx, from[1] + share * dy]);
}

/** The least distance between the boundaries of two regions that do not cross. */
export function clearance(a: Region, b: Region): number {
  const oneWay = (corners: Region, edges: Region): number[] =>
    [corners.outline, ...corners.holes]
      .flat()
      .flatMap((point) =>
        [edges.outline, ...edges.holes]
          .flatMap(ringEdges)
          .map(([from, to]) => distanceToSegment(point, from, to)),
      );
  return Math.min(...oneWay(a, b), ...oneWay(b, a));
}
