// Ranks candidates by the paper's index, so that a program has to weigh only the promising ones.
import type { Counts } from '../../problem/counts.ts';
import type { Holder } from './cover.ts';

/** An error from 0 to 1, and its weight in the index. The error of proportion has the weight that is left. */
export type Criterion<Candidate> = readonly [weight: number, error: (candidate: Candidate) => number];

/** Added to every error. Without it one flawless candidate would bring the index of all the others to 0. */
const FLOOR = 0.01;

/** From 0 to 1: each least error over the candidate's own, and 1 - sum (held - wanted)^2 / sum wanted^2. */
export function indices<Key, Candidate extends Holder<Key>>(
  candidates: readonly Candidate[],
  demand: Counts<Key>,
  criteria: readonly Criterion<Candidate>[],
): number[] {
  const squares = [...demand.values()].reduce((sum, wanted) => sum + wanted ** 2, 0);
  const rest = criteria.reduce((left, [weight]) => left - weight, 1);
  const least = criteria.map(([, error]) => candidates.reduce((low, one) => Math.min(low, error(one)), 1));
  return candidates.map((candidate) => {
    let deviation = squares;
    for (const [key, held] of candidate.holds) deviation += held * (held - 2 * (demand.get(key) ?? 0));
    return criteria.reduce(
      (sum, [weight, error], at) => sum + (weight * (least[at] + FLOOR)) / (error(candidate) + FLOOR),
      rest * Math.max(0, 1 - deviation / squares),
    );
  });
}

/** The first `size` by index, and after them the best holder of whatever those lack. */
export function shortlist<Key, Candidate extends Holder<Key>>(
  candidates: readonly Candidate[],
  demand: Counts<Key>,
  criteria: readonly Criterion<Candidate>[],
  size: number,
): Candidate[] {
  const index = indices(candidates, demand, criteria);
  const lacking = new Set(demand.keys());
  return [...candidates.keys()]
    .sort((a, b) => index[b] - index[a])
    .map((at) => candidates[at])
    .filter(
      ({ holds }, rank) => [...holds.keys()].filter((key) => lacking.delete(key)).length > 0 || rank < size,
    );
}
