import type { StockKind } from '@offcut/db';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { checkName } from '../input/checks.ts';
import { checkDetails, checkGeometry, type StockInput } from './stock-input.ts';

export async function createStockItem(
  tenant: Tenant,
  input: StockInput & { readonly name: string; readonly kind: StockKind },
): Promise<Rows['stockItem']> {
  const data = {
    organizationId: tenant.organizationId,
    name: checkName(input.name),
    ...checkDetails(input),
    ...(await checkGeometry(tenant, input.kind, input)),
  };
  return tenant.change((tx) => tx.stockItem.create({ data }));
}
