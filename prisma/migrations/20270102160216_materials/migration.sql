-- CreateEnum
CREATE TYPE "PriceBasis" AS ENUM ('sheet', 'area', 'length', 'weight');

-- AlterEnum
ALTER TYPE "JobGroupKind" ADD VALUE 'ORDER';

-- AlterTable
ALTER TABLE "Organization" ADD COLUMN     "quoteTerms" JSON NOT NULL DEFAULT '{}';

-- AlterTable
ALTER TABLE "Part" ADD COLUMN     "customer" TEXT,
ADD COLUMN     "due" TEXT,
ADD COLUMN     "ignoresGrain" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "materialId" TEXT,
ADD COLUMN     "orderNumber" TEXT;

-- AlterTable
ALTER TABLE "StockItem" ADD COLUMN     "lengthOnHand" DOUBLE PRECISION,
ADD COLUMN     "materialId" TEXT;

-- CreateTable
CREATE TABLE "Material" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "thickness" DOUBLE PRECISION,
    "spellings" JSON NOT NULL DEFAULT '[]',
    "density" DOUBLE PRECISION,
    "grain" BOOLEAN NOT NULL DEFAULT false,
    "pricePer" "PriceBasis",
    "priceCents" DOUBLE PRECISION,
    "scrapCents" DOUBLE PRECISION,
    "spacing" DOUBLE PRECISION,
    "margin" DOUBLE PRECISION,
    "cutSpeed" DOUBLE PRECISION,
    "pierceSeconds" DOUBLE PRECISION,
    "isConfirmed" BOOLEAN NOT NULL DEFAULT true,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Material_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "Material_organizationId_id_key" ON "Material"("organizationId", "id");

-- CreateIndex
CREATE INDEX "Part_organizationId_materialId_idx" ON "Part"("organizationId", "materialId");

-- CreateIndex
CREATE UNIQUE INDEX "Part_organizationId_id_key" ON "Part"("organizationId", "id");

-- CreateIndex
CREATE INDEX "StockItem_organizationId_materialId_idx" ON "StockItem"("organizationId", "materialId");

-- AddForeignKey
ALTER TABLE "Part" ADD CONSTRAINT "Part_organizationId_materialId_fkey" FOREIGN KEY ("organizationId", "materialId") REFERENCES "Material"("organizationId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Material" ADD CONSTRAINT "Material_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StockItem" ADD CONSTRAINT "StockItem_organizationId_materialId_fkey" FOREIGN KEY ("organizationId", "materialId") REFERENCES "Material"("organizationId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

CALL offcut_wall_in_tables();
