// A search that draws at random also improves now and then. These show that a method learns: its late
// trials are fitter on average than its first generation.
import { expect, it, vi } from 'vitest';
import { Budget } from '../../run/budget.ts';
import { Random } from '../../run/random.ts';
import { STRATEGIES } from '../../strategies/list.ts';
import { defaultsOf } from '../../strategies/options.ts';
import { DENSITY_JOBS } from '../../testing/density-jobs.ts';
import { Draft } from '../placement/draft.ts';

const POPULATION = 20;
const TRIALS = 200;

/** The fitness of each layout that the method judges, in order. */
async function trialsOf(name: string, choices: object, seed: number): Promise<number[]> {
  const { default: method } = await STRATEGIES[name]();
  const options = { ...defaultsOf(method.options), population: POPULATION, ...choices };
  const budget = Budget.of({ steps: 1e7 });
  const trials = new Map<Draft, number>();
  const { get: score } = Object.getOwnPropertyDescriptor(Draft.prototype, 'score');
  const spy = vi.spyOn(Draft.prototype, 'score', 'get').mockImplementation(function (this: Draft) {
    const result = score.call(this);
    if (trials.set(this, result.fitness).size >= TRIALS) budget.stop();
    return result;
  });
  for await (const _ of method.search(DENSITY_JOBS.roll, {
    budget,
    random: new Random(seed),
    options,
    threads: 1,
  }));
  spy.mockRestore();
  return [...trials.values()];
}

const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;

// The least gain is in points of fitness, and about half of what the method gains.
it.each([
  ['rule-ga', { ordering: 'SA' }, 2.2],
  ['neat', { variant: 'v3' }, 1.8],
  ['neat', { variant: 'genetic' }, 0.7],
  ['gravity', {}, 1.2],
])('%s with %o breeds fitter layouts than it starts with', async (name, choices, leastGain) => {
  const gains: number[] = [];
  for (const seed of [1, 2]) {
    const trials = await trialsOf(name, choices, seed);
    expect(trials.length).toBeGreaterThanOrEqual(TRIALS);
    gains.push(100 * (mean(trials.slice(-2 * POPULATION)) - mean(trials.slice(0, POPULATION))));
  }
  expect(mean(gains)).toBeGreaterThan(leastGain);
});
