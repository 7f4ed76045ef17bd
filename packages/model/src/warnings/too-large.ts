import { boxLength, boxWidth, ringBounds } from '@offcut/geometry';
import type { Job, Part } from '../job.ts';
import type { Unplaced } from '../layout.ts';
import { partOf } from '../lookup.ts';
import { figure } from '../quote.ts';
import { PLAIN_VOICE, type Voice } from './voice.ts';

type Lengths = Pick<Voice, 'length' | 'size'>;

/** The reason of a part that fits no stock. It is the only reason that holds lengths. */
export function tooLarge(job: Job, part: Part, { length, size }: Lengths = PLAIN_VOICE): string {
  const box = ringBounds(part.outline);
  const [along, across, margin] = [boxLength(box), boxWidth(box), job.margin].map((mm) => Number(figure(mm)));
  const andMargin = margin > 0 ? `, and the margin is ${length(margin)}` : '';
  return `larger than every stock at its allowed angles (it measures ${size(along, across)}${andMargin})`;
}

/** A layout keeps a reason only as text, so the job supplies the lengths that a front end words in its own way. */
export function wordedReason(job: Job, { part, reason }: Unplaced, lengths: Lengths): string {
  const left = partOf(job, part);
  return reason === tooLarge(job, left) ? tooLarge(job, left, lengths) : reason;
}
