import { printable } from './print.ts';

export const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;

/** To a hundredth, or to four digits for a small value, without trailing zeros. */
export const rounded = (value: number): string =>
  String(Number(Math.abs(value) < 10 ? value.toPrecision(4) : value.toFixed(2)));

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Rows with their columns lined up. `align` has `l` or `r` for each column. */
export function table(rows: readonly (readonly string[])[], align: string): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths = [...align].map((_, column) =>
    cells.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
  );
  const padded = (cell: string, column: number): string =>
    align[column] === 'r' ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return cells.map((row) => row.map(padded).join('  ').trimEnd());
}
