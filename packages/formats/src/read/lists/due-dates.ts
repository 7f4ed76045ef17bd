import type { Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { memoize } from 'es-toolkit';
import { type DateOrder, isAtOnce, isNotYet, orderShown, parseDate } from './dates.ts';
import { type CellReader, cellOf, cellsOf, headerOf } from './row-cells.ts';
import type { Table } from './table.ts';

export interface DueDates {
  /** `now` for a row that is wanted at once. */
  readonly dueOf: (read: CellReader) => string | 'now' | undefined;
  readonly warnings: readonly Warning[];
}

/** The order that a header such as "Due (MM/DD/YYYY)" states. */
function orderOfHeader(header: string): DateOrder | undefined {
  if (/\b(dd?|tt|jj)[-/.]mm?\b/i.test(header)) return 'day';
  return /(?<![-/.])\bmm?[-/.]dd?\b/i.test(header) ? 'month' : undefined;
}

/** Where nothing tells the day from the month, the day is first, and a warning offers the other reading. */
export function dueDates(table: Table): DueDates {
  const column = (['dueDayFirst', 'dueMonthFirst'] as const).find((each) => table.columns.has(each)) ?? 'due';
  const header = headerOf(table, column);
  const stated = { due: orderOfHeader(header), dueDayFirst: 'day', dueMonthFirst: 'month' } as const;
  const shown = [...new Set(cellsOf(table, column))].filter(
    (cell) => !/^\d+\./.test(cell) || orderShown(cell) === 'month',
  );
  const known = stated[column] ?? shown.map(orderShown).find((each) => each === 'day' || each === 'month');
  const parse = memoize((cell: string) => {
    if (isNotYet(cell)) return undefined;
    return isAtOnce(cell) ? 'now' : parseDate(cell, known ?? 'day', table.epoch);
  });
  const dueOf: DueDates['dueOf'] = (read) => read(column, parse);
  const doubtful = known
    ? undefined
    : table.rows.find((row) => orderShown(cellOf(table, row, column)) === 'either');
  if (!doubtful) return { dueOf, warnings: [] };
  const facts = { file: table.name, row: doubtful.number, text: cellOf(table, doubtful, column), header };
  const options = { columns: { [header]: 'dueMonthFirst' } } as const;
  const choices = [{ label: 'The month is first', flags: ['--column', `${header}=dueMonthFirst`], options }];
  return { dueOf, warnings: [{ ...warning('date-order-assumed', facts), choices }] };
}
