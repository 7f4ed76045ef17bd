import type { OrganizationClient } from '@offcut/db';
import type { RackItem } from '@offcut/planning';
import { reservedStock } from '../cutting/reserved.ts';
import { given } from '../input/checks.ts';
import { stockOfItem } from '../stock/stock-document.ts';

export type FreeItem = RackItem & { readonly id: string; readonly materialId: string | null };

/** The stock of some materials and some other items, less what is reserved. */
export async function freeStock(
  db: OrganizationClient,
  materialIds: readonly string[],
  itemIds: readonly string[] = [],
): Promise<FreeItem[]> {
  const rows = await db.stockItem.findMany({
    where: { removedAt: null, OR: [{ materialId: { in: [...materialIds] } }, { id: { in: [...itemIds] } }] },
    orderBy: { id: 'asc' },
  });
  const reserved = await reservedStock(db);
  return rows.map((row) => {
    const { id, materialId, isRemnant, priceCents } = row;
    const { pieces = 0, length = 0 } = reserved.get(id) ?? {};
    const less = (held: number | null, taken: number) => (held === null ? null : Math.max(0, held - taken));
    return {
      ...{ id, materialId, isRemnant },
      stock: { ...stockOfItem(row), ...given({ quantity: less(row.quantity, pieces) }) },
      ...given({ priceCents, lengthOnHand: less(row.lengthOnHand, length) }),
    };
  });
}
