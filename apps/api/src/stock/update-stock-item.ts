import { pick } from 'es-toolkit';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { type Decisions, Merge } from '../edits/merge.ts';
import { checkName, invalid, type Optional } from '../input/checks.ts';
import { settleMaterial } from './made-of.ts';
import { correctEach, moveStock } from './movements.ts';
import { shapeOf } from './stock-document.ts';
import { checkDetails, checkGeometry, checkNote, type StockInput } from './stock-input.ts';

const GEOMETRY = ['length', 'width', 'outline', 'holes', 'zones'] as const;

/** What is left out stays, and null clears a value. */
export async function updateStockItem(
  tenant: Tenant,
  row: Rows['stockItem'],
  input: StockInput & Decisions & Optional<{ name: string; note: string; was: unknown }>,
): Promise<Rows['stockItem']> {
  const { id, kind, length, width } = row;
  if (kind === 'SHAPE' && (input.length || input.width))
    throw invalid('outline', "A shape's size follows from its outline. Change that instead.");
  const whole = Object.assign({ length, width }, shapeOf(row), input);
  const asked = GEOMETRY.filter((field) => input[field] !== undefined);
  const geometry = asked.length > 0 ? await checkGeometry(tenant, kind, whole) : undefined;
  // One side of a sheet can change without the other, but a shape only as a whole.
  const changed =
    geometry?.kind === 'SHAPE'
      ? geometry
      : geometry &&
        pick(
          geometry,
          asked.filter((field) => field === 'length' || field === 'width'),
        );
  const wanted = { name: checkName(input.name), ...checkDetails(kind, input), ...changed };
  const note = checkNote(input.note);
  return tenant.change(async (tx) => {
    const stored = await tx.stockItem.findFirstOrThrow({ where: { id, removedAt: null } });
    if (geometry && stored.kind !== kind)
      throw invalid('kind', 'Someone has just given it another shape. Look at it anew.');
    const merge = new Merge(input);
    const { quantity, lengthOnHand, ...data } = merge.values(stored, stored, wanted, input.was);
    merge.check();
    const to = { quantity, lengthOnHand };
    // A note is worth keeping also where the count agrees.
    if (note) await moveStock(tx, tenant, id, [{ kind: 'CORRECTION', to, note }]);
    else await correctEach(tx, tenant, [{ item: stored, to }]);
    const material = await settleMaterial(tx, tenant.organizationId, data, stored);
    return tx.stockItem.update({ where: { id }, data: { ...data, ...material } });
  });
}
