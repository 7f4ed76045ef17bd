// The form that both of the paper's programs have: so many of each candidate that a demand is met at least cost.

import { type Constraint, minimize, type Term } from '../../packers/linear-program.ts';
import { type Counts, tally } from '../../problem/counts.ts';
import type { Budget } from '../../run/budget.ts';

/** A rectangle, which holds parts, or a strip, which holds rectangles. */
export interface Holder<Key> {
  readonly holds: Counts<Key>;
}

export interface Cover<Key, Candidate> {
  readonly candidates: readonly Candidate[];
  readonly demand: Counts<Key>;
  /** A choice that is known already. It is the answer if the program finds none. */
  readonly start: Counts<Candidate>;
  cost(candidate: Candidate): number;
  /** Supplies, and how much of each a candidate takes. */
  readonly limits?: readonly { readonly supply: number; taken(candidate: Candidate): number }[];
}

/** The solver's tolerances are absolute, so costs are scaled to make the known choice cost this much. */
const START_COST = 100;

export async function cheapestCover<Key, Candidate extends Holder<Key>>(
  cover: Cover<Key, Candidate>,
  budget: Budget,
): Promise<Counts<Candidate>> {
  const { demand, start, cost, limits = [] } = cover;
  if (budget.exhausted || start.size === 0) return start;
  const candidates = [...new Set([...cover.candidates, ...start.keys()])];
  const scale = START_COST / [...start].reduce((sum, [one, times]) => sum + times * cost(one), 0);
  const row = (factor: (candidate: Candidate) => number): Term[] =>
    candidates.map((candidate, at): Term => [`${at}`, factor(candidate)]).filter(([, value]) => value > 0);

  const holders = new Map([...demand.keys()].map((key): [Key, Term[]] => [key, []]));
  for (const [at, { holds }] of candidates.entries()) {
    for (const [key, count] of holds) holders.get(key)?.push([`${at}`, count]);
  }
  const constraints = [
    ...[...demand].map(([key, bound]): Constraint => ({ terms: holders.get(key) ?? [], sense: '>=', bound })),
    ...limits.map(
      ({ supply, taken }): Constraint => ({
        terms: row((one) => taken(one) / supply),
        sense: '<=',
        bound: 1,
      }),
    ),
  ];
  const optimum = await minimize(
    {
      objective: row((candidate) => scale * cost(candidate)),
      constraints,
      integers: candidates.map((_, at) => `${at}`),
      start: (name) => start.get(candidates[Number(name)]) ?? 0,
    },
    budget,
  );
  if (!optimum) return start;
  const chosen = new Map<Candidate, number>();
  for (const [at, candidate] of candidates.entries())
    tally(chosen, candidate, Math.round(optimum.value(`${at}`)));
  return chosen;
}
