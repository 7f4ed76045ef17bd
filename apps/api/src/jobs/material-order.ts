// A job has one material, so a project is nested one material at a time.

import { addTo } from '@offcut/model';
import { quoteSome } from '@offcut/model/warnings';
import { type Material, materialLabel } from '@offcut/planning';
import { Refusal } from '@offcut/runtime';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { lengthsOf } from '../organizations/lengths.ts';
import type { Order } from './project-order.ts';

/** In place of a material's id, for the lines that have none. */
export const NO_MATERIAL = 'none';

/** An order with only the parts of one material, or of none. */
export interface MaterialOrder extends Order {
  /** The material's id, or `NO_MATERIAL`. */
  readonly key: string;
  readonly material?: Material;
  /** The project has no other lines. */
  readonly isAlone: boolean;
}

/** In the order of their first lines. */
export function byMaterial(order: Order): MaterialOrder[] {
  const groups = new Map<string, Rows['part'][]>();
  for (const part of order.parts) addTo(groups, part.materialId ?? NO_MATERIAL, part);
  return [...groups].map(([key, parts]) => ({
    ...{ ...order, key, parts },
    material: order.materials.find(({ id }) => id === key),
    isAlone: groups.size === 1,
  }));
}

export function checkMaterials({ materials }: Order, keys: readonly string[], field: string): void {
  if (keys.some((key) => key !== NO_MATERIAL && materials.every(({ id }) => id !== key)))
    throw new Refusal('NOT_FOUND', 'There is no such material. It may have been merged into another.', field);
}

/** Refuses an order of several materials, unless one is asked for. */
export async function oneMaterial(
  tenant: Tenant,
  order: Order,
  materialId?: string | null,
): Promise<MaterialOrder> {
  const groups = byMaterial(order);
  if (materialId) {
    checkMaterials(order, [materialId], 'materialId');
    const own = groups.find(({ key }) => key === materialId);
    if (own) return own;
    throw new Refusal('NO_PARTS', 'The project has no parts to cut of that material.', 'materialId');
  }
  if (groups.length <= 1) return groups[0] ?? { ...order, key: NO_MATERIAL, isAlone: true };
  const { length } = await lengthsOf(tenant);
  const names = quoteSome(groups.map(({ material }) => materialLabel(material, length)));
  throw new Refusal(
    'SEVERAL_MATERIALS',
    `The parts are of ${groups.length} materials, which cannot share a sheet: ${names}. Choose one with materialId, or run the order (orderRun), which nests each on its own stock.`,
    'materialId',
  );
}
