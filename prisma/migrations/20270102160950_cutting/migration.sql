-- AlterTable
ALTER TABLE "Layout" ADD COLUMN     "acceptedAt" TIMESTAMPTZ(3);

-- CreateTable
CREATE TABLE "Reservation" (
    "organizationId" TEXT NOT NULL,
    "layoutId" TEXT NOT NULL,
    "stockItemId" TEXT NOT NULL,
    "pieces" INTEGER NOT NULL,
    "length" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "Reservation_pkey" PRIMARY KEY ("organizationId","layoutId","stockItemId")
);

-- CreateTable
CREATE TABLE "CutSheet" (
    "organizationId" TEXT NOT NULL,
    "layoutId" TEXT NOT NULL,
    "pattern" INTEGER NOT NULL,
    "repeat" INTEGER NOT NULL,
    "isInLedger" BOOLEAN NOT NULL DEFAULT true,
    "spoiled" INTEGER[] DEFAULT ARRAY[]::INTEGER[],
    "cutAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "CutSheet_pkey" PRIMARY KEY ("organizationId","layoutId","pattern","repeat")
);

-- CreateTable
CREATE TABLE "LineTally" (
    "organizationId" TEXT NOT NULL,
    "layoutId" TEXT NOT NULL,
    "partId" TEXT NOT NULL,
    "projectId" TEXT NOT NULL,
    "nested" INTEGER NOT NULL,
    "cut" INTEGER NOT NULL,
    "spoiled" INTEGER NOT NULL,

    CONSTRAINT "LineTally_pkey" PRIMARY KEY ("organizationId","layoutId","partId")
);

-- CreateIndex
CREATE INDEX "Reservation_organizationId_stockItemId_idx" ON "Reservation"("organizationId", "stockItemId");

-- CreateIndex
CREATE INDEX "LineTally_organizationId_partId_idx" ON "LineTally"("organizationId", "partId");

-- CreateIndex
CREATE INDEX "LineTally_organizationId_projectId_idx" ON "LineTally"("organizationId", "projectId");

-- AddForeignKey
ALTER TABLE "Reservation" ADD CONSTRAINT "Reservation_organizationId_layoutId_fkey" FOREIGN KEY ("organizationId", "layoutId") REFERENCES "Layout"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Reservation" ADD CONSTRAINT "Reservation_organizationId_stockItemId_fkey" FOREIGN KEY ("organizationId", "stockItemId") REFERENCES "StockItem"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CutSheet" ADD CONSTRAINT "CutSheet_organizationId_layoutId_fkey" FOREIGN KEY ("organizationId", "layoutId") REFERENCES "Layout"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LineTally" ADD CONSTRAINT "LineTally_organizationId_layoutId_fkey" FOREIGN KEY ("organizationId", "layoutId") REFERENCES "Layout"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LineTally" ADD CONSTRAINT "LineTally_organizationId_partId_fkey" FOREIGN KEY ("organizationId", "partId") REFERENCES "Part"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

CALL offcut_wall_in_tables();
