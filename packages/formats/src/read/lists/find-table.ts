// Which row is a list's header, and what its columns are.
import { isDirectName, isDrawingName } from '../inputs/drawing-names.ts';
import { ORDER_LIMITS } from '../limits.ts';
import type { Column } from './columns.ts';
import { unitOfHeader, type Vocabulary } from './headers.ts';
import { hasSizes, SIZE_COLUMNS, settleByKind, settleColumns } from './settle-columns.ts';
import { type Row, type Table, type TableFinder, TITLE_ROWS, tooManyRows } from './table.ts';

const COLUMNS_WITHOUT_HEADER: readonly Column[] = ['file', 'quantity', 'rotation', 'mirror', 'priority'];

/** A title block also has words such as Customer, Order and Material, so only these show a header. */
const TELLING: readonly Column[] = [
  ...COLUMNS_WITHOUT_HEADER,
  ...(['name', 'step', 'filler', 'unit', 'onHand'] as const),
  ...SIZE_COLUMNS,
];

export const tellingColumns = ({ columns }: Pick<Table, 'columns'>): number =>
  TELLING.filter((column) => columns.has(column)).length;

type NameTest = (cell: string) => boolean;
/** Rows, before their columns are known. */
type Sought = Pick<Table, 'name' | 'rows' | 'vocabulary'>;

export const tableFinder =
  (vocabulary: Vocabulary): TableFinder =>
  (name, rows) => {
    const sought = { name, rows, vocabulary };
    const tableOf = (isName: NameTest): Table | undefined =>
      underBestHeader(sought, isName) ??
      (numbered(rows).some((header) => vocabulary.mapped(header)) ? byNumbers(sought) : undefined) ??
      (vocabulary.kind === 'parts' ? withoutHeader(sought, isName) : undefined);
    // A list of DXF files often names their prints too, in a column or in its title.
    const direct = tableOf(isDirectName);
    const table = direct?.columns.has('file')
      ? direct
      : (tableOf(isDrawingName) ?? direct ?? byNumbers(sought));
    if (table && table.rows.length > ORDER_LIMITS.rows) throw tooManyRows(name);
    return table?.headers.length ? withUnitsRow(table) : table;
  };

/** Whether a row has numbers for the table's sizes. No header below it may then take the table's place. */
function hasFigures({ columns }: Table, cells: readonly string[]): boolean {
  const sizes = SIZE_COLUMNS.map((column) => cells[columns.get(column) ?? -1]).filter(Boolean);
  return sizes.length > 0 && sizes.every((cell) => /^[~ø⌀]? ?\d/i.test(cell));
}

/** A line of the title block, such as "Name: Bracket order", can look like a header, but it names fewer columns. */
function underBestHeader(sought: Sought, isName: NameTest): Table | undefined {
  const { rows, vocabulary } = sought;
  let best: Table | undefined;
  for (const [index, { cells }] of rows.slice(0, TITLE_ROWS).entries()) {
    if (best && tellingColumns(best) > 1 && (cells.some(isName) || hasFigures(best, cells))) break;
    const headers = headersIn(vocabulary, rows[index], rows[index - 1]);
    if (headers.join() === best?.headers.join()) continue;
    const table = underHeader({ ...sought, rows: rows.slice(index + 1) }, headers, isName);
    if (table && tellingColumns(table) >= (best ? tellingColumns(best) : 0))
      best = { ...table, title: rows.slice(0, index) };
  }
  return best;
}

/** A header, with the unit that may stand in the cell below it. */
function withUnit(header: string, below = ''): string {
  const unit = below.replace(/[()[\]]/g, '');
  return unitOfHeader(` ${unit}`) && !/\d/.test(unit) ? `${header} (${unit})` : header;
}

/** A row of units under the header is part of it. */
function withUnitsRow(table: Table): Table {
  const { headers, columns, rows } = table;
  const cells = rows[0]?.cells ?? [];
  const isUnit = (cell: string): boolean => !/^\P{L}*\d/u.test(cell) && cell.length < 12;
  const sizes = SIZE_COLUMNS.flatMap((column) => columns.get(column) ?? []);
  const named = headers.map((header, at) =>
    [...columns.values()].includes(at) ? withUnit(header, cells[at]) : header,
  );
  const hasUnits = sizes.some((at) => named[at] !== headers[at]);
  const isDashes = cells.includes('-') && cells.every((cell) => !/[\p{L}\d]/u.test(cell));
  return (hasUnits && cells.every(isUnit)) || isDashes
    ? { ...table, headers: named, rows: rows.slice(1) }
    : table;
}

/** In a header of two rows, which merged cells tie together, a column is named by whichever row has a known word. */
function headersIn(vocabulary: Vocabulary, { number, cells, merges }: Row, above?: Row): readonly string[] {
  if (!above || !merges?.some(({ top }) => top < number)) return cells;
  const isKnown = (cell = ''): boolean => vocabulary.columnsOf([cell]).size > 0;
  if (!merges.some(({ top, left }) => top < number && isKnown(cells[left]))) return cells;
  return Array.from({ length: Math.max(cells.length, above.cells.length) }, (_, at) =>
    isKnown(cells[at]) || !isKnown(above.cells[at])
      ? (cells[at] ?? '')
      : withUnit(above.cells[at], cells[at]),
  );
}

function columnsUnder({ rows, vocabulary }: Sought, headers: readonly string[]): Map<Column, number> {
  const columns = vocabulary.columnsOf(headers);
  settleColumns(
    columns,
    (index) => rows.map(({ cells }) => cells[index]).filter((cell) => cell && cell !== headers[index]),
    (index) => (vocabulary.mapped(headers[index]) ? '' : headers[index]),
  );
  settleByKind(columns, vocabulary.kind, headers);
  return columns;
}

/** Makes a column the file's, whatever its header says. A label may name a drawing in one row and not in the next. */
function withFile(columns: Map<Column, number>, file: number): Map<Column, number> {
  for (const [column, index] of columns) if (index === file && column !== 'label') columns.delete(column);
  return columns.set('file', file);
}

function underHeader(sought: Sought, headers: readonly string[], isName: NameTest): Table | undefined {
  const { rows, vocabulary } = sought;
  const columns = columnsUnder(sought, headers);
  if (tellingColumns({ columns }) === 0 || headers.some(isName)) return undefined;
  const table = { ...sought, headers, columns };
  if (vocabulary.kind === 'rack')
    return columns.has('width') || columns.has('size') || columns.has('file') ? table : undefined;

  const [named, name] = [columns.get('file'), columns.get('name')];
  const holdsDrawings = (index: number): boolean => rows.some(({ cells }) => isName(cells[index] ?? ''));
  if (named !== undefined && (vocabulary.mapped(headers[named]) || holdsDrawings(named))) return table;
  // A cut list may give the order as the name of its PDF.
  const taken = hasSizes(columns) ? [columns.get('order'), columns.get('customer')] : [];
  const isFree = (index: number): boolean =>
    (vocabulary.mapped(headers[index]) ?? 'name') === 'name' && !taken.includes(index);
  const found = headers.findIndex((_, at) => isFree(at) && holdsDrawings(at));
  // OpenCutList's Path is where a part is in the model.
  if (found < 0 && named !== undefined && columns.has('rawLength') && /^path$/i.test(headers[named]))
    columns.delete('file');
  const file = found >= 0 ? found : (columns.get('file') ?? name);
  if (file === undefined) return hasSizes(columns) ? table : undefined;
  const guessedFile = file === named ? undefined : file === name ? 'name' : 'content';
  return { ...table, columns: withFile(columns, file), guessedFile };
}

/** Rows that start with a drawing's name. Above them may stand a title, or a header in unknown words. */
function withoutHeader(sought: Sought, isName: NameTest): Table | undefined {
  const { rows } = sought;
  const first = rows.slice(0, TITLE_ROWS).findIndex(({ cells }) => cells.some(isName));
  if (first < 0) return undefined;
  const file = rows[first].cells.findIndex(isName);
  const above = rows[first - 1]?.cells ?? [];
  const headers = above.filter((cell) => cell !== '').length > 1 ? above : [];
  const below = { ...sought, rows: rows.slice(first) };
  const columns =
    headers.length > 0
      ? withFile(columnsUnder(below, headers), file)
      : new Map(COLUMNS_WITHOUT_HEADER.map((column, index) => [column, file + index]));
  return { ...below, headers, columns, title: rows.slice(0, headers.length > 0 ? first - 1 : first) };
}

/** The headers of a table that has none. */
export function numbered(rows: readonly Row[]): string[] {
  const length = Math.max(0, ...rows.slice(0, TITLE_ROWS).map(({ cells }) => cells.length));
  return Array.from({ length }, (_, index) => `Column ${index + 1}`);
}

/** A table without a header, whose columns the user has mapped by their numbers. */
const byNumbers = (sought: Sought): Table | undefined =>
  underHeader(sought, numbered(sought.rows), isDrawingName);

/** Finds any table at all, to ask about its columns. The header is the first of the fullest rows, if it has no number. */
export const anyTableFinder =
  (vocabulary: Vocabulary): TableFinder =>
  (name, all) => {
    const counts = all.slice(0, TITLE_ROWS).map(({ cells }) => cells.filter(Boolean).length);
    const first = counts.indexOf(Math.max(2, ...counts));
    if (first < 0) return undefined;
    const isHeader = !all[first].cells.some((cell) => /^[\d.,]+$/.test(cell));
    const [headers, rows] = isHeader ? [all[first].cells, all.slice(first + 1)] : [numbered(all), all];
    return { name, headers, rows, vocabulary, columns: vocabulary.columnsOf(headers) };
  };
