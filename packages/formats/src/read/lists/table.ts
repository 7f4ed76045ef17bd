import { InputError, type Warning } from '@offcut/model';
import { isDirectName, isDrawingName } from '../inputs/drawing-names.ts';
import { grouped, ORDER_LIMITS } from '../limits.ts';
import { type Column, columnsOf } from './columns.ts';

/** A merged cell of a workbook: its first row's number, and its columns from 0. */
export interface Merge {
  readonly top: number;
  readonly left: number;
  readonly right: number;
}

export interface Row {
  /** As the user's spreadsheet or editor numbers it, from 1. */
  readonly number: number;
  readonly cells: readonly string[];
  /** The merged cells that reach it. Each one's text is in its left column. */
  readonly merges?: readonly Merge[];
}

/** The rows under a header, and what each column means. */
export interface Table {
  /** The file, and the sheet of a workbook, for messages. */
  readonly name: string;
  /** Empty if the list has no header. */
  readonly headers: readonly string[];
  readonly columns: ReadonlyMap<Column, number>;
  readonly rows: readonly Row[];
  readonly warnings?: readonly Warning[];
}

export const isWorkbookName = (name: string): boolean => /\.(xls[xmb]?|ods|numbers)$/i.test(name);

/** For a file that was given as a parts list. */
export function required(table: Table | undefined, name: string): Table {
  if (table) return table;
  throw new InputError(`${name} holds no parts list. It needs a header with the columns File and Quantity.`);
}

export const tooManyRows = (name: string): InputError =>
  new InputError(`${name} has more than ${grouped(ORDER_LIMITS.rows)} rows. Split the order.`);

/** How many rows of title and order details may stand above the header. */
export const TITLE_ROWS = 50;
const COLUMNS_WITHOUT_HEADER: readonly Column[] = ['file', 'quantity', 'rotation', 'mirror', 'priority'];

/** Undefined for a blank row. */
export function cleanRow(number: number, given: readonly string[]): Row | undefined {
  const cells = given.slice(0, ORDER_LIMITS.columns).map((cell) => cell && cleanCell(cell));
  return cells.some(Boolean) ? { number, cells } : undefined;
}

type NameTest = (cell: string) => boolean;

/** Finds the parts list in rows from `cleanRow`, if they hold one. */
export function findTable(name: string, rows: readonly Row[]): Table | undefined {
  // A list of DXF files often names their prints too, in a column or in its title.
  const tableOf = (isName: NameTest): Table | undefined =>
    underBestHeader(name, rows, isName) ?? withoutHeader(name, rows, isName);
  const table = tableOf(isDirectName) ?? tableOf(isDrawingName);
  if (table && table.rows.length > ORDER_LIMITS.rows) throw tooManyRows(name);
  return table;
}

/** Drops padding, invisible marks, and the `="..."` or `'` with which spreadsheets keep a value as text. */
function cleanCell(cell: string): string {
  const text = cell.replace(/[\u200b\u200e\u200f\u202a-\u202e\ufeff]/g, '').trim();
  return /^(?:=?"(.*)"|'(.*)'|'(.*))$/s.exec(text)?.slice(1).join('').trim() ?? text;
}

/** A line of the title block, such as "Name: Bracket order", can look like a header, but it names fewer columns. */
function underBestHeader(name: string, rows: readonly Row[], isName: NameTest): Table | undefined {
  let best: Table | undefined;
  for (const [index, { cells }] of rows.slice(0, TITLE_ROWS).entries()) {
    if (best && best.columns.size > 1 && cells.some(isName)) break;
    const table = underHeader(name, headersIn(rows[index], rows[index - 1]), rows.slice(index + 1), isName);
    if (!table || table.headers.join() === best?.headers.join()) continue;
    if (table.columns.size >= (best?.columns.size ?? 0)) best = table;
  }
  return best;
}

/** In a header of two rows, which merged cells tie together, a column is named by whichever row has a known word. */
function headersIn({ number, cells, merges }: Row, above?: Row): readonly string[] {
  if (!above || !merges?.some(({ top }) => top < number)) return cells;
  const isKnown = (cell = ''): boolean => columnsOf([cell]).size > 0;
  if (!merges.some(({ top, left }) => top < number && isKnown(cells[left]))) return cells;
  return Array.from({ length: Math.max(cells.length, above.cells.length) }, (_, at) =>
    isKnown(cells[at]) || !isKnown(above.cells[at]) ? (cells[at] ?? '') : above.cells[at],
  );
}

function underHeader(
  name: string,
  headers: readonly string[],
  rows: readonly Row[],
  isName: NameTest,
): Table | undefined {
  const columns = columnsOf(headers);
  if (columns.size === 0 || headers.some(isName)) return undefined;
  const named = columns.get('file');
  const holdsDrawings = (index: number): boolean => rows.some(({ cells }) => isName(cells[index] ?? ''));
  const found =
    named !== undefined && holdsDrawings(named) ? named : headers.findIndex((_, at) => holdsDrawings(at));
  const file = found >= 0 ? found : (named ?? columns.get('name'));
  if (file === undefined) return undefined;
  if (columns.get('name') === file) columns.delete('name');
  return { name, headers, columns: columns.set('file', file), rows };
}

/** Rows that start with a drawing's name. Above them may stand a title, or a header in unknown words. */
function withoutHeader(name: string, rows: readonly Row[], isName: NameTest): Table | undefined {
  const first = rows.slice(0, TITLE_ROWS).findIndex(({ cells }) => cells.some(isName));
  if (first < 0) return undefined;
  const file = rows[first].cells.findIndex(isName);
  const above = rows[first - 1]?.cells ?? [];
  const headers = above.filter((cell) => cell !== '').length > 1 ? above : [];
  const known = headers.length > 0 ? COLUMNS_WITHOUT_HEADER.slice(0, 1) : COLUMNS_WITHOUT_HEADER;
  const columns = new Map(known.map((column, index) => [column, file + index]));
  return { name, headers, columns, rows: rows.slice(first) };
}
