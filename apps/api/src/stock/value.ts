import type { StockItem } from '@offcut/db';
import { pricer } from '@offcut/planning';
import type { Tenant } from '../access/tenant.ts';
import { materialOfRow } from '../materials/material-document.ts';
import { AT_HAND_OR_FOR_SALE, rackItemOf } from './rack.ts';

/** Cents for a piece or a metre: its own price, or else what its material and that material's other stock make it. */
export async function worthOf({ load, db }: Tenant, item: StockItem): Promise<number | null> {
  if (item.priceCents !== null || !item.materialId) return item.priceCents;
  const [found] = await load.grouped('pricer', 'id', item.materialId, async (ids) => {
    const rows = await db.material.findMany({
      where: { id: { in: ids } },
      include: { stockItems: { where: AT_HAND_OR_FOR_SALE } },
    });
    return rows.map(({ stockItems, ...row }) => ({
      id: row.id,
      price: pricer(
        stockItems.map((each) => rackItemOf(each)),
        materialOfRow(row),
      ),
    }));
  });
  return found?.price(rackItemOf(item)) ?? null;
}
