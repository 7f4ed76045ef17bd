// Ways to choose a position on a sheet.
import type { Part } from '@offcut/model';
import type { OrientedShape, Spot } from '../../problem/shapes/oriented-shape.ts';
import type { Nest } from './nest.ts';

/** Where a copy of the part should go on this sheet, if anywhere. It must not change the sheet. */
export type Rule = (nest: Nest, part: Part) => Spot | undefined;

/** The spot that ends sooner along x, or else the lower one, or else `best`. */
export function soonerOf(
  best: Spot | undefined,
  spot: Spot | undefined,
  tolerance: number,
): Spot | undefined {
  if (!best || !spot) return best ?? spot;
  const gain = best.x + best.shape.length - spot.x - spot.shape.length;
  return gain > tolerance || (gain >= -tolerance && spot.y < best.y - tolerance) ? spot : best;
}

/** Each shape at its leftmost position. The one that ends soonest wins, and of those the lowest. */
export function leftmostOf(nest: Nest, shapes: readonly OrientedShape[]): Spot | undefined {
  let best: Spot | undefined;
  for (const shape of shapes) best = soonerOf(best, nest.leftmost(shape), nest.workspace.tolerance);
  return best;
}

/** The corner of a free region that costs least. Costs within the tolerance tie, and then least x and least y decide. */
export function bestOf(
  nest: Nest,
  shapes: readonly OrientedShape[],
  cost: (shape: OrientedShape, x: number, y: number) => number,
): Spot | undefined {
  const { tolerance, meter } = nest.workspace;
  let best: Spot | undefined;
  let least = Infinity;
  for (const shape of shapes) {
    const vertices = nest.vertices(shape);
    for (let at = 0; at < vertices.length; at += 2) {
      const x = vertices[at];
      const y = vertices[at + 1];
      const value = cost(shape, x, y);
      const sooner = best && (x < best.x - tolerance || (x <= best.x + tolerance && y < best.y));
      if (value < least - tolerance || (value <= least + tolerance && sooner)) {
        best = { shape, x, y };
        least = value;
      }
    }
    meter.charge(0.005 * vertices.length);
  }
  return best;
}

export const bottomLeft: Rule = (nest, part) => leftmostOf(nest, nest.workspace.orientations(part));
