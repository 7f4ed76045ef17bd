import { expect, it } from 'vitest';
import { Budget } from '../run/budget.ts';
import { Random } from '../run/random.ts';
import { ELL, jobOf } from '../testing/feature-jobs.ts';
import { onThreads } from './on-threads.ts';

/** Runs a few lines in place of a method. They have `task`, and `say(x)` reports a layout that x tells apart. */
async function xsFrom(lines: string, budget: Budget, { seeded = true, threads = 1 } = {}) {
  const code = `import { parentPort, workerData as task, threadId } from 'node:worker_threads';
    const say = (x) => parentPort.postMessage({ steps: 5, sheets: [{ placements: [{ x }] }] });
    ${lines};
    parentPort.postMessage({ steps: 1 });`;
  const script = new URL(`data:text/javascript,${encodeURIComponent(code)}`);
  const strategy = onThreads({ name: 'sample', options: {}, seeded, script });
  const job = jobOf([ELL], [{ id: 'roll', kind: 'roll', width: 100 }]);
  const xs: number[] = [];
  for await (const [sheet] of strategy(job, { budget, random: new Random(1), threads }))
    xs.push(sheet.placements[0].x);
  return xs;
}

it('gives each thread its own seed and share of the steps, and hands their layouts on in a fixed order', async () => {
  const seeds = new Random(1);
  const [first, second] = [seeds.seed(), seeds.seed()];
  const budget = Budget.of({ steps: 1000 });
  const lines = `if (task.seed === ${first}) await new Promise((wake) => setTimeout(wake, 100));
    say(task.seed); say(task.allowance.steps)`;
  expect(await xsFrom(lines, budget, { threads: 2 })).toEqual([first, 500, second, 500]);
  expect(budget.stepsSpent).toBe(22);
});

it('runs a method without a seed once, with all the steps', async () => {
  const settings = { seeded: false, threads: 2 };
  expect(await xsFrom('say(task.allowance.steps)', Budget.of({ steps: 1000 }), settings)).toEqual([1000]);
});

it('stops a method that overruns, after waiting for its first layout', async () => {
  const lines = 'await new Promise((wake) => setTimeout(wake, 600)); say(1); for (;;);';
  expect(await xsFrom(lines, Budget.of({ seconds: 0 }))).toEqual([1]);
});

it("passes on a method's failure", async () => {
  await expect(xsFrom('throw new Error("broken")', Budget.of({ steps: 1 }))).rejects.toThrow('broken');
});
