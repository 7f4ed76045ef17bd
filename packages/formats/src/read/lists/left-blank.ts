import type { Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { groupBy } from 'es-toolkit/array/groupBy';
import { cellOf, headerOf } from './row-cells.ts';
import type { Row, Table } from './table.ts';
import { DUE_COLUMNS } from './title-block.ts';

/** People leave a cell blank to mean "as above", and also to mean "none". It is none, and they are told. */
export function blankWarnings(table: Table, ordered: readonly Row[]): Warning[] {
  const blanks = (['customer', 'order', ...DUE_COLUMNS] as const).flatMap((column) => {
    const first = table.rows.find((row) => cellOf(table, row, column))?.number ?? Infinity;
    const rows = ordered.filter((row) => row.number > first && !cellOf(table, row, column));
    return rows.length > 0 ? { header: headerOf(table, column), rows: rows.map(({ number }) => number) } : [];
  });
  return Object.values(groupBy(blanks, ({ rows }) => `rows ${rows}`)).map((alike) =>
    warning('left-blank', {
      file: table.name,
      columns: alike.map(({ header }) => header),
      rows: alike[0].rows,
    }),
  );
}
