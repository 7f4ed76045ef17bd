// Between the remnants on the shelf and the labels of their pieces.
import type { OrganizationClient } from '@offcut/db';
import { groupBy } from 'es-toolkit';
import type { Rows } from '../access/rows.ts';
import { oneLine } from '../input/checks.ts';

/** For each of these items, the labels of the pieces whose sheets have not been taken back. */
export async function labelsOf(db: OrganizationClient, ids: string[]): Promise<Map<string, string[]>> {
  const movements = await db.stockMovement.findMany({
    where: { stockItemId: { in: ids }, label: { not: null } },
    select: { stockItemId: true, kind: true, label: true },
    orderBy: { id: 'asc' },
  });
  return new Map(
    Object.entries(groupBy(movements, ({ stockItemId }) => stockItemId)).map(([id, own]) => {
      const labels = new Set<string>();
      for (const { kind, label } of own) labels[kind === 'REMNANT' ? 'add' : 'delete'](String(label));
      return [id, [...labels]];
    }),
  );
}

/** The item that a labelled piece is now, if its sheet is cut and it was kept. */
export async function remnantLabelled(
  db: OrganizationClient,
  label: string,
): Promise<Rows['stockItem'] | undefined> {
  const movements = await db.stockMovement.findMany({
    where: { label: oneLine(label) },
    include: { stockItem: true },
  });
  const takenBack = movements.filter(({ kind }) => kind !== 'REMNANT').map(({ stockItemId }) => stockItemId);
  return movements.find(({ stockItem }) => !stockItem.removedAt && !takenBack.includes(stockItem.id))
    ?.stockItem;
}
