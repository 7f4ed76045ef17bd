import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { mutation } from '../graphql/mutation.ts';
import { Project } from '../graphql/objects.ts';
import { checkName } from '../input/checks.ts';

export function createProject(
  tenant: Tenant,
  name: string,
  settings: Record<string, number> = {},
): Promise<Rows['project']> {
  return tenant.change(async (tx) => {
    const project = await tx.project.create({
      data: { organizationId: tenant.organizationId, name, settings },
    });
    await tenant.audit('project.create', project.id, { name }, tx);
    return project;
  });
}

mutation('projectCreate', {
  description: 'Makes an empty project.',
  on: 'organization',
  needs: 'edit',
  input: (t) => ({ name: t.string({ required: true }) }),
  output: { project: Project },
  run: async ({ tenant, input }) => ({ project: await createProject(tenant, checkName(input.name)) }),
});
