// The materials that lists name. A spelling keeps the material that it was first taken for, for as long as that exists.
import type { Transaction } from '@offcut/db';
import { announceEdit } from '@offcut/jobs';
import type { MaterialName } from '@offcut/planning';
import type { Listing } from '../drawings/stored-drawing.ts';
import { materialNamer } from '../materials/name-materials.ts';

export const spellingOf = (material?: MaterialName): string =>
  material ? [material.thickness, material.name, material.finish].join('\n') : '';

const withMaterial = <Row extends Listing>(row: Row, materialId?: string | null): Row =>
  materialId ? { ...row, line: { ...row.line, materialId } } : row;

export interface ListedMaterials {
  /** A file's rows with their materials' ids, of which new ones are made. `earlier` are its rows until now. */
  resolve<Row extends Listing>(rows: readonly Row[], earlier: readonly Listing[]): Promise<Row[]>;
  /** An earlier row, whose material may since have been merged into `now`. It makes no material. */
  update<Row extends Listing>(row: Row, now?: string | null): Row;
}

/** For one transaction. */
export async function listedMaterials(tx: Transaction, organizationId: string): Promise<ListedMaterials> {
  const idOf = await materialNamer(tx, organizationId, true);
  const existing = new Set((await tx.material.findMany({ select: { id: true } })).map(({ id }) => id));
  const exists = ({ line }: Listing): boolean => existing.has(line?.materialId ?? '');
  const named = new Map<string, string>();
  async function name(material: MaterialName): Promise<void> {
    const id = await idOf(material);
    named.set(spellingOf(material), id);
    // A new material is news outside the project too.
    if (!existing.has(id)) await announceEdit(tx, { organizationId });
  }
  return {
    async resolve<Row extends Listing>(rows: readonly Row[], earlier: readonly Listing[]) {
      const known = new Map(
        earlier.filter(exists).map(({ material, line }) => [spellingOf(material), line?.materialId]),
      );
      const resolved: Row[] = [];
      for (const row of rows) {
        const spelling = spellingOf(row.material);
        if (row.material && !known.has(spelling) && !named.has(spelling)) await name(row.material);
        resolved.push(withMaterial(row, known.get(spelling) ?? named.get(spelling)));
      }
      return resolved;
    },
    update: (row, now) =>
      !row.material || exists(row) ? row : withMaterial(row, named.get(spellingOf(row.material)) ?? now),
  };
}
