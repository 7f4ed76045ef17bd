import { MaterialIndex } from '@offcut/planning';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { materialOfRow } from './material-document.ts';

const MOST_MATCHES = 5;
/** In one answer. Each compares its material with all the others. */
const MOST_QUESTIONS = 25;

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
    const questions: { askerId: string; match: Rows['material'] }[][] = [];
    for (const asker of materials.filter(({ id }) => ids.includes(id))) {
      const near = index.near(asker).sort((a, b) => Number(b.row.isConfirmed) - Number(a.row.isConfirmed));
      if (near.length > 0)
        questions.push(near.slice(0, MOST_MATCHES).map(({ row: match }) => ({ askerId: asker.id, match })));
      if (questions.length === MOST_QUESTIONS) break;
    }
    return questions.flat();
  });
  return matches.map(({ match }) => match);
}
