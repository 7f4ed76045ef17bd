// The parts that a drawing gave when it was last read, from its rows, for when that reader is gone.
import { readJson } from '@offcut/db';
import { groupBy, sortBy } from 'es-toolkit';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { drawnValues } from '../parts/listed-values.ts';
import { type OldPart, oldPartsOf, shapesOf } from '../parts/old-parts.ts';
import type { DrawnPart } from '../parts/plan-parts.ts';
import { likenessOf } from '../parts/traits.ts';
import type { Values } from '../parts/write-parts.ts';

/** One row for each part of the file. A list may have made several, of which one may still have the file's shape. */
async function givenRows({ db }: Tenant, { id }: Rows['drawing']): Promise<OldPart[]> {
  const present = ((await oldPartsOf(db, [id]))[id] ?? []).filter(({ origin }) => !origin.away);
  return Object.values(groupBy(sortBy(present, ['id']), ({ origin }) => ` ${origin.id}`)).map(
    (rows) => rows.find(({ reshaped }) => !reshaped) ?? rows[0],
  );
}

/** Release 0.1.0 kept only what a list had made of the file's values. Today's part of that name fills in the rest. */
function valuesInFile(row: Rows['drawing'], { origin }: OldPart, today: readonly DrawnPart[]): Values {
  const listing = readJson('Drawing.listed', row)?.[origin.row];
  if (origin.drawn || !listing) return origin.drawn ?? origin.given;
  const namesake = today.find(({ id }) => id === origin.id);
  const values = namesake ? drawnValues(namesake, origin.id) : { ...origin.given, quantity: 1 };
  return { ...values, quantity: Math.round(origin.given.quantity / listing.quantity) || values.quantity };
}

/** `today` is what today's reader gives. A part that was edited by hand has that shape, and its file's traits. */
export async function storedParts(
  tenant: Tenant,
  row: Rows['drawing'],
  today: readonly DrawnPart[],
): Promise<DrawnPart[]> {
  const olds = await givenRows(tenant, row);
  const shapes = await shapesOf(
    tenant.db,
    olds.map(({ id }) => id),
  );
  return olds.flatMap((old) => {
    const { id, drawn, likeness, traits } = old.origin;
    const { name: _, minQuality, ...values } = valuesInFile(row, old, today);
    // Of a shape that was edited under release 0.1.0, only its file's proportions are known.
    const filed =
      old.reshaped && !drawn && today.find((part) => part.id === id && likenessOf(part.traits) === likeness);
    const shape = filed || shapes.get(old.id);
    return shape ? { traits, ...shape, ...values, id, minQuality: minQuality ?? undefined } : [];
  });
}

const essenceOf = (parts: readonly DrawnPart[]): string =>
  parts
    .map(({ traits, quantity }) => `${traits.digest} ${quantity}`)
    .sort()
    .join();

/** In their outlines, holes, marks, operations and numbers. */
export const areSameParts = (a: readonly DrawnPart[], b: readonly DrawnPart[]): boolean =>
  essenceOf(a) === essenceOf(b);
