import type { Job } from '../job.ts';
import type { Layout } from '../layout.ts';
import { partOf, stockOf } from '../lookup.ts';
import { jobTolerance } from '../stock.ts';
import { faultsBetweenParts } from './between-parts.ts';
import { bodyOf } from './body.ts';
import { type Fault, MOST_FAULTS } from './fault.ts';
import { garmentFaults } from './garments.ts';
import { faultsOnStock } from './on-stock.ts';
import { pinFaults } from './pins.ts';
import { countFaults, formFaults, poseFaults, utilizationFaults } from './records.ts';

export interface Verdict {
  readonly valid: boolean;
  /** The first hundred. */
  readonly faults: readonly Fault[];
}

function* ruleFaults(job: Job, layout: Layout): Generator<Fault> {
  const tolerance = jobTolerance(job);
  yield* countFaults(job, layout);
  yield* poseFaults(job, layout);
  for (const [sheet, { stock, placements }] of layout.sheets.entries()) {
    const bodies = placements.map((placement) => bodyOf(partOf(job, placement.part), placement));
    const view = { job, tolerance, sheet, placements, bodies };
    yield* faultsOnStock(view, stockOf(job, stock));
    yield* faultsBetweenParts(view);
  }
  yield* pinFaults(job, layout);
  yield* garmentFaults(job, layout);
  yield* utilizationFaults(job, layout);
}

function firstFaults(all: Iterable<Fault>): Fault[] {
  const faults: Fault[] = [];
  for (const fault of all) if (faults.push(fault) === MOST_FAULTS) break;
  return faults;
}

/** Checks a layout against every rule of its job, on the true lines and arcs, to the job's tolerance. */
export function verifyLayout(job: Job, layout: Layout): Verdict {
  const malformed = firstFaults(formFaults(job, layout));
  const faults = malformed.length > 0 ? malformed : firstFaults(ruleFaults(job, layout));
  return { valid: faults.length === 0, faults };
}
