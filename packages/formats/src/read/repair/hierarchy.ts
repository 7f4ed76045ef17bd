// Which contour lies in which.

import { boxLength, boxWidth, growBox, type Point } from '@offcut/geometry';
import { BoxIndex, boxAround, middleOf, splitEdge } from '@offcut/geometry/curves';
import type { Report } from '../report.ts';
import type { Contour } from './contour.ts';
import { groupBy } from './group-by.ts';

/** Contours this close, in millimetres, touch. They neither cross nor leave a gap. */
export const TOUCHING = 0.01;
/** Contours that stay this close all round are one contour drawn twice. */
export const DOUBLED = 0.05;

/** Holding two contours against each other takes as long as this many comparisons of boxes. */
export const PAIR_COST = 40;

const reachOf = ({ box }: Contour): number => Math.min(DOUBLED, boxLength(box) / 50, boxWidth(box) / 50);

export function areDoubles(a: Contour, b: Contour): boolean {
  const reach = reachOf(a);
  const sides = ['minX', 'minY', 'maxX', 'maxY'] as const;
  if (sides.some((side) => Math.abs(a.box[side] - b.box[side]) > reach)) return false;
  return a.boundary.covers(b.boundary.items, reach) && b.boundary.covers(a.boundary.items, reach);
}

export function dropDoubles(contours: readonly Contour[], report: Report): Contour[] {
  const corner = ({ box }: Contour): Point => [box.minX, box.minY];
  const index = new BoxIndex(contours, (contour) => boxAround(corner(contour), 0), report.comparisons);
  const dropped = new Set<Contour>();
  return contours.filter((contour) => {
    if (dropped.has(contour)) return false;
    for (const other of index.search(boxAround(corner(contour), reachOf(contour)))) {
      if (other === contour || dropped.has(other)) continue;
      report.comparisons.spend(PAIR_COST);
      if (!areDoubles(contour, other)) continue;
      dropped.add(other);
      report.note('doubled-contour', {}, [contour.boundary.items[0].from]);
    }
    return true;
  });
}

/** Where a smaller contour lies, or a point at which it crosses the larger. */
export function relate(small: Contour, { boundary }: Contour): 'inside' | 'outside' | Point {
  const edges = small.boundary.items;
  const isNear = boundary.positionsIn(growBox(small.box, TOUCHING)).length > 0;
  const cuts = isNear ? boundary.cuts(edges) : undefined;
  const sides = new Set<boolean>();
  for (const [index, edge] of edges.entries()) {
    for (const piece of cuts ? splitEdge(edge, cuts[index]) : [edge]) {
      const probe = middleOf(piece);
      if (isNear && boundary.passes(probe, TOUCHING)) continue;
      const isInside = boundary.encloses(probe);
      if (!cuts) return isInside ? 'inside' : 'outside';
      if (sides.add(isInside).size === 2) return cuts.flat()[0];
    }
  }
  return sides.has(true) ? 'inside' : 'outside';
}

export interface Hierarchy {
  /** Larger ones first, so each comes after its parent. */
  readonly contours: readonly Contour[];
  /** The smallest contour that wholly contains each. */
  readonly parents: ReadonlyMap<Contour, Contour>;
  readonly overlaps: readonly { readonly pair: readonly Contour[]; readonly at: Point }[];
}

/** The contours directly inside each that has any, largest first. */
export function childrenOf({ parents }: Hierarchy): Map<Contour, Contour[]> {
  return groupBy([...parents.keys()], (child) => parents.get(child) ?? child);
}

/** How many contours lie round each. An outline has an even number. */
export function depthsOf({ contours, parents }: Hierarchy): Map<Contour | undefined, number> {
  const depths = new Map<Contour | undefined, number>();
  for (const contour of contours) depths.set(contour, (depths.get(parents.get(contour)) ?? -1) + 1);
  return depths;
}

export function buildHierarchy(unsorted: readonly Contour[], report: Report): Hierarchy {
  const contours = unsorted.toSorted((a, b) => b.area - a.area);
  const index = new BoxIndex(contours, ({ box }) => box, report.comparisons);
  const parents = new Map<Contour, Contour>();
  const overlaps: Hierarchy['overlaps'][number][] = [];
  for (const [rank, contour] of contours.entries()) {
    const larger = index.positionsIn(contour.box).filter((position) => position < rank);
    for (const position of larger.sort((a, b) => b - a)) {
      report.comparisons.spend(PAIR_COST);
      const relation = relate(contour, contours[position]);
      if (relation === 'outside') continue;
      if (relation === 'inside') {
        parents.set(contour, contours[position]);
        break;
      }
      overlaps.push({ pair: [contour, contours[position]], at: relation });
    }
  }
  return { contours, parents, overlaps };
}
