// The default strategy: overlap minimization. This file picks how a job is divided; search.ts is the search.
import type { Job } from '@offcut/model';
import { inGeneralPosition } from '../packers/lattice/general-position.ts';
import { finishedSheets, type Plan } from '../problem/plan.ts';
import { withoutBundles } from '../problem/reductions/garments.ts';
import { withInlays } from '../problem/reductions/inlays.ts';
import type { Reduction } from '../problem/reductions/reduction.ts';
import { Leader } from '../run/leader.ts';
import { defineStrategy, type Run } from '../strategies/strategy.ts';
import { areaOf, type Block, blocksOf, joinBlocks } from './divide/blocks.ts';
import { isLargeOrder } from './divide/patterns/is-large-order.ts';
import { planPatterns } from './divide/patterns/plan-patterns.ts';
import { Crew, type IslandPool, startIslands } from './islands/islands.ts';
import { createTools } from './search/tools.ts';

/** The share of the budget that is not kept back for packing fillers at the end. */
const BEFORE_FILLERS = 0.96;
const SHOW_EVERY = 0.05;

async function* nestInBlocks(
  whole: Crew,
  blocks: readonly Block[],
  { budget, random }: Run,
): AsyncGenerator<Plan> {
  const crews = blocks.map((block) => new Crew(whole.pool, block.job, random));
  const joined = (): Plan =>
    joinBlocks(
      whole.job,
      blocks.map(({ repeat }, index) => ({ repeat, sheet: crews[index].best[0] })),
    );
  await Promise.all(crews.map((crew, index) => crew.start('greedy', budget, index)));
  yield joined();
  // One unbroken lattice has no joints to lose material at.
  await whole.start('lattice', budget.portion(0.05));
  if (whole.best.length > 0) yield whole.best;
  const weights = blocks.map((block) => block.repeat * areaOf(block.job.parts));
  let shownAt = 0;
  for (const [index, crew] of crews.entries()) {
    const portion = budget.portion(
      weights[index] / weights.slice(index).reduce((sum, weight) => sum + weight),
    );
    for await (const _ of crew.nest(portion)) {
      // Joining takes time in proportion to the whole roll, so it is done only so often.
      if (budget.progress < shownAt + SHOW_EVERY) continue;
      shownAt = budget.progress;
      yield joined();
    }
    crew.close();
  }
  yield joined();
}

async function* nestInPatterns(crew: Crew, { budget, random }: Run): AsyncGenerator<Plan> {
  for await (const sheets of planPatterns(crew.job, createTools(crew, budget, random), budget, random))
    yield inGeneralPosition(crew.job, sheets);
}

function nest(crew: Crew, { job, start }: Reduction, run: Run): AsyncIterable<Plan> {
  if (!start && isLargeOrder(job)) return nestInPatterns(crew, run);
  const blocks = start ? [] : blocksOf(job);
  return blocks.length > 0 ? nestInBlocks(crew, blocks, run) : crew.nest(run.budget, start);
}

async function* nestWithFillers(pool: IslandPool, reduced: Reduction, run: Run): AsyncGenerator<Plan> {
  const crew = new Crew(pool, reduced.job, run.random);
  const hasFillers = reduced.job.parts.some((part) => part.filler);
  const leader = new Leader(reduced.job);
  for await (const plan of nest(crew, reduced, {
    ...run,
    budget: run.budget.portion(hasFillers ? BEFORE_FILLERS : 1),
  })) {
    if (leader.offer(plan)) yield plan;
  }
  if (hasFillers) yield crew.withFillers(leader.plan, run.budget);
}

export default defineStrategy({
  about:
    'Squeezes the layout and moves parts until none overlap. Takes every job, and can continue a layout.',
  source: 'Offcut',
  options: {},
  supports: ['shaped-stock', 'zones', 'mixed-stock', 'pins', 'fillers', 'fill', 'priorities'],
  seeded: true,
  continues: true,
  ownsThreads: true,
  async *search(job: Job, run: Run) {
    const pool = startIslands(run.threads);
    try {
      const unbundled = withoutBundles(job, run.start?.sheets);
      const inlaid = withInlays(unbundled.job, unbundled.start);
      for await (const plan of nestWithFillers(pool, inlaid, run)) {
        yield unbundled.restore(inlaid.restore(finishedSheets(inlaid.job, plan)));
      }
    } finally {
      await pool.stop();
    }
  },
});
