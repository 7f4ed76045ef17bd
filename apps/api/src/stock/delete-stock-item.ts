import { mutation } from '../graphql/mutation.ts';

mutation('stockItemDelete', {
  description: 'Removes it from the library and from every project. Layouts on it stay.',
  on: 'stockItem',
  needs: 'edit',
  output: { deletedId: 'ID' },
  run: ({ tenant, row: { id, name } }) =>
    tenant.change(async (tx) => {
      await tx.stockItem.delete({ where: { id } });
      await tenant.audit('stock.delete', id, { name }, tx);
      return { deletedId: id };
    }),
});
