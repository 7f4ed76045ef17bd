import { ringEdges } from '@offcut/geometry';
import { type Job, jobTolerance, type Part, partOf, type Sheet } from '@offcut/model';

/** The largest nudge, as a share of the job's tolerance. */
const NUDGE = 1e-3;

const isSquareCut = ({ outline }: Part): boolean =>
  ringEdges(outline).every(([a, b]) => a[0] === b[0] || a[1] === b[1]);

/**
 * With no spacing, a lattice's slanted edges coincide to the last bit or two, and polygon libraries that are
 * given the layout can fail on that. This moves each such copy by its own tiny amount.
 * Lattices enter a layout in two ways, as a search's start and as planned patterns, and each way calls it.
 */
export function inGeneralPosition(job: Job, sheets: readonly Sheet[]): readonly Sheet[] {
  if (job.spacing > 0) return sheets;
  const nudge = NUDGE * jobTolerance(job);
  const squareCut = new Set(job.parts.filter(isSquareCut));
  return sheets.map((sheet) => ({
    ...sheet,
    placements: sheet.placements.map((placement, index) => {
      if (squareCut.has(partOf(job, placement.part)) && placement.rotation % 90 === 0) return placement;
      const [dx, dy] = [Math.SQRT2, Math.PI].map((stride) => nudge * (((index + 1) * stride) % 1));
      return { ...placement, x: placement.x + dx, y: placement.y + dy };
    }),
  }));
}
