-- AlterTable
ALTER TABLE "Project" ADD COLUMN     "passedOver" TEXT[] DEFAULT ARRAY[]::TEXT[];

CALL offcut_wall_in_tables();
