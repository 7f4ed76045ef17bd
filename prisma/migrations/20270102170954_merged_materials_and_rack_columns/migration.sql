-- CreateEnum
CREATE TYPE "ListKind" AS ENUM ('parts', 'rack');

-- AlterTable
ALTER TABLE "ListColumn" ADD COLUMN     "kind" "ListKind" NOT NULL DEFAULT 'parts';

-- AlterTable
ALTER TABLE "Material" ADD COLUMN     "mergedIds" TEXT[] DEFAULT ARRAY[]::TEXT[];

CALL offcut_wall_in_tables();
