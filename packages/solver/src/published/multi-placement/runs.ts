// What the two searches share: a first layout, then runs, as Nunes repeated each search and kept the best.

import { type Job, memoize, type Part, type Sheet } from '@offcut/model';
import { compareSummaries } from '@offcut/model/ranking';
import type { Budget } from '../../run/budget.ts';
import type { Random } from '../../run/random.ts';
import { Builder } from '../constructive/builder.ts';
import { ORDERINGS, type Ordering, ordered } from '../constructive/orderings.ts';
import { shapesToTry } from '../constructive/rotations.ts';
import { type Draft, Placer, sheetsOf } from '../placement/index.ts';
import { type Choice, Decoder, RULES } from './decoder.ts';

/** The first layout tries fewer rotations if it would take more of the budget than this, and so do all later ones. */
const FIRST_SHARE = 0.3;

export const RUN_OPTIONS = {
  ordering: {
    about: 'One of the orderings of `constructive`, or all five, a run each in turn.',
    default: 'all',
    choices: ['all', ...ORDERINGS],
  },
  runs: { about: 'How many runs to make if time lasts.', default: 1000, min: 1, max: 1e6, whole: true },
} as const;

/** Rule α or β for each copy, with equal chances. */
export const randomChoices = (copies: readonly Part[], random: Random): Choice[] =>
  copies.map(() => (random.next() < 0.5 ? 0 : 1));

interface Setting {
  readonly budget: Budget;
  readonly random: Random;
  readonly options: { readonly ordering: Ordering | 'all'; readonly runs: number };
}

/** Yields each layout that beats all before it. It ends early if no run could find anything new. */
export function* bestOfRuns(
  job: Job,
  { budget, random, options }: Setting,
  run: (decoder: Decoder) => Iterable<Draft>,
): Generator<Sheet[]> {
  const placer = new Placer(job, budget);
  const builder = new Builder(
    placer,
    memoize((part: Part) => shapesToTry(placer, part, 'both', true)),
  );
  const orders = (options.ordering === 'all' ? ORDERINGS : [options.ordering]).map((ordering) =>
    ordered(placer.copies, ordering),
  );
  const choices = randomChoices(placer.copies, random);
  let { score: best } = yield* builder.first(orders[0], (index) => RULES[choices[index]], FIRST_SHARE);
  if (placer.copies.length === 0) return;

  const waiting = orders
    .filter(
      (order, index) =>
        !orders.slice(0, index).some((other) => other.every((part, at) => part === order[at])),
    )
    .map((order) => new Decoder(builder, order));
  for (let made = 0; made < options.runs && !budget.exhausted; made++) {
    const decoder = waiting.shift();
    if (!decoder) return;
    for (const draft of run(decoder)) {
      const { score } = draft;
      if (compareSummaries(score, best) >= 0) continue;
      best = score;
      yield sheetsOf(draft);
    }
    if (!decoder.exhausted) waiting.push(decoder);
  }
}
