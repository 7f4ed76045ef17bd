// The plain genetic algorithm that Luque compares with: a free order of the copies, and a free turn for each.
import type { Part } from '@offcut/model';
import type { Random } from '../../run/random.ts';
import { evolve } from '../evolution/evolve.ts';
import { tournament } from '../evolution/selection.ts';
import { orderCrossover, swapMutation } from '../evolution/variation.ts';
import type { Marker, MarkerMaker, Selector } from './marker.ts';

export interface CopyGene {
  /** An index into the placer's copies. */
  readonly copy: number;
  /** From 0 to 1. */
  readonly turn: number;
}

type Member = Marker & { readonly genes: readonly CopyGene[] };

const ELITE_SHARE = 0.1;
const ENTRANTS = 3;
const SWAP_CHANCE = 0.5;

/** Takes the genes in order, except that a part waits while higher priorities are being placed. */
export function orderSelector(genes: readonly CopyGene[], maker: MarkerMaker): Selector {
  const { copies } = maker.placer;
  let tier: ReadonlyMap<Part, number> | undefined;
  let next = 0;
  return (left) => {
    if (left !== tier) [tier, next] = [left, 0];
    while (!left.has(copies[genes[next].copy])) next++;
    const { copy, turn } = genes[next++];
    return maker.turned(copies[copy], turn);
  };
}

export function evolveOrders(
  maker: MarkerMaker,
  { size, generations }: { size: number; generations: number },
  random: Random,
): Generator<Marker> {
  function raise(genes: readonly CopyGene[]): Member | undefined {
    const marker = maker.make(orderSelector(genes, maker));
    return marker && { ...marker, genes };
  }

  function create(): Member | undefined {
    const genes = maker.placer.copies.map((_, copy) => ({ copy, turn: random.next() }));
    random.shuffle(genes);
    return raise(genes);
  }

  function breed(ranked: readonly Member[]): Member | undefined {
    const parent = (): readonly CopyGene[] => tournament(ranked, ENTRANTS, random).genes;
    const crossed = orderCrossover(parent(), parent(), random, ({ copy }) => copy);
    const genes = random.next() < SWAP_CHANCE ? swapMutation(crossed, random) : crossed;
    // One copy in each child is turned anew, on average.
    return raise(genes.map((gene) => (random.below(genes.length) ? gene : { ...gene, turn: random.next() })));
  }

  return evolve(
    { size, generations, elite: Math.ceil(ELITE_SHARE * size), create, breed },
    maker.placer.budget,
  );
}
