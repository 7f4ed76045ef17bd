import { mutation } from '../graphql/mutation.ts';

mutation('projectDelete', {
  description: 'Cancels its unfinished jobs, and deletes it with its drawings, layouts and share links.',
  on: 'project',
  needs: 'edit',
  output: { deletedId: 'ID' },
  async run({ tenant, row: { id, organizationId, name }, context }) {
    await context.services.queue.deleteProject(organizationId, id);
    await tenant.audit('project.delete', id, { name });
    return { deletedId: id };
  },
});
