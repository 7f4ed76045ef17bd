-- AlterTable
ALTER TABLE "StockItem" ADD COLUMN     "code" TEXT;

-- AlterTable
ALTER TABLE "StockMovement" ADD COLUMN     "label" TEXT;

-- AlterTable
ALTER TABLE "CutSheet" ADD COLUMN     "isRemnantGone" BOOLEAN NOT NULL DEFAULT false;

-- CreateIndex
CREATE INDEX "StockMovement_label_idx" ON "StockMovement"("label");

CALL offcut_wall_in_tables();
