import {
  boxDiagonal,
  counterClockwise,
  flattenRing,
  type Region,
  type Ring,
  ringBounds,
  type Shape,
  shapeArea,
  subtract,
} from '@offcut/geometry';
import { memoize } from './memoize.ts';

/** The area of the outline less its holes, also where holes overlap each other or reach over the outline. */
export const netArea = memoize((shape: Shape): number => {
  const plain = shapeArea(shape);
  if (shape.holes.length === 0) return plain;
  const tolerance = 1e-5 * boxDiagonal(ringBounds(shape.outline));
  const solid = (ring: Ring): Region => ({
    outline: flattenRing(counterClockwise(ring), tolerance),
    holes: [],
  });
  const total = (regions: readonly Region[]): number => regions.reduce((sum, r) => sum + shapeArea(r), 0);
  const [outline, holes] = [[solid(shape.outline)], shape.holes.map(solid)];
  const takenTwice = total(subtract(outline, holes)) - (total(outline) - total(holes));
  return takenTwice > 1e-6 * total(outline) ? plain + takenTwice : plain;
});
