import { builder } from '../graphql/builder.ts';
import { type InputBuilder, mutation } from '../graphql/mutation.ts';
import { Drawing, Project } from '../graphql/objects.ts';
import { deleteDrawing, restoreDrawing } from './delete-drawing.ts';
import { DrawingUnit } from './drawing.graphql.ts';
import { rereadDrawings } from './reread-drawing.ts';
import { DEPTH, LayerRole, LineTrait, LineUse } from './uses.graphql.ts';

mutation('drawingDelete', {
  description: 'Deletes a file and its parts. The quantities that a parts list has set stay.',
  on: 'drawing',
  needs: 'edit',
  output: { deletedId: 'ID' },
  run: async ({ tenant, row }) => ({ deletedId: await deleteDrawing(tenant, row) }),
});

mutation('drawingRestore', {
  description: 'Brings back a file that was deleted within the last day, with its parts as they were.',
  on: 'project',
  needs: 'edit',
  input: (t) => ({ drawingId: t.id({ required: true }) }),
  output: { drawing: Drawing },
  run: async ({ tenant, row, input }) => ({ drawing: await restoreDrawing(tenant, row.id, input.drawingId) }),
});

const LayerRoleInput = builder.inputType('LayerRoleInput', {
  fields: (t) => ({ name: t.string({ required: true }), role: t.field({ type: LayerRole, required: true }) }),
});

const RoleInput = builder.inputType('RoleSettingInput', {
  fields: (t) => ({
    by: t.field({ type: LineTrait, required: true }),
    name: t.string({ required: true }),
    role: t.field({ type: LineUse, description: 'Without one, the setting is taken back.' }),
    depth: t.float({ description: DEPTH }),
  }),
});

const readingInput = (t: InputBuilder) => ({
  unit: t.field({ type: DrawingUnit, description: "In place of the file's own." }),
  gap: t.float({ description: 'Loose ends this close are joined, in millimetres.' }),
  pocketDepth: t.float({
    description: 'The depth of every pocket, groove and blind hole that has none, in millimetres.',
  }),
  dropBorder: t.boolean({
    description: 'Leave out a frame drawn round the parts. See the warning `possible-border`.',
  }),
  sizes: t.stringList({ description: 'The sizes to take from a graded garment file.' }),
  layerRoles: t.field({
    type: [LayerRoleInput],
    description:
      'The layers to change. From then on, a layer that a revision adds is not cut until it has that role.',
  }),
  roles: t.field({
    type: [RoleInput],
    description: 'The layers, colours and line types to change. Null leaves only those that came from rules.',
  }),
  read: t.field({
    type: 'JSON',
    description:
      'Answers to doubts, such as `{ "groups": "together" }`. Others stay, and null withdraws one.',
  }),
  dpi: t.float({ description: 'Pixels to the inch, for an SVG that gives no physical size.' }),
  pages: t.intList({ description: 'The pages to read from a PDF, counted from 1.' }),
});

mutation('drawingReread', {
  description:
    'Reads a drawing again with other settings. What is left out stays, and null restores the default. Its parts keep their ids and their edits. Parts that an earlier reader gave are only scaled if nothing but the unit changes.',
  on: 'drawing',
  needs: 'edit',
  input: readingInput,
  output: { drawing: Drawing },
  async run({ tenant, row, input }) {
    await rereadDrawings(tenant, row.projectId, [{ ...input, drawingId: row.id }]);
    return { drawing: await tenant.load.parent('drawing', row.id) };
  },
});

const RereadInput = builder.inputType('RereadInput', {
  fields: (t) => ({ drawingId: t.id({ required: true }), ...readingInput(t) }),
});

mutation('drawingsReread', {
  description: 'Does `drawingReread` to many drawings of a project. All are changed, or none.',
  on: 'project',
  needs: 'edit',
  input: (t) => ({ drawings: t.field({ type: [RereadInput], required: true }) }),
  output: { project: Project },
  async run({ tenant, row, input }) {
    await rereadDrawings(tenant, row.id, input.drawings);
    return { project: await tenant.load.parent('project', row.id) };
  },
});
