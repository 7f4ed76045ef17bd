import { InputError, type Warning } from '@offcut/model';
import { grouped, ORDER_LIMITS } from '../limits.ts';
import type { Column } from './columns.ts';
import type { Epoch } from './dates.ts';
import type { Vocabulary } from './headers.ts';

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
  /** The rows above the header. */
  readonly title?: readonly Row[];
  readonly vocabulary: Vocabulary;
  /** No header says that the file column is one. It is the Name column, or its content gave it away. */
  readonly guessedFile?: 'name' | 'content';
  /** Only a workbook has one. */
  readonly epoch?: Epoch;
  readonly warnings?: readonly Warning[];
}

/** Finds a list in rows from `cleanRow`, if they hold one. */
export type TableFinder = (name: string, rows: readonly Row[]) => Table | undefined;

export const isWorkbookName = (name: string): boolean => /\.(xls[xmb]?|ods|numbers)$/i.test(name);

/** For a file that was given as a parts list. */
export function required(table: Table | undefined, name: string): Table {
  if (table) return table;
  throw new InputError(
    `${name} holds no parts list. It needs a header with the columns File and Quantity, or Length, Width and Quantity.`,
  );
}

export const tooManyRows = (name: string): InputError =>
  new InputError(`${name} has more than ${grouped(ORDER_LIMITS.rows)} rows. Split the order.`);

/** How many rows of title and order details may stand above the header. */
export const TITLE_ROWS = 50;

/** It comes along when a list is copied from a chat. */
const CODE_FENCE = /^```\w*$/;

/** Undefined for a blank row. */
export function cleanRow(number: number, given: readonly string[]): Row | undefined {
  const cells = given.slice(0, ORDER_LIMITS.columns).map((cell) => cell && cleanCell(cell));
  return cells.some(Boolean) && !CODE_FENCE.test(cells[0]) ? { number, cells } : undefined;
}

/** Drops padding, invisible marks, and the `="..."` or `'` with which spreadsheets keep a value as text. */
function cleanCell(cell: string): string {
  const text = cell.replace(/[\u200b\u200e\u200f\u202a-\u202e\ufeff]/g, '').trim();
  return /^(?:=?"(.*)"|'(.*)'|'(.*))$/s.exec(text)?.slice(1).join('').trim() ?? text;
}
