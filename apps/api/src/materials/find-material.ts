import type { Material, OrganizationClient, Transaction } from '@offcut/db';
import { Refusal } from '@offcut/runtime';
import { oneLine } from '../input/checks.ts';

export async function findMaterial(tx: Transaction, id: string, field = 'materialId'): Promise<Material> {
  const row = await tx.material.findFirst({ where: { id: oneLine(id) } });
  if (row) return row;
  throw new Refusal('NOT_FOUND', 'There is no such material. It may have been merged or deleted.', field);
}

/** For an id that a job has kept: that material, or the one that it was merged into. Null if it was deleted. */
export async function materialNow(db: OrganizationClient, id?: string): Promise<Material | null> {
  return id ? db.material.findFirst({ where: { OR: [{ id }, { mergedIds: { has: id } }] } }) : null;
}
