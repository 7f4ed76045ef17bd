// The copies that come after the required ones.

import { type Job, netArea, type Part } from '@offcut/model';
import { MOST_EXTRAS } from '../../problem/plan.ts';
import type { Draft } from './draft.ts';
import type { Rule } from './rules.ts';

/** The share of a budget that is kept back from the search, for these copies. */
export const topUpShare = ({ fill, parts }: Job): number =>
  fill || parts.some(({ filler }) => filler) ? 0.1 : 0;

const largestFirst = (a: Part, b: Part): number => netArea(b) - netArea(a);

/** In a job that fills its stock, adds the job's quantities again and again, until a copy finds no place. */
export function addExtras(draft: Draft, rule: Rule): void {
  const { job, horizon } = draft.placer;
  const parts = job.parts.filter((part) => !part.filler).sort(largestFirst);
  if (!job.fill || horizon < Infinity || parts.some((part) => draft.left(part) > 0)) return;
  const set = parts.flatMap((part) => new Array<Part>(part.quantity).fill(part));
  for (let added = 0; added < MOST_EXTRAS && set.length > 0; added++) {
    const part = set[added % set.length];
    if (draft.placeOnOpen(part, rule)) continue;
    const limited = draft.stockToOpen().filter(({ quantity }) => quantity !== undefined);
    if (!draft.placeOnNew(part, rule, limited)) return;
  }
}

/** Puts fillers into the waste. They make no marker longer, nor the last sheet. */
export function addFillers(draft: Draft, rule: Rule): void {
  const { job, tolerance } = draft.placer;
  const inWaste: Rule = (nest, part) => {
    const spot = rule(nest, part);
    const keptShort = nest.stock.kind === 'roll' || nest === draft.nests.at(-1);
    return spot && keptShort && spot.x + spot.shape.length > nest.end + tolerance ? undefined : spot;
  };
  const fillers = job.parts
    .filter(({ filler }) => filler)
    .sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0) || largestFirst(a, b));
  for (const part of fillers) while (draft.left(part) > 0 && draft.placeOnOpen(part, inWaste));
}
