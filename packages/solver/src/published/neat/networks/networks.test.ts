import { describe, expect, it } from 'vitest';
import { Budget } from '../../../run/budget.ts';
import { Random } from '../../../run/random.ts';
import { evolveNetworks } from './evolve-networks.ts';
import { cross, distanceBetween, type Genome } from './genome.ts';
import { Innovations } from './innovations.ts';
import { Mutator } from './mutator.ts';
import { Network } from './network.ts';
import { quotas, Speciation } from './species.ts';

/** Genes with these innovation numbers, all of one weight. */
const genomeOf = (weight: number, ...numbers: number[]): Genome =>
  numbers.map((innovation) => ({
    link: { innovation, from: { id: 0, depth: 0 }, to: { id: 1, depth: 1 } },
    weight,
    enabled: true,
  }));
const numbersOf = (genome: Genome) => genome.map(({ link }) => link.innovation);

describe('two genomes', () => {
  // 1 and 2 match; 3, 4 and 5 are disjoint; 6 and 7 are excess.
  const older = genomeOf(1, 1, 2, 3, 5);
  const newer = genomeOf(2, 1, 2, 4, 6, 7);

  it('pass on all disjoint genes, and excess ones only from the fitter', () => {
    expect(numbersOf(cross(older, newer, new Random(1)))).toEqual([1, 2, 3, 4, 5]);
    expect(numbersOf(cross(newer, older, new Random(1)))).toEqual([1, 2, 3, 4, 5, 6, 7]);
  });

  it('each give some of the matching genes', () => {
    const random = new Random(1);
    const weights = Array.from({ length: 20 }, () => cross(older, newer, random)[0].weight);
    expect(new Set(weights)).toEqual(new Set([1, 2]));
  });

  it('lie apart by their unmatched genes and their weights', () => {
    expect(distanceBetween(older, newer, 4)).toBe(5 + 1 / 4);
    expect(distanceBetween(older, older, 4)).toBe(0);
  });
});

describe('mutation', () => {
  it('splits a link alike in every genome, and the network runs through the new neuron', () => {
    const innovations = new Innovations(1, 1);
    const mutator = new Mutator(innovations, new Random(1));
    const [{ link }] = mutator.first();
    const split = (weight: number) => mutator.addNeuron([{ link, weight, enabled: true }]);
    expect(split(-2).map(({ weight, enabled }) => [weight, enabled])).toEqual([
      [-2, false],
      [1, true],
      [-2, true],
    ]);
    expect(numbersOf(split(3))).toEqual(numbersOf(split(-2)));
    const network = new Network(split(-2), innovations);
    network.activate();
    // The hidden neuron reads 0 and gives a half.
    expect(network.outputs[0]).toBeCloseTo(1 / (1 + Math.exp(4.9)), 12);
  });

  it('keeps genes in order, single and leading deeper, however they are mixed', () => {
    const random = new Random(2);
    const mutator = new Mutator(new Innovations(3, 2), random);
    let [a, b] = [mutator.first(), mutator.first()];
    for (let round = 0; round < 60; round++)
      [a, b] = [mutator.addLink(mutator.addNeuron(b)), mutator.mutate(cross(a, b, random))];
    expect(b.length).toBeGreaterThan(40);
    expect(numbersOf(b)).toEqual([...new Set(numbersOf(b))].sort((x, y) => x - y));
    expect(b.filter(({ link }) => link.from.depth >= link.to.depth)).toEqual([]);
  });

  it('starts fully linked, unless that is too much', () => {
    const first = (inputs: number, outputs: number) =>
      new Mutator(new Innovations(inputs, outputs), new Random(1)).first();
    expect(first(300, 12)).toHaveLength(301 * 12);
    expect(first(20_000, 400).length).toBeLessThanOrEqual(8000);
  });
});

describe('species', () => {
  const [plain, grown] = [genomeOf(1, 1), genomeOf(1, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14)];

  it('hold genomes that are alike, and die out when they stop improving', () => {
    const ranked = Array.from({ length: 16 }, (_, cost) => ({ cost, genome: cost % 2 ? grown : plain }));
    const speciation = new Speciation(1);
    const history = Array.from({ length: 20 }, () => speciation.divide(ranked).map(({ members }) => members));
    expect(history[0]).toEqual([plain, grown].map((kind) => ranked.filter(({ genome }) => genome === kind)));
    expect(history[10]).toHaveLength(2);
    expect(history[15]).toEqual([history[0][0]]);
  });

  it('get places by mean fitness, not by size', () => {
    const ranked = [1, 2, 3, 4, 5].map((cost) => ({ cost }));
    // Both have a mean fitness of 3. They share four places, and the leader has the fifth.
    expect(quotas([ranked.filter(({ cost }) => cost !== 3), [ranked[2]]], ranked)).toEqual([3, 2]);
  });
});

describe('evolveNetworks', () => {
  function evaluate(network: Network) {
    const outputs = [0, 1, 2, 3].map((bits) => {
      network.inputs.set([bits & 1, bits >> 1]);
      network.activate();
      return network.outputs[0];
    });
    return {
      outputs,
      cost: outputs.reduce((sum, value, bits) => sum + (value - [0, 1, 1, 0][bits]) ** 2, 0),
    };
  }

  it.each([1, 2, 3])('learns XOR, which takes a hidden neuron (seed %i)', (seed) => {
    const training = { inputs: 2, outputs: 1, size: 100, generations: 150, evaluate };
    const best = [...evolveNetworks(training, new Random(seed), Budget.of({}))].at(-1);
    expect(best?.outputs.map(Math.round)).toEqual([0, 1, 1, 0]);
    expect(best?.cost).toBeLessThan(0.05);
    expect(best?.genome.some(({ link }) => link.to.depth < 1)).toBe(true);
  });
});
