import type { Individual } from '../../evolution/evolve.ts';
import { distanceBetween, type Genome } from './genome.ts';

export interface Organism extends Individual {
  readonly genome: Genome;
}

export interface Species<T extends Organism> {
  /** Fittest first. */
  members: T[];
  /** The best that it has ever had. Newcomers are compared with this one. */
  champion: T;
  generationsIdle: number;
}

/** A species that has not improved for this many generations breeds no more, unless it leads. */
const PATIENCE = 15;
const MEMBERS_WANTED = 8;
const THRESHOLD_STEP = 1.2;

/** Sorts each generation into species, so that a new structure competes with its like while it is tuned. */
export class Speciation<T extends Organism> {
  private species: Species<T>[] = [];
  /** Moves so that the species keep about the size wanted. */
  private threshold = 1;

  constructor(private readonly weightScale: number) {}

  /** Each joins the first species that it is near enough to, or founds one. Returns those that may breed. */
  divide(ranked: readonly T[]): readonly Species<T>[] {
    for (const species of this.species) species.members = [];
    for (const organism of ranked) {
      const home = this.species.find(
        ({ champion }) =>
          distanceBetween(champion.genome, organism.genome, this.weightScale) < this.threshold,
      );
      if (home) home.members.push(organism);
      else this.species.push({ members: [organism], champion: organism, generationsIdle: 0 });
    }
    const living = this.species.filter(({ members }) => members.length > 0);
    this.threshold *= THRESHOLD_STEP ** Math.sign(living.length - Math.ceil(ranked.length / MEMBERS_WANTED));
    for (const species of living) {
      const [fittest] = species.members;
      if (fittest.cost < species.champion.cost) [species.champion, species.generationsIdle] = [fittest, 0];
      else species.generationsIdle++;
    }
    this.species = living.filter(
      ({ members, generationsIdle }) => generationsIdle <= PATIENCE || members[0] === ranked[0],
    );
    return this.species;
  }
}

/**
 * Shares the next generation's places among species by their members' mean fitness, so that sheer numbers
 * win nothing. Fitness is how many of the population one is at least as good as. The leader always gets one.
 */
export function quotas<T extends Individual>(
  groups: readonly (readonly T[])[],
  ranked: readonly T[],
): number[] {
  const fitness = new Map<number, number>();
  for (const [rank, { cost }] of ranked.entries())
    if (!fitness.has(cost)) fitness.set(cost, ranked.length - rank);
  const means = groups.map(
    (members) => members.reduce((sum, { cost }) => sum + (fitness.get(cost) ?? 0), 0) / members.length,
  );
  const total = means.reduce((sum, mean) => sum + mean);
  // Rounding the running sum makes the shares add up.
  let running = 0;
  return groups.map((members, index) => {
    const before = Math.round(running);
    running += (means[index] / total) * (ranked.length - 1);
    return Math.round(running) - before + (members[0] === ranked[0] ? 1 : 0);
  });
}
