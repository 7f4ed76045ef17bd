// How finely a job is cut into rows. The packer measures everything in cells: a cell is as long as a row is high.
import { boxLength, boxWidth } from '@offcut/geometry';
import { type Job, stockBounds } from '@offcut/model';
import { outlineArea } from '../../problem/shapes/outline-area.ts';

const MOST_ROWS = 2048;
/** Of one sheet, or of the length of roll that the parts cover. */
const MOST_CELLS = 3e7;

export interface Scale {
  /** The side of a cell, in the job's units. */
  readonly cell: number;
  /** How far a typical part is across, with its spacing. */
  readonly typical: number;
  readonly spacing: number;
  /** How far above the floor of its first row a part lies, so that a narrow spacing stays in that row. */
  readonly lift: number;
}

/** A scale at which a typical part is about so many cells across. */
export function scaleOf(job: Job, cells: number): Scale {
  const required = job.parts.filter((part) => !part.filler);
  let [area, copies] = [0, 0];
  for (const part of required.length > 0 ? required : job.parts) {
    area += part.quantity * (Math.sqrt(outlineArea(part)) + job.spacing) ** 2;
    copies += part.quantity;
  }
  const typical = Math.sqrt(area / copies) || 1;
  let least = 0;
  for (const box of job.stock.map(stockBounds)) {
    const covered = Number.isFinite(box.maxX) ? boxLength(box) * boxWidth(box) : area;
    least = Math.max(least, boxWidth(box) / MOST_ROWS, Math.sqrt(covered / MOST_CELLS));
  }
  const wish = Math.max(typical / cells, least);
  // A spacing of whole rows costs nothing in rounding.
  const rows = Math.round(job.spacing / wish - 0.2);
  const cell = rows > 0 ? job.spacing / rows : wish;
  const spacing = job.spacing / cell;
  return { cell, typical: typical / cell, spacing, lift: rows > 0 ? 0 : spacing };
}
