import { quote } from '@offcut/model';
import { materialLabel } from '@offcut/planning';
import { Refusal } from '@offcut/runtime';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { handOverParts } from './hand-over.ts';
import { materialOfRow } from './material-document.ts';

const MOST_NAMED = 3;

function some(what: string, rows: readonly { readonly name: string }[]): string[] {
  const names = rows.slice(0, MOST_NAMED).map(({ name }) => quote(name));
  return rows.length > 0 ? [`${what} ${names.join(', ')}${rows.length > MOST_NAMED ? ' and more' : ''}`] : [];
}

/** Deleted parts and stock do not hold it. If such stock comes back, its name and thickness make the material anew. */
export function deleteMaterial(tenant: Tenant, row: Rows['material']): Promise<string> {
  const { id } = row;
  const name = materialLabel(materialOfRow(row));
  const few = { select: { name: true }, orderBy: { id: 'asc' }, take: MOST_NAMED + 1 } as const;
  return tenant.change(async (tx) => {
    const projects = await tx.project.findMany({
      where: { parts: { some: { materialId: id, removed: false } } },
      ...few,
    });
    const stock = await tx.stockItem.findMany({ where: { materialId: id, removedAt: null }, ...few });
    const users = [...some('parts of', projects), ...some('the stock', stock)];
    if (users.length > 0)
      throw new Refusal(
        'IN_USE',
        `${quote(name)} is the material of ${users.join(', and of ')}. Give them another, or merge it into one.`,
        'materialId',
      );
    await handOverParts(tx, id, null);
    await tx.stockItem.updateMany({ where: { materialId: id }, data: { materialId: null } });
    await tx.material.delete({ where: { id } });
    await tenant.audit('material.delete', id, { name }, tx);
    return id;
  });
}
