import { builder } from '../graphql/builder.ts';
import { mutation } from '../graphql/mutation.ts';
import { Drawing } from '../graphql/objects.ts';
import { deleteDrawing } from './delete-drawing.ts';
import { DrawingUnit, LayerRole } from './drawing.graphql.ts';
import { rereadDrawing } from './reread-drawing.ts';

mutation('drawingDelete', {
  description: 'Deletes a file and its parts. The quantities that a parts list has set stay.',
  on: 'drawing',
  needs: 'edit',
  output: { deletedId: 'ID' },
  run: async ({ tenant, row }) => ({ deletedId: await deleteDrawing(tenant, row) }),
});

const LayerRoleInput = builder.inputType('LayerRoleInput', {
  fields: (t) => ({ name: t.string({ required: true }), role: t.field({ type: LayerRole, required: true }) }),
});

mutation('drawingReread', {
  description:
    'Reads a drawing again with other settings. What is left out stays, and null restores the default. Its parts keep their ids and their edits.',
  on: 'drawing',
  needs: 'edit',
  input: (t) => ({
    unit: t.field({ type: DrawingUnit, description: "In place of the file's own." }),
    gap: t.float({ description: 'Loose ends this close are joined, in millimetres.' }),
    dropBorder: t.boolean({
      description: 'Leave out a frame drawn round the parts. See the warning `possible-border`.',
    }),
    sizes: t.stringList({ description: 'The sizes to take from a graded garment file.' }),
    layerRoles: t.field({ type: [LayerRoleInput], description: 'The layers to change.' }),
  }),
  output: { drawing: Drawing },
  run: async ({ tenant, row, input }) => ({ drawing: await rereadDrawing(tenant, row, input) }),
});
