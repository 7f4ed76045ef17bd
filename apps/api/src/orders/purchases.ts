import type { Purchase } from '@offcut/planning';
import type { Tenant } from '../access/tenant.ts';
import { figuresOf } from '../layouts/measures.ts';
import type { Basis } from './basis.ts';
import { type Position, positionOf, restAfter } from './position.ts';
import { remembered } from './remembered.ts';
import type { Opened } from './settle.task.ts';
import { needsNoTrial, trialOf } from './trial.ts';

export async function opened({ material, lines, items, prices, documents }: Basis): Promise<Opened> {
  return { material, lines, items, prices, ...(await documents()) };
}

/** What to buy for the copies that one layout or trial has left out. */
export async function purchasesOf(tenant: Tenant, basis: Basis): Promise<Purchase[]> {
  const { facts, material, items, layout, estimate } = basis;
  if (estimate) return [...estimate.purchases];
  if (layout && (await figuresOf(tenant, layout)).missing === 0) return [];
  const work = async () => tenant.run('The purchase list', 'purchasesFor', await opened(basis));
  return remembered(tenant, ['purchases', facts, material, items], work);
}

/** The project's one list: for what neither a layout that counts nor the free stock holds. */
export async function toBuyOf(tenant: Tenant, { order, holding }: Position): Promise<Purchase[]> {
  const purchases: Purchase[] = [];
  for (const left of restAfter(order, holding))
    if (!(await needsNoTrial(tenant, left)))
      purchases.push(...(await purchasesOf(tenant, await trialOf(tenant, left))));
  return purchases;
}

export type ShopPurchase = Purchase & { readonly organizationId: string };

export async function purchasesOfProject(tenant: Tenant, projectId: string): Promise<ShopPurchase[]> {
  const purchases = await toBuyOf(tenant, await positionOf(tenant, projectId));
  return purchases.map((purchase) => ({ ...purchase, organizationId: tenant.organizationId }));
}
