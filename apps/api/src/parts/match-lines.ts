// Which row of a revised parts list each part continues. What has been cut is counted on the part, so it must stay
// with its own line, and never pass to another customer's or to another material.
import { addTo } from '@offcut/model';
import type { Listing } from '../drawings/stored-drawing.ts';
import type { OldPart } from './old-parts.ts';

/** A row of a list. Where it has no drawing, `size` stands for its shape. */
export type ListRow = Listing & {
  readonly size?: string;
  /** Where copies of it are nested or cut, the values that it has now. They may have been typed in. */
  readonly cutFor?: Pick<OldPart, Owner>;
};

const OWNERS = ['materialId', 'customer', 'orderNumber'] as const;
type Owner = (typeof OWNERS)[number];

/** What a list may have left blank before, or leaves blank now. The fewest first. */
const BLANKS: readonly (readonly Owner[])[] = [
  ...OWNERS.map((owner) => [owner]),
  ...OWNERS.map((owner) => OWNERS.filter((other) => other !== owner)),
  OWNERS,
];

/** Among rows of the same owners, the surest first. Each gives nothing for a row that it cannot tell. */
const LIKENESSES: readonly ((row: ListRow) => unknown)[] = [
  ({ list, name, size, line, rules, quantity }) => [list, name, size, line?.due, rules, quantity],
  ({ list, name, size, line, rules }) => [list, name, size, line?.due, rules],
  ({ name, size, line, rules }) => [name, size, line?.due, rules],
  ({ name, size, line }) => [name, size, line?.due],
  ({ name, size, rules, quantity }) => [name, size, rules, quantity],
  ({ name, size, rules }) => [name, size, rules],
  ({ name, size }) => [name, size],
  ({ name }) => name,
  ({ size }) => size ?? 'drawn',
];

type Key = (row: ListRow) => string | undefined;

function keyOf(likeness: (row: ListRow) => unknown, ignored: readonly Owner[], mustBeBlank: boolean): Key {
  const owners = OWNERS.filter((owner) => !ignored.includes(owner));
  return (row) => {
    const like = likeness(row);
    if (!like || (mustBeBlank && ignored.some((owner) => row.line?.[owner]))) return undefined;
    return JSON.stringify([like, owners.map((owner) => row.line?.[owner]?.toLowerCase())]);
  };
}

/** By each earlier row's place, its new one. `dropped` are rows that a revision before this one took out. */
function placesOf(
  present: ReadonlyMap<number, ListRow>,
  dropped: ReadonlyMap<number, ListRow>,
  listed: readonly ListRow[],
): Map<number, number> {
  const places = new Map<number, number>();
  const free = new Map(listed.entries());
  function join(earlier: ReadonlyMap<number, ListRow>, before: Key, after = before): void {
    const open = free.size > 0 ? [...earlier].filter(([row]) => !places.has(row)) : [];
    const waiting = new Map<string | undefined, number[]>();
    for (const [row, listing] of open.reverse()) addTo(waiting, before(listing), row);
    waiting.delete(undefined);
    for (const [place, listing] of waiting.size > 0 ? free : []) {
      const row = waiting.get(after(listing))?.pop();
      if (row !== undefined && free.delete(place)) places.set(row, place);
    }
  }
  for (const earlier of [present, dropped])
    for (const likeness of LIKENESSES) join(earlier, keyOf(likeness, [], false));
  const actual = new Map(
    [...present].map(([row, listing]) => [row, { ...listing, line: { ...listing.line, ...listing.cutFor } }]),
  );
  for (const blank of [[], ...BLANKS])
    for (const likeness of LIKENESSES.slice(-4))
      for (const wasBlank of [true, false])
        join(actual, keyOf(likeness, blank, wasBlank), keyOf(likeness, blank, !wasBlank));
  return places;
}

/** The parts with their rows' places in a new list. Those that it drops get places past its end. */
export function inNewOrder(
  olds: readonly OldPart[],
  rowOf: (old: OldPart) => ListRow | undefined,
  listed: readonly ListRow[],
  earlierLength: number,
): OldPart[] {
  const [present, dropped] = [new Map<number, ListRow>(), new Map<number, ListRow>()];
  for (const old of olds.toSorted((a, b) => a.origin.row - b.origin.row)) {
    const [{ row }, listing] = [old.origin, rowOf(old)];
    const rows = row < earlierLength ? present : dropped;
    if (listing && !rows.get(row)?.cutFor) rows.set(row, listing);
  }
  const places = placesOf(present, dropped, listed);
  let beyond = listed.length;
  return olds.map((old) => {
    const row = places.get(old.origin.row) ?? beyond++;
    places.set(old.origin.row, row);
    return { ...old, origin: { ...old.origin, row } };
  });
}
