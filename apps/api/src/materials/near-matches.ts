import { MaterialIndex } from '@offcut/planning';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { materialOfRow } from './material-document.ts';

const MOST_MATCHES = 5;

/** The materials that an unconfirmed one may be, the confirmed ones first. */
export async function nearMatchesOf(
  { load, db }: Tenant,
  row: Rows['material'],
): Promise<Rows['material'][]> {
  if (row.isConfirmed) return [];
  const matches = await load.grouped('nearMatches', 'askerId', row.id, async (ids) => {
    const rows = await db.material.findMany({ orderBy: { id: 'asc' } });
    const materials = rows.map((each) => ({ ...materialOfRow(each), row: each }));
    const index = new MaterialIndex(materials);
    return materials
      .filter(({ id }) => ids.includes(id))
      .flatMap((asker) =>
        index
          .near(asker)
          .sort((a, b) => Number(b.row.isConfirmed) - Number(a.row.isConfirmed))
          .slice(0, MOST_MATCHES)
          .map((match) => ({ askerId: asker.id, match: match.row })),
      );
  });
  return matches.map(({ match }) => match);
}
