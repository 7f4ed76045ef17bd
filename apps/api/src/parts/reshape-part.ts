import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { checkShape, type ShapeInput } from './part-input.ts';

export async function reshapePart(
  tenant: Tenant,
  row: Rows['part'],
  input: ShapeInput,
): Promise<Rows['part']> {
  const data = { shape: await checkShape(tenant, input), reshaped: row.drawingId !== null };
  return tenant.change((tx) => tx.part.update({ where: { id: row.id }, data }));
}
