import { readJson } from '@offcut/db';
import { Refusal } from '@offcut/runtime';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { checkRange, given, invalid, type Optional } from '../input/checks.ts';
import { withAnswers } from './answers.ts';
import { changeFiles } from './change-files.ts';
import { sourceOf } from './drawing-file.ts';
import type { FileChange } from './file-change.ts';
import { readAsBefore } from './read-as-before.ts';
import { fewAtOnce, readSource } from './read-source.ts';
import { DEPTHS, type RoleChanges, withRoles } from './roles.ts';
import { saveFiles } from './save-files.ts';
import type { ReadOptions } from './stored-drawing.ts';

const WIDEST_GAP = 1000;
const DPI = { least: 1, most: 100_000 };
const MOST_PAGES = 10_000;

export type Reread = Optional<
  Pick<ReadOptions, 'unit' | 'gap' | 'pocketDepth' | 'dropBorder' | 'sizes' | 'dpi' | 'pages'>
> &
  RoleChanges & { readonly drawingId: string; readonly read?: unknown };

function checkPages(pages: Reread['pages']): ReadOptions['pages'] {
  const sorted = [...new Set(pages)].sort((a, b) => a - b);
  return sorted.length > 0 ? sorted.map((page) => checkRange('pages', page, 1, MOST_PAGES)) : undefined;
}

/** A drawing's options, after a change. */
export function optionsAfter(row: Rows['drawing'], input: Omit<Reread, 'drawingId'>): ReadOptions {
  const stored = readJson('Drawing.options', row);
  const { unit, gap, pocketDepth, dropBorder, sizes, dpi, pages } = { ...stored, ...input };
  return given({
    ...{ unit, dropBorder, sizes },
    gap: checkRange('gap', gap, 0, WIDEST_GAP),
    pocketDepth: checkRange('pocketDepth', pocketDepth, DEPTHS.least, DEPTHS.most),
    dpi: checkRange('dpi', dpi, DPI.least, DPI.most),
    pages: checkPages(pages),
    read: withAnswers(stored.read, input.read),
    ...withRoles(stored, readJson('Drawing.findings', row), input),
  });
}

export function checkDrawing(row: Rows['drawing'] | undefined, field = 'drawingId'): Rows['drawing'] {
  if (!row) throw new Refusal('NOT_FOUND', 'There is no such drawing. It may have been deleted.', field);
  if (row.kind === 'DRAWING') return row;
  throw invalid(field, 'Only a drawing has such settings. Upload a list or a job again instead.');
}

/** That says how large the parts are, and asks for no other ones. A gap tolerance may be scaled along. */
const isOnlyOfUnit = ({ drawingId: _, unit, gap: __, ...others }: Reread): boolean =>
  unit !== undefined && Object.values(others).every((value) => value === undefined);

async function readAgain(tenant: Tenant, row: Rows['drawing'], input: Reread): Promise<FileChange> {
  const source = { ...(await sourceOf(tenant, row)), options: optionsAfter(row, input) };
  const reading = await (isOnlyOfUnit(input)
    ? readAsBefore(tenant, row, source)
    : readSource(tenant, source));
  return { ...source, row, read: { bytes: source.bytes, reading } };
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
      rereads.map((input) => () => readAgain(tenant, checkDrawing(rows.get(input.drawingId)), input)),
    );
    return (tx, project) => saveFiles(tx, project, changes);
  });
}
