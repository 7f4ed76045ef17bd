import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';

export function deleteStockItem(tenant: Tenant, { id, name }: Rows['stockItem']): Promise<string> {
  return tenant.change(async (tx) => {
    await tx.stockItem.delete({ where: { id } });
    await tenant.audit('stock.delete', id, { name }, tx);
    return id;
  });
}
