// The default strategy, from start to end: make the stock slightly too small, let parts overlap, and move them until
// they no longer do. After Gardeyn, Vanden Berghe and Wauters, "An open-source heuristic to reboot 2D nesting
// research" (sparrow, 2025). tuning.ts has the numbers, and docs/engine.md the words.
import type { Job, Sheet } from '@offcut/model';
import { finishedSheets, type Plan } from '../problem/plan.ts';
import { withoutBundles } from '../problem/reductions/garments.ts';
import { withInlays } from '../problem/reductions/inlays.ts';
import type { Budget } from '../run/budget.ts';
import { Leader } from '../run/leader.ts';
import { onTime } from '../run/on-time.ts';
import { phase } from '../run/trace.ts';
import { defineStrategy, type Run } from '../strategies/strategy.ts';
import { contest } from './divide/contest.ts';
import { Islands, startThreads } from './islands/islands.ts';
import { improve } from './spread/improve.ts';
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
    async function* plans(): AsyncGenerator<Plan> {
      const leader = new Leader(job);
      const nesting = budget.portion(hasFillers ? tuning.beforeFillers : 1);
      for await (const plan of start
        ? nestWhole(islands, nesting, start)
        : contest(islands, nesting, nestWhole)) {
        if (hasFillers) leader.offer(plan);
        yield plan;
      }
      // 5. Fill. Optional parts go into whatever waste takes them at once.
      if (hasFillers) yield await islands.withFillers(leader.plan, budget);
    }
    // Whatever the threads are preparing, the run ends with its time once there is a plan.
    for await (const plan of onTime(plans(), budget, tuning.graceSeconds)) yield sheetsOf(plan);
    // The bounds go by area and by single parts' lengths, which no reduction changes. They say nothing of fillers.
    if (islands.proved && !hasFillers) run.onProof?.();
  } finally {
    await pool.stop();
  }
}

/** The plain path. Every planner of divide/contest.ts leaves its smaller jobs to it. */
async function* nestWhole(islands: Islands, budget: Budget, start?: readonly Sheet[]): AsyncGenerator<Plan> {
  // 3. Start. A quick packing gives the first plan, and the other packers compete with it.
  yield* phase(islands.trace, 'start', firstPlans(islands, budget, { earlier: start }));
  // 4. Search. A move makes parts overlap, search/separate.ts has the kernel move them apart, and search/compact.ts
  // closes the gaps.
  yield* improve(islands, budget.portion(1));
}
