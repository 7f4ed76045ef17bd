// A long roll as blocks laid end to end. A block is small enough to search well, and where the quantities
// allow, one block is searched for a long time and then repeated.

import { type Job, netArea, type Part, type Sheet, usedLength } from '@offcut/model';
import type { Tuning } from '../tuning.ts';

export interface Block {
  readonly job: Job;
  readonly repeat: number;
}

const copiesOf = (parts: readonly Part[]): number => parts.reduce((sum, part) => sum + part.quantity, 0);
export const areaOf = (parts: readonly Part[]): number =>
  parts.reduce((sum, part) => sum + part.quantity * netArea(part), 0);

function withQuantities(parts: readonly Part[], quantityOf: (part: Part) => number): Part[] {
  return parts.map((part) => ({ ...part, quantity: quantityOf(part) })).filter((part) => part.quantity > 0);
}

/** Deals the copies out like cards, largest first, so that every hand gets a like mix. */
function deal(parts: readonly Part[], hands: number): Part[][] {
  const dealt = Array.from({ length: hands }, (): Part[] => []);
  let next = 0;
  for (const part of parts.toSorted((a, b) => netArea(b) - netArea(a))) {
    for (let hand = 0; hand < Math.min(hands, part.quantity); hand++) {
      dealt[(next + hand) % hands].push({ ...part, quantity: Math.ceil((part.quantity - hand) / hands) });
    }
    next = (next + part.quantity) % hands;
  }
  return dealt;
}

/** The number of repeats, near `wish` or failing that lower, that leaves least over. */
function repeatsFor(parts: readonly Part[], wish: number, repeatedShare: number): number {
  const total = areaOf(parts);
  const covered = (repeat: number): number =>
    parts.reduce((sum, part) => sum + (part.quantity - (part.quantity % repeat)) * netArea(part), 0) / total;
  for (let around = wish; around >= 1.5; around /= 2) {
    let best = Math.ceil(around * 0.8);
    for (let repeat = best + 1; repeat <= around * 1.7; repeat++)
      if (covered(repeat) > covered(best) + 1e-9) best = repeat;
    if (covered(best) >= repeatedShare) return best;
  }
  return 1;
}

function split(job: Job, parts: readonly Part[], size: number, repeatedShare: number): Block[] {
  if (parts.length === 0) return [];
  const repeat = repeatsFor(parts, copiesOf(parts) / size, repeatedShare);
  const repeated = withQuantities(parts, (part) => Math.floor(part.quantity / repeat));
  const hands = deal(repeated, Math.max(1, Math.round(copiesOf(repeated) / size)));
  return [
    ...hands.map((hand) => ({ job: { ...job, parts: hand }, repeat })),
    ...split(
      job,
      withQuantities(parts, (part) => part.quantity % repeat),
      size,
      repeatedShare,
    ),
  ];
}

/** The blocks of a job on an endless roll, without its fillers. None if it is small enough to search whole. */
export function blocksOf(job: Job, tuning: Tuning['blocks']): Block[] {
  const [roll] = job.stock;
  if (roll.kind !== 'roll' || roll.maxLength !== undefined || job.pinned?.length) return [];
  const parts = job.parts.filter((part) => !part.filler);
  const typicalSize = Math.sqrt(areaOf(parts) / copiesOf(parts));
  const size = Math.max(tuning.parts, (tuning.length * roll.width) / typicalSize);
  return copiesOf(parts) > tuning.least * size
    ? split({ ...job, fill: false }, parts, size, tuning.repeatedShare)
    : [];
}

/** One marker from the blocks' own. */
export function joinBlocks(
  job: Job,
  blocks: readonly { repeat: number; sheet: Sheet | undefined }[],
): Sheet[] {
  let shift = 0;
  const placements = blocks.flatMap(({ repeat, sheet }) => {
    if (!sheet) return [];
    const pitch = usedLength(job, sheet) - 2 * job.margin + job.spacing;
    const from = shift;
    shift += repeat * pitch;
    const copy = (_: unknown, index: number): Sheet['placements'] =>
      sheet.placements.map((placement) => ({ ...placement, x: placement.x + from + index * pitch }));
    return Array.from({ length: repeat }, copy).flat();
  });
  return placements.length > 0 ? [{ stock: job.stock[0].id, repeat: 1, placements }] : [];
}
