import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';

export async function deleteProject(
  tenant: Tenant,
  { id, organizationId, name }: Rows['project'],
): Promise<string> {
  await tenant.services.queue.deleteProject(organizationId, id);
  await tenant.audit('project.delete', id, { name });
  return id;
}
