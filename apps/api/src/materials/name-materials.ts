import type { Transaction } from '@offcut/db';
import { MaterialIndex, type MaterialName } from '@offcut/planning';
import { Refusal } from '@offcut/runtime';
import { oneLine } from '../input/checks.ts';
import { materialOfRow } from './material-document.ts';

/** Each new one is compared with all the others. */
const MOST_NEW = 1000;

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
  mostNew = MOST_NEW,
): Promise<MaterialNamer> {
  const rows = await tx.material.findMany({ orderBy: { id: 'asc' } });
  const index = new MaterialIndex(rows.map(materialOfRow));
  let made = 0;
  return async ({ name, thickness, finish }) => {
    const asked = index.resolve({ name: oneLine(name), thickness, finish: finish && oneLine(finish) });
    const known = index.find(asked) ?? (assumesThickness ? index.findOnly(asked) : undefined);
    if (known) return known.id;
    if (++made > mostNew)
      throw new Refusal(
        'INVALID',
        `This names more than ${mostNew.toLocaleString('en')} new materials. Check what the Material column holds, or send it in parts.`,
      );
    const data = { organizationId, ...asked, isConfirmed: index.near(asked).length === 0 };
    return index.add(materialOfRow(await tx.material.create({ data }))).id;
  };
}
