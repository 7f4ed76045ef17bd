import { defineStrategy } from '../../strategies/strategy.ts';
import { evolve, type Individual } from '../evolution/evolve.ts';
import { uniformCrossover } from '../evolution/variation.ts';
import {
  bottomLeft,
  DRAFT_FEATURES,
  type Draft,
  finishInColumns,
  Placer,
  sheetsOf,
} from '../placement/index.ts';
import { Decoder } from './decoder.ts';

/** The search runs this many times as long as the last completion took before there is another. */
const SEARCH_PER_COMPLETION = 3;

interface PseudoLayout extends Individual {
  readonly keys: readonly number[];
}

/** The copies for which the keys found no room go wherever there still is some. */
function complete(draft: Draft, { copies, meter, budget }: Placer): void {
  const missing = [...new Set(copies)].flatMap((part) =>
    Array.from({ length: draft.left(part) }, () => part),
  );
  meter.withOvertime(() => {
    if (!draft.placeAll(missing, bottomLeft, { paced: !budget.exhausted })) finishInColumns(draft);
  });
}

export default defineStrategy({
  about: 'Evolves where each part is dropped and which way it slides out of overlaps. Made for hides.',
  source: 'A paper on cutting nonconvex stock by machine vision and genetic algorithms',
  options: {
    population: { about: 'Layouts in each generation.', default: 30, min: 2, max: 2000, whole: true },
    clones: { about: 'The fittest share, which survives unchanged.', default: 0.2, min: 0, max: 0.9 },
    immigrants: {
      about: 'The least fit share, which is replaced at random.',
      default: 0.2,
      min: 0,
      max: 0.9,
    },
    directions: {
      about: 'Directions in which a part looks for a gap before it leaves a sheet.',
      default: 32,
      min: 1,
      max: 360,
      whole: true,
    },
    'angle-step': {
      about: 'Degrees between the angles of a part that turns freely.',
      default: 5,
      min: 0.5,
      max: 180,
    },
    pairs: { about: 'Also offer parts that interlock as rigid pairs.', default: true },
  },
  supports: DRAFT_FEATURES,
  seeded: true,
  *search(job, { budget, random, options }) {
    const placer = new Placer(job, budget);
    const decoder = new Decoder(placer, options);
    const drafts = new WeakMap<PseudoLayout, Draft>();
    let least = Infinity;

    function evaluate(keys: readonly number[]): PseudoLayout | undefined {
      const draft = decoder.decode(keys);
      if (placer.meter.late && least < Infinity) return undefined;
      const layout = { keys, cost: -draft.score.fitness };
      if (layout.cost < least) drafts.set(layout, draft);
      least = Math.min(least, layout.cost);
      return layout;
    }

    const size = options.population;
    const bests = evolve<PseudoLayout>(
      {
        size,
        elite: Math.round(options.clones * size),
        immigrants: Math.round(options.immigrants * size),
        create: (index) => evaluate(decoder.randomKeys(random, Math.min(1, (index + 1) / size))),
        breed(ranked) {
          const [one, other] = uniformCrossover(
            random.pick(ranked).keys,
            random.pick(ranked).keys,
            random,
          ).map(evaluate);
          return one && other && other.cost < one.cost ? other : one;
        },
      },
      budget,
    );

    let completeAt = 0;
    let waiting: Draft | undefined;
    for (const best of bests) {
      const draft = drafts.get(best);
      if (!draft) continue;
      const before = budget.stepsSpent;
      waiting = before < completeAt ? draft : undefined;
      if (!waiting) {
        complete(draft, placer);
        completeAt = budget.stepsSpent + SEARCH_PER_COMPLETION * (budget.stepsSpent - before);
      }
      yield sheetsOf(draft);
    }
    if (!waiting) return;
    complete(waiting, placer);
    yield sheetsOf(waiting);
  },
});
