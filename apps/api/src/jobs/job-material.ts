import type { Material } from '@offcut/planning';
import type { Tenant } from '../access/tenant.ts';
import { materialOfRow } from '../materials/material-document.ts';
import type { Origins } from './origins.ts';

/** The material that a job was nested for, as it is now. One that is gone was merged into the one that its lines have. */
export async function materialOfJob(
  { db }: Tenant,
  { materialId, lines = [] }: Pick<Origins, 'materialId' | 'lines'>,
): Promise<Material | undefined> {
  if (!materialId) return undefined;
  const row =
    (await db.material.findFirst({ where: { id: materialId } })) ??
    (await db.material.findFirst({ where: { parts: { some: { id: { in: lines.map(({ id }) => id) } } } } }));
  return row ? materialOfRow(row) : undefined;
}
