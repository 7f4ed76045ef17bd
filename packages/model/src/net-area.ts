import {
  boxDiagonal,
  counterClockwise,
  flattenRing,
  IDENTITY_POSE,
  type Region,
  type Ring,
  type Shape,
  shapeArea,
  subtract,
} from '@offcut/geometry';
import { findClash } from './contact/clash.ts';
import { enclosedArea } from './contact/edge-tree.ts';
import { someNearBoxes } from './contact/near-boxes.ts';
import { posedBounds } from './contact/posed-bounds.ts';
import { Solid } from './contact/solid.ts';
import { memoize } from './memoize.ts';

function holesAreSeparate({ outline, holes }: Shape, tolerance: number): boolean {
  const beyond = new Solid(outline, 'outside');
  const solids = holes.map((hole) => new Solid(hole, 'inside'));
  const overlap = (a: Solid, b: Solid): boolean => findClash(a, b, 0, tolerance) !== undefined;
  const boxes = holes.map((hole) => posedBounds(hole, IDENTITY_POSE));
  return (
    !solids.some((hole) => overlap(hole, beyond)) &&
    !someNearBoxes(boxes, 0, (i, j) => overlap(solids[i], solids[j]))
  );
}

/** The area that subtracting every hole whole takes away in error: where they overlap or lie outside. */
function overcounted({ outline, holes }: Shape, tolerance: number): number {
  const filled = (ring: Ring): Region => ({
    outline: flattenRing(counterClockwise(ring), tolerance),
    holes: [],
  });
  const total = (regions: readonly Region[]): number => regions.reduce((sum, r) => sum + shapeArea(r), 0);
  const [whole, cutouts] = [[filled(outline)], holes.map(filled)];
  return total(subtract(whole, cutouts)) - (total(whole) - total(cutouts));
}

/** The area of the outline less its holes, also where holes overlap each other or reach over the outline. */
export const netArea = memoize((shape: Shape): number => {
  const { outline, holes } = shape;
  const plain = holes.reduce((area, hole) => area - enclosedArea(hole), enclosedArea(outline));
  if (holes.length === 0) return plain;
  const tolerance = 1e-7 * boxDiagonal(posedBounds(outline, IDENTITY_POSE));
  return holesAreSeparate(shape, tolerance) ? plain : plain + overcounted(shape, 5 * tolerance);
});
