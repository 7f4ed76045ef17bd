import type { Purchase } from '@offcut/planning';
import type { Tenant } from '../access/tenant.ts';
import { figuresOf } from '../layouts/measures.ts';
import type { Basis } from './basis.ts';
import { remembered } from './remembered.ts';
import type { Opened } from './settle.task.ts';

export async function opened({ material, lines, items, prices, documents }: Basis): Promise<Opened> {
  return { material, lines, items, prices, ...(await documents()) };
}

/** What to buy for the copies that found no stock. */
export async function purchasesOf(tenant: Tenant, bases: readonly Basis[]): Promise<Purchase[]> {
  const purchases: Purchase[] = [];
  for (const basis of bases) {
    const { facts, material, items, layout } = basis;
    if (layout && (await figuresOf(tenant, layout)).missing === 0) continue;
    const work = async () => tenant.run('The purchase list', 'purchasesFor', await opened(basis));
    purchases.push(...(await remembered(tenant, ['purchases', facts, material, items], work)));
  }
  return purchases;
}
