import { type Clash, clashFinder, type FaultCode, type Job, memoize } from '@offcut/model';
import type { Copy, Draft, DraftSheet } from './draft.ts';

export interface Collision extends Omit<Clash, 'other'> {
  readonly sheet: number;
  readonly copy: Copy;
  readonly against?: Copy;
}

type Found = Omit<Collision, 'sheet'>;

/** For each copy, the last sheet that it was checked on. An edit leaves most copies the same objects. */
const checksOf = memoize((_: Job) => new WeakMap<Copy, { sheet: DraftSheet; found: readonly Found[] }>());

/** Tests only the copies that are new since the sheet was last checked. */
function check(job: Job, sheet: DraftSheet): readonly Found[] {
  const checks = checksOf(job);
  const { placements } = sheet;
  const last = placements.map((copy) => checks.get(copy)).find((each) => each?.sheet.stock === sheet.stock);
  if (last?.sheet === sheet) return last.found;
  const [known, present] = [new Set(last?.sheet.placements), new Set(placements)];
  const kept =
    last?.found.filter(({ copy, against = copy }) => present.has(copy) && present.has(against)) ?? [];
  const clashesOf = clashFinder(job, sheet);
  const added = placements.flatMap((copy, index) =>
    (known.has(copy) ? [] : clashesOf(copy))
      .filter(({ other = Infinity }) => other > index || known.has(placements[other]))
      .map(({ code, at, other = -1 }) => ({ code, at, copy, against: placements[other] })),
  );
  const result = { sheet, found: [...kept, ...added] };
  for (const copy of placements) checks.set(copy, result);
  return result.found;
}

/** Every broken distance, with each pair of parts named once. */
export const collisionsOf = (job: Job, { sheets }: Draft): Collision[] =>
  sheets.flatMap((each, sheet) => check(job, each).map((clash) => ({ ...clash, sheet })));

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
