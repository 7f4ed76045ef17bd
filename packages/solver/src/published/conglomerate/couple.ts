// The best way to couple one more part to a conglomerate.
import type { Part } from '@offcut/model';
import type { OrientedShape, Spot } from '../placement/index.ts';
import { compromise } from './compromise.ts';
import { type Conglomerate, type Coupling, keyOf } from './group.ts';
import { contourOf, type Neighbours } from './neighbours.ts';

/** Where a conglomerate grows: in the open, or in what is left of a sheet. */
export interface Site {
  readonly neighbours: Neighbours;
  /** The touching positions that keep to the site's limits, as x and y in turn. */
  positions(conglomerate: Conglomerate, shape: OrientedShape): readonly number[];
  /** The area of the least rectangle round the conglomerate and one more part. */
  enclosing(conglomerate: Conglomerate, spot: Spot): number;
  /** The weight of coincidence for a conglomerate of this area. */
  weight(area: number): number;
}

/**
 * Of the positions at which zones match, the one of least compromise. The rest of the contour counts only if there
 * is no such position. Undefined if the part has no position at all.
 */
export function couple(parent: Conglomerate, part: Part, site: Site, weight: number): Coupling | undefined {
  const { nest } = parent;
  let best: { spot: Spot; shared: number } | undefined;
  let least = Infinity;
  let anyMatched = false;
  for (const shape of nest.workspace.orientations(part)) {
    const positions = site.positions(parent, shape);
    const perimeters = parent.perimeter + contourOf(shape).perimeter;
    for (let at = 0; at < positions.length; at += 2) {
      const { shared, matched } = site.neighbours.at(nest, shape, positions[at], positions[at + 1]);
      if (anyMatched && !matched) continue;
      if (matched && !anyMatched) [anyMatched, least] = [true, Infinity];
      const coincidence = shared / perimeters;
      if (weight * (1 - coincidence) >= least) continue;
      const spot = { shape, x: positions[at], y: positions[at + 1] };
      const enclosure = (nest.area + shape.area) / site.enclosing(parent, spot);
      const value = compromise({ coincidence, enclosure }, weight);
      if (value < least) [best, least] = [{ spot, shared }, value];
    }
  }
  return best && { parent, ...best, cost: parent.cost + least, key: parent.key + keyOf(best.spot) };
}
