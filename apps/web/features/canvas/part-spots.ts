import {
  boxDiagonal,
  boxLength,
  boxWidth,
  cosSin,
  distance,
  flattenRing,
  type Point,
  type Polygon,
  type Pose,
  polygonContains,
  ringBounds,
  ringEdges,
  type Shape,
} from '@offcut/geometry';
import { memoize } from '@offcut/model';
import { boxCenter } from './camera.ts';

const GRID = 15;

const polygonsOf = memoize(({ outline, holes }: Shape): Polygon[] => {
  const tolerance = 1e-3 * boxDiagonal(ringBounds(outline));
  return [outline, ...holes].map((ring) => flattenRing(ring, tolerance));
});

function holds(shape: Shape, point: Point): boolean {
  const [outline, ...holes] = polygonsOf(shape);
  return polygonContains(outline, point) && !holes.some((hole) => polygonContains(hole, point));
}

/** True if a point lies on the material of a posed shape. */
export function partHolds(shape: Shape, { x, y, rotation, mirrored }: Pose, at: Point): boolean {
  const [cos, sin] = cosSin(rotation);
  const [dx, dy] = [at[0] - x, at[1] - y];
  return holds(shape, [(mirrored ? -1 : 1) * (dx * cos + dy * sin), dy * cos - dx * sin]);
}

export function nearestOnSegment(point: Point, from: Point, to: Point): Point {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const along = ((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.min(1, Math.max(0, along));
  return [from[0] + share * dx, from[1] + share * dy];
}

/** A roomy point on a shape's material, for its name or a pin, and how far it is from the nearest edge. */
export const labelSpot = memoize((shape: Shape): { at: Point; room: number } => {
  const box = ringBounds(shape.outline);
  const center = boxCenter(box);
  const edges = polygonsOf(shape).flatMap((polygon) => ringEdges(polygon));
  let best = { at: polygonsOf(shape)[0][0], room: 0, score: -Infinity };
  for (let cell = 0; cell < GRID * GRID; cell++) {
    const at: Point = [
      box.minX + (((cell % GRID) + 0.5) / GRID) * boxLength(box),
      box.minY + ((Math.floor(cell / GRID) + 0.5) / GRID) * boxWidth(box),
    ];
    if (!holds(shape, at)) continue;
    const room = edges.reduce(
      (least, edge) => Math.min(least, distance(at, nearestOnSegment(at, ...edge))),
      Infinity,
    );
    const score = room - 0.02 * distance(at, center);
    if (score > best.score) best = { at, room, score };
  }
  return best;
});
