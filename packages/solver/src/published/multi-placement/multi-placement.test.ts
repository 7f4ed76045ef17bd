import { memoize, parseJob, usedLength } from '@offcut/model';
import { describe, expect, it } from 'vitest';
import { Budget } from '../../run/budget.ts';
import { Random } from '../../run/random.ts';
import { faultsOf, star } from '../../testing/jobs.ts';
import { Builder } from '../constructive/builder.ts';
import { ordered } from '../constructive/orderings.ts';
import { shapesToTry } from '../constructive/rotations.ts';
import { Placer } from '../placement/index.ts';
import ruleGa from '../rule-ga/rule-ga.ts';
import { Decoder, RULES } from './decoder.ts';
import multiPlacement from './multi-placement.ts';

const shapes = new Random(3);
const parts = Array.from({ length: 6 }, (_, at) => ({ id: `${at}`, outline: star(shapes, 10), quantity: 1 }));
const job = parseJob({ version: 1, parts, stock: [{ id: 'roll', kind: 'roll', width: 25 }] });

const placer = new Placer(job, Budget.of({}));
const builder = new Builder(
  placer,
  memoize((part) => shapesToTry(placer, part, 'both', true)),
);
const order = ordered(placer.copies, 'SA');
const everyChoice = Array.from({ length: 64 }, (_, bits) => order.map((_, at) => (bits >> at) & 1));

/** The length that each of the 64 ways to choose gives, each built from nothing. */
const lengths = everyChoice.map((choices) => {
  const draft = placer.draft();
  draft.placeAll(order, (nest, part, index) => builder.choose(nest, part, RULES[choices[index]]));
  return draft.score.lastLength;
});

const found = (method, options) =>
  [
    ...method.search(job, {
      budget: Budget.of({}),
      random: new Random(1),
      options: { ordering: 'SA', ...options },
    }),
  ].map((sheets) => {
    expect(faultsOf(job, sheets)).toEqual([]);
    return usedLength(job, sheets[0]);
  });

describe('the decoder', () => {
  it('gives from its tree what the rules give afresh, and knows when it has seen everything', () => {
    const decoder = new Decoder(builder, order);
    decoder.decode(everyChoice[0]);
    expect(decoder.exhausted).toBe(false);
    expect(everyChoice.map((choices) => decoder.decode(choices).score.lastLength)).toEqual(
      lengths.map((length) => expect.closeTo(length, 4)),
    );
    expect(decoder.exhausted).toBe(true);
    expect(new Set(lengths.map((length) => length.toFixed(3))).size).toBeGreaterThan(3);
  });
});

describe.each([
  ['multi-placement', multiPlacement, { iterations: 100 }],
  ['rule-ga', ruleGa, { generations: 10, population: 15, elite: 0.25, mutation: 0.25 }],
])('%s', (_, method, options) => {
  it('improves step by step to the best mix of the two rules, and then stops by itself', () => {
    const steps = found(method, { ...options, runs: 1e6 });
    expect(steps).toEqual(steps.toSorted((a, b) => b - a));
    expect(steps.at(-1)).toBeCloseTo(Math.min(...lengths), 4);
  });
});
