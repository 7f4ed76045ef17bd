import { readJson } from '@offcut/db';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { sourceOf } from '../drawings/drawing-file.ts';
import type { FileChange } from '../drawings/file-change.ts';
import { readAsBefore } from '../drawings/read-as-before.ts';
import { listedUnit } from '../drawings/read-source.ts';
import type { Listing } from '../drawings/stored-drawing.ts';
import { keepsLines } from '../lists/share-drawing.ts';
import { AS_DRAWN } from '../parts/listed-values.ts';
import { oldPartsOf } from '../parts/old-parts.ts';

/** The drawings that were not sent, and of which a list asks something. Few have to be read again for that. */
export async function relisted(
  tenant: Tenant,
  rows: readonly Rows['drawing'][],
  listings: ReadonlyMap<string, readonly Listing[]>,
): Promise<(() => Promise<FileChange>)[]> {
  const olds = await oldPartsOf(
    tenant.db,
    rows.map(({ id }) => id),
  );
  return rows.map((row) => async () => {
    const [before, listed] = [readJson('Drawing.listed', row) ?? AS_DRAWN, listings.get(row.name) ?? null];
    const change = { name: row.name, kind: row.kind, row, listed, isNewlyListed: true };
    const isAlike = listed && keepsLines(before, listed) && listedUnit(before) === listedUnit(listed);
    if (isAlike && (olds[row.id] ?? []).every(({ origin }) => origin.drawn ?? origin.away)) return change;
    const source = { ...(await sourceOf(tenant, row)), listed };
    return { ...change, read: { bytes: source.bytes, reading: await readAsBefore(tenant, row, source) } };
  });
}
