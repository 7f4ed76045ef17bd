import type { Database } from '@offcut/db';

/**
 * Deletes for good the items that were deleted before then. The sheet that left one that has been used or reserved is
 * marked first, since the ledger will no longer show that it cannot be taken back.
 */
export async function forgetStock(system: Database['system'], before: Date): Promise<void> {
  await system.$executeRaw`
    WITH spent AS (
      SELECT item.id FROM "StockItem" item
      WHERE item."removedAt" < ${before}::timestamptz AND (
        EXISTS (SELECT FROM "Reservation" WHERE "organizationId" = item."organizationId" AND "stockItemId" = item.id)
        OR 0 > (
          SELECT sum(pieces) FROM "StockMovement"
          WHERE "organizationId" = item."organizationId" AND "stockItemId" = item.id
            AND kind IN ('CUT', 'CUT_TAKEN_BACK', 'SPLIT')))
    ), source AS (
      SELECT "organizationId", "layoutId", pattern, repeat FROM "StockMovement"
      WHERE "stockItemId" IN (SELECT id FROM spent) AND kind IN ('REMNANT', 'REMNANT_TAKEN_BACK')
      GROUP BY "organizationId", "layoutId", pattern, repeat, "stockItemId"
      HAVING bool_and(kind = 'REMNANT')
    )
    UPDATE "CutSheet" SET "isRemnantGone" = true
    WHERE ("organizationId", "layoutId", pattern, repeat) IN (SELECT * FROM source)`;
  await system.stockItem.deleteMany({ where: { removedAt: { lt: before } } });
}
