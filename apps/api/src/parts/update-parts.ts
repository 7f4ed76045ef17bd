import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { checkName, type Optional } from '../input/checks.ts';
import { checkNameIsFree, checkRules, chosenParts, type Rules } from './part-input.ts';

export function updatePart(
  tenant: Tenant,
  row: Rows['part'],
  input: Rules & Optional<{ name: string }>,
): Promise<Rows['part']> {
  return tenant.change(async (tx) => {
    const name = checkName(input.name);
    if (name && name !== row.name) await checkNameIsFree(tx, row.projectId, name);
    return tx.part.update({ where: { id: row.id }, data: { name, ...checkRules(input) } });
  });
}

export function updateParts(
  tenant: Tenant,
  projectId: string,
  partIds: readonly string[],
  rules: Rules,
): Promise<Rows['part'][]> {
  return tenant.change(async (tx) => {
    const where = await chosenParts(tx, projectId, partIds);
    await tx.part.updateMany({ where, data: checkRules(rules) });
    return tx.part.findMany({ where, orderBy: { id: 'asc' } });
  });
}
