import { type Arc, cosSin, edgeArc, type Pose, type Ring, ringEdges } from '@offcut/geometry';
import type { Job } from './job.ts';
import type { Sheet } from './layout.ts';
import { partOf } from './lookup.ts';
import { memoize } from './memoize.ts';

/** Free rotation never repeats an angle, so the memory of angles is emptied when it grows to this. */
const MOST_ANGLES = 1024;

interface Reaches {
  readonly arcs: readonly Arc[];
  readonly plain: Map<number, number>;
  readonly mirrored: Map<number, number>;
}

const reachesOf = memoize(
  (outline: Ring): Reaches => ({
    arcs: ringEdges(outline).flatMap(([start, end]) => edgeArc(start, end) ?? []),
    plain: new Map(),
    mirrored: new Map(),
  }),
);

/** How far a ring extends along the unit vector (dx, dy). */
function extent(ring: Ring, arcs: readonly Arc[], dx: number, dy: number): number {
  let furthest = -Infinity;
  for (const corner of ring) furthest = Math.max(furthest, corner[0] * dx + corner[1] * dy);
  for (const { center, radius, startAngle, sweep } of arcs) {
    const middle = startAngle + sweep / 2;
    if (Math.cos(middle) * dx + Math.sin(middle) * dy <= Math.cos(sweep / 2)) continue;
    furthest = Math.max(furthest, center[0] * dx + center[1] * dy + radius);
  }
  return furthest;
}

function rightEnd(outline: Ring, { x, rotation, mirrored }: Pose): number {
  const reaches = reachesOf(outline);
  const known = mirrored ? reaches.mirrored : reaches.plain;
  let reach = known.get(rotation);
  if (reach === undefined) {
    const [cos, sin] = cosSin(rotation);
    reach = extent(outline, reaches.arcs, mirrored ? -cos : cos, -sin);
    if (known.size >= MOST_ANGLES) known.clear();
    known.set(rotation, reach);
  }
  return x + reach;
}

/** The largest x of any part, on the true arcs, plus the margin. */
export function usedLength(job: Job, { placements }: Pick<Sheet, 'placements'>): number {
  let end = placements.length > 0 ? -Infinity : 0;
  for (const placement of placements) {
    end = Math.max(end, rightEnd(partOf(job, placement.part).outline, placement));
  }
  return end + job.margin;
}
