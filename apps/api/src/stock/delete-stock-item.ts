import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { oneLine } from '../input/checks.ts';
import { adoptMaterialsOf } from '../materials/adopt-stock-materials.ts';
import { noSuchStock } from './stock-choice.ts';

/** It keeps its quantity and its movements, for as long as it can be restored. */
export function deleteStockItem(tenant: Tenant, { id, name }: Rows['stockItem']): Promise<string> {
  return tenant.change(async (tx) => {
    await tx.stockItem.update({ where: { id }, data: { removedAt: new Date() } });
    await tenant.audit('stock.delete', id, { name }, tx);
    return id;
  });
}

/** It returns to the projects that had chosen it, unless they have chosen anew. */
export function restoreStockItem(tenant: Tenant, id: string): Promise<Rows['stockItem']> {
  return tenant.change(async (tx) => {
    const [item] = await tx.stockItem.updateManyAndReturn({
      where: { id: oneLine(id) },
      data: { removedAt: null },
    });
    if (!item) throw noSuchStock('stockItemId');
    await tenant.audit('stock.restore', id, { name: item.name }, tx);
    if (item.materialId) return item;
    await adoptMaterialsOf(tx, tenant.organizationId);
    return tx.stockItem.findFirstOrThrow({ where: { id: item.id } });
  });
}
