import { decisionsInput, wasInput } from '../edits/merge.graphql.ts';
import { builder } from '../graphql/builder.ts';
import { type InputBuilder, mutation } from '../graphql/mutation.ts';
import { Material } from '../graphql/objects.ts';
import { deleteMaterial } from './delete-material.ts';
import { ABOUT, PriceBasis } from './material.graphql.ts';
import { mergeMaterials } from './merge-materials.ts';
import { confirmMaterial, createMaterial, updateMaterial } from './save-material.ts';

const SpellingInput = builder.inputType('SpellingInput', {
  fields: (t) => ({
    name: t.string({ required: true }),
    thickness: t.float({ description: ABOUT.spellingThickness }),
  }),
});

const materialInput = (t: InputBuilder) => ({
  name: t.string({ description: ABOUT.name }),
  thickness: t.float(),
  spellings: t.field({ type: [SpellingInput], description: ABOUT.spellings }),
  density: t.float({ description: ABOUT.density }),
  grain: t.boolean({ description: ABOUT.grain }),
  pricePer: t.field({ type: PriceBasis }),
  priceCents: t.float({ description: ABOUT.priceCents }),
  scrapCents: t.float({ description: ABOUT.scrapCents }),
  spacing: t.float(),
  margin: t.float(),
  cutSpeed: t.float({ description: ABOUT.cutSpeed }),
  pierceSeconds: t.float(),
});

mutation('materialCreate', {
  description: 'It needs a name or a thickness, and is refused if another material goes by those.',
  on: 'organization',
  needs: 'edit',
  input: materialInput,
  output: { material: Material },
  run: async ({ tenant, input }) => ({ material: await createMaterial(tenant, input) }),
});

mutation('materialUpdate', {
  description: 'What is left out stays, and null clears a value.',
  on: 'material',
  needs: 'edit',
  input: (t) => ({ ...materialInput(t), ...wasInput(t), ...decisionsInput(t) }),
  output: { material: Material },
  run: async ({ tenant, row, input }) => ({ material: await updateMaterial(tenant, row, input) }),
});

mutation('materialConfirm', {
  description: 'Says that it is none of its `nearMatches`.',
  on: 'material',
  needs: 'edit',
  output: { material: Material },
  run: async ({ tenant, row }) => ({ material: await confirmMaterial(tenant, row) }),
});

mutation('materialMerge', {
  description:
    'Deletes it, and gives another its parts, its stock, its names as spellings, and the values which that one lacks.',
  on: 'material',
  needs: 'edit',
  input: (t) => ({ intoMaterialId: t.id({ required: true }) }),
  output: { material: Material },
  run: async ({ tenant, row, input }) => ({
    material: await mergeMaterials(tenant, row, input.intoMaterialId),
  }),
});

mutation('materialDelete', {
  description: 'It is refused with IN_USE while a part or an item of stock has it.',
  on: 'material',
  needs: 'edit',
  output: { deletedId: 'ID' },
  run: async ({ tenant, row }) => ({ deletedId: await deleteMaterial(tenant, row) }),
});
