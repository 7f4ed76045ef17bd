import type { Material, Transaction } from '@offcut/db';
import { madeOf } from '../stock/made-of.ts';

/**
 * Gives a material's parts to `toId`, which may be itself, with new stamps so that open tabs read them again. Nobody
 * has edited those projects, so their times stay.
 */
export async function handOverParts(tx: Transaction, fromId: string, toId: string | null): Promise<void> {
  await tx.$executeRaw`
    WITH project AS (
      UPDATE "Project" SET stamp = stamp + 1
      WHERE id IN (SELECT "projectId" FROM "Part" WHERE "materialId" = ${fromId}) RETURNING id, stamp
    )
    UPDATE "Part" SET "materialId" = ${toId}, stamp = project.stamp
    FROM project WHERE "projectId" = project.id AND "materialId" = ${fromId}`;
}

/** Gives a material's stock to another, or to itself under a new name. */
export async function handOverStock(tx: Transaction, fromId: string, to: Material): Promise<void> {
  await tx.stockItem.updateMany({ where: { materialId: fromId }, data: madeOf(to) });
}
