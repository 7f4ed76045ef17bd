import { mutation } from '../graphql/mutation.ts';
import { invalid } from '../input/checks.ts';

mutation('organizationDelete', {
  description:
    "Cancels its jobs and deletes all its data for good. Only the ledger stays, in the operator's books.",
  on: 'organization',
  needs: 'delete',
  input: (t) => ({ confirmName: t.string({ required: true, description: "The organization's name." }) }),
  output: { deletedId: 'ID' },
  async run({ row: { id, name }, input, context }) {
    if (input.confirmName.trim() !== name)
      throw invalid('confirmName', "Type the organization's name to delete it.");

    await context.services.queue.deleteOrganization(id);
    await context.refresh();
    return { deletedId: id };
  },
});
