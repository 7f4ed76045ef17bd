// For callers that keep each file of an order apart, so that one faulty drawing does not refuse the others.
import { InputError, type Warning } from '@offcut/model';
import { isJson, openingOf } from '../inputs/documents.ts';
import { isDrawingName, isOwnPrint, OWN_PRINT } from '../inputs/drawing-names.ts';
import { type OrderFile, orderFolder } from '../inputs/entries.ts';
import { survey } from '../inputs/survey.ts';
import { isZip, openZip } from '../inputs/zip.ts';
import { isEsicup } from '../instances/esicup.ts';
import { DRAWING_LIMITS } from '../limits.ts';
import type { Line } from '../lists/list-lines.ts';
import { csvTable, isOwnReport, matchRows, missingDrawings, namesDrawings } from '../lists/parts-list.ts';
import { isWorkbookName, required } from '../lists/table.ts';
import { workbookTable } from '../lists/workbook.ts';
import { isOwnLayout } from '../own-layout.ts';
import { recognizeDrawing } from '../recognize.ts';

export interface SortedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly kind?: 'drawing' | 'list' | 'job';
  /** Why it has no kind. */
  readonly refusal?: string;
  /** A cut file that Offcut wrote. */
  readonly isOwnLayout?: boolean;
  /** A PDF, DWG or LightBurn file under another extension, as a backup or a template is. */
  readonly isDisguised?: boolean;
}

export interface ListReading extends ListedRows {
  /** What it asks of drawings that are not there. */
  readonly missing: readonly { readonly name: string; readonly quantity: number }[];
  /** Why it cannot be followed, or with `missing` why only in part. */
  readonly error?: string;
  /** It is some other table, such as a report or a price list. */
  readonly isNoList?: boolean;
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
  if (!found && !isDrawingName(name)) {
    const drawing = 'a DXF, DWG, SVG, PDF or LightBurn drawing';
    return { name, bytes, refusal: `${name} is not ${drawing}, a CSV or XLSX parts list, or a job.` };
  }
  if (isOwnPrint(bytes, name)) return { name, bytes, refusal: `${name} is left out: ${OWN_PRINT}.` };
  const isDisguised = !isDrawingName(name) && found?.format !== 'dxf' && found?.format !== 'svg';
  return {
    ...{ name, bytes, kind: 'drawing' },
    ...(isOwnLayout(bytes) && { isOwnLayout: true }),
    ...(isDisguised && { isDisguised }),
  };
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
  const { rows, warnings, error } = await readList(bytes, name, paths);
  if (error) throw new InputError(error);
  return { rows, warnings };
}

/** As `readListedRows`, but a faulty list is described instead of refused. */
export async function readList(
  bytes: Uint8Array,
  name: string,
  paths: readonly string[],
): Promise<ListReading> {
  const entries = [name, ...paths].map(
    (path): OrderFile => ({ kind: 'file', name: path, read: async () => bytes }),
  );
  const top = orderFolder('The project', entries);
  const place = (await survey(top)).files.find(({ path }) => path === name)?.place ?? {
    folder: top,
    path: '',
  };
  let isNoList = false;
  try {
    const table = isWorkbookName(name)
      ? await workbookTable(bytes, name)
      : await csvTable(bytes, name, place);
    isNoList =
      !table || isOwnReport(table) || !(table.columns.has('quantity') || (await namesDrawings(table, place)));
    const list = await matchRows(required(isNoList ? undefined : table, name), place);
    return {
      rows: list.items.map(({ file: _, ...row }) => row),
      missing: list.missing.map(({ row: _, ...line }) => line),
      warnings: list.warnings,
      ...(list.missing.length > 0 && { error: missingDrawings(list).message }),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { rows: [], missing: [], warnings: [], error: error.message, isNoList };
  }
}
