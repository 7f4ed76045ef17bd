import type { Budget } from '../../run/budget.ts';

/** A genome with its evaluation. The lower the cost, the fitter. */
export interface Individual {
  readonly cost: number;
}

/** `create` and `breed` evaluate what they make and charge the budget. They give undefined if it ran out. */
export interface Breeding<T extends Individual> {
  readonly size: number;
  /** How many of the fittest pass to the next generation unchanged. At least one child is always bred. */
  readonly elite: number;
  /** How many of the least fit are replaced by newly created ones after each breeding. */
  readonly immigrants?: number;
  /** The first one counts. Without it, the budget alone ends the search. */
  readonly generations?: number;
  /** Only the very first individual has index 0. */
  create(index: number): T | undefined;
  /** Makes one child from the last generation, which is sorted with the fittest first. */
  breed(ranked: readonly T[]): T | undefined;
}

const byCost = (a: Individual, b: Individual): number => a.cost - b.cost;

/** Yields each individual that beats all before it. The first is created even if the budget is spent. */
export function* evolve<T extends Individual>(breeding: Breeding<T>, budget: Budget): Generator<T> {
  const { size, elite, immigrants = 0, generations = Infinity } = breeding;
  let best: T | undefined;
  let created = 0;
  const create = (): T | undefined => breeding.create(created++);

  /** Returns false if the budget ended first. */
  function* fill(population: T[], make: () => T | undefined): Generator<T, boolean> {
    while (population.length < size) {
      const individual = best && budget.exhausted ? undefined : make();
      if (!individual) return false;
      budget.spend(1);
      population.push(individual);
      if (best && individual.cost >= best.cost) continue;
      best = individual;
      yield individual;
    }
    population.sort(byCost);
    return true;
  }

  let population: T[] = [];
  if (!(yield* fill(population, create))) return;
  for (let generation = 1; generation < generations; generation++) {
    const parents = population;
    population = parents.slice(0, Math.min(elite, size - 1));
    if (!(yield* fill(population, () => breeding.breed(parents)))) return;
    population.length = Math.max(1, size - immigrants);
    if (!(yield* fill(population, create))) return;
  }
}
