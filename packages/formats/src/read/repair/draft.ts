import type { Degrees } from '@offcut/geometry';
import { type Box, counterClockwise, type Point, type Ring, unite } from '@offcut/geometry';
import { Boundary, BoxIndex, boxAround } from '@offcut/geometry/curves';
import type { SourcePath, SourceText } from '@offcut/model';
import type { Report } from '../report.ts';
import type { Group } from '../sketch.ts';
import { type Contour, polygonOf, refit, ringOf } from './contour.ts';
import type { Hierarchy } from './hierarchy.ts';

/** One copy of a part, where it lies in the drawing. */
export interface Draft {
  readonly outline: Contour;
  readonly holes: Contour[];
  /** The holes that overlap others. */
  readonly overlapping: Set<Contour>;
  readonly marks: SourcePath[];
  readonly texts: SourceText[];
  readonly group?: Group;
  /** As an arrow on it shows. */
  readonly grain?: Degrees;
  /** Other outlines that move with it. */
  readonly pieces?: readonly Draft[];
}

export const piecesOf = (draft: Draft): Draft[] => [draft, ...(draft.pieces ?? [])];

/** The outlines and holes of all its pieces. */
export const contoursOfDraft = (draft: Draft): Contour[] =>
  piecesOf(draft).flatMap(({ outline, holes }) => [outline, ...holes]);

/** Contours alternate inward: an outline, its holes, the outlines of islands in those, and so on. */
export function draftsOf({ contours, parents, overlaps }: Hierarchy): Draft[] {
  const drafts = new Map<Contour | undefined, Draft>();
  const ownerOf = (contour: Contour): Draft | undefined => drafts.get(parents.get(contour));
  for (const contour of contours) {
    const owner = ownerOf(contour);
    if (owner) owner.holes.push(contour);
    else drafts.set(contour, { outline: contour, holes: [], overlapping: new Set(), marks: [], texts: [] });
  }
  for (const { pair } of overlaps) for (const contour of pair) ownerOf(contour)?.overlapping.add(contour);
  return [...drafts.values()];
}

/** Holes that overlap leave one opening. */
export function openingsOf({ holes, overlapping }: Draft, report: Report): Ring[] {
  const apart = holes.filter((hole) => !overlapping.has(hole)).map(({ opening }) => opening);
  if (overlapping.size === 0) return apart;
  const regions = [...overlapping].map(({ opening }) => ({
    outline: polygonOf(counterClockwise(opening), report),
    holes: [],
  }));
  const merged = unite(regions).map(({ outline }) => ringOf(refit(outline)));
  return [...apart, ...merged.filter((ring) => ring.length > 1)];
}

/** Finds the parts at a place, smallest first. */
export class DraftIndex {
  private readonly index: BoxIndex<Draft>;
  private readonly materials = new Map<Draft, Boundary>();
  private readonly report: Report;

  constructor(drafts: readonly Draft[], report: Report) {
    this.index = new BoxIndex(drafts, ({ outline }) => outline.box, report.comparisons);
    this.report = report;
  }

  near(box: Box): Draft[] {
    return this.index.search(box).sort((a, b) => a.outline.area - b.outline.area);
  }

  /** The outline and the holes together, which enclose the part's material. */
  material(draft: Draft): Boundary {
    let material = this.materials.get(draft);
    if (!material) {
      const edges = [draft.outline, ...draft.holes].flatMap(({ boundary }) => boundary.items);
      material = new Boundary(edges, this.report.comparisons);
      this.materials.set(draft, material);
    }
    return material;
  }

  under(point: Point): Draft | undefined {
    return this.near(boxAround(point, 0)).find((draft) => this.material(draft).encloses(point));
  }
}
