// A workbook keeps a merged cell's text in its top left cell. It applies to every row that the cell reaches.
import { InputError, quote, type Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { isYesOrNo } from './cells.ts';
import { type Column, columnName } from './columns.ts';
import { hasSizes } from './settle-columns.ts';
import type { Merge, Row, Table } from './table.ts';

/** Columns that one yes or no may be merged across. */
const SWITCHES: readonly Column[] = ['rotation', 'mirror', 'filler'];

const mergeAt = ({ merges }: Row, column = -1): Merge | undefined =>
  merges?.find(({ left, right }) => left <= column && column <= right);

/** Whether a cell's text is that of a row above. */
function isCarried(row: Row, column?: number): boolean {
  const merge = mergeAt(row, column);
  return merge !== undefined && merge.top < row.number;
}

/** Text that starts in the header or above it is no value, and a yes or no counts in each column that it spans. */
function valuesOf(row: Row, { columns }: Table, header: number): Row {
  if (!row.merges) return row;
  const cells = [...row.cells];
  const switches = SWITCHES.flatMap((column) => columns.get(column) ?? []);
  for (const { top, left, right } of row.merges) {
    if (top <= header) cells[left] = '';
    if (!switches.includes(left) || !isYesOrNo(cells[left])) continue;
    for (const column of switches) if (column > left && column <= right) cells[column] = cells[left];
  }
  return { ...row, cells };
}

/** A heading in one cell across the file and its quantity. */
export function isBanner({ columns }: Table, row: Row): boolean {
  const merge = mergeAt(row, columns.get('file'));
  return merge !== undefined && merge === mergeAt(row, columns.get('quantity'));
}

/**
 * The table with one row for each thing that is ordered. Rows that share a file and have no quantity of their own are
 * one, and must then agree. `header` is the header's row number.
 */
export function settleMerges(table: Table, header: number): Table {
  if (!table.rows.some(({ merges }) => merges)) return table;
  const { name, columns } = table;
  const [file, quantity] = [columns.get('file') ?? -1, columns.get('quantity') ?? -1];
  const rows: Row[] = [];
  const shared = new Map<Merge | undefined, number[]>();
  const folded = new Set<number>();
  for (const given of table.rows) {
    if ((mergeAt(given, file < 0 ? quantity : file)?.top ?? Infinity) <= header) continue;
    const [row, last] = [valuesOf(given, table, header), rows.at(-1)];
    const isMore = last && isCarried(row, file) && mergeAt(last, file) === mergeAt(row, file);
    const isCounted =
      !row.cells[quantity] ||
      (isMore && isCarried(row, quantity) && mergeAt(last, quantity) === mergeAt(row, quantity));
    if (!isMore || !isCounted) {
      rows.push(row);
      const merge =
        (row.cells[file] || hasSizes(columns)) && row.cells[quantity] ? mergeAt(row, quantity) : undefined;
      if (merge)
        shared
          .set(merge, shared.get(merge) ?? [])
          .get(merge)
          ?.push(row.number);
      continue;
    }
    const cells = [...last.cells];
    for (const [column, index] of columns) {
      if (row.cells[index] && cells[index] && row.cells[index] !== cells[index]) {
        const cause = `${quote(row.cells[file])} is merged with the row above, which has another ${columnName(column)}`;
        throw new InputError(`${name}, row ${row.number}: ${cause}. Give each row its own quantity.`);
      }
      cells[index] = cells[index] || (row.cells[index] ?? '');
    }
    rows[rows.length - 1] = { ...last, cells };
    folded.add(last.number);
  }
  const each = [...shared.values()].filter(({ length }) => length > 1).flat();
  const warnings: Warning[] = [
    ...(table.warnings ?? []),
    ...(folded.size > 0 ? [warning('merged-cells', { kind: 'once', file: name, rows: [...folded] })] : []),
    ...(each.length > 0 ? [warning('merged-cells', { kind: 'each', file: name, rows: each })] : []),
  ];
  return { ...table, rows, warnings };
}
