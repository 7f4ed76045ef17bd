import { buildLayout } from '@offcut/model';
import { separation } from '../engine/engine.ts';
import { Leader } from '../run/leader.ts';
import type { Strategy } from './strategy.ts';

/** The most of the budget that the first strategy gets. What it leaves goes to polishing too. */
const FIRST_SHARE = 0.5;

/** Runs a strategy, and then `separation` from its best layout. */
export function polished(first: Strategy): Strategy {
  return async function* (job, run) {
    const leader = new Leader(job);
    for await (const sheets of first(job, { ...run, budget: run.budget.portion(FIRST_SHARE) }))
      if (leader.offer(sheets) || run.yieldsAll) yield sheets;
    if (!run.budget.exhausted) yield* separation(job, { ...run, start: buildLayout(job, leader.plan) });
  };
}
