import { mutation } from '../graphql/mutation.ts';

mutation('drawingDelete', {
  description: 'Deletes a file and its parts. The quantities that a parts list has set stay.',
  on: 'drawing',
  needs: 'edit',
  output: { deletedId: 'ID' },
  run: ({ tenant, row: { id, name } }) =>
    tenant.change(async (tx) => {
      await tx.drawing.delete({ where: { id } });
      await tenant.audit('drawing.delete', id, { name }, tx);
      return { deletedId: id };
    }),
});
