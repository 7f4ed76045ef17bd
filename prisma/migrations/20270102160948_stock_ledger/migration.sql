-- CreateEnum
CREATE TYPE "StockMovementKind" AS ENUM ('OPENING', 'RECEIVED', 'CORRECTION', 'SPLIT', 'CUT', 'CUT_TAKEN_BACK', 'REMNANT', 'REMNANT_TAKEN_BACK');

-- CreateTable
CREATE TABLE "StockMovement" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "stockItemId" TEXT NOT NULL,
    "kind" "StockMovementKind" NOT NULL,
    "pieces" INTEGER NOT NULL,
    "length" DOUBLE PRECISION NOT NULL,
    "quantityAfter" INTEGER,
    "lengthAfter" DOUBLE PRECISION,
    "actor" TEXT,
    "note" TEXT,
    "layoutId" TEXT,
    "pattern" INTEGER,
    "repeat" INTEGER,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "StockMovement_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "StockMovement_organizationId_stockItemId_id_idx" ON "StockMovement"("organizationId", "stockItemId", "id");

-- CreateIndex
CREATE INDEX "StockMovement_layoutId_pattern_repeat_idx" ON "StockMovement"("layoutId", "pattern", "repeat");

-- AddForeignKey
ALTER TABLE "StockMovement" ADD CONSTRAINT "StockMovement_organizationId_stockItemId_fkey" FOREIGN KEY ("organizationId", "stockItemId") REFERENCES "StockItem"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StockMovement" ADD CONSTRAINT "StockMovement_layoutId_fkey" FOREIGN KEY ("layoutId") REFERENCES "Layout"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- Each item opens with what it has. Its own id sorts before that of any later movement.
INSERT INTO "StockMovement" (id, "organizationId", "stockItemId", kind, pieces, length, "quantityAfter", "lengthAfter")
SELECT id, "organizationId", id, 'OPENING', coalesce(quantity, 0), coalesce("lengthOnHand", 0), quantity, "lengthOnHand"
FROM "StockItem";

CALL offcut_wall_in_tables();
REVOKE UPDATE, DELETE ON "StockMovement" FROM offcut_tenant;
