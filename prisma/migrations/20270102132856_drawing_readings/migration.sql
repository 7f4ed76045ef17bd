-- CreateEnum
CREATE TYPE "LineTrait" AS ENUM ('layer', 'color', 'lineType');

-- CreateEnum
CREATE TYPE "LineUse" AS ENUM ('cut', 'mark', 'pocket', 'groove', 'drill', 'engrave', 'bend', 'seam', 'ignore');

-- AlterTable
ALTER TABLE "Drawing" ADD COLUMN     "dismissed" JSON NOT NULL DEFAULT '[]',
ADD COLUMN     "offer" JSON,
ADD COLUMN     "readerVersion" INTEGER NOT NULL DEFAULT 1;

-- CreateTable
CREATE TABLE "ReadingRule" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "by" "LineTrait" NOT NULL,
    "name" TEXT NOT NULL,
    "role" "LineUse" NOT NULL,
    "depth" DOUBLE PRECISION,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "ReadingRule_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "ReadingRule_organizationId_id_idx" ON "ReadingRule"("organizationId", "id");

-- AddForeignKey
ALTER TABLE "ReadingRule" ADD CONSTRAINT "ReadingRule_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

CALL offcut_wall_in_tables();
