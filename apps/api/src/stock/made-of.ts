// An item has its material's id, and beside it that material's name and thickness as they were given.
import type { Material, StockItem, Transaction } from '@offcut/db';
import type { MaterialName } from '@offcut/planning';
import { invalid } from '../input/checks.ts';
import { findMaterial } from '../materials/find-material.ts';
import { materialNamer } from '../materials/name-materials.ts';

export type MadeOf = Pick<StockItem, 'materialId' | 'material' | 'thickness'>;

export const madeOf = (row: Pick<Material, 'id' | 'name' | 'thickness'> | null): MadeOf => ({
  materialId: row?.id ?? null,
  material: row?.name || null,
  thickness: row?.thickness ?? null,
});

/** Either of the two is enough to name a material. */
export function nameIn({ material, thickness }: Omit<MadeOf, 'materialId'>): MaterialName | undefined {
  const name = material?.trim() ?? '';
  return name || thickness ? { name, thickness: thickness || undefined } : undefined;
}

/** All three columns, from a change of the id or of the other two. Nothing if none of them changes. */
export async function settleMaterial(
  tx: Transaction,
  organizationId: string,
  change: Partial<MadeOf>,
  stored: MadeOf = madeOf(null),
): Promise<MadeOf | undefined> {
  const { materialId, material = stored.material, thickness = stored.thickness } = change;
  if (materialId && (change.material || change.thickness))
    throw invalid('materialId', 'Give materialId, or material and thickness, but not both.');
  if (materialId) return madeOf(await findMaterial(tx, materialId));
  if (change.material === undefined && change.thickness === undefined)
    return materialId === null ? madeOf(null) : undefined;
  const name = nameIn({ material, thickness });
  return {
    material,
    thickness,
    materialId: name ? await (await materialNamer(tx, organizationId))(name) : null,
  };
}
