import { type Clash, clashFinder, type FaultCode, type Job, memoize } from '@offcut/model';
import type { Copy, Draft, DraftSheet } from './draft.ts';

export interface Collision extends Clash {
  readonly sheet: number;
  readonly copy: Copy;
  readonly against?: Copy;
}

/** An edit leaves most sheets the same objects, and those are not checked again. */
const clashesOn = memoize((job: Job) =>
  memoize((sheet: DraftSheet) => {
    const clashesOf = clashFinder(job, sheet);
    return sheet.placements.flatMap((copy, index) =>
      clashesOf(copy)
        .filter(({ other = Infinity }) => other > index)
        .map((clash) => ({ ...clash, copy, against: sheet.placements[clash.other ?? -1] })),
    );
  }),
);

/** Every broken distance, with each pair of parts named once. */
export const collisionsOf = (job: Job, { sheets }: Draft): Collision[] =>
  sheets.flatMap((each, sheet) => clashesOn(job)(each).map((clash) => ({ ...clash, sheet })));

const WORDS: Partial<Record<FaultCode, string>> = {
  overlap: 'overlaps',
  spacing: 'is too close to',
  zone: 'lies on a zone of too low a quality',
  'max-length': 'makes the marker too long',
};

export function describeCollision({ copy, code, against }: Collision): string {
  return [copy.part, WORDS[code] ?? 'is too close to an edge, or over it', against?.part]
    .filter(Boolean)
    .join(' ');
}
