import { InputError } from '@offcut/model';
import { someOf } from '@offcut/model/warnings';
import papa from 'papaparse';
import { ORDER_LIMITS } from '../limits.ts';
import { tellingColumns } from './find-table.ts';
import { cleanRow, type Row, type Table, type TableFinder, TITLE_ROWS, tooManyRows } from './table.ts';

const SEPARATORS = ['\t', ';', ',', '|', ' '];

/** Finds a list in CSV or TSV text. The separator is the one under which most columns have a meaning. */
export function readDelimited(text: string, name: string, findTable: TableFinder): Table | undefined {
  // Old DOS programs end a file with Ctrl-Z.
  const body = text
    .replace(/\r\n?/g, '\n')
    .replaceAll('\u001a', '')
    .replace(/^ +"|" +$/gm, '"');
  const split = (delimiter: string, lastRow = Infinity): { rows: Row[]; brokenRow?: number } => {
    // A parser only sees a quote at the very start of a cell, and people type a space after the separator.
    const tight =
      delimiter === ' ' ? body.replace(/ +/g, ' ') : body.replaceAll(`${delimiter} "`, `${delimiter}"`);
    const rows: Row[] = [];
    let brokenRow: number | undefined;
    let number = 0;
    // Row by row, so that millions of them are never held.
    papa.parse<string[]>(tight, {
      delimiter,
      newline: '\n',
      fastMode: false,
      step: ({ data, errors }, parser) => {
        const row = cleanRow(++number, data);
        if (row && rows.push(row) > ORDER_LIMITS.rows + TITLE_ROWS) throw tooManyRows(name);
        if (errors.some(({ type }) => type === 'Quotes')) brokenRow ??= number;
        if (number === lastRow) parser.abort();
      },
    });
    return { rows, brokenRow };
  };

  const declared = /^"?sep=([^\n"])/i.exec(body)?.[1];
  const scored = (declared ? [declared] : SEPARATORS).map((separator) => ({
    separator,
    score: meaningOf(findTable(name, split(separator, 4 * TITLE_ROWS).rows), separator),
  }));
  const [{ separator, score }] = scored.sort((a, b) => b.score - a.score);
  if (score === 0) return undefined;

  const { rows, brokenRow } = split(separator);
  if (brokenRow !== undefined) {
    throw new InputError(`${name}, row ${brokenRow}: a quotation mark is not closed. Close or remove it.`);
  }
  const table = findTable(name, rows);
  if (table) refuseOverflow(table, separator);
  return table;
}

function meaningOf(table: Table | undefined, separator: string): number {
  // Any sentence divides at spaces, and may well hold the words "parts" and "pieces".
  if (!table) return 0;
  if (separator === ' ' && (tellingColumns(table) === 0 || table.headers.length > 2 * table.columns.size))
    return 0;
  if (table.headers.length > 0)
    return (
      new Set(table.columns.values()).size + 1 + (table.columns.size > 0 ? 0 : table.headers.length / 1000)
    );
  // Without a header a name may hold spaces, so they count only if nothing else divides the row.
  const divides = table.rows[0].cells.length > 1 && table.columns.get('file') === 0;
  return divides ? 1 + 1 / (2 + SEPARATORS.indexOf(separator)) : 1;
}

/** A value that holds the separator and has no quotes shifts every cell after it. */
function refuseOverflow({ name, headers, rows }: Table, separator: string): void {
  if (headers.length === 0) return;
  const long = rows.filter(
    ({ cells }) => !cells[0].startsWith('#') && cells.slice(headers.length).some(Boolean),
  );
  if (long.length === 0) return;
  const others =
    long.length > 1 ? `, and so have ${someOf(long.slice(1).map(({ number }) => `row ${number}`))}` : '';
  throw new InputError(
    `${name}, row ${long[0].number} has more cells than the header${others}. ` +
      `Put quotation marks round any value that holds ${JSON.stringify(separator)}.`,
  );
}
