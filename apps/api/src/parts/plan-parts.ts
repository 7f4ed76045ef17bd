// Makes a drawing's rows the parts that it now gives.

import type { Json } from '@offcut/db';
import type { Part } from '@offcut/model';
import { groupBy } from 'es-toolkit';
import type { Listing } from '../drawings/stored-drawing.ts';
import { AS_DRAWN, drawnValues, release, valuesOf } from './listed-values.ts';
import { type Match, matchParts } from './match-parts.ts';
import { rereadMatch } from './match-reread.ts';
import type { OldPart } from './old-parts.ts';
import type { PartNames } from './part-names.ts';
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

/** `olds` are of one row of the list. */
function matchesIn(
  parts: readonly DrawnPart[],
  olds: readonly OldPart[],
  { file, isUnitNew, isRevised }: Request,
): Match<OldPart>[] {
  const stem = stemOf(file);
  const labelOf = (id: string): string | undefined => (isNumbered(id, stem) ? undefined : id);
  // Of a shape that was edited under release 0.1.0, only its file's proportions are known.
  function filedTraits({ reshaped, origin }: OldPart): Traits {
    const alike =
      reshaped && !origin.drawn ? parts.filter(({ traits }) => likenessOf(traits) === origin.likeness) : [];
    return (alike.find(({ id }) => id === origin.id) ?? alike[0] ?? origin).traits;
  }
  const earlier = olds.map((old) => ({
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

/** A hand-made shape outlives everything but a file that gives the part another. */
export function keepsShape(old: OldPart | undefined, { traits }: DrawnPart, request: Request): boolean {
  const isOtherFile = old?.origin.content ? old.origin.content !== request.content : request.isRevised;
  return Boolean(old?.reshaped && !(isOtherFile && old.origin.traits.digest !== traits.digest));
}

/** One part of the file, for one row of the list. */
type Wanted = Match<OldPart> & { readonly row: number; readonly part: DrawnPart; readonly name: string };

function planOf(
  wanted: readonly Wanted[],
  olds: readonly OldPart[],
  request: Request,
  taken: PartNames,
): { steps: Step[]; gone: OldPart[] } {
  const listed = request.listed ?? AS_DRAWN;
  release(olds, taken);
  // Those that continue come first, so that a new part cannot take one's name.
  const steps = wanted
    .toSorted((a, b) => Number(!a.old) - Number(!b.old))
    .map(({ old, couldBe, row, part, name }): Step => {
      const { id, traits, outline, holes, source } = part;
      const origin = {
        row,
        id,
        content: request.content,
        likeness: likenessOf(traits),
        traits,
        drawn: drawnValues(part, name),
      };
      const giving = { origin, listing: listed[row], isOnlyPart: wanted.length === listed.length };
      const values = valuesOf(giving, old, Boolean(request.isNewlyListed), taken);
      const shape = { outline, holes, source };
      return {
        old,
        couldBe,
        part,
        write: keepsShape(old, part, request) ? values : { ...values, shape, reshaped: false },
      };
    });
  const kept = new Set(steps.map(({ old }) => old));
  return { steps, gone: olds.filter((old) => !kept.has(old) && !old.origin.away) };
}

/** Every part of a drawing, for each of its rows in a list. `taken` holds the project's names, and is brought up to date. */
export function planParts(
  parts: readonly DrawnPart[],
  olds: readonly OldPart[],
  request: Request,
  taken: PartNames,
): ReturnType<typeof planOf> {
  const { continued } = request;
  const byId = new Map(olds.map((old) => [old.id, old]));
  const byRow = groupBy(olds, ({ origin }) => origin.row);
  const rows = (request.listed ?? AS_DRAWN).map((_, row): Match<OldPart>[] =>
    continued
      ? parts.map(({ id }) => ({ old: byId.get(continued.get(placeOf({ row, id })) ?? '') }))
      : matchesIn(parts, byRow[row] ?? [], request),
  );
  // A part is called the same on every line, also where all its lines are new.
  const last = olds.find(({ origin }) => !origin.away);
  const areAllNew = last && rows.every((_, row) => !byRow[row]);
  const namesakes = areAllNew ? [matchesIn(parts, byRow[last.origin.row], request)] : rows;
  const nameFor = namer(request.file, olds);
  const names = parts.map((part, at) =>
    nameFor(part, namesakes.find((matches) => matches[at].old)?.[at].old),
  );
  const wanted = rows.flatMap((matches, row) =>
    matches.map((match, at) => ({ ...match, row, part: parts[at], name: names[at] })),
  );
  return planOf(wanted, olds, request, taken);
}

/** The parts that a list gives by their sizes, one for each of the `listed` rows. */
export function planSized(
  parts: readonly DrawnPart[],
  olds: readonly OldPart[],
  request: Request,
  taken: PartNames,
): ReturnType<typeof planOf> {
  const byRow = new Map(olds.map((old) => [old.origin.row, old]));
  const wanted = parts.map((part, row) => ({ old: byRow.get(row), row, part, name: part.id }));
  // By age, so that namesakes keep their numbers when their rows change places.
  const age = ({ old }: Wanted): string => old?.id ?? '';
  return planOf(
    wanted.sort((a, b) => Number(age(a) > age(b)) - Number(age(a) < age(b))),
    olds,
    request,
    taken,
  );
}
