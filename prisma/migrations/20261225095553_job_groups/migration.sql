-- CreateEnum
CREATE TYPE "JobGroupKind" AS ENUM ('SWEEP', 'COMPARISON');

-- CreateTable
CREATE TABLE "JobGroup" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "projectId" TEXT NOT NULL,
    "kind" "JobGroupKind" NOT NULL,
    "idempotencyKey" TEXT,
    "widths" DOUBLE PRECISION[],
    "refusals" JSONB NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "JobGroup_pkey" PRIMARY KEY ("id")
);

-- Sweeps and comparisons become groups, with the same ids.
INSERT INTO "JobGroup" ("id", "organizationId", "projectId", "kind", "widths", "refusals", "createdAt")
SELECT "id", "organizationId", "projectId", 'SWEEP'::"JobGroupKind", "widths", '[]', "createdAt" FROM "Sweep"
UNION ALL
SELECT "id", "organizationId", "projectId", 'COMPARISON', '{}', "refusals", "createdAt" FROM "Comparison";

ALTER TABLE "Job" ADD COLUMN "groupId" TEXT;
UPDATE "Job" SET "groupId" = coalesce("sweepId", "comparisonId") WHERE coalesce("sweepId", "comparisonId") IS NOT NULL;

-- A group's key is in that of its first job, as in "KEY (width 1 of 3)". Groups of different sizes could share a key,
-- and the latest keeps it.
UPDATE "JobGroup" g SET "idempotencyKey" = keyed.key
FROM (
  SELECT DISTINCT ON ("organizationId", "sweepId" IS NULL, key) "groupId", key
  FROM "Job", substring("idempotencyKey" FROM '^(.*) \((?:width|strategy) 1 of \d+\)$') AS key
  WHERE "groupId" IS NOT NULL AND key IS NOT NULL
  ORDER BY "organizationId", "sweepId" IS NULL, key, "groupId" DESC
) keyed
WHERE g."id" = keyed."groupId";

ALTER TABLE "Job" DROP COLUMN "comparisonId", DROP COLUMN "sweepId";
DROP TABLE "Sweep", "Comparison";

-- CreateIndex
CREATE INDEX "JobGroup_organizationId_projectId_id_idx" ON "JobGroup"("organizationId", "projectId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "JobGroup_organizationId_id_key" ON "JobGroup"("organizationId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "JobGroup_organizationId_kind_idempotencyKey_key" ON "JobGroup"("organizationId", "kind", "idempotencyKey");

-- CreateIndex
CREATE INDEX "Job_organizationId_groupId_idx" ON "Job"("organizationId", "groupId");

-- AddForeignKey
ALTER TABLE "Job" ADD CONSTRAINT "Job_organizationId_groupId_fkey" FOREIGN KEY ("organizationId", "groupId") REFERENCES "JobGroup"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "JobGroup" ADD CONSTRAINT "JobGroup_organizationId_projectId_fkey" FOREIGN KEY ("organizationId", "projectId") REFERENCES "Project"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

CALL offcut_wall_in_tables();
