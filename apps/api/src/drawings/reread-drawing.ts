import { readJson } from '@offcut/db';
import { quote } from '@offcut/model';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { checkRange, given, invalid, type Optional } from '../input/checks.ts';
import { sourceOf } from './add-files.ts';
import { readAndSave } from './read-and-save.ts';
import type { Findings, ReadOptions } from './stored-drawing.ts';

const WIDEST_GAP = 1000;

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

/** Options that are left out stay, and null restores the default. */
export async function rereadDrawing(
  tenant: Tenant,
  row: Rows['drawing'],
  input: Optional<ReadOptions>,
): Promise<Rows['drawing']> {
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
      ? allRoles(readJson('Drawing.findings', row), input.layerRoles)
      : (layerRoles ?? undefined),
  };
  return readAndSave(tenant, { ...source, options });
}
