import { quote } from '@offcut/model';
import { stored } from '../access/rows.ts';
import { builder } from '../graphql/builder.ts';
import { mutation } from '../graphql/mutation.ts';
import { Drawing } from '../graphql/objects.ts';
import { checkRange, given, invalid } from '../input/checks.ts';
import { sourceOf } from './add-files.ts';
import { DrawingUnit, LayerRole } from './drawing.graphql.ts';
import { readAndSave } from './read-and-save.ts';
import type { Findings, ReadOptions } from './stored-drawing.ts';

const WIDEST_GAP = 1000;

const LayerRoleInput = builder.inputType('LayerRoleInput', {
  fields: (t) => ({ name: t.string({ required: true }), role: t.field({ type: LayerRole, required: true }) }),
});

type Roles = NonNullable<ReadOptions['layerRoles']>;

/** Every layer is given its role, since to the reader one layer that is to be cut means that no other is. */
function allRoles({ layers = [] }: Findings, changes: Roles): Roles {
  const named = layers.filter(({ name }) => name !== '');
  const stray = changes.find(({ name }) => named.every((layer) => layer.name !== name));
  if (stray) throw invalid('layerRoles', `The drawing has no layer ${quote(stray.name)}.`);
  return named.map(({ name, role }) => ({
    name,
    role: changes.find((change) => change.name === name)?.role ?? role,
  }));
}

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
  async run({ tenant, row, input }) {
    if (row.kind !== 'DRAWING')
      throw invalid(
        'drawingId',
        'Only a DXF or SVG file has such settings. Upload a list or a job again instead.',
      );
    const source = await sourceOf(tenant, row);
    const { unit, gap, dropBorder, sizes, layerRoles } = { ...source.options, ...input };
    const options = {
      ...given({ unit, dropBorder, sizes }),
      gap: checkRange('gap', gap ?? undefined, 0, WIDEST_GAP),
      layerRoles: input.layerRoles
        ? allRoles(stored(row.findings), input.layerRoles)
        : (layerRoles ?? undefined),
    };
    return { drawing: await readAndSave(tenant, { ...source, options }) };
  },
});
