// A letter and a colour for each customer's order.
import { type Destination, foldName } from '@offcut/planning';
import type { PlacedNest, RankedOrder } from '../options.ts';

export interface OrderMark extends Pick<Destination, 'customer' | 'order'> {
  readonly letter: string;
  readonly tint: string;
  /** Its place among all, from 0. */
  readonly rank: number;
}

/** Paul Tol's light scheme, whose colours stay apart for the colour-blind, and bear black text. */
const TINTS = [
  '#77aadd',
  '#ee8866',
  '#eedd88',
  '#44bb99',
  '#ffaabb',
  '#99ddff',
  '#bbcc33',
  '#aaaa00',
  '#dddddd',
];
/** Before a number, I and O would read as digits. */
const LETTERS = 'ABCDEFGHJKLMNPQRSTUVWXYZ';

const letterOf = (rank: number): string =>
  (rank < LETTERS.length ? '' : letterOf(Math.floor(rank / LETTERS.length) - 1)) +
  LETTERS[rank % LETTERS.length];

const keyOf = ({ customer = '', order = '' }: Destination): string =>
  `${foldName(customer)}\n${foldName(order)}`;

const rankOf = ({ rank = Number.MAX_SAFE_INTEGER }: RankedOrder): number => rank;

/** The letters do not depend on the order of the nests. */
export function orderMarks(lines: readonly RankedOrder[]): Map<string, OrderMark> {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const distinct = new Map(lines.toReversed().map((line) => [keyOf(line), line]));
  return new Map(
    [...distinct]
      .sort(([a, first], [b, second]) => rankOf(first) - rankOf(second) || compare(a, b) || (a < b ? -1 : 1))
      .map(([key, { customer, order }], rank) => [
        key,
        { customer, order, rank, letter: letterOf(rank), tint: TINTS[rank % TINTS.length] },
      ]),
  );
}

export function orderMarker(nests: readonly PlacedNest[]): (line: Destination) => OrderMark {
  const marks = orderMarks(nests.flatMap(({ orders = [], lines }) => [...orders, ...lines]));
  const known = new Map<Destination, OrderMark>();
  return (line) => {
    const mark = known.get(line) ?? marks.get(keyOf(line));
    if (!mark) throw new Error(`The order has no line for ${keyOf(line)}.`);
    known.set(line, mark);
    return mark;
  };
}
