// Makes a drawing's rows the parts that it now gives.

import type { Json } from '@offcut/db';
import type { Part } from '@offcut/model';
import type { Listing } from '../drawings/stored-drawing.ts';
import { AS_DRAWN, drawnValues, release, valuesOf } from './listed-values.ts';
import { type Match, matchParts } from './match-parts.ts';
import { rereadMatch } from './match-reread.ts';
import type { OldPart } from './old-parts.ts';
import { likenessOf, type Traits } from './traits.ts';
import type { NewPart, Origin, PartWrite, Values } from './write-parts.ts';

/** A part as its file gives it. */
export type DrawnPart = Part & { readonly traits: Traits };

export interface Request {
  readonly file: string;
  readonly listed: readonly Listing[] | null;
  /** A list has just been applied, and what it says replaces edits. */
  readonly isNewlyListed?: boolean;
  /** The file itself is new, and not only the way that it is read. */
  readonly isRevised?: boolean;
  /** A hash of the file. */
  readonly content: string;
  readonly isUnitNew?: boolean;
  /** In place of any matching: by `placeOf`, the id of the row that each part continues. */
  readonly continued?: ReadonlyMap<string, string>;
}

/** What becomes of one part of the file. */
export type Step = Match<OldPart> & {
  readonly part: DrawnPart;
  readonly write: Omit<NewPart, 'shape'> & Values & { shape?: Json<'Part.shape'> };
};

export const placeOf = ({ row, id }: Pick<Origin, 'row' | 'id'>): string => `${row} ${id}`;

const stemOf = (file: string): string => file.replace(/^.*\//s, '').replace(/\.[a-z]\w*$/i, '') || 'part';

/** Parts that the file does not name are called after it, with a number if there are several. */
const isNumbered = (id: string, stem: string): boolean =>
  id.startsWith(stem) && /^(-\d+)?$/.test(id.slice(stem.length));

/** A part that the file no longer gives is only hidden, so that trying a setting and taking it back loses nothing. */
export const putAway = ({
  id,
  origin,
  removed,
}: Pick<OldPart, 'id' | 'removed'> & { origin: Origin }): PartWrite => ({
  id,
  removed: true,
  origin: { ...origin, away: { wasRemoved: removed } },
});

function matchesIn(
  row: number,
  parts: readonly DrawnPart[],
  olds: readonly OldPart[],
  { file, isUnitNew, isRevised, continued }: Request,
): Match<OldPart>[] {
  const byId = new Map(olds.map((old) => [old.id, old]));
  if (continued) return parts.map(({ id }) => ({ old: byId.get(continued.get(placeOf({ row, id })) ?? '') }));
  const stem = stemOf(file);
  const labelOf = (id: string): string | undefined => (isNumbered(id, stem) ? undefined : id);
  // Of a shape that was edited under release 0.1.0, only its file's proportions are known.
  function filedTraits({ reshaped, origin }: OldPart): Traits {
    const alike =
      reshaped && !origin.drawn ? parts.filter(({ traits }) => likenessOf(traits) === origin.likeness) : [];
    return (alike.find(({ id }) => id === origin.id) ?? alike[0] ?? origin).traits;
  }
  const earlier = olds
    .filter(({ origin }) => origin.row === row)
    .map((old) => ({
      old,
      label: labelOf(old.origin.id),
      traits: filedTraits(old),
      isAway: Boolean(old.origin.away),
    }));
  const fresh = parts.map(({ id, traits }) => ({ label: labelOf(id), traits }));
  return matchParts(fresh, earlier, isUnitNew).map(({ old, couldBe }, at) => {
    const match = { old: old?.old, couldBe: couldBe?.map((each) => each.old) };
    return isRevised ? match : rereadMatch(match, parts[at].traits, isUnitNew);
  });
}

/** Numbered parts keep the names that they had, and a new one gets a number that none has had. */
function namer(file: string, olds: readonly OldPart[]): (part: Part, old?: OldPart) => string {
  const stem = stemOf(file);
  const nameOf = ({ origin }: OldPart): string => origin.drawn?.name ?? origin.id;
  const used = new Set(olds.map(nameOf));
  let number = 1;
  return ({ id }, old) => {
    if (!isNumbered(id, stem)) return id;
    if (old || olds.length === 0) return old ? nameOf(old) : id;
    do number++;
    while (used.has(`${stem}-${number}`));
    return `${stem}-${number}`;
  };
}

/** `taken` holds the project's names, and is brought up to date. */
export function planParts(
  parts: readonly DrawnPart[],
  olds: readonly OldPart[],
  request: Request,
  taken: Set<string>,
): { steps: Step[]; gone: OldPart[] } {
  const listed = request.listed ?? AS_DRAWN;
  const nameFor = namer(request.file, olds);
  const rows = listed.map((_, row) => matchesIn(row, parts, olds, request));
  const names = parts.map((part, at) => nameFor(part, rows[0][at].old));
  const wanted = rows.flatMap((matches, row) => matches.map((match, at) => ({ ...match, row, at })));
  release(olds, taken);
  // Those that continue come first, so that a new part cannot take one's name.
  const steps = wanted
    .sort((a, b) => Number(!a.old) - Number(!b.old))
    .map(({ old, couldBe, row, at }): Step => {
      const part = parts[at];
      const { id, traits, outline, holes, source } = part;
      const origin = {
        row,
        id,
        content: request.content,
        likeness: likenessOf(traits),
        traits,
        drawn: drawnValues(part, names[at]),
      };
      const giving = { origin, listing: listed[row], isOnlyPart: parts.length === 1 };
      const values = valuesOf(giving, old, Boolean(request.isNewlyListed), taken);
      const isOtherFile = old?.origin.content ? old.origin.content !== request.content : request.isRevised;
      const keepsShape = old?.reshaped && !(isOtherFile && old.origin.traits.digest !== traits.digest);
      return {
        old,
        couldBe,
        part,
        write: keepsShape ? values : { ...values, shape: { outline, holes, source }, reshaped: false },
      };
    });
  const kept = new Set(steps.map(({ old }) => old));
  return { steps, gone: olds.filter((old) => !kept.has(old) && !old.origin.away) };
}
