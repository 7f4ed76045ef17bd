import { readJson } from '@offcut/db';
import { quote } from '@offcut/model';
import { Refusal } from '@offcut/runtime';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { checkRange, given, invalid, type Optional } from '../input/checks.ts';
import { changeFiles } from './change-files.ts';
import { sourceOf } from './drawing-file.ts';
import { fewAtOnce, readSource } from './read-source.ts';
import { type FileChange, saveFiles } from './save-files.ts';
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

export type Reread = Optional<ReadOptions> & { readonly drawingId: string };

async function readAgain(
  tenant: Tenant,
  row: Rows['drawing'] | undefined,
  input: Reread,
): Promise<FileChange> {
  if (!row)
    throw new Refusal('NOT_FOUND', 'There is no such drawing. It may have been deleted.', 'drawingId');
  if (row.kind !== 'DRAWING')
    throw invalid('drawingId', 'Only a drawing has such settings. Upload a list or a job again instead.');
  const stored = await sourceOf(tenant, row);
  const { unit, gap, dropBorder, sizes, layerRoles } = { ...stored.options, ...input };
  const options = {
    ...given({ unit, dropBorder, sizes }),
    gap: checkRange('gap', gap ?? undefined, 0, WIDEST_GAP),
    layerRoles: input.layerRoles
      ? allRoles(readJson('Drawing.findings', row), input.layerRoles)
      : (layerRoles ?? undefined),
  };
  const source = { ...stored, options };
  return { ...source, row, read: { bytes: source.bytes, reading: await readSource(tenant, source) } };
}

/** Options that are left out stay, and null restores the default. */
export async function rereadDrawings(
  tenant: Tenant,
  projectId: string,
  rereads: readonly Reread[],
): Promise<void> {
  if (new Set(rereads.map(({ drawingId }) => drawingId)).size < rereads.length)
    throw invalid('drawings', 'A drawing is listed twice. List it once.');
  await changeFiles(tenant, projectId, async (files) => {
    const rows = new Map(files.map((row) => [row.id, row]));
    const changes = await fewAtOnce(
      rereads.map((input) => () => readAgain(tenant, rows.get(input.drawingId), input)),
    );
    return (tx, project) => saveFiles(tx, project, changes);
  });
}
