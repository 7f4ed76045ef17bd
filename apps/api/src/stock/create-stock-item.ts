import type { StockKind, Transaction } from '@offcut/db';
import { quote } from '@offcut/model';
import { Refusal } from '@offcut/runtime';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { reservedStock } from '../cutting/reserved.ts';
import { checkName, type Optional, oneLine } from '../input/checks.ts';
import { stamped } from '../projects/change-project.ts';
import { addChoice } from './edit-choices.ts';
import { freeOf } from './free.ts';
import { settleMaterial } from './made-of.ts';
import { moveStock, openStock } from './movements.ts';
import { noSuchStock } from './stock-choice.ts';
import { checkDetails, checkGeometry, type StockInput } from './stock-input.ts';

/** Takes the piece that becomes the item `name` from its stack. A reserved one would be counted on twice. */
async function splitOff(tx: Transaction, tenant: Tenant, stackId: string, name: string): Promise<void> {
  const stack = await tx.stockItem.findFirst({ where: { id: oneLine(stackId), removedAt: null } });
  if (!stack) throw noSuchStock('fromStockItemId');
  if (stack.quantity === 0 || stack.kind === 'ROLL') return;
  if (freeOf(stack, (await reservedStock(tx, [stack.id])).get(stack.id)).quantity === 0)
    throw new Refusal(
      'OUT_OF_STOCK',
      `Accepted nests count on every piece of ${quote(stack.name)}. Release one of them first.`,
      'fromStockItemId',
    );
  await moveStock(tx, tenant, stack.id, [{ kind: 'SPLIT', pieces: -1, note: name }]);
}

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
    if (input.fromStockItemId) await splitOff(tx, tenant, input.fromStockItemId, data.name);
    const material = await settleMaterial(tx, tenant.organizationId, data);
    const [item] = await openStock(tx, tenant, [{ ...data, ...material }]);
    if (input.projectId) await addChoice(tx, await stamped(tx, oneLine(input.projectId)), item);
    return item;
  });
}
