-- DropIndex
DROP INDEX "CutSheet_organizationId_stockItemId_idx";

-- AlterTable
ALTER TABLE "CutSheet" DROP COLUMN "remnantIds",
DROP COLUMN "stockItemId",
DROP COLUMN "taken",
ADD COLUMN     "isInLedger" BOOLEAN NOT NULL DEFAULT true;

CALL offcut_wall_in_tables();
