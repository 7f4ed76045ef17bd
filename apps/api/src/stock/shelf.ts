// What cutting does to the library, and taking it back.
import type { OrganizationClient, StockItem, StockMovementKind, Transaction } from '@offcut/db';
import { quote, type Stock } from '@offcut/model';
import { Refusal } from '@offcut/runtime';
import { groupBy, sumBy } from 'es-toolkit';
import { reservedStock } from '../cutting/reserved.ts';
import { materialNow } from '../materials/find-material.ts';
import { madeOf } from './made-of.ts';
import { type Movement, type Mover, moveStock, openStock, type PhysicalSheet } from './movements.ts';
import { type Piece, remnantName } from './remnant-names.ts';
import { itemOfStock } from './stock-document.ts';

/**
 * Takes one piece for each sheet, or of a roll the length of each marker. A roll's quantity limits its markers in a
 * job, and is not a count of things on the shelf. A deleted item may yet be restored, so it gives what it has.
 */
export async function takeFromShelf(
  tx: Transaction,
  mover: Mover,
  item: StockItem,
  sheets: readonly PhysicalSheet[],
  lengthOf: (sheet: PhysicalSheet) => number,
): Promise<void> {
  const isRoll = item.kind === 'ROLL';
  const there = (isRoll ? item.lengthOnHand : item.quantity) ?? Infinity;
  if (!isRoll && !item.removedAt && there < sheets.length)
    throw new Refusal(
      'OUT_OF_STOCK',
      `The layout takes ${sheets.length} of ${quote(item.name)}, and the library has ${there}. Correct its quantity, or nest again.`,
    );
  let left = item.removedAt ? there : Infinity;
  const movements = sheets.map((sheet): Movement => {
    const taken = Math.min(left, isRoll ? lengthOf(sheet) : 1);
    left -= taken;
    return { kind: 'CUT', sheet, [isRoll ? 'length' : 'pieces']: -taken };
  });
  await moveStock(tx, mover, item.id, movements);
}

interface Source {
  /** As the job had it. */
  readonly stock: Stock;
  /** The library's item, if the stock was one and it is still there. */
  readonly item: StockItem | null;
  /** The job's, for stock that is no item. */
  readonly materialId?: string;
  /** Otherwise the stock's cost was an estimate, which a remnant must not keep as its price. */
  readonly isPriced: boolean;
}

interface Leftover {
  readonly remnant: Stock;
  /** What the codes of all its pieces begin with. */
  readonly code: string;
  /** One for each of some sheets of the same pattern. */
  readonly pieces: readonly (Piece & { readonly sheet: PhysicalSheet })[];
}

/** Remnants take their name and material from what they are left of. If that is priced by its material, so are they. */
export async function shelveRemnants(
  tx: Transaction,
  mover: Mover,
  { stock, item, materialId, isPriced }: Source,
  leftovers: readonly Leftover[],
): Promise<StockItem[]> {
  if (leftovers.length === 0) return [];
  const { organizationId } = mover;
  const { name } = item ?? itemOfStock(organizationId, stock);
  const source = item ?? madeOf(await materialNow(tx, materialId));
  const hasOwnPrice = isPriced && !(item?.materialId && item.priceCents === null);
  const data = leftovers.map(({ remnant, code, pieces }) => ({
    ...itemOfStock(organizationId, remnant),
    name: remnantName(name),
    code: pieces.length > 1 ? code : pieces[0].code,
    materialId: source.materialId,
    material: source.material,
    thickness: source.thickness,
    quantity: pieces.length,
    isRemnant: true,
    sourceLayoutId: pieces[0].sheet.layoutId,
    ...(!hasOwnPrice && { priceCents: null }),
  }));
  return openStock(tx, mover, data, (_, at) =>
    leftovers[at].pieces.map(({ sheet, label }) => ({ kind: 'REMNANT', sheet, label, pieces: 1 })),
  );
}

/** The sheet's latest movement of `kind` for each item, unless that has been taken back. */
export async function standing(
  tx: OrganizationClient,
  { layoutId, pattern, repeat }: PhysicalSheet,
  kind: 'CUT' | 'REMNANT',
) {
  const movements = await tx.stockMovement.findMany({
    where: { layoutId, pattern, repeat, kind: { in: [kind, `${kind}_TAKEN_BACK`] } },
    include: { stockItem: true },
    orderBy: { id: 'asc' },
  });
  return Object.values(groupBy(movements, ({ stockItemId }) => stockItemId))
    .flatMap((ofItem) => ofItem.slice(-1))
    .filter((movement) => movement.kind === kind);
}

const USES: StockMovementKind[] = ['CUT', 'CUT_TAKEN_BACK', 'SPLIT'];

async function unshelveRemnant(
  tx: Transaction,
  mover: Mover,
  { id, name, quantity }: StockItem,
  sheet: PhysicalSheet,
  label: string | null,
): Promise<void> {
  // One that was only counted away has nothing left to take.
  if (quantity === 0) {
    const uses = await tx.stockMovement.findMany({ where: { stockItemId: id, kind: { in: USES } } });
    if (sumBy(uses, ({ pieces }) => pieces) < 0)
      throw new Refusal(
        'REMNANT_USED',
        `This sheet left ${quote(name)}, which has been used since. Take that back first.`,
      );
  }
  const pieces = quantity === 0 ? 0 : -1;
  const item = await moveStock(tx, mover, id, [{ kind: 'REMNANT_TAKEN_BACK', sheet, pieces, label }]);
  const reserved = (await reservedStock(tx, [id])).get(id)?.pieces ?? 0;
  if (reserved > (item.quantity ?? Infinity))
    throw new Refusal(
      'REMNANT_USED',
      `This sheet left ${quote(name)}, which an accepted nest counts on. Release that nest first.`,
    );
  const count = (kind: StockMovementKind): Promise<number> =>
    tx.stockMovement.count({ where: { stockItemId: id, kind } });
  if (!item.quantity && !item.removedAt && (await count('REMNANT')) === (await count('REMNANT_TAKEN_BACK')))
    await tx.stockItem.update({ where: { id }, data: { removedAt: new Date() } });
}

/**
 * The reverse of both, from the ledger: the sheet's remnants leave the library, and what it took is back. It gives the
 * ids of those remnants, and is refused if one has been used or reserved.
 */
export async function putBackOnShelf(tx: Transaction, mover: Mover, sheet: PhysicalSheet): Promise<string[]> {
  const remnants = await standing(tx, sheet, 'REMNANT');
  for (const { stockItem, label } of remnants) await unshelveRemnant(tx, mover, stockItem, sheet, label);
  for (const { stockItemId, pieces, length } of await standing(tx, sheet, 'CUT'))
    await moveStock(tx, mover, stockItemId, [
      { kind: 'CUT_TAKEN_BACK', sheet, pieces: -pieces, length: -length },
    ]);
  return remnants.map(({ stockItemId }) => stockItemId);
}
