import { decisionsInput, wasInput } from '../edits/merge.graphql.ts';
import { builder } from '../graphql/builder.ts';
import { type InputBuilder, mutation } from '../graphql/mutation.ts';
import { Part, Project } from '../graphql/objects.ts';
import { createPart, repeatPart } from './create-part.ts';
import { deleteBundle } from './delete-bundle.ts';
import { alike, editParts, partsWithIds } from './edit-parts.ts';
import { reshapePart } from './reshape-part.ts';
import { setBundle } from './set-bundle.ts';
import { updateBundle } from './update-bundle.ts';

const rulesInput = (t: InputBuilder) => ({
  quantity: t.int(),
  rotations: t.floatList({ description: 'The angles allowed. [0, 180] keeps a grain along x.' }),
  freeRotation: t.boolean({
    description: 'True allows any angle. False without `rotations` allows the four right angles.',
  }),
  tilt: t.float(),
  mirror: t.boolean(),
  priority: t.int(),
  filler: t.boolean(),
  minQuality: t.float({ description: 'Null keeps it off every zone.' }),
  materialId: t.id({ description: 'Null takes it away, as it does each of the next three.' }),
  customer: t.string(),
  orderNumber: t.string(),
  due: t.string({ description: 'As `2027-03-31`.' }),
  ignoresGrain: t.boolean(),
});

const shapeInput = (t: InputBuilder) => ({
  outline: t.field({
    type: 'JSON',
    required: true,
    description: 'A ring: a list of [x, y] or [x, y, bulge], in millimetres.',
  }),
  holes: t.field({ type: 'JSON', description: 'A list of rings.' }),
});

mutation('partCreate', {
  description: 'Adds a part that has no drawing. A name that is taken gets a number.',
  on: 'project',
  needs: 'edit',
  input: (t) => ({ name: t.string({ required: true }), ...shapeInput(t), ...rulesInput(t) }),
  output: { part: Part },
  run: async ({ tenant, row, input }) => ({ part: await createPart(tenant, row.id, input) }),
});

mutation('partRepeat', {
  description:
    "Orders a part again, as for another customer or material. The new line has its values but for those given, and follows its drawing's revisions.",
  on: 'part',
  needs: 'edit',
  input: (t) => ({ name: t.string(), ...rulesInput(t) }),
  output: { part: Part },
  run: async ({ tenant, row, input }) => ({ part: await repeatPart(tenant, row, input) }),
});

mutation('partUpdate', {
  description: 'Changes what is given.',
  on: 'part',
  needs: 'edit',
  input: (t) => ({ name: t.string(), ...rulesInput(t) }),
  output: { part: Part },
  async run({ tenant, row, input }) {
    await editParts(tenant, row.projectId, alike([row.id], input), { field: 'partId' });
    return { part: await tenant.load.parent('part', row.id) };
  },
});

mutation('partsUpdate', {
  description: 'Gives many parts of a project the same values.',
  on: 'project',
  needs: 'edit',
  input: (t) => ({ partIds: t.idList({ required: true }), ...rulesInput(t) }),
  output: { parts: [Part] as [typeof Part] },
  async run({ tenant, row, input }) {
    await editParts(tenant, row.id, alike(input.partIds, input));
    return { parts: await partsWithIds(tenant, input.partIds) };
  },
});

const PartEditInput = builder.inputType('PartEditInput', {
  fields: (t) => ({
    partId: t.id({ required: true }),
    name: t.string(),
    ...rulesInput(t),
    removed: t.boolean({
      description: 'True deletes it. False brings it back, for at least a day after that.',
    }),
    ...wasInput(t),
  }),
});

mutation('partsEdit', {
  description: 'Gives each of many parts its own values. All are changed, or none.',
  on: 'project',
  needs: 'edit',
  input: (t) => ({ edits: t.field({ type: [PartEditInput], required: true }), ...decisionsInput(t) }),
  output: { project: Project },
  async run({ tenant, row, input }) {
    await editParts(tenant, row.id, input.edits, { ...input, field: 'edits' });
    return { project: await tenant.load.parent('project', row.id) };
  },
});

mutation('partReshape', {
  description:
    "Replaces a part's outline and holes. It is then cut from these, without its drawing's layers, marks and texts.",
  on: 'part',
  needs: 'edit',
  input: (t) => ({
    ...shapeInput(t),
    ...wasInput(t, ' Give `{ shape: { outline, holes } }`.'),
    ...decisionsInput(t),
  }),
  output: { part: Part },
  run: async ({ tenant, row, input }) => ({ part: await reshapePart(tenant, row, input) }),
});

mutation('partsDelete', {
  description: 'They stay deleted when their drawing is read again.',
  on: 'project',
  needs: 'edit',
  input: (t) => ({ partIds: t.idList({ required: true }) }),
  output: { deletedIds: ['ID'] as ['ID'] },
  async run({ tenant, row, input: { partIds } }) {
    await editParts(tenant, row.id, alike(partIds, { removed: true }));
    return { deletedIds: partIds };
  },
});

const PieceInput = builder.inputType('BundlePieceInput', {
  fields: (t) => ({
    partId: t.id({ required: true }),
    count: t.int({ required: true, defaultValue: 1, description: 'In one garment.' }),
  }),
});

mutation('bundleSet', {
  description:
    "Makes a bundle of the project's parts, or replaces the one that it made under this name. The pieces' quantities change to cover it, and spare copies stay.",
  on: 'project',
  needs: 'edit',
  input: (t) => ({
    name: t.string({ required: true }),
    quantity: t.int({ required: true, description: 'The number of garments.' }),
    sameDirection: t.boolean({
      required: true,
      defaultValue: false,
      description: 'All pieces of one garment lie at the same angle.',
    }),
    pieces: t.field({ type: [PieceInput], required: true }),
    ...wasInput(t, ' For a bundle that must be new, give `{ isNew: true }`.'),
    ...decisionsInput(t),
  }),
  output: { project: Project },
  run: async ({ tenant, row, input }) => ({ project: await setBundle(tenant, row.id, input) }),
});

mutation('bundleUpdate', {
  description:
    "Sets the number of garments in an uploaded job's bundle, and changes the quantities of their pieces to match.",
  on: 'drawing',
  needs: 'edit',
  input: (t) => ({
    name: t.string({ required: true }),
    quantity: t.int({ required: true }),
    ...wasInput(t),
    ...decisionsInput(t),
  }),
  output: { project: Project },
  run: async ({ tenant, row, input }) => ({ project: await updateBundle(tenant, row, input) }),
});

mutation('bundleDelete', {
  description: 'Deletes a bundle that `bundleSet` made. Its parts stay, with their quantities.',
  on: 'project',
  needs: 'edit',
  input: (t) => ({ name: t.string({ required: true }) }),
  output: { project: Project },
  run: async ({ tenant, row, input }) => ({ project: await deleteBundle(tenant, row, input.name) }),
});
