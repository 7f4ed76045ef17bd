import type { OrganizationClient } from '@offcut/db';
import type { RackItem } from '@offcut/planning';
import { reservedStock } from '../cutting/reserved.ts';
import { AT_HAND_OR_FOR_SALE, rackItemOf } from '../stock/rack.ts';

export type FreeItem = RackItem & { readonly id: string; readonly materialId: string | null };

/** The stock of some materials, and some other items also if they are used up, less what is reserved. */
export async function freeStock(
  db: OrganizationClient,
  materialIds: readonly string[],
  itemIds: readonly string[],
): Promise<FreeItem[]> {
  const ofMaterials = { ...AT_HAND_OR_FOR_SALE, materialId: { in: [...materialIds] } };
  const rows = await db.stockItem.findMany({
    where: { OR: [ofMaterials, { id: { in: [...itemIds] }, removedAt: null }] },
    orderBy: { id: 'asc' },
  });
  const reserved = await reservedStock(db);
  return rows.map((row) => ({
    ...rackItemOf(row, reserved.get(row.id)),
    id: row.id,
    materialId: row.materialId,
  }));
}
