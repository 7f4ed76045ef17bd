// How far a layout has been cut.
import type { OrganizationClient } from '@offcut/db';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { storedLayout } from '../layouts/documents.ts';
import { figuresOf } from '../layouts/measures.ts';
import { cutSheetsOf } from './settle.ts';
import { keyOf, placesOf } from './sheets.ts';

export async function sheetsCutOf(tenant: Tenant, row: Rows['layout']): Promise<number> {
  if (row.cutAt) return (await figuresOf(tenant, row)).sheets;
  const [group] = await tenant.load.grouped('sheets cut', 'layoutId', row.id, async (ids) => {
    const where = { layoutId: { in: ids } };
    return await tenant.db.cutSheet.groupBy({ by: ['layoutId'], where, _count: true });
  });
  return group?._count ?? 0;
}

/** The number of the first sheet after `after` that is not cut, going round to the start. */
export async function nextSheetOf(
  tenant: Tenant,
  row: Rows['layout'],
  after = 0,
): Promise<number | undefined> {
  if (row.cutAt) return undefined;
  const [layout, cut] = await Promise.all([storedLayout(tenant, row.id), cutSheetsOf(tenant.db, row.id)]);
  const uncut = placesOf(layout).flatMap((place, index) => (cut.has(keyOf(place)) ? [] : index + 1));
  return uncut.find((number) => number > after) ?? uncut[0];
}

/** Whether any of them is accepted, or was released after a sheet of it was cut. */
export async function isOnFloor(db: OrganizationClient, rows: readonly Rows['layout'][]): Promise<boolean> {
  const where = { layoutId: { in: rows.map(({ id }) => id) } };
  return rows.some(({ acceptedAt }) => acceptedAt) || Boolean(await db.cutSheet.findFirst({ where }));
}

/** Those that are accepted, or of which any sheet is cut. Oldest first. */
export function layoutsOnFloor({ db }: Tenant, projectId: string): Promise<Rows['layout'][]> {
  const OR = [{ acceptedAt: { not: null } }, { cutAt: { not: null } }, { cutSheets: { some: {} } }];
  return db.layout.findMany({
    where: { job: { projectId }, OR },
    omit: { document: true },
    orderBy: { id: 'asc' },
  });
}
