import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { checkName, invalid, type Optional } from '../input/checks.ts';
import { shapeOf } from './stock-document.ts';
import { checkDetails, checkGeometry, type StockInput } from './stock-input.ts';

const GEOMETRY = ['length', 'width', 'outline', 'holes', 'zones'] as const;

/** What is left out stays, and null clears a value. */
export async function updateStockItem(
  tenant: Tenant,
  row: Rows['stockItem'],
  input: StockInput & Optional<{ name: string }>,
): Promise<Rows['stockItem']> {
  const { id, kind, length, width } = row;
  if (kind === 'SHAPE' && (input.length || input.width))
    throw invalid('outline', "A shape's size follows from its outline. Change that instead.");
  const whole = Object.assign({ length, width }, shapeOf(row), input);
  const geometry = GEOMETRY.some((field) => input[field] !== undefined)
    ? await checkGeometry(tenant, kind, whole)
    : {};
  const data = { name: checkName(input.name), ...checkDetails(input), ...geometry };
  return tenant.change((tx) => tx.stockItem.update({ where: { id }, data }));
}
