import { sum } from '../../problem/counts.ts';
import type { Plan } from '../../problem/plan.ts';
import type { Budget } from '../../run/budget.ts';
import type { Islands, NestWhole } from '../islands/islands.ts';
import { areaOf, type Block, joinBlocks } from './blocks.ts';

/** Nests a long roll's blocks one after another, each for a time in proportion to the area that it stands for. */
export async function* nestInBlocks(
  whole: Islands,
  blocks: readonly Block[],
  budget: Budget,
  nestWhole: NestWhole,
): AsyncGenerator<Plan> {
  const { latticeShare, joinEvery } = whole.tuning.blocks;
  const each = blocks.map((block) => whole.forJob(block.job));
  const joined = (): Plan =>
    joinBlocks(
      whole.job,
      blocks.map(({ repeat }, index) => ({ repeat, sheet: each[index].best[0] })),
    );
  const starts = await Promise.all(
    each.map((islands, index) => islands.start(index, 'greedy', budget.allowance())),
  );
  for (const [index, report] of starts.entries()) each[index].consider(report, budget);
  yield joined();
  // One unbroken lattice has no joints to lose material at.
  if (whole.consider(await whole.start(0, 'lattice', budget.allowance(latticeShare)), budget))
    yield whole.best;
  const weights = blocks.map((block) => block.repeat * areaOf(block.job.parts));
  let joinedAt = 0;
  for (const [index, islands] of each.entries()) {
    for await (const _ of nestWhole(islands, budget.portion(weights[index] / sum(weights.slice(index))))) {
      if (budget.progress < joinedAt + joinEvery) continue;
      joinedAt = budget.progress;
      yield joined();
    }
    islands.close();
  }
  yield joined();
}
