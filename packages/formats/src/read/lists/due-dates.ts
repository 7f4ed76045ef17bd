import { quote, type Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { memoize } from 'es-toolkit/function/memoize';
import {
  completedDate,
  type DateOrder,
  isAtOnce,
  isNotYet,
  orderShown,
  orNoDate,
  parseDate,
} from './dates.ts';
import { type CellReader, cellOf, cellsOf, headerOf } from './row-cells.ts';
import type { Table } from './table.ts';

export interface DueDates {
  /** `now` for a row that is wanted at once. */
  readonly dueOf: (read: CellReader) => string | 'now' | undefined;
  /** What was assumed of the rows that have been read. */
  readonly warnings: () => Warning[];
  /** The way round the dates that could not be read, if there were any. */
  readonly help: () => string | undefined;
}

/** The order that a header such as "Due (MM/DD/YYYY)" states. */
function orderOfHeader(header: string): DateOrder | undefined {
  if (/\b(dd?|tt|jj)[-/.]mm?\b/i.test(header)) return 'day';
  return /(?<![-/.])\bmm?[-/.]dd?\b/i.test(header) ? 'month' : undefined;
}

/** Where nothing tells the day from the month, `usual` is first, and a warning offers the other reading. */
export function dueDates(table: Table, usual: DateOrder): DueDates {
  const column = (['dueDayFirst', 'dueMonthFirst'] as const).find((each) => table.columns.has(each)) ?? 'due';
  const [file, header, cells] = [table.name, headerOf(table, column), [...new Set(cellsOf(table, column))]];
  const stated = { due: orderOfHeader(header), dueDayFirst: 'day', dueMonthFirst: 'month' } as const;
  const shown = cells.filter((cell) => !/^\d+\./.test(cell) || orderShown(cell) === 'month');
  const known = stated[column] ?? shown.map(orderShown).find((each) => each === 'day' || each === 'month');
  const whole = (cell: string): string => parseDate(cell, known ?? usual, table.epoch);
  const dates = new Map(cells.map((cell) => [cell, orNoDate(() => whole(cell))]));
  const sorted = [...dates.values()].filter(Boolean).sort();
  const completed: { text: string; date: string }[] = [];
  let hasFailed = false;
  const parse = memoize((cell: string) => {
    if (isNotYet(cell)) return undefined;
    if (isAtOnce(cell)) return 'now';
    const date = dates.get(cell) ?? completedDate(cell, sorted[0], sorted.at(-1));
    if (date && !dates.get(cell)) completed.push({ text: cell, date });
    hasFailed ||= !date;
    return date ?? whole(cell);
  });

  function doubts(): Warning[] {
    const row = !known && table.rows.find((each) => orderShown(cellOf(table, each, column)) === 'either');
    if (!row) return [];
    const facts = { file, row: row.number, text: cellOf(table, row, column), header };
    const [other, meaning] =
      usual === 'day' ? (['month', 'dueMonthFirst'] as const) : (['day', 'dueDayFirst'] as const);
    const options = { columns: { [header]: meaning } };
    const choices = [
      { label: `The ${other} is first`, flags: ['--column', `${header}=${meaning}`], options },
    ];
    return [
      {
        ...warning('date-order-assumed', { ...facts, ...(usual === 'month' && { isMonthFirst: true }) }),
        choices,
      },
    ];
  }
  const ignore = `To do without due dates, have the column ${quote(header)} ignored`;
  return {
    dueOf: (read) => read(column, parse),
    warnings: () => [
      ...doubts(),
      ...(completed.length > 0 ? [warning('date-completed', { file, dates: completed.slice(0, 20) })] : []),
    ],
    help: () =>
      hasFailed ? `${ignore} (on the command line, --column ${quote(`${header}=ignore`)}).` : undefined,
  };
}
