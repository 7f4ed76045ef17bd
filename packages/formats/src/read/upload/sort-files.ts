// For callers that keep each file of an order apart, so that one faulty drawing does not refuse the others.
import { InputError, type Warning } from '@offcut/model';
import { isJson, openingOf } from '../inputs/documents.ts';
import { type OrderFile, orderFolder } from '../inputs/entries.ts';
import { survey } from '../inputs/survey.ts';
import { isZip, openZip } from '../inputs/zip.ts';
import { isEsicup } from '../instances/esicup.ts';
import { DRAWING_LIMITS } from '../limits.ts';
import type { Line } from '../lists/list-lines.ts';
import { csvTable, resolveList } from '../lists/parts-list.ts';
import { isDrawingName, isWorkbookName, required } from '../lists/table.ts';
import { workbookTable } from '../lists/workbook.ts';
import { recognizeDrawing } from '../recognize.ts';

export interface SortedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly kind?: 'drawing' | 'list' | 'job';
  /** Why it has no kind. */
  readonly refusal?: string;
}

export interface ListedRows {
  /** `path` is the one of the given paths that the row means. */
  readonly rows: readonly (Line & { readonly path: string })[];
  readonly warnings: readonly Warning[];
}

function sorted(bytes: Uint8Array, name: string): SortedFile {
  if (isWorkbookName(name) || /\.(csv|tsv|tab)$/i.test(name)) return { name, bytes, kind: 'list' };
  if (isJson(bytes, name) || isEsicup(openingOf(bytes))) return { name, bytes, kind: 'job' };
  const found = recognizeDrawing(bytes, name);
  if (found?.format === 'foreign') return { name, bytes, refusal: `${name} ${found.advice}` };
  if (found || isDrawingName(name)) return { name, bytes, kind: 'drawing' };
  return { name, bytes, refusal: `${name} is not a DXF or SVG drawing, a CSV or XLSX parts list, or a job.` };
}

/** The file with its kind, or each file in it if it is an archive, named by its path below the archive's name. */
export async function* sortFiles(bytes: Uint8Array, name: string): AsyncGenerator<SortedFile> {
  if (!isZip(bytes) || isWorkbookName(name)) {
    yield sorted(bytes, name);
    return;
  }
  const { files, closed } = await survey(
    orderFolder(name, await openZip(bytes, name, DRAWING_LIMITS.fileBytes)),
  );
  if (files.length === 0) throw new InputError(`${name} holds no files. Put the drawings in it.`);
  const folder = name.replace(/\.zip$/i, '');
  const below = (path: string): string => (path.startsWith(`${folder}/`) ? path : `${folder}/${path}`);
  for (const { path, entry } of closed)
    yield {
      name: below(path),
      bytes: new Uint8Array(),
      refusal: `${path} is ${entry.reason}. Add the file itself.`,
    };
  for (const { file, path } of files) yield sorted(await file.read(), below(path));
}

/** What a parts list asks of the drawings at `paths`, which are not opened. `name` is the list's own path. */
export async function readListedRows(
  bytes: Uint8Array,
  name: string,
  paths: readonly string[],
): Promise<ListedRows> {
  const entries = [name, ...paths].map(
    (path): OrderFile => ({ kind: 'file', name: path, read: async () => bytes }),
  );
  const top = orderFolder('The project', entries);
  const place = (await survey(top)).files.find(({ path }) => path === name)?.place ?? {
    folder: top,
    path: '',
  };
  const table = isWorkbookName(name) ? await workbookTable(bytes, name) : await csvTable(bytes, name, place);
  const { items, warnings } = await resolveList(required(table, name), place);
  return { rows: items.map(({ file: _, ...row }) => row), warnings };
}
