// One run of a published method, on a worker thread.
import { parentPort, workerData } from 'node:worker_threads';
import type { Sheet } from '@offcut/model';
import { Budget } from '../run/budget.ts';
import { Leader } from '../run/leader.ts';
import { Random } from '../run/random.ts';
import type { Options, ValuesOf } from './method.ts';
import { METHODS } from './methods.ts';
import type { MethodNews, MethodTask } from './runner.ts';

const { name, options, job, seed, allowance, yieldsAll } = workerData as MethodTask;
const method = await METHODS.get(name)?.();
if (!method) throw new Error(`The build lacks the method ${name}. Run: npm run build`);

const budget = new Budget(allowance);
const leader = new Leader(job);
let reported = 0;

function report(sheets?: readonly Sheet[]): void {
  parentPort?.postMessage({ sheets, steps: budget.stepsSpent - reported } satisfies MethodNews);
  reported = budget.stepsSpent;
}

const run = { budget, random: new Random(seed), options: options as ValuesOf<Options> };
// A copy of the list, because the leader knows a layout by its identity and a method may reuse its own.
for await (const sheets of method.search(job, run))
  if (yieldsAll || leader.offer([...sheets])) report(sheets);
report();
