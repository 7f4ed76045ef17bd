import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';

export async function revokeApiKey(tenant: Tenant, row: Rows['apiKey']): Promise<Rows['apiKey']> {
  if (row.revokedAt) return row;
  return tenant.change(async (tx) => {
    await tenant.audit('api-key.revoke', row.id, { name: row.name }, tx);
    await tenant.services.queue.announceAccessChange({ apiKeyId: row.id }, tx);
    return tx.apiKey.update({ where: { id: row.id }, data: { revokedAt: new Date() } });
  });
}
