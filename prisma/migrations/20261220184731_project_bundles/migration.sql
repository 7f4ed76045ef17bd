-- AlterTable
ALTER TABLE "Project" ADD COLUMN     "bundles" JSON NOT NULL DEFAULT '[]';

CALL offcut_wall_in_tables();
