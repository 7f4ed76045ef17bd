// A boundary, prepared for measuring how much of it coincides with another.
import { distance, type Polygon, ringEdges } from '@offcut/geometry';
import { type Zone, zonesOf } from './zones.ts';

/** Two edges face each other if the cosine between them is below this. */
const FACING = -0.9;
/** A concave zone with less depth or amplitude than this share of the perimeter holds nothing. */
const SLIGHT = 2e-3;

export class Contour {
  readonly perimeter: number = 0;
  readonly zones: readonly Zone[];
  /** Five numbers an edge: its start, its unit direction and its length. */
  private readonly edges: number[] = [];

  /** Every ring has the material on its left. A sheet's rings therefore run against a part's. */
  constructor(rings: readonly Polygon[]) {
    for (const [from, to] of rings.flatMap((ring) => ringEdges(ring))) {
      const length = distance(from, to);
      if (length > 0)
        this.edges.push(...from, (to[0] - from[0]) / length, (to[1] - from[1]) / length, length);
      this.perimeter += length;
    }
    this.zones = rings
      .flatMap(zonesOf)
      .filter((zone) => !zone.concave || Math.min(zone.depth, zone.amplitude) > SLIGHT * this.perimeter);
  }

  get size(): number {
    return this.edges.length / 5;
  }

  /**
   * The length along which `other`, moved by (x, y), runs beside this contour. A stretch that touches counts in
   * full, and one further off counts less, down to nothing at `reach`. The two must not overlap.
   */
  sharedWith(other: Contour, x: number, y: number, reach: number): number {
    const [ours, theirs] = [this.edges, other.edges];
    let shared = 0;
    for (let a = 0; a < ours.length; a += 5) {
      const alongX = ours[a + 2];
      const alongY = ours[a + 3];
      for (let b = 0; b < theirs.length; b += 5) {
        const cosine = alongX * theirs[b + 2] + alongY * theirs[b + 3];
        if (cosine > FACING) continue;
        // Their edge runs backward along ours, from `start`, and its gap changes by `slope` on the way.
        const startX = theirs[b] + x - ours[a];
        const startY = theirs[b + 1] + y - ours[a + 1];
        const start = startX * alongX + startY * alongY;
        const from = Math.max(0, start + cosine * theirs[b + 4]);
        const to = Math.min(ours[a + 4], start);
        if (to <= from) continue;
        const slope = (theirs[b + 2] * alongY - theirs[b + 3] * alongX) / cosine;
        const middle = startX * alongY - startY * alongX + slope * ((from + to) / 2 - start);
        const spread = Math.abs(slope) * (to - from);
        const nearest = middle - spread / 2;
        if (nearest >= reach || middle < -0.01 * reach) continue;
        const within = nearest + spread > reach ? (reach - nearest) / spread : 1;
        shared += (to - from) * within * (1 - Math.max(0, nearest + (within * spread) / 2) / reach);
      }
    }
    return shared;
  }
}
