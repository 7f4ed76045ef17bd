import { createApiKey, type Role } from '@offcut/db';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { checkName, invalid } from '../input/checks.ts';

export function issueApiKey(
  tenant: Tenant,
  { name, role }: { readonly name: string; readonly role: Role },
): Promise<{ apiKey: Rows['apiKey']; secret: string }> {
  return tenant.change(async (tx) => {
    if (role === 'OWNER') throw invalid('role', 'A key cannot be an owner. Choose ADMIN, MEMBER or VIEWER.');
    const made = await createApiKey(tx, {
      organizationId: tenant.organizationId,
      name: checkName(name),
      role,
      createdById: tenant.grantorId,
    });
    await tenant.audit('api-key.create', made.apiKey.id, { name: made.apiKey.name, role }, tx);
    return made;
  });
}
