// The default strategy: overlap minimization. This file picks how a job is divided; search.ts is the search.
import type { Job, Sheet } from '@offcut/model';
import { finishedSheets } from '../../plan.ts';
import { withoutBundles } from '../../reductions/garments.ts';
import { withInlays } from '../../reductions/inlays.ts';
import type { Reduction } from '../../reductions/reduction.ts';
import type { Run } from '../strategy.ts';
import { areaOf, type Block, blocksOf, joinBlocks } from './blocks.ts';
import { Crew, type IslandPool, startIslands } from './crew.ts';

type Layouts = AsyncGenerator<readonly Sheet[]>;

async function* nestWhole(pool: IslandPool, { job, start }: Reduction, { budget, random }: Run): Layouts {
  const crew = new Crew(pool, job, random);
  for await (const plan of crew.begin(budget, start)) yield finishedSheets(plan);
  for await (const plan of crew.improve(budget)) yield finishedSheets(plan);
}

async function* nestInBlocks(
  pool: IslandPool,
  job: Job,
  blocks: readonly Block[],
  { budget, random }: Run,
): Layouts {
  const crews = blocks.map((block) => new Crew(pool, block.job, random));
  const joined = (): Sheet[] =>
    joinBlocks(
      job,
      blocks.map(({ repeat }, index) => ({ repeat, sheet: crews[index].best[0] })),
    );
  for (const crew of crews) for await (const _ of crew.begin(budget.portion(0.1 / crews.length)));
  yield joined();
  const weights = blocks.map((block) => block.repeat * areaOf(block.job.parts));
  for (const [index, crew] of crews.entries()) {
    const share = weights[index] / weights.slice(index).reduce((sum, weight) => sum + weight);
    for await (const _ of crew.improve(budget.portion(share))) yield joined();
    crew.close();
  }
}

function nest(pool: IslandPool, reduced: Reduction, run: Run): Layouts {
  const blocks = reduced.start ? [] : blocksOf(reduced.job);
  return blocks.length > 0 ? nestInBlocks(pool, reduced.job, blocks, run) : nestWhole(pool, reduced, run);
}

export async function* separation(job: Job, run: Run): Layouts {
  const pool = startIslands(run.threads);
  try {
    const unbundled = withoutBundles(job, run.start?.sheets);
    const inlaid = withInlays(unbundled.job, unbundled.start);
    for await (const sheets of nest(pool, inlaid, run)) yield unbundled.restore(inlaid.restore(sheets));
  } finally {
    await pool.stop();
  }
}
