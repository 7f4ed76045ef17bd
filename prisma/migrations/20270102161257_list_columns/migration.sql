-- CreateTable
CREATE TABLE "ListColumn" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "header" TEXT NOT NULL,
    "meaning" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "ListColumn_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "ListColumn_organizationId_id_idx" ON "ListColumn"("organizationId", "id");

-- AddForeignKey
ALTER TABLE "ListColumn" ADD CONSTRAINT "ListColumn_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

CALL offcut_wall_in_tables();
