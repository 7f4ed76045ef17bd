// NEAT, after Stanley and Miikkulainen (2002). It knows nothing of nesting.
import type { Budget } from '../../../run/budget.ts';
import type { Random } from '../../../run/random.ts';
import { evolve, type Individual } from '../../evolution/evolve.ts';
import { cross, type Genome } from './genome.ts';
import { Innovations } from './innovations.ts';
import { Mutator } from './mutator.ts';
import { Network } from './network.ts';
import { type Organism, quotas, Speciation } from './species.ts';

export interface Training<Result extends Individual> {
  readonly inputs: number;
  readonly outputs: number;
  readonly size: number;
  readonly generations?: number;
  /** Undefined if the budget ran out. */
  evaluate(network: Network): Result | undefined;
}

/** The fittest share of each species, from which its parents are drawn. */
const SURVIVING = 0.3;
const CROSSOVER_CHANCE = 0.75;
/** For breeding a gene, building it into a network and sorting it into a species. */
const STEPS_PER_GENE = 0.2;

/** Yields each result that beats all before it, with the genome that gave it. */
export function evolveNetworks<Result extends Individual>(
  { inputs, outputs, size, generations, evaluate }: Training<Result>,
  random: Random,
  budget: Budget,
): Generator<Result & Organism> {
  type Member = Result & Organism;
  const innovations = new Innovations(inputs, outputs);
  const mutator = new Mutator(innovations, random);
  const speciation = new Speciation<Member>(mutator.scale);

  function raise(genome: Genome): Member | undefined {
    budget.spend(STEPS_PER_GENE * genome.length);
    const result = evaluate(new Network(genome, innovations));
    return result && { ...result, genome };
  }

  function childOf(members: readonly Member[]): Genome {
    const parents = Math.ceil(SURVIVING * members.length);
    const [fitter, other] = [random.below(parents), random.below(parents)].sort((a, b) => a - b);
    const { genome } = members[fitter];
    const crossed = fitter !== other && random.next() < CROSSOVER_CHANCE;
    return mutator.mutate(crossed ? cross(genome, members[other].genome, random) : genome);
  }

  function* nextGeneration(ranked: readonly Member[]): Generator<Member | undefined, undefined> {
    const groups = speciation.divide(ranked).map(({ members }) => members);
    for (const [index, quota] of quotas(groups, ranked).entries()) {
      const members = groups[index];
      const keepsFittest = quota > 1 || members[0] === ranked[0];
      if (keepsFittest) yield members[0];
      for (let place = keepsFittest ? 1 : 0; place < quota; place++) yield raise(childOf(members));
    }
  }

  let brood: { of: readonly Member[]; children: Generator<Member | undefined, undefined> } | undefined;
  function breed(ranked: readonly Member[]): Member | undefined {
    if (brood?.of !== ranked) brood = { of: ranked, children: nextGeneration(ranked) };
    return brood.children.next().value;
  }

  return evolve({ size, generations, elite: 0, create: () => raise(mutator.first()), breed }, budget);
}
