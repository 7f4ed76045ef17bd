import { partOf } from '@offcut/model';
import { chunk } from 'es-toolkit/array/chunk';
import type { Tenant } from '../access/tenant.ts';
import { isReshaped } from '../jobs/changed-parts.ts';
import type { PresentLines } from '../jobs/present-lines.ts';
import { partOfRow } from '../parts/part-document.ts';
import type { Basis } from './basis.ts';
import { remembered } from './remembered.ts';

const ROWS_AT_ONCE = 500;

/** The ids of its lines that now have another shape than was nested. */
export async function reshapedLines(tenant: Tenant, basis: Basis, present: PresentLines): Promise<string[]> {
  const { facts, lines, stamp = -1 } = basis;
  const touched = lines.flatMap(({ id, part }) => {
    const row = present.get(id);
    return row && row.stamp > stamp ? { id, part, stamp: row.stamp } : [];
  });
  if (touched.length === 0) return [];
  return remembered(tenant, ['reshaped', facts, touched], async () => {
    const { job } = await basis.documents();
    const ids: string[] = [];
    for (const some of chunk(touched, ROWS_AT_ONCE)) {
      const nested = new Map(some.map(({ id, part }) => [id, part]));
      for (const row of await tenant.db.part.findMany({ where: { id: { in: [...nested.keys()] } } }))
        if (isReshaped(partOf(job, String(nested.get(row.id))), partOfRow(row))) ids.push(row.id);
    }
    return ids;
  });
}
