// Several lists may name one drawing, as two customers' do.

import { isDeepStrictEqual } from 'node:util';
import { foldName } from '@offcut/planning';
import { omit, uniqBy } from 'es-toolkit';
import type { Listing } from '../drawings/stored-drawing.ts';
import { spellingOf } from '../parts/listed-materials.ts';

export const LEFT_OUT: readonly Listing[] = [{ quantity: 0, rules: {} }];

/** Its material, its customer and its order, each empty where it does not say. */
const ownersOf = ({ material, line }: Listing): string[] =>
  [spellingOf(material), line?.customer, line?.orderNumber].map((text) => foldName(text ?? ''));

const differ = (a: readonly string[], b: readonly string[]): boolean =>
  a.some((owner, at) => owner !== '' && b[at] !== '' && owner !== b[at]);

/**
 * A drawing's rows once a list has asked for `rows`. They replace that list's own, and another's unless that is for
 * another material, customer or order. What is pasted only adds, and is replaced by no other list.
 */
export function withList(present: readonly Listing[], rows: readonly Listing[]): Listing[] {
  const [{ list, isPasted }] = rows;
  const others = present.filter((listing) => listing.list !== list && listing.quantity > 0);
  const owners = others.length > 0 ? uniqBy(rows.map(ownersOf), String) : [];
  const stands = (listing: Listing): boolean => {
    const own = ownersOf(listing);
    return Boolean(isPasted ?? listing.isPasted) || owners.every((each) => differ(each, own));
  };
  return [...others.filter(stands), ...rows];
}

/** The rows that other lists ask for. */
export const ofOthers = (present: readonly Listing[], lists: readonly string[]): Listing[] =>
  present.filter(({ list }) => list !== undefined && !lists.includes(list));

/** As they are stored, for a change that is not about them. */
export const asCarried = (stored: readonly Listing[] | null): Listing[] =>
  (stored ?? []).map((listing) => ({ ...listing, isCarried: true }));

/** Lines that no list asks for any more stay what they are, with nothing to cut. */
export const leftOut = (present: readonly Listing[]): readonly Listing[] =>
  present.some(({ line, material }) => line ?? material)
    ? present.map(({ isCarried: _, ...listing }) => ({ ...listing, quantity: 0 }))
    : LEFT_OUT;

export const askAlike = (a: readonly Listing[], b: readonly Listing[]): boolean =>
  a.length === b.length &&
  a.every((row, at) => isDeepStrictEqual(omit(row, ['list']), omit(b[at], ['list'])));

/** Whether each earlier row is sure to have a new one, and no row is left over. */
export function keepsLines(before: readonly Listing[], after: readonly Listing[]): boolean {
  const [was, is] = [before, after].map((rows) =>
    rows
      .map((row) => JSON.stringify([spellingOf(row.material), row.line?.customer, row.line?.orderNumber]))
      .sort(),
  );
  return isDeepStrictEqual(was, is);
}
