import type { Point } from '@offcut/geometry';
import Flatbush from 'flatbush';

/** A spatial index of at least one point. Searches return positions in `points`. */
export function indexPoints(points: readonly Point[]): Flatbush {
  const index = new Flatbush(points.length, 8);
  for (const [x, y] of points) index.add(x, y);
  index.finish();
  return index;
}
