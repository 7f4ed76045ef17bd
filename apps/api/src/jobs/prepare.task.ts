import {
  buildLayout,
  InputError,
  type Job,
  type Layout,
  parseJob,
  parseLayout,
  stockArea,
  verifyLayout,
  withPins,
} from '@offcut/model';
import { fitsNothing } from '@offcut/solver';
import { mean } from 'es-toolkit/math/mean';
import { type Origins, originsOf } from './origins.ts';

export interface Prepared {
  readonly job: Job;
  readonly origins: Origins;
  readonly start?: Layout;
  /** No part fits any of the stock. */
  readonly isHopeless?: boolean;
  /** That is only because a size that would hold some is not at hand. */
  readonly hasRunOut?: boolean;
}

export interface Pin {
  readonly sheet: number;
  readonly placement: number;
}

/** Stock without a cost counts at its area, which beside real prices would keep it from ever being used. */
function withLikeCosts(job: Job): Job {
  const rates = job.stock.flatMap((each) =>
    each.kind === 'roll' || each.cost === undefined ? [] : each.cost / stockArea(each),
  );
  // Free stock sets no price. At a rate of 0, a layout could take any number of sheets for nothing.
  if (!rates.some((rate) => rate > 0)) return job;
  const rate = mean(rates);
  const stock = job.stock.map((each) =>
    each.kind === 'roll'
      ? each
      : { ...each, cost: each.cost ?? Number((rate * stockArea(each)).toPrecision(4)) },
  );
  return { ...job, stock };
}

/** `library` is given for a job that was made from a project. */
export function prepareJob(document: unknown, library?: Origins['stock'], start?: unknown): Prepared {
  const job = parseJob(document, library ? 'The project' : 'The job');
  return {
    job: library ? withLikeCosts(job) : job,
    origins: originsOf(job, library),
    isHopeless: fitsNothing(job),
    start: start ? parseLayout(start, 'The layout to start from') : undefined,
  };
}

/** Pins placements by their places in the layout, and refuses those that break a rule. */
export function pinJob(job: Job, layout: Layout, pins: readonly Pin[]): { job: Job; start: Layout } {
  const chosen = pins.map(({ sheet, placement }) => {
    const found = layout.sheets[sheet]?.placements[placement];
    if (found) return found;
    throw new InputError(`The layout has no placement ${placement} on sheet ${sheet}. Both count from 0.`);
  });
  const result = withPins(job, layout, new Set(chosen), 'The pins');
  if (!result.job.pinned) return result;
  const alone = buildLayout(
    result.job,
    result.job.pinned.map((sheet) => ({ ...sheet, repeat: 1 })),
  );
  const fault = verifyLayout(result.job, alone).faults.find(({ code }) => code !== 'bundle');
  if (fault) throw new InputError(`The pinned parts break a rule. ${fault.message}`);
  return result;
}
