// The copies that come after the required ones.

import { netArea, type Part, type Sheet } from '@offcut/model';
import { finishedSheets, MOST_EXTRAS } from '../../problem/plan.ts';
import type { Draft } from './draft.ts';
import { bottomLeft, type Rule } from './rules.ts';

const largestFirst = (a: Part, b: Part): number => netArea(b) - netArea(a);

/** In a job that fills its stock, adds the job's quantities again and again, until a copy finds no place. */
function addExtras(draft: Draft, rule: Rule): void {
  const { job, horizon } = draft.workspace;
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
function addFillers(draft: Draft, rule: Rule): void {
  const { job, tolerance } = draft.workspace;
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

/** A draft's layout, with the extras of a job that fills its stock and then the fillers, for which time is kept back. */
export function sheetsOf(draft: Draft, rule: Rule = bottomLeft): Sheet[] {
  const whole = draft.copy();
  const { job, meter } = draft.workspace;
  meter.withOvertime(() => addExtras(whole, rule));
  whole.tidy();
  meter.withOvertime(() => addFillers(whole, rule));
  return finishedSheets(job, whole.plan);
}
