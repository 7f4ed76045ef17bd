import {
  boxDiagonal,
  flattenRing,
  type Point,
  type Polygon,
  type Pose,
  polygonContains,
  ringBounds,
  type Shape,
} from '@offcut/geometry';
import { invert, mapPoint, poseMatrix } from '@offcut/geometry/matrix';
import { memoize } from '@offcut/model';
import polylabel from 'polylabel';

/** As a share of the shape's diagonal. */
const LABEL_PRECISION = 0.004;

const polygonsOf = memoize(({ outline, holes }: Shape): Polygon[] => {
  const tolerance = 1e-3 * boxDiagonal(ringBounds(outline));
  return [outline, ...holes].map((ring) => flattenRing(ring, tolerance));
});

/** True if a point lies on the material of a posed shape. */
export function partHolds(shape: Shape, pose: Pose, at: Point): boolean {
  const point = mapPoint(invert(poseMatrix(pose)), at);
  const [outline, ...holes] = polygonsOf(shape);
  return polygonContains(outline, point) && !holes.some((hole) => polygonContains(hole, point));
}

/** The roomiest point on a shape's material, for its name or a pin, and how far it is from the nearest edge. */
export const labelSpot = memoize((shape: Shape): { at: Point; room: number } => {
  const precision = LABEL_PRECISION * boxDiagonal(ringBounds(shape.outline));
  const spot = polylabel(
    polygonsOf(shape).map((polygon) => polygon.map(([x, y]) => [x, y])),
    precision,
  );
  return { at: [spot[0], spot[1]], room: spot.distance };
});
