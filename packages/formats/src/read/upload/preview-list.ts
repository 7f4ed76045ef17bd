// A list's columns as they are understood, for a user to look at and correct.
import { isDrawingName } from '../inputs/drawing-names.ts';
import type { ColumnMeaning, ListKind, ListOptions } from '../lists/columns.ts';
import { numbered } from '../lists/find-table.ts';
import { readAnyTable } from '../lists/read-table.ts';
import { hasSizes } from '../lists/settle-columns.ts';

const [ROWS_SHOWN, LONGEST_CELL] = [5, 80];

export interface ListPreview {
  /** Without one, the columns are called `Column 1` and so on. */
  readonly hasHeader: boolean;
  /** Those that hold anything, with their first cells. */
  readonly columns: readonly { header: string; meaning?: ColumnMeaning; cells: readonly string[] }[];
  /** It has columns for sizes, and no cell is a drawing's name. */
  readonly isOfSizes: boolean;
}

/** Also of a list that is refused. A file that is no table has no columns. */
export async function previewList(
  bytes: Uint8Array,
  name: string,
  options: ListOptions = {},
  kind: ListKind = 'parts',
): Promise<ListPreview> {
  const table = await readAnyTable(bytes, name, kind, options);
  if (!table) return { hasHeader: false, columns: [], isOfSizes: false };
  const { rows, vocabulary } = table;
  const byNumber = numbered(rows);
  const headers = table.headers.length > 0 ? table.headers : byNumber;
  const meanings = new Map([...table.columns].map(([column, index]) => [index, column]));
  const file = table.columns.get('file') ?? -1;
  const isOfSizes = hasSizes(table.columns) && !rows.some(({ cells }) => isDrawingName(cells[file] ?? ''));
  if (table.guessedFile === 'name') meanings.set(file, 'name');
  const columns = headers.flatMap((header, index) => {
    if (!header || !rows.some(({ cells }) => cells[index])) return [];
    const meaning =
      meanings.get(index) ?? (vocabulary.mapped(header) === 'ignore' ? ('ignore' as const) : undefined);
    return {
      header,
      meaning,
      cells: rows.slice(0, ROWS_SHOWN).map(({ cells }) => (cells[index] ?? '').slice(0, LONGEST_CELL)),
    };
  });
  return { hasHeader: headers.some((header, index) => header !== byNumber[index]), columns, isOfSizes };
}
