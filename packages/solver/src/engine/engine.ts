// The default strategy, from start to end: make the stock slightly too small, let parts overlap, and move them until
// they no longer do. After Gardeyn, Vanden Berghe and Wauters, "An open-source heuristic to reboot 2D nesting
// research" (sparrow, 2025). tuning.ts has the numbers, and docs/engine.md the words.
import type { Job, Sheet } from '@offcut/model';
import { finishedSheets, type Plan } from '../problem/plan.ts';
import { withoutBundles } from '../problem/reductions/garments.ts';
import { withInlays } from '../problem/reductions/inlays.ts';
import type { Budget } from '../run/budget.ts';
import { Leader } from '../run/leader.ts';
import { phase } from '../run/trace.ts';
import { defineStrategy, type Run } from '../strategies/strategy.ts';
import { blocksOf } from './divide/blocks.ts';
import { nestInBlocks } from './divide/nest-in-blocks.ts';
import { nestInPatterns } from './divide/nest-in-patterns.ts';
import { isLargeOrder } from './divide/patterns/is-large-order.ts';
import { Islands, startThreads } from './islands/islands.ts';
import { firstPlans } from './start/first-plans.ts';
import { tuningWith } from './tuning.ts';

export default defineStrategy({
  about:
    'Squeezes the layout and moves parts until none overlap. Takes every job, and can continue a layout.',
  source: 'Offcut',
  options: {},
  supports: ['shaped-stock', 'zones', 'mixed-stock', 'pins', 'fillers', 'fill', 'priorities'],
  seeded: true,
  continues: true,
  ownsThreads: true,
  search: nest,
});

async function* nest(original: Job, run: Run): AsyncGenerator<readonly Sheet[]> {
  const { budget, random, trace } = run;
  const tuning = tuningWith(run.tuning);
  const pool = startThreads(run.threads);
  try {
    // 1. Reduce. Garment bundles become plain parts, and a disc that only just enters a round hole is set in it.
    const unbundled = withoutBundles(original, run.start?.sheets);
    const { job, start, restore } = withInlays(unbundled.job, unbundled.start);
    const sheetsOf = (plan: Plan): readonly Sheet[] => unbundled.restore(restore(finishedSheets(job, plan)));

    // 2 to 4. Divide, start and search. Every plan goes to the gate, which verifies it.
    const islands = new Islands(job, { pool, random, tuning, trace });
    const hasFillers = job.parts.some((part) => part.filler);
    const leader = new Leader(job);
    for await (const plan of divide(islands, budget.portion(hasFillers ? tuning.beforeFillers : 1), start)) {
      if (hasFillers) leader.offer(plan);
      yield sheetsOf(plan);
    }

    // 5. Fill. Optional parts go into whatever waste takes them at once.
    if (hasFillers) yield sheetsOf(await islands.withFillers(leader.plan, budget));
  } finally {
    await pool.stop();
  }
}

/** 2. Divide. A job that is too large to search whole is cut into smaller ones, and each of those is nested whole. */
function divide(islands: Islands, budget: Budget, start?: readonly Sheet[]): AsyncIterable<Plan> {
  const { job, tuning, trace } = islands;
  if (start) return nestWhole(islands, budget, start);
  if (isLargeOrder(job, tuning.patterns))
    return phase(trace, 'patterns', nestInPatterns(islands, budget, nestWhole));
  const blocks = blocksOf(job, tuning.blocks);
  if (blocks.length > 0) return phase(trace, 'blocks', nestInBlocks(islands, blocks, budget, nestWhole));
  return nestWhole(islands, budget);
}

async function* nestWhole(islands: Islands, budget: Budget, start?: readonly Sheet[]): AsyncGenerator<Plan> {
  // 3. Start. A greedy packing gives the first plan, and lattices and box packings compete with it.
  yield* phase(islands.trace, 'start', firstPlans(islands, budget, start));
  yield* phase(islands.trace, 'search', search(islands, budget.portion(1)));
}

/**
 * 4. Search, in rounds. Each island, on its own thread, makes moves from search/moves.ts: insert a missing part, trade
 * sheets for cheaper ones, or shorten the last sheet. A move makes parts overlap, search/separate.ts has the kernel
 * move them apart, and search/compact.ts closes the gaps. After a round, islands that are behind take the best plan.
 */
async function* search(islands: Islands, budget: Budget): AsyncGenerator<Plan> {
  const seconds = islands.roundSeconds(budget);
  let round = budget.exhausted ? undefined : islands.startRound(budget, seconds);
  while (round) {
    const { improved, optimal } = islands.endRound(await round, budget);
    // The next round starts before the plan is handed on, so the threads work while it is verified.
    round = budget.exhausted || optimal ? undefined : islands.startRound(budget, seconds);
    if (improved) yield islands.best;
  }
}
