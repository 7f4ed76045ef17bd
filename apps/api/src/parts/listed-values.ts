// A part's values: what its file gives, times what a parts list asks, under the user's edits.
import { isDeepStrictEqual } from 'node:util';
import { MAX_COPIES, type Part } from '@offcut/model';
import { clamp } from 'es-toolkit';
import type { Listing } from '../drawings/stored-drawing.ts';
import { oneLine } from '../input/checks.ts';
import { DISTINCTIONS, NO_LINE } from './line-values.ts';
import type { OldPart } from './old-parts.ts';
import { PartNames } from './part-names.ts';
import type { Origin, PartWrite, Values } from './write-parts.ts';

export const AS_DRAWN: readonly Listing[] = [{ quantity: 1, rules: {} }];

export function drawnValues(
  { quantity, rotations, tilt, mirror, priority = 0, filler = false, minQuality }: Part,
  name: string,
): Values {
  return { name, quantity, rotations, tilt, mirror, priority, filler, minQuality: minQuality ?? null };
}

function listedValues(drawn: Values, { quantity, name, rules, line }: Listing, isOnlyPart: boolean): Values {
  const values = { ...drawn, ...rules, ...line };
  return {
    ...values,
    name: oneLine((isOnlyPart && name) || drawn.name) || 'part',
    quantity: Math.min(drawn.quantity * quantity, 2 * MAX_COPIES),
    priority: clamp(Math.round(values.priority), -1e9, 1e9),
  };
}

/** The values in which a row differs from what its file gave. */
export function editsOf(old: OldPart, overruled: readonly string[] = []): Partial<Values> {
  const edits = Object.entries({ ...NO_LINE, ...old.origin.given }).map(([key, value]) => [
    key,
    Reflect.get(old, key),
    value,
  ]);
  return Object.fromEntries(
    edits.filter(([key, now, was]) => !overruled.includes(key) && !isDeepStrictEqual(now, was)),
  );
}

interface Giving {
  readonly origin: Omit<Origin, 'given' | 'drawn'> & { readonly drawn: Values };
  readonly listing: Listing;
  readonly isOnlyPart: boolean;
}

/** A row's values. Its name is added to `taken`. */
export function valuesOf(
  { origin, listing, isOnlyPart }: Giving,
  old: OldPart | undefined,
  isListNew: boolean,
  taken: PartNames,
) {
  const isNewlyListed = isListNew && !listing.isCarried;
  const given = listedValues(origin.drawn, listing, isOnlyPart);
  const overruled = isNewlyListed
    ? ['quantity', ...(listing.name ? ['name'] : []), ...Object.keys({ ...listing.rules, ...listing.line })]
    : [];
  const edits = old ? editsOf(old, overruled) : {};
  // A list that asks for a part brings it back, and one that does not leaves it deleted.
  const removed =
    !(isNewlyListed && listing.quantity > 0) && Boolean(old?.origin.away?.wasRemoved ?? old?.removed);
  const values = { ...NO_LINE, ...given, ...edits };
  const isAlikeByHand = old?.name === values.name && !old.removed && DISTINCTIONS.some((key) => key in edits);
  const name = removed ? values.name : isAlikeByHand ? taken.keep(values) : taken.claim(values);
  return {
    ...values,
    name,
    removed,
    origin: {
      ...origin,
      listing: listing === AS_DRAWN[0] ? undefined : listing,
      given: edits.name ? given : { ...given, name },
    },
  };
}

export function release(olds: readonly OldPart[], taken: PartNames): void {
  for (const old of olds) if (!old.removed) taken.release(old);
}

/** Applies a list without the file, which takes rows that know what the file gave. */
export function planListing(
  olds: readonly OldPart[],
  listed: readonly Listing[],
  taken: PartNames,
): PartWrite[] {
  const present = olds.filter(({ origin }) => !origin.away);
  release(present, taken);
  const writes = present.map((old) =>
    relisted(old, listed[old.origin.row], present.length === listed.length, taken),
  );
  return [...writes, ...olds.flatMap((old) => (old.origin.away ? relistedAway(old, listed) : []))];
}

function relisted(
  old: OldPart,
  listing: Listing,
  isOnlyPart: boolean,
  taken: PartNames,
): PartWrite & { origin: Origin } {
  const { drawn = old.origin.given, ...origin } = old.origin;
  return { ...valuesOf({ origin: { ...origin, drawn }, listing, isOnlyPart }, old, true, taken), id: old.id };
}

/** A part that its file does not give just now must come back with what the list asks, and not with an older edit. */
export function relistedAway(old: OldPart, listed: readonly Listing[]): PartWrite {
  const { id, origin } = old;
  if (!listed[origin.row]) return { id, origin, removed: true };
  const write = relisted(old, listed[origin.row], true, new PartNames());
  return { ...write, removed: true, origin: { ...write.origin, drawn: origin.drawn } };
}
