import { buildLayout } from '@offcut/model';
import { Contenders } from '../run/contenders.ts';
import type { Search } from './strategy.ts';

/** The most of the budget that the first search gets. What it leaves goes to polishing too. */
const FIRST_SHARE = 0.5;

/** Runs one search, and then another from its best valid layout. */
export function polished(first: Search, polisher: Search): Search {
  return async function* (job, run) {
    const contenders = new Contenders(job);
    for await (const sheets of first(job, { ...run, budget: run.budget.portion(FIRST_SHARE) })) {
      contenders.offer(buildLayout(job, sheets));
      yield sheets;
    }
    if (!run.budget.exhausted) yield* polisher(job, { ...run, start: contenders.verify() });
  };
}
