import { expect, it } from 'vitest';
import { Budget } from './budget.ts';
import { onTime } from './on-time.ts';

async function all(work, budget, grace = 0) {
  const items = [];
  for await (const item of onTime(work, budget, grace)) items.push(item);
  return items;
}

const pause = () => new Promise((resolve) => setTimeout(resolve, 60));

async function* stuckAfter(...items) {
  await pause();
  yield* items;
  await new Promise(() => {});
}

it('waits for the first item however late, and not for work that is stuck after it', async () => {
  expect(await all(stuckAfter(1, 2), Budget.of({ seconds: 0 }))).toEqual([1, 2]);
});

it('gives up on a request to stop', async () => {
  const budget = Budget.of({ seconds: 3600 });
  setTimeout(() => budget.stop(), 100);
  expect(await all(stuckAfter(1), budget)).toEqual([1]);
});

it('never gives up under a budget of steps, so that such a run repeats', async () => {
  async function* slow() {
    yield 1;
    await pause();
    yield 2;
  }
  expect(await all(slow(), Budget.of({ steps: 0 }))).toEqual([1, 2]);
});

it('passes on a failure', async () => {
  async function* failing() {
    yield 1;
    throw new Error('A thread died.');
  }
  await expect(all(failing(), Budget.of({ seconds: 3600 }))).rejects.toThrow('A thread died.');
});
