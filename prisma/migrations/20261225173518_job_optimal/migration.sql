-- AlterTable
ALTER TABLE "Job" ADD COLUMN     "optimal" BOOLEAN NOT NULL DEFAULT false;

CALL offcut_wall_in_tables();
