// Crossovers and mutations of lists of genes. Each returns a new list.
import type { Random } from '../../run/random.ts';

/** Two complementary children: at each position one has the mother's gene and the other the father's. */
export function uniformCrossover<Gene>(
  mother: readonly Gene[],
  father: readonly Gene[],
  random: Random,
): [Gene[], Gene[]] {
  const swapped = mother.map(() => random.next() < 0.5);
  return [
    mother.map((gene, index) => (swapped[index] ? father[index] : gene)),
    father.map((gene, index) => (swapped[index] ? mother[index] : gene)),
  ];
}

/**
 * For permutations: a random stretch of the mother stays where it is, and the other genes fill the rest in
 * the father's order. `keyOf` tells what a gene stands for, if it carries more than that, such as an angle.
 */
export function orderCrossover<Gene>(
  mother: readonly Gene[],
  father: readonly Gene[],
  random: Random,
  keyOf: (gene: Gene) => unknown = (gene) => gene,
): Gene[] {
  const cuts = [random.below(mother.length), random.below(mother.length)];
  const start = Math.min(...cuts);
  const stretch = mother.slice(start, Math.max(...cuts) + 1);
  const taken = new Set(stretch.map(keyOf));
  const rest = father.filter((gene) => !taken.has(keyOf(gene)));
  return [...rest.slice(0, start), ...stretch, ...rest.slice(start)];
}

/** Exchanges the genes at two different positions. */
export function swapMutation<Gene>(genes: readonly Gene[], random: Random): Gene[] {
  const mutant = [...genes];
  if (genes.length < 2) return mutant;
  const first = random.below(genes.length);
  const second = (first + 1 + random.below(genes.length - 1)) % genes.length;
  mutant[first] = genes[second];
  mutant[second] = genes[first];
  return mutant;
}
