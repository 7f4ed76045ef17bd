// The ledger of stock. Nothing else writes a quantity or a length on hand, so an item's movements add up to both.
import {
  insertEach,
  type Prisma,
  type StockItem,
  type StockMovementKind,
  type Transaction,
  updateEach,
} from '@offcut/db';
import { MAX_COPIES, quote } from '@offcut/model';
import { Refusal } from '@offcut/runtime';
import { type Actor, nameOfActor } from '../access/actor.ts';
import { invalid } from '../input/checks.ts';

/** In millimetres. */
export const LONGEST_ON_HAND = 1e9;
/** By this much the rounded lengths of a roll's markers may exceed the roll that they were nested on. */
const ROUNDING_MM = 0.5;

/** Such as a `Tenant`. */
export interface Mover {
  readonly organizationId: string;
  readonly actor?: Actor;
}

/** One sheet or marker on the table. `pattern` is its place in the layout's `sheets`, and both count from 0. */
export interface PhysicalSheet {
  readonly layoutId: string;
  readonly pattern: number;
  readonly repeat: number;
}

/** Null is unlimited. */
export type OnHand = Pick<StockItem, 'quantity' | 'lengthOnHand'>;

export interface Movement {
  readonly kind: StockMovementKind;
  /** What is added, or below 0 taken. What is unlimited stays so. */
  readonly pieces?: number;
  readonly length?: number;
  /** A count, which holds whatever was there. */
  readonly to?: Partial<OnHand>;
  readonly note?: string | null;
  readonly sheet?: PhysicalSheet;
  /** Of the piece that the sheet left. */
  readonly label?: string | null;
}

const toMicrometres = (length: number): number => Math.round(1000 * length) / 1000;
const metres = (length: number): string => `${Number((length / 1000).toFixed(3))} m`;

function after(name: string, before: OnHand, { pieces = 0, length = 0, to = {} }: Movement): OnHand {
  const {
    quantity = before.quantity === null ? null : before.quantity + pieces,
    lengthOnHand = before.lengthOnHand === null ? null : before.lengthOnHand + length,
  } = to;
  const lack = (taken: number | string, left: number | string | null): Refusal =>
    new Refusal(
      'OUT_OF_STOCK',
      `This takes ${taken} of ${quote(name)}, and the library has ${left}. Correct what is on the shelf, or nest again.`,
    );
  if (Number(quantity) < 0) throw lack(-pieces, before.quantity);
  if (Number(lengthOnHand) < -ROUNDING_MM) throw lack(metres(-length), metres(Number(before.lengthOnHand)));
  if (Number(quantity) > MAX_COPIES || Number(lengthOnHand) > LONGEST_ON_HAND)
    throw invalid(pieces ? 'pieces' : 'length', `That is more of ${quote(name)} than the library can count.`);
  return { quantity, lengthOnHand: lengthOnHand && toMicrometres(Math.max(0, lengthOnHand)) };
}

function book(
  { organizationId, actor }: Mover,
  item: OnHand & Pick<StockItem, 'id' | 'name'>,
  movements: readonly Movement[],
): { entries: Prisma.StockMovementCreateManyInput[]; onHand: OnHand } {
  let onHand: OnHand = { quantity: item.quantity, lengthOnHand: item.lengthOnHand };
  const entries = movements.map((movement) => {
    const before = onHand;
    onHand = after(item.name, before, movement);
    return {
      ...{ organizationId, stockItemId: item.id, kind: movement.kind, note: movement.note },
      pieces: Number(onHand.quantity) - Number(before.quantity),
      length: toMicrometres(Number(onHand.lengthOnHand) - Number(before.lengthOnHand)),
      quantityAfter: onHand.quantity,
      lengthAfter: onHand.lengthOnHand,
      actor: actor && nameOfActor(actor),
      label: movement.label,
      ...movement.sheet,
    };
  });
  return { entries, onHand };
}

const ENTRY = {
  organizationId: 'text',
  stockItemId: 'text',
  kind: '"StockMovementKind"',
  actor: 'text',
  note: 'text',
  pieces: 'int',
  length: 'float8',
  quantityAfter: 'int',
  lengthAfter: 'float8',
  layoutId: 'text',
  pattern: 'int',
  repeat: 'int',
  label: 'text',
} as const;

const enter = (tx: Transaction, entries: readonly Prisma.StockMovementCreateManyInput[]): Promise<unknown> =>
  insertEach(tx, 'StockMovement', ENTRY, entries);

/** Books movements of one item, in turn, and gives it as it then is. The caller holds the organization's lock. */
export async function moveStock(
  tx: Transaction,
  mover: Mover,
  stockItemId: string,
  movements: readonly Movement[],
): Promise<StockItem> {
  const where = { id: stockItemId };
  const { entries, onHand } = book(mover, await tx.stockItem.findFirstOrThrow({ where }), movements);
  await enter(tx, entries);
  return tx.stockItem.update({ where, data: onHand });
}

/** Adds items to the library. `openingOf` accounts for what each starts with, and by default is one opening count. */
export async function openStock(
  tx: Transaction,
  mover: Mover,
  data: readonly Prisma.StockItemCreateManyInput[],
  openingOf: (onHand: OnHand, at: number) => readonly Movement[] = (to) => [{ kind: 'OPENING', to }],
): Promise<StockItem[]> {
  const items = await tx.stockItem.createManyAndReturn({
    data: data.map((item) => ({
      ...item,
      lengthOnHand: item.lengthOnHand && toMicrometres(item.lengthOnHand),
    })),
  });
  const entries = items.flatMap(({ id, name, quantity, lengthOnHand }, at) => {
    const empty = { id, name, quantity: quantity && 0, lengthOnHand: lengthOnHand && 0 };
    return book(mover, empty, openingOf({ quantity, lengthOnHand }, at)).entries;
  });
  await enter(tx, entries);
  return items;
}

interface Count {
  /** As it has been read in this transaction. */
  readonly item: StockItem;
  readonly to: Partial<OnHand>;
}

/** Sets what is on the shelf. A count that agrees with what is stored is not entered. */
export async function correctEach(
  tx: Transaction,
  mover: Mover,
  counts: readonly Count[],
  note?: string | null,
): Promise<void> {
  const booked = counts.flatMap(({ item, to }) => {
    const { entries, onHand } = book(mover, item, [{ kind: 'CORRECTION', to, note }]);
    const isSame = onHand.quantity === item.quantity && onHand.lengthOnHand === item.lengthOnHand;
    return isSame ? [] : { entries, row: { id: item.id, ...onHand, updatedAt: new Date() } };
  });
  await enter(
    tx,
    booked.flatMap(({ entries }) => entries),
  );
  const types = { quantity: 'int', lengthOnHand: 'float8', updatedAt: 'timestamptz' } as const;
  await updateEach(
    tx,
    'StockItem',
    types,
    booked.map(({ row }) => row),
  );
}
