import type { Random } from '../../run/random.ts';
import { defineStrategy } from '../../strategies/strategy.ts';
import { DRAFT_FEATURES, Placer, sheetsOf } from '../placement/index.ts';
import { evolveOrders } from './evolve-orders.ts';
import { InputEncoding, type Version } from './input-encoding.ts';
import { type Marker, MarkerMaker } from './marker.ts';
import { networkSelector, OUTPUTS_PER_PART } from './network-selector.ts';
import { evolveNetworks } from './networks/evolve-networks.ts';
import type { Network } from './networks/network.ts';

function evolveSelectors(
  maker: MarkerMaker,
  version: Version,
  sizes: { size: number; generations: number },
  random: Random,
): Generator<Marker> {
  const encoding = new InputEncoding(maker, version);
  const outputs = OUTPUTS_PER_PART * maker.parts.length;
  const evaluate = (network: Network): Marker | undefined =>
    maker.make(networkSelector(network, encoding, maker));
  return evolveNetworks({ ...sizes, inputs: encoding.count, outputs, evaluate }, random, maker.placer.budget);
}

export default defineStrategy({
  about: 'A neural network, evolved by NEAT, picks each next part and its rotation',
  source: 'Luque López, 2021',
  options: {
    variant: {
      about: 'What the network sees, or genetic for a plain genetic algorithm without one.',
      default: 'v3',
      choices: ['v1', 'v2', 'v3', 'reduced', 'genetic'],
    },
    population: { about: 'Individuals in each generation.', default: 50, min: 2, max: 300, whole: true },
    generations: {
      about: 'Stop after so many generations, or with 0 only when time runs out.',
      default: 0,
      min: 0,
      max: 1_000_000,
      whole: true,
    },
  },
  supports: DRAFT_FEATURES,
  seeded: true,
  *search(job, { budget, random, options: { variant, population, generations } }) {
    const maker = new MarkerMaker(new Placer(job, budget));
    if (maker.parts.length === 0) {
      yield sheetsOf(maker.placer.draft());
      return;
    }
    const sizes = { size: population, generations: generations || Infinity };
    const markers =
      variant === 'genetic'
        ? evolveOrders(maker, sizes, random)
        : evolveSelectors(maker, variant, sizes, random);
    for (const { draft } of markers) yield sheetsOf(draft);
  },
});
