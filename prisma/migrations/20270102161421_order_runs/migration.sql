-- AlterTable
ALTER TABLE "JobGroup" ADD COLUMN     "materials" JSON NOT NULL DEFAULT '[]',
ADD COLUMN     "unstocked" JSON NOT NULL DEFAULT '[]';

CALL offcut_wall_in_tables();
