// Crossover and mutation (4.7.2). All individuals hold the parts in the same order, so only their rules are kept.

import type { Random } from '../../run/random.ts';
import { uniformCrossover } from '../evolution/variation.ts';
import type { Choice } from '../multi-placement/decoder.ts';

/** Each rule comes from one of two different parents. With the chance `mutation`, one of them is then swapped. */
export function childOf(elite: readonly (readonly Choice[])[], mutation: number, random: Random): Choice[] {
  const mother = random.below(elite.length);
  const father = (mother + 1 + random.below(elite.length - 1)) % elite.length;
  const [child] = uniformCrossover(elite[mother], elite[father], random);
  if (random.next() < mutation) {
    const at = random.below(child.length);
    child[at] = child[at] === 0 ? 1 : 0;
  }
  return child;
}
