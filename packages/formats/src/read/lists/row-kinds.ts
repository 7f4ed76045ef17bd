// Which rows of a list are headings, notes and totals.
import { isDirectName, isDrawingName } from '../inputs/drawing-names.ts';
import { parseYesNo } from './cells.ts';
import { isBanner } from './merged-cells.ts';
import { type CellReader, cellOf, cellsOf, isBlank } from './row-cells.ts';
import { hasSizes, SIZE_COLUMNS } from './settle-columns.ts';
import type { Row, Table } from './table.ts';

const TOTAL =
  /^((sub|grand)[ -]?)?(totals?|totale|totaal|sum|summe|gesamt|somme|suma|итого)(?![\p{L}\d._-])/iu;

/** The cells that are not carried down from a merged cell above. */
const ownCells = ({ number, cells, merges }: Row): string[] =>
  cells.filter((cell, at) => cell && !merges?.some(({ top, left }) => left === at && top < number));

/** In a list of sizes: a heading, a line of text, a total, or a row that is commented out. */
export function isAside(table: Table, row: Row): boolean {
  const cells = ownCells(row);
  const sizes = SIZE_COLUMNS.map((column) => cellOf(table, row, column)).filter((cell) =>
    /^[^\p{L}]*\d/u.test(cell.slice(0, 20)),
  );
  const words = cells.filter((cell) => /^\P{N}*\p{L}/u.test(cell.slice(0, 20)));
  // Beside sizes, "Total" may be a customer or the start of a name.
  const isTotal =
    TOTAL.test(words[0] ?? '') && (sizes.length < 2 || !/\p{L}/u.test(words.join().replace(TOTAL, '')));
  // "#12" is a part's number, and "#REF!" a fault.
  const isComment = /^#(?! ?\d|[A-Z/0]+[!?]?$)/.test(row.cells[0] ?? '') && table.columns.get('order') !== 0;
  const isLone = cells.length < 2 && sizes.length === 0 && !/^[ø⌀∅]/i.test(cells[0] ?? '');
  return isLone || isComment || isTotal;
}

/** Whether the row fills in a size, rightly or not. */
export const hasOwnSizes = (table: Table, row: Row): boolean =>
  hasSizes(table.columns) && SIZE_COLUMNS.some((column) => !isBlank(cellOf(table, row, column)));

/** For a row whose drawing is not found: whether it asks for none. */
export function isPlain(table: Table, row: Row): boolean {
  const file = cellOf(table, row, 'file');
  const namesNone = isBlank(file) || (table.guessedFile !== undefined && !isDirectName(file));
  return namesNone && hasOwnSizes(table, row) && !isAside(table, row);
}

/** For a row whose drawing is not found, and that is no plain shape. */
export function isRemark(table: Table, row: Row): boolean {
  const file = cellOf(table, row, 'file');
  const isLoneSentence = row.cells.filter(Boolean).length === 1 && /\s/.test(file) && !/\.\w{3}$/.test(file);
  return (
    file === '' ||
    file.startsWith('#') ||
    TOTAL.test(file) ||
    (isBanner(table, row) && !isDrawingName(file)) ||
    (isLoneSentence && table.columns.has('quantity'))
  );
}

export const rowText = ({ cells }: Row): string => cells.filter(Boolean).join(', ');

/** A blank is a yes, except in a column of ticks. */
export function enabledTest(table: Table): (read: CellReader) => boolean {
  const cells = cellsOf(table, 'enabled');
  const areTicks = cells.length > 0 && cells.every((cell) => /^[x✓✔☑]/i.test(cell));
  return (read) => read('enabled', parseYesNo) ?? !areTicks;
}
