import { type Database, lockOrganization, type Transaction, updateEach } from '@offcut/db';
import { nameIn } from '../stock/made-of.ts';
import { materialNamer } from './name-materials.ts';

const NAMED_ONLY = {
  materialId: null,
  removedAt: null,
  OR: [{ material: { gt: '' } }, { thickness: { gt: 0 } }],
};

/** Gives a material to each item that has only a name or a thickness. The oldest spelling is the material's. */
export async function adoptMaterialsOf(tx: Transaction, organizationId: string): Promise<void> {
  const items = await tx.stockItem.findMany({
    where: NAMED_ONLY,
    select: { id: true, material: true, thickness: true },
    orderBy: { id: 'asc' },
  });
  const idOf = await materialNamer(tx, organizationId, false, Infinity);
  const rows: { id: string; materialId: string }[] = [];
  for (const item of items) {
    const name = nameIn(item);
    if (name) rows.push({ id: item.id, materialId: await idOf(name) });
  }
  await updateEach(tx, 'StockItem', { materialId: 'text' }, rows);
}

/**
 * Earlier releases kept only a name and a thickness on each item of stock. Which of those are one material is for planning
 * to say, and not for SQL, so this runs when the API starts: after an upgrade, and after a restore.
 */
export async function adoptStockMaterials(db: Database): Promise<void> {
  const owners = await db.system.stockItem.groupBy({ by: ['organizationId'], where: NAMED_ONLY });
  for (const { organizationId } of owners)
    await db.transaction(organizationId, async (tx) => {
      if (await lockOrganization(tx, organizationId)) await adoptMaterialsOf(tx, organizationId);
    });
}
