// One run of a strategy's search, on a worker thread.
import { parentPort, workerData } from 'node:worker_threads';
import { buildLayout, type Sheet } from '@offcut/model';
import { Budget } from '../run/budget.ts';
import { Contenders } from '../run/contenders.ts';
import { Random } from '../run/random.ts';
import { STRATEGIES } from './list.ts';
import type { ThreadNews, ThreadTask } from './on-threads.ts';

const { name, options, job, seed, allowance, yieldsAll } = workerData as ThreadTask;
if (!STRATEGIES[name]) throw new Error(`The build lacks the strategy ${name}. Run: npm run build`);
const { default: strategy } = await STRATEGIES[name]();

const budget = new Budget(allowance);
const contenders = new Contenders(job);
let reported = 0;

function report(sheets?: readonly Sheet[]): void {
  parentPort?.postMessage({ sheets, steps: budget.stepsSpent - reported } satisfies ThreadNews);
  reported = budget.stepsSpent;
}

// The list is copied, since a search may use its own again.
for await (const sheets of strategy.search(job, { budget, random: new Random(seed), options, threads: 1 }))
  if (yieldsAll || contenders.offer(buildLayout(job, [...sheets]))) report(sheets);
report();
