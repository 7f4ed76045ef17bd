// The genetic search for the order of placing. A genome is only that order: the rule chooses places and angles.

import { signedArea } from '@offcut/geometry';
import { memoize, type Part, type Sheet } from '@offcut/model';
import type { Random } from '../run/random.ts';
import type { Options, ValuesOf } from '../strategies/options.ts';
import { evolve, type Individual } from './evolution/evolve.ts';
import { roulette } from './evolution/selection.ts';
import { orderCrossover, swapMutation } from './evolution/variation.ts';
import { type Draft, finishInColumns, type Placer, type Rule, sheetsOf } from './placement/index.ts';

export const ORDERING_OPTIONS = {
  population: { about: 'Orders in each generation.', default: 16, min: 2, max: 1000, whole: true },
  mutation: { about: 'The chance that a child has two parts swapped.', default: 0.2, min: 0, max: 1 },
} as const satisfies Options;

/** The paper's K: the least fit keeps one part in this many of the mean fitness. */
const FLOOR_DIVISOR = 10;
/** The search ends when it breeds so many orders running that it has tried before. */
const MOST_REPEATS = 2000;
const MOST_REMEMBERED = 20_000;

/** Indexes into the placer's copies. */
export type Order = readonly number[];

interface Trial extends Individual {
  readonly order: Order;
}

/** Holes count as area, so that a part comes before those that fit in them. */
export const outerArea = memoize((part: Part): number => Math.abs(signedArea(part.outline)));

export function byArea({ copies }: Placer): Order {
  return [...copies.keys()].sort((a, b) => outerArea(copies[b]) - outerArea(copies[a]));
}

/** A linear scale that keeps the mean and takes the least to zero, plus a floor that gives all a chance. */
export function fitnessScale(values: readonly number[]): (fitness: number) => number {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const least = Math.min(...values);
  const slope = mean > least ? mean / (mean - least) : 0;
  return (fitness) => slope * (fitness - least) + mean / FLOOR_DIVISOR;
}

/** The first generation is the `starts` and mutations of them. Yields the sheets of each new best. */
export function* searchOrders(
  placer: Placer,
  rule: Rule,
  starts: readonly (() => Order)[],
  { population, mutation }: ValuesOf<typeof ORDERING_OPTIONS>,
  random: Random,
): Generator<Sheet[]> {
  const { budget, copies, job } = placer;
  const numbers = new Map<Part, number>(job.parts.map((part, index) => [part, index]));
  const costs = new Map<string, number>();
  const founders: Order[] = [];
  let repeats = 0;
  let latest: Draft | undefined;

  function evaluate(order: Order): Trial | undefined {
    const parts = order.map((index) => copies[index]);
    const key = parts.map((part) => numbers.get(part)).join();
    const known = costs.get(key);
    budget.spend(5 + parts.length / 4);
    if (known !== undefined) return ++repeats < MOST_REPEATS ? { order, cost: known } : undefined;
    repeats = 0;
    const draft = placer.draft();
    if (!draft.placeAll(parts, rule, { paced: !latest })) {
      if (latest) return undefined;
      finishInColumns(draft);
    }
    latest = draft;
    const cost = -draft.score.fitness;
    if (costs.size >= MOST_REMEMBERED) costs.clear();
    costs.set(key, cost);
    return { order, cost };
  }

  function create(index: number): Trial | undefined {
    if (index >= starts.length) return evaluate(swapMutation(random.pick(founders), random));
    founders.push(starts[index]());
    return evaluate(founders[index]);
  }

  function breed(ranked: readonly Trial[]): Trial | undefined {
    const scale = fitnessScale(ranked.map(({ cost }) => -cost));
    const parent = (): Order => roulette(ranked, ({ cost }) => scale(-cost), random).order;
    const child = orderCrossover(parent(), parent(), random);
    return evaluate(random.next() < mutation ? swapMutation(child, random) : child);
  }

  // An order that was tried before is never a new best, so the latest draft is always the one to show.
  for (const _ of evolve({ size: population, elite: 1, create, breed }, budget)) {
    if (latest) yield sheetsOf(latest, rule);
  }
}
