// What a list says once, above its header, of all its rows.
import type { Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { parseName } from './cells.ts';
import type { Column } from './columns.ts';
import { type DateOrder, orNoDate } from './dates.ts';
import { dueDates } from './due-dates.ts';
import { cellReader } from './row-cells.ts';
import type { Row, Table } from './table.ts';

export const DUE_COLUMNS: readonly Column[] = ['due', 'dueDayFirst', 'dueMonthFirst'];
const LABELLED = /^([^:：#]{1,60})(?:[:：]|#:?)(.*)$/s;
/** How many cells a value may stand to the right of its label. */
const REACH = 3;

export interface TitleBlock {
  readonly customer?: string;
  readonly order?: string;
  /** `now` for at once. */
  readonly due?: string;
  readonly warnings: readonly Warning[];
}

/** The first of some columns that the title fills in, as a table of one cell. None if the list has such a column. */
function entryOf(table: Table, wanted: readonly Column[]): Table | undefined {
  const { title = [], vocabulary } = table;
  if (wanted.some((column) => table.columns.has(column))) return undefined;
  const columnOf = (label: string): Column | undefined => [...vocabulary.columnsOf([label]).keys()][0];
  const isLabel = (cell: string): boolean => /:(\s|$)/.test(cell) || columnOf(cell) !== undefined;
  function valueBeside({ cells }: Row, at: number, below?: Row): string | undefined {
    const next = cells.slice(at + 1, at + 1 + REACH).find(Boolean);
    if (next && !isLabel(next)) return next;
    const areLabels = cells.filter(Boolean).length > 1 && cells.filter(Boolean).every(isLabel);
    return areLabels && !isLabel(below?.cells[at] ?? '') ? below?.cells[at] : undefined;
  }
  for (const [index, row] of title.entries())
    for (const [at, cell] of row.cells.entries()) {
      const [, label = cell, own = ''] = LABELLED.exec(cell.replace(/^# ?/, '')) ?? [];
      const column = columnOf(label.trim());
      if (!column || !wanted.includes(column)) continue;
      const value = own.trim() || valueBeside(row, at, title[index + 1]);
      const rows = [{ number: row.number, cells: [value ?? ''] }];
      if (value) return { ...table, headers: [label.trim()], columns: new Map([[column, 0]]), rows };
    }
  return undefined;
}

/** A title is free text, so a date in it that cannot be read refuses nothing. */
export function titleBlock(table: Table, usual: DateOrder): TitleBlock {
  const [customer, order] = (['customer', 'order'] as const).map((column) => {
    const entry = entryOf(table, [column]);
    return entry && cellReader(entry, entry.rows[0])(column, parseName);
  });
  const entry = entryOf(table, DUE_COLUMNS);
  if (!entry) return { customer, order, warnings: [] };
  const [[row], dates] = [entry.rows, dueDates(entry, usual)];
  const due = orNoDate(() => dates.dueOf(cellReader(entry, row)));
  const unread = warning('title-date-unread', { file: table.name, row: row.number, text: row.cells[0] });
  return { customer, order, due, warnings: dates.help() ? [unread] : dates.warnings() };
}
