import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';

export async function revokeShareLink(tenant: Tenant, row: Rows['shareLink']): Promise<Rows['shareLink']> {
  if (row.revokedAt) return row;
  return tenant.change(async (tx) => {
    await tenant.audit('share-link.revoke', row.id, { layoutId: row.layoutId }, tx);
    return tx.shareLink.update({ where: { id: row.id }, data: { revokedAt: new Date() } });
  });
}
