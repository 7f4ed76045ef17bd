import {
  boxDiagonal,
  inscribeShape,
  type Point,
  pointBounds,
  type Region,
  ringBounds,
  ringPerimeter,
  shapeArea,
} from '@offcut/geometry';
import { memoize, type Part } from '@offcut/model';
import polylabel from 'polylabel';

/** A polygon that lies wholly in the part. */
export const materialOf = memoize(
  (part: Part): Region => inscribeShape(part, 5e-4 * boxDiagonal(ringBounds(part.outline))),
);

/** The centre and radius of about the largest circle in a region. */
export function largestCircle({ outline, holes }: Region): { center: Point; radius: number } {
  const rings = [outline, ...holes];
  const thickness =
    (2 * shapeArea({ outline, holes })) / rings.reduce((sum, ring) => sum + ringPerimeter(ring), 0);
  const precision = Math.max(thickness / 16, boxDiagonal(pointBounds(outline)) / 20_000, Number.MIN_VALUE);
  const pole = polylabel(
    rings.map((ring) => ring.map(([x, y]): [number, number] => [x, y])),
    precision,
  );
  return { center: [pole[0], pole[1]], radius: Math.max(0, pole.distance) };
}

/** The point of the material that is furthest from every edge. */
export const deepestPoint = memoize((part: Part): Point => largestCircle(materialOf(part)).center);
