// Irregular parts reduced to rectangles, which two linear programs choose and arrange.

import type { Sheet } from '@offcut/model';
import { compareSummaries } from '@offcut/model/ranking';
import { type Run as AnyRun, defineStrategy } from '../../strategies/strategy.ts';
import { type Draft, finishInColumns, Placer, sheetsOf, tiersOf } from '../placement/index.ts';
import { Collection } from './collection.ts';
import { layStrips, websOf } from './lay-strips.ts';
import { chooseRectangles, chooseStrips } from './programs.ts';
import { formStrips } from './strips.ts';

const OPTIONS = {
  depth: {
    about: 'How many parts a cluster may take in a row without fitting its rectangle better.',
    default: 3,
    min: 1,
    max: 20,
    whole: true,
  },
  shortlist: {
    about: 'How many of the best rectangles, and of the best strips, a program chooses from.',
    default: 150,
    min: 1,
    max: 2000,
    whole: true,
  },
} as const;

type Run = AnyRun<typeof OPTIONS>;

/** The share of the time left that one round may spend on clusters, and on the first program. */
const CLUSTERING = 0.25;
const CHOOSING = 0.15;
const STRIP_DRAWS = 6;

/** Strips of single parts, with no program, so that there is a layout at once. */
function layPlainly(draft: Draft, { alone }: Collection, { budget, random }: Run): void {
  const { kept } = formStrips(alone, websOf(draft), {
    budget,
    random,
    tolerance: draft.workspace.tolerance,
    draws: 1,
  });
  layStrips(draft, kept, alone, random);
}

async function layRound(draft: Draft, collection: Collection, run: Run, round: number): Promise<void> {
  const { budget, random, options } = run;
  collection.extend(CLUSTERING);
  const { clusters, alone, demand } = collection;
  const webs = websOf(draft);
  // Large rectangles waste the least inside and the most between them, so each round draws a limit to their size.
  const largest = clusters.length > 0 ? Math.max(random.pick(clusters).area, random.pick(clusters).area) : 0;
  const offered = clusters.filter(({ area }) => area <= largest);
  if (round % 2 === 1) random.shuffle(webs);
  const rectangles = await chooseRectangles(
    offered,
    alone,
    demand,
    options.shortlist,
    budget.portion(CHOOSING),
  );
  const forming = { budget, random, tolerance: draft.workspace.tolerance, draws: STRIP_DRAWS };
  layStrips(draft, await chooseStrips(rectangles, webs, options.shortlist, forming), rectangles, random);
}

export default defineStrategy({
  about: 'Clusters parts into rectangles and those into strips, and chooses both by linear programming.',
  source: 'An unsigned paper on cutting any shapes from rectangular sheets',
  options: OPTIONS,
  supports: ['mixed-stock', 'pins', 'fillers', 'fill', 'priorities'],
  seeded: true,
  async *search(job, run): AsyncIterable<Sheet[]> {
    const placer = new Placer(job, run.budget);
    let best = placer.draft();
    const tiers = tiersOf(best).map((parts) => {
      const wanted = new Map(parts.map((part) => [part, best.left(part)]));
      return new Collection(placer, wanted, run.random, run.options.depth);
    });
    for (const collection of tiers) layPlainly(best, collection, run);
    finishInColumns(best);
    yield sheetsOf(best);

    for (let round = 0; !run.budget.exhausted && tiers.some(({ demand }) => demand.size > 0); round++) {
      const draft = placer.draft();
      for (const collection of tiers) await layRound(draft, collection, run, round);
      finishInColumns(draft);
      if (compareSummaries(draft.score, best.score) >= 0) continue;
      best = draft;
      yield sheetsOf(best);
    }
  },
});
