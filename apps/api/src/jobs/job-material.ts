import type { Material } from '@offcut/planning';
import type { Tenant } from '../access/tenant.ts';
import { materialNow } from '../materials/find-material.ts';
import { materialOfRow } from '../materials/material-document.ts';
import type { Origins } from './origins.ts';

/** The material that a job was nested for, as it is now. */
export async function materialOfJob(
  { db }: Tenant,
  { materialId }: Pick<Origins, 'materialId'>,
): Promise<Material | undefined> {
  const row = await materialNow(db, materialId);
  return row ? materialOfRow(row) : undefined;
}
