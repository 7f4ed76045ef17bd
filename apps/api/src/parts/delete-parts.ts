import { mutation } from '../graphql/mutation.ts';
import { chosenParts } from './part-input.ts';

mutation('partsDelete', {
  description: 'They stay deleted when their drawing is read again.',
  on: 'project',
  needs: 'edit',
  input: (t) => ({ partIds: t.idList({ required: true }) }),
  output: { deletedIds: ['ID'] as ['ID'] },
  run: ({ tenant, row, input }) =>
    tenant.change(async (tx) => {
      const where = await chosenParts(tx, row.id, input.partIds);
      await tx.part.deleteMany({ where: { ...where, drawingId: null } });
      await tx.part.updateMany({ where, data: { removed: true } });
      return { deletedIds: input.partIds };
    }),
});
