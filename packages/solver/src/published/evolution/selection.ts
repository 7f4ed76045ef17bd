import type { Random } from '../../run/random.ts';
import type { Individual } from './evolve.ts';

/** Picks with a chance in proportion to weight, and evenly if all weights are zero. None may be negative. */
export function roulette<T>(values: readonly T[], weightOf: (value: T) => number, random: Random): T {
  const weights = values.map(weightOf);
  let left = random.next() * weights.reduce((sum, weight) => sum + weight, 0);
  for (const [index, weight] of weights.entries()) {
    left -= weight;
    if (left < 0) return values[index];
  }
  return random.pick(values);
}

/** The fittest of so many entrants drawn at random. */
export function tournament<T extends Individual>(
  population: readonly T[],
  entrants: number,
  random: Random,
): T {
  let winner = random.pick(population);
  for (let entrant = 1; entrant < entrants; entrant++) {
    const rival = random.pick(population);
    if (rival.cost < winner.cost) winner = rival;
  }
  return winner;
}
