import { isDeepStrictEqual } from 'node:util';
import type { Transaction } from '@offcut/db';
import type { Stock } from '@offcut/model';
import { openStock } from './movements.ts';
import { itemOfStock } from './stock-document.ts';

/** Makes a job's stock the project's. The library's own item is used where it has the very same. */
export async function adoptStock(
  tx: Transaction,
  project: { organizationId: string; projectId: string },
  stock: readonly Stock[],
  priceCents?: number,
): Promise<void> {
  // A deleted item that came back might not go with these.
  await tx.projectStock.deleteMany({ where: { ...project, stockItem: { removedAt: { not: null } } } });
  for (const each of stock) {
    const { shape, ...columns } = {
      ...itemOfStock(project.organizationId, each),
      ...(priceCents && { priceCents }),
    };
    const alike = await tx.stockItem.findMany({ where: { ...columns, removedAt: null } });
    const item =
      alike.find((row) => isDeepStrictEqual(row.shape, shape ?? null)) ??
      (await openStock(tx, project, [{ ...columns, shape }]))[0];
    await tx.projectStock.createMany({ data: { ...project, stockItemId: item.id }, skipDuplicates: true });
  }
}
