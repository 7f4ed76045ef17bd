import type { Transaction } from '@offcut/db';
import { MaterialIndex, type MaterialName } from '@offcut/planning';
import { materialOfRow } from './material-document.ts';

/** Gives the id of the material of a name. */
export type MaterialNamer = (name: MaterialName) => Promise<string>;

/**
 * For one change, under the organization's lock. A name that is new makes a material, which stays unconfirmed if
 * another is near it. With `assumesThickness`, a name without one means the only thickness that there is.
 */
export async function materialNamer(
  tx: Transaction,
  organizationId: string,
  assumesThickness = false,
): Promise<MaterialNamer> {
  const rows = await tx.material.findMany({ orderBy: { id: 'asc' } });
  const index = new MaterialIndex(rows.map(materialOfRow));
  return async (asked) => {
    const known = index.find(asked) ?? (assumesThickness ? index.findOnly(asked) : undefined);
    if (known) return known.id;
    const { name, thickness } = asked;
    const data = {
      organizationId,
      name: name.trim(),
      thickness,
      isConfirmed: index.near(asked).length === 0,
    };
    return index.add(materialOfRow(await tx.material.create({ data }))).id;
  };
}
