// The ways to get a first plan. Whatever one leaves out is added greedily.
import type { Job, Sheet } from '@offcut/model';
import { packRectangles } from '../../packers/boxes/index.ts';
import { inGeneralPosition } from '../../packers/lattice/general-position.ts';
import { latticeLayouts } from '../../packers/lattice/lattice-layouts.ts';
import { expandRepeats, type Plan } from '../../problem/plan.ts';
import type { Budget } from '../../run/budget.ts';
import { isRequired, setsToCover, shortfall } from '../demand.ts';
import type { Context } from '../kernel/world.ts';
import { complete } from './greedy.ts';
import { warmPlan } from './warm-start.ts';

export type StartMethod = 'greedy' | 'lattice' | 'boxes';

interface StartInput {
  readonly pins: Plan;
  readonly earlier?: readonly Sheet[];
  readonly budget: Budget;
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

export function startWith(
  context: Context,
  method: StartMethod,
  { pins, earlier, budget }: StartInput,
): Plan | undefined {
  if (method === 'greedy') return complete(context, warmPlan(context, pins, earlier ?? []));
  const job = withExtras(context.catalog.job);
  const sheets =
    method === 'lattice' ? latticeLayouts(job, budget) : packRectangles(job, budget, context.random);
  if (!sheets?.length) return undefined;
  const plan = expandRepeats(inGeneralPosition(job, sheets));
  // Completing cannot be interrupted, and only the greedy start is needed at any price.
  const missing = shortfall(job, plan)
    .filter(isRequired)
    .reduce((sum, { count }) => sum + count, 0);
  const { fewMissing, secondsPerMissing } = context.tuning.start;
  return missing <= fewMissing || missing * secondsPerMissing < budget.secondsLeft
    ? complete(context, plan)
    : undefined;
}
