import type { Point } from '@offcut/geometry';
import { boxesWithin } from '../contact/near-boxes.ts';
import type { Job } from '../job.ts';
import type { Placement, Sheet } from '../layout.ts';
import { partOf, stockOf } from '../lookup.ts';
import { jobTolerance } from '../stock.ts';
import { bodyOf, boxReach, findBodyClash } from './body.ts';
import type { FaultCode } from './fault.ts';
import { faultsOnStock } from './on-stock.ts';

export interface Clash {
  readonly code: FaultCode;
  /** The index of the placement that is in the way, and where. Absent if the stock is at fault. */
  readonly other?: number;
  readonly at?: Point;
}

/**
 * For editing: the function that says what the verifier would find if a placement were added to the sheet.
 * A placement that is on the sheet already does not clash with itself.
 */
export function clashFinder(job: Job, sheet: Sheet): (placement: Placement) => Clash[] {
  const tolerance = jobTolerance(job);
  const reach = boxReach(job.spacing, tolerance);
  const stock = stockOf(job, sheet.stock);
  const bodies = sheet.placements.map((placement) => bodyOf(partOf(job, placement.part), placement));
  return (placement) => {
    const body = bodyOf(partOf(job, placement.part), placement);
    const alone = { job, tolerance, sheet: 0, placements: [placement], bodies: [body] };
    const clashes: Clash[] = Array.from(faultsOnStock(alone, stock), ({ code }) => ({ code }));
    for (let other = 0; other < bodies.length; other++) {
      if (!boxesWithin(body.box, bodies[other].box, reach) || sheet.placements[other] === placement) continue;
      const near = findBodyClash(body, bodies[other], job.spacing, tolerance);
      const overlap = near && findBodyClash(body, bodies[other], 0, tolerance);
      if (near) clashes.push({ code: overlap ? 'overlap' : 'spacing', other, at: overlap ?? near });
    }
    return clashes;
  };
}
