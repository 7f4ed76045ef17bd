import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { invalid } from '../input/checks.ts';

export async function deleteOrganization(
  { services }: Tenant,
  { id, name }: Rows['organization'],
  confirmName: string,
): Promise<void> {
  if (confirmName.trim() !== name) throw invalid('confirmName', "Type the organization's name to delete it.");

  await services.queue.deleteOrganization(id);
}
