// From the bytes of a CSV file or a workbook to its table.
import { InputError } from '@offcut/model';
import { maxBy } from 'es-toolkit/array/maxBy';
import { CODE_PAGES, legacyReadings } from '../../encoding/code-pages.ts';
import { decodeCodePage, decodeText, encodingWarnings, unicodeEncoding } from '../../encoding/decode-text.ts';
import { namesNear, type Place } from '../inputs/find-file.ts';
import { ORDER_LIMITS } from '../limits.ts';
import { SheetChoice } from './choose-sheet.ts';
import type { ListKind, ListOptions } from './columns.ts';
import { readDelimited } from './delimited.ts';
import { anyTableFinder, tableFinder } from './find-table.ts';
import { Vocabulary } from './headers.ts';
import { cellsOf } from './row-cells.ts';
import { rowsFound } from './row-files.ts';
import { hasSizes } from './settle-columns.ts';
import { isWorkbookName, type Table, type TableFinder } from './table.ts';
import { type UnknownColumn, unknownColumnsOf } from './unused-columns.ts';
import { worksheetsOf } from './workbook.ts';

/** Enough bytes to hold a title and a header. */
const HEAD = 4096;
const isAscii = (text: string): boolean => !/[^\0-~]/.test(text);

async function chooseSheet(
  bytes: Uint8Array,
  name: string,
  findTable: TableFinder,
): Promise<Table | undefined> {
  const choice = new SheetChoice(name, findTable);
  for await (const sheet of worksheetsOf(bytes, name)) choice.see(sheet);
  return choice.table();
}

export const workbookTable = (
  bytes: Uint8Array,
  name: string,
  vocabulary: Vocabulary,
): Promise<Table | undefined> => chooseSheet(bytes, name, tableFinder(vocabulary));

/** The text in the code page under which most headers are known. */
function textOf(bytes: Uint8Array, name: string, findTable: TableFinder): string {
  if (bytes.length > ORDER_LIMITS.tableBytes)
    throw new InputError(
      `${name} is larger than ${ORDER_LIMITS.tableBytes / 1e6} MB, the limit for a parts list.`,
    );
  if (unicodeEncoding(bytes)) return decodeText(bytes);
  const head = bytes.subarray(0, bytes.length > HEAD ? bytes.lastIndexOf(0x0a, HEAD) + 1 || HEAD : undefined);
  const known = (page: string): number => {
    try {
      return readDelimited(decodeCodePage(head, page), name, findTable)?.columns.size ?? 0;
    } catch (error) {
      if (error instanceof InputError) return 0;
      throw error;
    }
  };
  return decodeText(bytes, maxBy(['cp1252', ...CODE_PAGES], known));
}

/** A file's name confirms the code page, but other names cannot. */
function withGuesses(table: Table | undefined, bytes: Uint8Array, name: string): Table | undefined {
  if (!table) return table;
  const mayBeNames = table.guessedFile === 'name' && hasSizes(table.columns) ? (['file'] as const) : [];
  const names = cellsOf(table, 'name', 'label', 'material', 'customer', 'order', ...mayBeNames);
  return names.every(isAscii) ? table : { ...table, warnings: encodingWarnings(bytes, name) };
}

/** The list in a CSV file, without a look at any file that it names. */
export function textTable(bytes: Uint8Array, name: string, vocabulary: Vocabulary): Table | undefined {
  const findTable = tableFinder(vocabulary);
  return withGuesses(readDelimited(textOf(bytes, name, findTable), name, findTable), bytes, name);
}

/** As `textTable`, but in a legacy code page, the reading that names the most real files wins. */
export async function csvTable(
  bytes: Uint8Array,
  name: string,
  vocabulary: Vocabulary,
  place: Place,
): Promise<Table | undefined> {
  let best = textTable(bytes, name, vocabulary);
  if (!best || unicodeEncoding(bytes) || cellsOf(best, 'file').every(isAscii)) return best;
  const isOfNames = best.guessedFile && hasSizes(best.columns);
  if (isOfNames && [...(await namesNear(place))].every(isAscii)) return best;
  let most = await rowsFound(best, place);
  for (const text of most < best.rows.length ? legacyReadings(bytes) : []) {
    const table = readDelimited(text, name, tableFinder(vocabulary));
    const found = table ? await rowsFound(table, place) : 0;
    if (table && (found - most || table.columns.size - best.columns.size) > 0) [best, most] = [table, found];
  }
  return withGuesses(best, bytes, name);
}

/** A list's table, also if it is refused for want of a column. */
export async function readAnyTable(
  bytes: Uint8Array,
  name: string,
  kind: ListKind,
  { columns }: ListOptions = {},
): Promise<Table | undefined> {
  const vocabulary = new Vocabulary(kind, columns);
  const tableBy = async (findTable: TableFinder): Promise<Table | undefined> =>
    isWorkbookName(name)
      ? chooseSheet(bytes, name, findTable)
      : readDelimited(textOf(bytes, name, findTable), name, findTable);
  try {
    return (await tableBy(tableFinder(vocabulary))) ?? (await tableBy(anyTableFinder(vocabulary)));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The columns of a list that have no meaning. A file that is no table has none. */
export async function readUnknownColumns(
  bytes: Uint8Array,
  name: string,
  kind: ListKind,
  options: ListOptions = {},
): Promise<UnknownColumn[]> {
  const table = await readAnyTable(bytes, name, kind, options);
  return table ? unknownColumnsOf(table) : [];
}
