// The ways to get a first plan. Whatever one leaves out is added greedily.
import type { Job, Sheet } from '@offcut/model';
import { packRectangles } from '../../packers/boxes/index.ts';
import { packJigsaw } from '../../packers/jigsaw/jigsaw.ts';
import { inGeneralPosition } from '../../packers/lattice/general-position.ts';
import { latticeLayouts } from '../../packers/lattice/lattice-layouts.ts';
import { isBox } from '../../problem/bounds.ts';
import { sum } from '../../problem/counts.ts';
import { expandRepeats, type Plan, spareSheets } from '../../problem/plan.ts';
import type { Budget } from '../../run/budget.ts';
import { isRequired, setsToCover, shortfall } from '../demand.ts';
import type { Context } from '../kernel/world.ts';
import { takeCrop } from './core-and-rim.ts';
import { fitWith, fitWithin, TooLate } from './fit-sheets.ts';
import { complete } from './greedy.ts';
import { warmPlan } from './warm-start.ts';

export type StartMethod = 'quick' | 'best-fit' | 'greedy' | 'lattice' | 'boxes' | 'jigsaw' | 'crop';

interface StartInput {
  readonly pins: Plan;
  readonly earlier?: readonly Sheet[];
  readonly budget: Budget;
  /** Called if no plan is better than the one that is returned. */
  readonly onProof: () => void;
}

/** A job that fills its stock, as a plain one with about as many copies as might fit. */
function withExtras(job: Job): Job {
  if (!job.fill) return job;
  // Of one part, too many do no harm. Of several, the large ones would crowd out the small.
  const sets = Math.max(1, Math.floor(setsToCover(job, []) * (job.parts.length === 1 ? 1 : 0.75)));
  return {
    ...job,
    fill: false,
    parts: job.parts.map((part) => ({ ...part, quantity: sets * part.quantity })),
  };
}

const missingFrom = (job: Job, plan: Plan): number =>
  sum(
    shortfall(job, plan)
      .filter(isRequired)
      .map(({ count }) => count),
  );

/** A plan at any price. Sampling gets what the rows could not place, where it is little or stock is left. */
function quickPlan(context: Context, pins: Plan, earlier: readonly Sheet[]): Plan {
  const { catalog, tuning } = context;
  const start = warmPlan(context, pins, earlier);
  const isFew = (plan: Plan): boolean => missingFrom(catalog.job, plan) <= tuning.start.fewCopies;
  if (earlier.length > 0 && isFew(start)) return complete(context, start);
  const plan = complete(context, start, fitWith(context, tuning.bestFit.quick));
  if (missingFrom(catalog.job, plan) === 0) return plan;
  return isFew(plan) || catalog.job.stock.some((stock) => spareSheets(stock, plan) > 0)
    ? complete(context, plan)
    : plan;
}

function fittedPlan(context: Context, pins: Plan, budget: Budget): Plan | undefined {
  try {
    return budget.exhausted ? undefined : complete(context, pins, fitWithin(context, budget));
  } catch (error) {
    if (error instanceof TooLate) return undefined;
    throw error;
  }
}

/** True if the job is one of packing rectangles into rectangles. */
export const isAllBoxes = ({ fill, parts, stock }: Job): boolean =>
  !fill && parts.every((part) => !part.filler && isBox(part)) && stock.every(({ kind }) => kind !== 'shape');

function packedPlan(
  context: Context,
  method: StartMethod,
  { budget, onProof }: StartInput,
): Plan | undefined {
  const { catalog, random } = context;
  const job = withExtras(catalog.job);
  // Across a spacing, corners can pass closer than their grown boxes do.
  const boundsHold = job.spacing === 0 && isAllBoxes(catalog.job);
  const sheets =
    method === 'boxes'
      ? packRectangles(job, budget, random, boundsHold ? onProof : undefined)
      : method === 'jigsaw'
        ? packJigsaw(job, budget, random)
        : latticeLayouts(job, budget);
  if (!sheets?.length) return undefined;
  const plan = expandRepeats(inGeneralPosition(job, sheets));
  const missing = missingFrom(job, plan);
  const { fewCopies, secondsPerMissing } = context.tuning.start;
  return missing <= fewCopies || missing * secondsPerMissing < budget.secondsLeft
    ? complete(context, plan)
    : undefined;
}

/** Undefined if the method does not suit the job, or its time ran out. */
export function startWith(context: Context, method: StartMethod, input: StartInput): Plan | undefined {
  const { pins, earlier = [], budget } = input;
  if (method === 'quick') return quickPlan(context, pins, earlier);
  if (method === 'crop') return takeCrop(context);
  if (method === 'best-fit') return fittedPlan(context, pins, budget);
  return method === 'greedy' ? complete(context, pins) : packedPlan(context, method, input);
}
