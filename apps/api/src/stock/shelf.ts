// What cutting does to the library.
import type { StockItem, Transaction } from '@offcut/db';
import { quote, type Stock } from '@offcut/model';
import { Refusal } from '@offcut/runtime';
import { itemOfStock } from './stock-document.ts';

/** A roll's quantity limits its markers in a job, and is not a count of things on the shelf. */
export async function takeFromShelf(tx: Transaction, item: StockItem, pieces: number): Promise<void> {
  if (item.quantity === null || item.kind === 'ROLL') return;
  const { count } = await tx.stockItem.updateMany({
    where: { id: item.id, quantity: { gte: pieces } },
    data: { quantity: { decrement: pieces } },
  });
  if (count === 0)
    throw new Refusal(
      'OUT_OF_STOCK',
      `The layout takes ${pieces} of ${quote(item.name)}, and the library has ${item.quantity}. Correct its quantity, or nest again.`,
    );
}

interface Cut {
  readonly organizationId: string;
  readonly layoutId: string;
  /** As the job had it. */
  readonly stock: Stock;
  /** The library's item, if the stock was one and it is still there. */
  readonly item: StockItem | null;
  /** Otherwise the stock's cost was an estimate, which a remnant must not keep as its price. */
  readonly isPriced: boolean;
}

/** Remnants take their name, material and thickness from what they are left of. */
export function shelveRemnants(
  tx: Transaction,
  { organizationId, layoutId, stock, item, isPriced }: Cut,
  remnants: readonly Stock[],
): Promise<StockItem[]> {
  const { name } = item ?? itemOfStock(organizationId, stock);
  const data = remnants.map((remnant) => ({
    ...itemOfStock(organizationId, remnant),
    name: `${name.replace(/ \(remnant\)$/, '')} (remnant)`,
    material: item?.material,
    thickness: item?.thickness,
    isRemnant: true,
    sourceLayoutId: layoutId,
    ...(!isPriced && { priceCents: null }),
  }));
  return tx.stockItem.createManyAndReturn({ data });
}
