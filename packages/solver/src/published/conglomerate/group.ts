// A conglomerate: coupled parts that count as one from then on. Coupling makes a new one and leaves the old as it is.

import type { Box } from '@offcut/geometry';
import type { Part } from '@offcut/model';
import { tally } from '../../problem/counts.ts';
import { boxAround, type Nest, type Spot } from '../placement/index.ts';
import { contourOf } from './neighbours.ts';

export interface Conglomerate {
  readonly nest: Nest;
  readonly box: Box;
  /** Once it is on a sheet, that of the regions left over. */
  readonly perimeter: number;
  /** The copies that it may still take, largest part first. Their numbers in this order are their codes. */
  readonly pending: ReadonlyMap<Part, number>;
  /** The sum of its couplings' compromises. */
  readonly cost: number;
  /** The same for the same parts in the same places, in whatever order they came. */
  readonly key: number;
}

/** A conglomerate and one more part, not yet joined. */
export interface Coupling {
  readonly parent: Conglomerate;
  readonly spot: Spot;
  readonly shared: number;
  readonly cost: number;
  readonly key: number;
}

export function without(pending: ReadonlyMap<Part, number>, spots: readonly Spot[]): Map<Part, number> {
  const left = new Map(pending);
  for (const { shape } of spots) tally(left, shape.part, -1);
  return left;
}

/** Whatever is in the nest, as a conglomerate. `border` is the perimeter of the sheet, if it is on one. */
export function conglomerateOf(nest: Nest, pending: ReadonlyMap<Part, number>, border = 0): Conglomerate {
  const perimeter = nest.spots.reduce((sum, { shape }) => sum + contourOf(shape).perimeter, border);
  const key = nest.spots.reduce((sum, spot) => sum + keyOf(spot), 0);
  return { nest, box: boxAround(nest.spots), perimeter, pending, cost: 0, key };
}

export function keyOf({ shape, x, y }: Spot): number {
  return Math.sin(
    shape.area + shape.rotation + (shape.mirrored ? 0.5 : 0) + (x + Math.PI * y) / shape.length,
  );
}

export function join({ parent, spot, shared, cost, key }: Coupling): Conglomerate {
  const nest = parent.nest.copy();
  nest.place(spot);
  const added = contourOf(spot.shape).perimeter;
  return {
    nest,
    box: boxAround([spot], parent.box),
    // Gaps count as shared in part, and on both of their sides, which could otherwise take away more than there is.
    perimeter: Math.max(added, parent.perimeter + added - 2 * shared),
    pending: without(parent.pending, [spot]),
    cost,
    key,
  };
}
