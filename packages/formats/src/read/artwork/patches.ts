// Filled areas, and how they lie on each other.
import { BoxIndex, edgeLength } from '@offcut/geometry/curves';
import type { Contour } from '../repair/contour.ts';
import { draftsOf } from '../repair/draft.ts';
import { groupBy } from '../repair/group-by.ts';
import { areDoubles, buildHierarchy, PAIR_COST, relate, TOUCHING } from '../repair/hierarchy.ts';
import type { Report } from '../report.ts';

/** One connected area of one element's fill. */
export interface Patch {
  readonly outline: Contour;
  readonly holes: readonly Contour[];
  readonly color?: string;
}

export const contoursIn = ({ outline, holes }: Patch): Contour[] => [outline, ...holes];

/** In the order of the contours' elements. */
export function patchesOf(filled: readonly Contour[], report: Report): Patch[] {
  return [...groupBy(filled, ({ figure }) => figure.fill).values()].flatMap((contours) => {
    const { color } = contours[0].curves[0];
    if (contours.length === 1) return { outline: contours[0], holes: [], color };
    return draftsOf(buildHierarchy(contours, report)).map(({ outline, holes }) => ({
      outline,
      holes,
      color,
    }));
  });
}

export interface Stack {
  /** The smallest patch that each lies wholly on. */
  readonly bases: ReadonlyMap<Patch, Patch>;
  /** Pairs of which each has a part beside the other. */
  readonly crossings: readonly (readonly [Patch, Patch])[];
  /** Pairs of one colour that only share a stretch of their edges. */
  readonly joints: readonly (readonly [Patch, Patch])[];
}

function relatePatches(small: Patch, large: Patch, holes: BoxIndex<Contour>): 'on' | 'apart' | 'across' {
  const relation = relate(small.outline, large.outline);
  if (relation !== 'inside') return relation === 'outside' ? 'apart' : 'across';
  for (const hole of holes.search(small.outline.box)) {
    const isSmaller = hole.area < small.outline.area;
    const toHole = isSmaller ? relate(hole, small.outline) : relate(small.outline, hole);
    if (toHole === 'outside') continue;
    const isClear = isSmaller ? small.holes.some((own) => relate(hole, own) === 'inside') : true;
    if (toHole !== 'inside' || !isClear) return 'across';
    if (!isSmaller) return 'apart';
  }
  return 'on';
}

const abuts = (small: Patch, { outline }: Patch): boolean =>
  !areDoubles(small.outline, outline) &&
  small.outline.boundary.items.some(
    (edge) => edgeLength(edge) > 1 && outline.boundary.covers([edge], TOUCHING),
  );

export function stackOf(patches: readonly Patch[], report: Report): Stack {
  const sorted = patches.toSorted((a, b) => b.outline.area - a.outline.area);
  const index = new BoxIndex(sorted, ({ outline }) => outline.box, report.comparisons);
  const holes = sorted.map((patch) => new BoxIndex(patch.holes, ({ box }) => box, report.comparisons));
  const bases = new Map<Patch, Patch>();
  const crossings: [Patch, Patch][] = [];
  const joints: [Patch, Patch][] = [];
  for (const [rank, patch] of sorted.entries()) {
    const larger = index.positionsIn(patch.outline.box).filter((position) => position < rank);
    for (const position of larger.sort((a, b) => b - a)) {
      const other = sorted[position];
      if (other.outline.figure.fill === patch.outline.figure.fill) continue;
      report.comparisons.spend(PAIR_COST);
      const relation = relatePatches(patch, other, holes[position]);
      if (relation === 'across') crossings.push([other, patch]);
      if (relation === 'apart' && patch.color === other.color && abuts(patch, other))
        joints.push([other, patch]);
      if (relation !== 'on') continue;
      bases.set(patch, other);
      break;
    }
  }
  return { bases, crossings, joints };
}
