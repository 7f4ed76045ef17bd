// The multiple-placement heuristic, HMP (Nunes, 4.6): many layouts of one order, with the rule drawn anew for each copy.

import { defineStrategy } from '../../strategies/strategy.ts';
import { DRAFT_FEATURES } from '../placement/index.ts';
import { bestOfRuns, RUN_OPTIONS, randomChoices } from './runs.ts';

export default defineStrategy({
  about: 'Builds many layouts, drawing one of two placement rules for each part, and keeps the best.',
  source: 'Nunes, 2021',
  options: {
    ...RUN_OPTIONS,
    iterations: { about: 'How many layouts a run builds.', default: 100, min: 1, max: 1e6, whole: true },
  },
  supports: DRAFT_FEATURES,
  seeded: true,
  search: (job, setting) =>
    bestOfRuns(job, setting, function* (decoder) {
      const { budget, random, options } = setting;
      for (let built = 0; built < options.iterations && !budget.exhausted && !decoder.exhausted; built++) {
        const draft = decoder.decode(randomChoices(decoder.order, random));
        if (draft) yield draft;
      }
    }),
});
