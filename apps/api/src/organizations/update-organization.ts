import type { LengthUnit } from '@offcut/db';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { checkName, given, type Optional } from '../input/checks.ts';

export function updateOrganization(
  tenant: Tenant,
  input: Optional<{ name: string; unit: LengthUnit }>,
): Promise<Rows['organization']> {
  const id = tenant.organizationId;
  return tenant.change(async (tx) => {
    const data = given({ name: checkName(input.name), unit: input.unit });
    await tenant.audit('organization.update', id, data, tx);
    return tx.organization.update({ where: { id }, data });
  });
}
