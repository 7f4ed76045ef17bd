import type { StockKind } from '@offcut/db';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { checkName, type Optional, oneLine } from '../input/checks.ts';
import { stamped } from '../projects/change-project.ts';
import { addChoice } from './edit-choices.ts';
import { settleMaterial } from './made-of.ts';
import { moveStock, openStock } from './movements.ts';
import { noSuchStock } from './stock-choice.ts';
import { checkDetails, checkGeometry, type StockInput } from './stock-input.ts';

export async function createStockItem(
  tenant: Tenant,
  input: StockInput & { readonly name: string; readonly kind: StockKind } & Optional<{
      projectId: string;
      fromStockItemId: string;
    }>,
): Promise<Rows['stockItem']> {
  const data = {
    organizationId: tenant.organizationId,
    name: checkName(input.name),
    ...checkDetails(input.kind, input),
    ...(await checkGeometry(tenant, input.kind, input)),
  };
  return tenant.change(async (tx) => {
    if (input.fromStockItemId) {
      const stack = await tx.stockItem.findFirst({
        where: { id: oneLine(input.fromStockItemId), removedAt: null },
      });
      if (!stack) throw noSuchStock('fromStockItemId');
      if (stack.quantity !== 0 && stack.kind !== 'ROLL')
        await moveStock(tx, tenant, stack.id, [{ kind: 'SPLIT', pieces: -1, note: data.name }]);
    }
    const material = await settleMaterial(tx, tenant.organizationId, data);
    const [item] = await openStock(tx, tenant, [{ ...data, ...material }]);
    if (input.projectId) await addChoice(tx, await stamped(tx, oneLine(input.projectId)), item);
    return item;
  });
}
