// A parts list by itself, for callers that keep each file of an order apart.

import { addTo, InputError, type Part, type Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { foldName } from '@offcut/planning';
import { uniqBy } from 'es-toolkit/array/uniqBy';
import { type OrderFile, orderFolder } from '../inputs/entries.ts';
import type { Place } from '../inputs/find-file.ts';
import { survey } from '../inputs/survey.ts';
import type { ListOptions } from '../lists/columns.ts';
import { Vocabulary } from '../lists/headers.ts';
import type { Line } from '../lists/list-lines.ts';
import { matchRows, missingDrawings } from '../lists/parts-list.ts';
import { isOwnReport, purposeOf, stockHeader } from '../lists/purpose.ts';
import { csvTable, readUnknownColumns, workbookTable } from '../lists/read-table.ts';
import { namesDrawings } from '../lists/row-files.ts';
import { hasSizes } from '../lists/settle-columns.ts';
import type { SizeCheck } from '../lists/size-checks.ts';
import { isWorkbookName, required, type Table } from '../lists/table.ts';
import { type UnknownColumn, unknownColumnsOf } from '../lists/unused-columns.ts';

/** A row by its number, with either the path of its drawing or the part that its sizes give. */
export type ListedLine = Line & { readonly row: number } & (
    | { readonly path: string; readonly part?: undefined }
    | { readonly part: Part; readonly path?: undefined }
  );

export interface ListedRows {
  /** The rows that have a drawing. `path` is the one of the given paths that the row means. */
  readonly rows: readonly (Line & { readonly path: string })[];
  /** Those rows and the plain shapes, in the list's order. Absent if the list is refused. */
  readonly lines?: readonly ListedLine[];
  readonly warnings: readonly Warning[];
}

export interface ListReading extends ListedRows {
  /** What it asks of drawings that are not there. */
  readonly missing: readonly { readonly name: string; readonly quantity: number }[];
  /** For `sizeWarnings`, once the drawings are read. Absent if no row has both a drawing and sizes. */
  readonly sizeChecks?: readonly SizeCheck[];
  /** Why it cannot be followed, or with `missing` why only in part. */
  readonly error?: string;
  /** It is some other table, such as a report or a price list. */
  readonly isNoList?: boolean;
  /** To be mapped or ignored with `columns`. Absent if there are none. */
  readonly unknownColumns?: readonly UnknownColumn[];
}

/** What a parts list asks of the drawings at `paths`, which are not opened. `name` is the list's own path. */
export async function readListedRows(
  bytes: Uint8Array,
  name: string,
  paths: readonly string[],
  options: ListOptions = {},
): Promise<ListedRows> {
  const { rows, lines, warnings, error } = await readList(bytes, name, paths, options);
  if (error) throw new InputError(error);
  return { rows, lines, warnings };
}

/** `isAmongDrawings` if it came in a folder or an archive, and there are drawings. */
async function isPartsList(table: Table, place: Place, isAmongDrawings: boolean): Promise<boolean> {
  if (isOwnReport(table)) return false;
  if (await namesDrawings(table, place)) return true;
  if (!hasSizes(table.columns)) return table.columns.has('quantity');
  const purpose = purposeOf(table);
  return purpose === 'parts' || (purpose === 'unsure' && !isAmongDrawings);
}

/** An upload settles each line's material once, so what the finishes did cannot be told later. */
function finishWarnings(lines: readonly Pick<Line, 'material'>[], file: string): Warning[] {
  const byName = new Map<string, string[]>();
  for (const { material } of lines)
    if (material?.finish) addTo(byName, foldName(material.name), material.finish);
  const finishes = [...byName.values()].map((all) => uniqBy(all, foldName)).find((some) => some.length > 1);
  return finishes ? [warning('finishes-listed', { file, finishes })] : [];
}

/** As `readListedRows`, but a faulty list is described instead of refused. */
export async function readList(
  bytes: Uint8Array,
  name: string,
  paths: readonly string[],
  options: ListOptions = {},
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
  let unknown: UnknownColumn[] = [];
  const asked = (): Pick<ListReading, 'unknownColumns'> =>
    unknown.length > 0 ? { unknownColumns: unknown } : {};
  try {
    const vocabulary = new Vocabulary('parts', options.columns);
    const table = isWorkbookName(name)
      ? await workbookTable(bytes, name, vocabulary)
      : await csvTable(bytes, name, vocabulary, place);
    if (!table) unknown = await readUnknownColumns(bytes, name, 'parts', options);
    else if (!isOwnReport(table)) unknown = unknownColumnsOf(table);
    isNoList = !table || !(await isPartsList(table, place, place.path !== '' && paths.length > 0));
    if (table && isNoList && hasSizes(table.columns) && !isOwnReport(table)) {
      const sign = stockHeader(table) ? `, going by its column ${JSON.stringify(stockHeader(table))}` : '';
      const fix = 'Import it as stock, or if its rows are parts, add a Customer or Order column.';
      throw new InputError(`${name} is taken for a list of stock or prices${sign}. ${fix}`);
    }
    const list = await matchRows(required(isNoList ? undefined : table, name), place, options);
    const lines = list.items.map(({ file: _, ...line }) => line);
    return {
      rows: lines.flatMap(({ row: _, path, ...line }) => (path === undefined ? [] : { ...line, path })),
      lines,
      missing: list.missing.map(({ row: _, ...line }) => line),
      warnings: [...list.warnings, ...finishWarnings(lines, name)],
      ...(list.sizeChecks.length > 0 && { sizeChecks: list.sizeChecks }),
      ...(list.missing.length > 0 && {
        error: missingDrawings(list, 'Drop them on the page, and their lines are added.').message,
      }),
      ...asked(),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { rows: [], missing: [], warnings: [], error: error.message, isNoList, ...asked() };
  }
}
