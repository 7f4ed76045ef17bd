-- AlterTable
ALTER TABLE "JobSample" ADD COLUMN     "trimmedUtilization" DOUBLE PRECISION NOT NULL DEFAULT 0;

CALL offcut_wall_in_tables();
