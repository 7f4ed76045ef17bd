import type { Json } from '@offcut/db';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { checkName } from '../input/checks.ts';

export function createProject(
  tenant: Tenant,
  givenName: string,
  settings: Json<'Project.settings'> = {},
): Promise<Rows['project']> {
  const name = checkName(givenName);
  return tenant.change(async (tx) => {
    const project = await tx.project.create({
      data: { organizationId: tenant.organizationId, name, settings },
    });
    await tenant.audit('project.create', project.id, { name }, tx);
    return project;
  });
}
