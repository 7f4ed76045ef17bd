// Nunes's genetic algorithm (4.7). It evolves which of two placement rules places each copy.

import { defineStrategy } from '../../strategies/strategy.ts';
import { evolve } from '../evolution/evolve.ts';
import type { Choice } from '../multi-placement/decoder.ts';
import { bestOfRuns, RUN_OPTIONS, randomChoices } from '../multi-placement/runs.ts';
import type { Draft } from '../placement/index.ts';
import { DRAFT_FEATURES } from '../placement/index.ts';
import { childOf } from './breeding.ts';

interface Individual {
  readonly choices: readonly Choice[];
  readonly draft: Draft;
  readonly cost: number;
}

export default defineStrategy({
  about: 'A genetic algorithm that chooses one of two placement rules for each part.',
  source: 'Nunes, 2021',
  options: {
    ...RUN_OPTIONS,
    generations: { about: 'How many generations a run breeds.', default: 50, min: 1, max: 1e6, whole: true },
    population: {
      about: 'How many individuals a generation has.',
      default: 15,
      min: 2,
      max: 200,
      whole: true,
    },
    elite: { about: 'The share of a generation that survives and breeds.', default: 0.25, min: 0, max: 1 },
    mutation: { about: 'The chance that a child has one rule swapped.', default: 0.25, min: 0, max: 1 },
  },
  supports: DRAFT_FEATURES,
  seeded: true,
  search: (job, setting) =>
    bestOfRuns(job, setting, function* (decoder) {
      const { budget, random, options } = setting;
      const elite = Math.max(1, Math.round(options.elite * options.population));
      const evaluate = (choices: readonly Choice[]): Individual | undefined => {
        const draft = decoder.decode(choices);
        return draft && { choices, draft, cost: 1 - draft.score.fitness };
      };
      const bests = evolve<Individual>(
        {
          size: options.population,
          elite,
          generations: 1 + options.generations,
          create: () => evaluate(randomChoices(decoder.order, random)),
          breed: (ranked) =>
            evaluate(
              childOf(
                ranked.slice(0, elite).map(({ choices }) => choices),
                options.mutation,
                random,
              ),
            ),
        },
        budget,
      );
      for (const { draft } of bests) yield draft;
    }),
});
