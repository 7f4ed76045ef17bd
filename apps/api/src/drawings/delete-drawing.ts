import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';

export function deleteDrawing(tenant: Tenant, { id, name }: Rows['drawing']): Promise<string> {
  return tenant.change(async (tx) => {
    await tx.drawing.delete({ where: { id } });
    await tenant.audit('drawing.delete', id, { name }, tx);
    return id;
  });
}
