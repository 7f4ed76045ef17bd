import type { OrganizationClient, StockItem } from '@offcut/db';
import { type Material, pricer, type Rack, type RackItem } from '@offcut/planning';
import { groupBy } from 'es-toolkit';
import { type Reserved, reservedStock } from '../cutting/reserved.ts';
import { given } from '../input/checks.ts';
import { materialOfRow } from '../materials/material-document.ts';
import { freeOf } from './free.ts';
import { stockOfItem } from './stock-document.ts';

/** A remnant that is used up is neither stock nor a size to buy. */
export const AT_HAND_OR_FOR_SALE = {
  removedAt: null,
  OR: [{ isRemnant: false }, { quantity: null }, { quantity: { gt: 0 } }],
};

/** `most` limits its pieces, or a roll's markers. */
export function rackItemOf(
  row: StockItem,
  material?: Material,
  reserved?: Reserved,
  most?: number | null,
): RackItem {
  const { id, priceCents, isRemnant } = row;
  const free = freeOf(row, reserved);
  const quantity = Math.min(free.quantity ?? Infinity, most ?? Infinity);
  return {
    ...{ id, isRemnant, stock: { ...stockOfItem(row), ...(quantity < Infinity && { quantity }) } },
    ...given({ material, priceCents, lengthOnHand: free.lengthOnHand }),
  };
}

async function choicesOf(db: OrganizationClient, projectId: string) {
  const ticks = await db.projectStock.findMany({ where: { projectId, stockItem: { removedAt: null } } });
  const parts = await db.part.groupBy({ by: ['materialId'], where: { projectId, removed: false } });
  return {
    limits: new Map(ticks.map(({ stockItemId, quantity }) => [stockItemId, quantity])),
    materialIds: parts.flatMap(({ materialId }) => materialId ?? []),
  };
}

/**
 * What is free to cut from, with all of the organization's materials. For a project that is what it has ticked, and
 * all the stock of each of its parts' materials of which it has ticked none.
 */
export async function rackOf(db: OrganizationClient, projectId?: string): Promise<Rack> {
  const materials = (await db.material.findMany({ orderBy: { id: 'asc' } })).map(materialOfRow);
  const choices = projectId === undefined ? undefined : await choicesOf(db, projectId);
  const rows = await db.stockItem.findMany({
    where: AT_HAND_OR_FOR_SALE,
    orderBy: { id: 'asc' },
  });
  const reserved = await reservedStock(db);
  const items = Object.entries(groupBy(rows, ({ materialId }) => materialId ?? '')).flatMap(
    ([key, alike]) => {
      const material = materials.find(({ id }) => id === key);
      const all = alike.map((row) =>
        rackItemOf(row, material, reserved.get(row.id), choices?.limits.get(row.id)),
      );
      if (!choices) return all;
      const ticked = all.filter(({ id = '' }) => choices.limits.has(id));
      if (ticked.length === 0) return choices.materialIds.includes(key) ? all : [];
      if (!material) return ticked;
      // A remnant may take its value from a sheet that is not ticked.
      const price = pricer(all, material);
      return ticked.map((item) =>
        item.isRemnant ? { ...item, ...given({ priceCents: price(item) }) } : item,
      );
    },
  );
  return { items, materials };
}
