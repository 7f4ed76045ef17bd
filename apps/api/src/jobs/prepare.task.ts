import {
  buildLayout,
  InputError,
  type Job,
  type Layout,
  type Placement,
  parseJob,
  parseLayout,
  type Sheet,
  stockArea,
  verifyLayout,
} from '@offcut/model';
import { type Origins, originsOf } from './origins.ts';

export interface Prepared {
  readonly job: Job;
  readonly origins: Origins;
  readonly start?: Layout;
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
  if (rates.length === 0) return job;
  const rate = rates.reduce((sum, each) => sum + each) / rates.length;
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
    start: start ? parseLayout(start, 'The layout to start from') : undefined,
  };
}

/** The job with these pins in place of its own, and the layout in a form that agrees with them. */
export function pinJob(
  { pinned: _, ...job }: Job,
  layout: Layout,
  pins: readonly Pin[],
): { job: Job; start: Layout } {
  const chosen = new Set<Placement>();
  for (const { sheet, placement } of pins) {
    const found = layout.sheets[sheet]?.placements[placement];
    if (!found)
      throw new InputError(`The layout has no placement ${placement} on sheet ${sheet}. Both count from 0.`);
    chosen.add(found);
  }
  const usedFrom = (index: number): Sheet[] =>
    layout.sheets.slice(index).filter(({ placements }) => placements.length > 0);
  if (chosen.size === 0) return { job, start: { ...layout, sheets: usedFrom(0) } };
  // A pin belongs to one physical sheet, so repeats are written out as far as the last pin.
  const end = pins.reduce((last, { sheet }) => Math.max(last, sheet), 0) + 1;
  const single: Sheet[] = layout.sheets
    .slice(0, end)
    .flatMap((sheet) => Array(sheet.repeat).fill({ ...sheet, repeat: 1 }));
  const pinned = single.map((sheet) => ({
    ...sheet,
    placements: sheet.placements.filter((each) => chosen.has(each)),
  }));
  const fault = verifyLayout(job, buildLayout(job, pinned)).faults.find(({ code }) => code !== 'bundle');
  if (fault) throw new InputError(`The pinned parts break a rule. ${fault.message}`);
  return {
    job: parseJob(
      { ...job, pinned: pinned.map(({ stock, placements }) => ({ stock, placements })) },
      'The pins',
    ),
    start: { ...layout, sheets: [...single, ...usedFrom(end)] },
  };
}
