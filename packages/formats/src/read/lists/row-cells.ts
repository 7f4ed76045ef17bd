// Reading the cells of a row, and naming every row that cannot be read.
import { InputError, quote } from '@offcut/model';
import { grouped } from '../limits.ts';
import { type Column, columnName } from './columns.ts';
import type { Row, Table } from './table.ts';

export const cellOf = ({ columns }: Table, { cells }: Row, column: Column): string =>
  cells[columns.get(column) ?? -1] ?? '';

export const headerOf = ({ columns, headers }: Table, column: Column): string =>
  headers[columns.get(column) ?? -1] ?? '';

export const isBlank = (cell: string): boolean => cell.length < 4 && /^([-–—]|n\/a)?$/i.test(cell);

/** East Asian keyboards type digits and letters at full width. */
const narrowed = (cell: string): string => cell.replace(/[！-～]/g, (wide) => wide.normalize('NFKC'));

/** The cells of some columns that are not blank. */
export const cellsOf = (table: Table, ...columns: Column[]): string[] =>
  columns
    .filter((column) => table.columns.has(column))
    .flatMap((column) => table.rows.map((row) => cellOf(table, row, column)))
    .filter((cell) => !isBlank(cell))
    .map(narrowed);

/** Undefined for a blank cell. An InputError of `parse` completes a sentence that starts with the cell. */
export type CellReader = <Value>(column: Column, parse: (cell: string) => Value) => Value | undefined;

export const cellReader =
  (table: Table, row: Row): CellReader =>
  (column, parse) => {
    const cell = cellOf(table, row, column);
    try {
      return isBlank(cell) ? undefined : parse(narrowed(cell));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`the ${columnName(column)} ${quote(cell)} ${error.message}`);
    }
  };

/** Without the header, where it is repeated on each page. */
export const ownRows = ({ headers, rows }: Table): Row[] =>
  rows.filter(
    ({ cells }) => headers.length === 0 || headers.some((header, index) => header !== cells[index]),
  );

const NAMED = 10;

/** Gathers the faults of a list, so that one refusal names them all. */
export class BadRows {
  private readonly list: string;
  private readonly causes = new Map<number, string>();

  constructor(list: string) {
    this.list = list;
  }

  add(row: number, cause: string): void {
    if (!this.causes.has(row)) this.causes.set(row, cause);
  }

  /** Notes what was thrown while a row was read. */
  caught(row: number, error: unknown): void {
    if (!(error instanceof InputError)) throw error;
    this.add(row, error.message);
  }

  /** `also` is a further fault, which alone would not refuse the list. */
  refuse(also?: string): void {
    if (this.causes.size === 0) return;
    const all = [...this.causes].sort(([a], [b]) => a - b);
    const named = all.slice(0, NAMED).map(([row, cause]) => `row ${row}: ${cause}`);
    const rest =
      all.length > NAMED
        ? ` Also bad: ${grouped(all.length - NAMED)} more, from row ${all[NAMED][0]} on.`
        : '';
    throw new InputError(`${this.list}, ${named.join(' Also ')}${rest}${also ? ` ${also}` : ''}`);
  }
}
