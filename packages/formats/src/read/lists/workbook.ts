import { InputError } from '@offcut/model';
import { elementsAt, readXml, type XmlElement } from '../../encoding/data-xml.ts';
import { pathSteps } from '../inputs/entries.ts';
import { isZip, openZip } from '../inputs/zip.ts';
import { Allowance, grouped, ORDER_LIMITS } from '../limits.ts';
import type { Epoch } from './dates.ts';
import { type NumberText, numberText } from './number-formats.ts';
import { cleanRow, type Merge, type Row } from './table.ts';

export const UNREAD_WORKBOOK = 'a workbook is read only as XLSX or CSV, without a password';

/** Against the limit on characters, a merged cell counts this many in each of its rows, besides its text. */
const MERGE_COST = 50;

interface Range extends Merge {
  readonly bottom: number;
  text: string;
}

export interface Worksheet {
  readonly name: string;
  readonly isHidden: boolean;
  readonly rows: readonly Row[];
  readonly epoch: Epoch;
}

/** The sheets of an XLSX workbook. */
export async function* worksheetsOf(bytes: Uint8Array, name: string): AsyncGenerator<Worksheet> {
  const contents = isZip(bytes) ? await openZip(bytes, name, ORDER_LIMITS.tableBytes) : [];
  const files = new Map(contents.map((file) => [pathSteps(file.name).join('/').toLowerCase(), file]));
  if (!files.has('xl/workbook.xml'))
    throw new InputError(`${name} cannot be read: ${UNREAD_WORKBOOK}. Save it so.`);
  const xmlAt = async (target = ''): Promise<XmlElement> => {
    const file = files.get((target.startsWith('/') ? target.slice(1) : `xl/${target}`).toLowerCase());
    if (file?.kind !== 'file')
      throw new InputError(`${name} is damaged: a part of it is missing. Save it again.`);
    return readXml(await file.read(), name);
  };

  const links = elementsAt(await xmlAt('_rels/workbook.xml.rels'), 'Relationship').map(
    (link) => link.attributes,
  );
  const shared = links.find((link) => link.get('Type')?.endsWith('/sharedStrings'));
  const strings = shared ? elementsAt(await xmlAt(shared.get('Target')), 'si').map(textOf) : [];
  const workbook = await xmlAt('workbook.xml');
  const is1904 = /^(1|true)$/.test(elementsAt(workbook, 'workbookPr')[0]?.attributes.get('date1904') ?? '');
  const epoch = is1904 ? 1904 : 1900;
  const lookups = {
    strings,
    number: numberText(files.has('xl/styles.xml') ? await xmlAt('styles.xml') : undefined, epoch),
  };
  for (const { attributes } of elementsAt(workbook, 'sheets', 'sheet')) {
    const link = links.find((candidate) => candidate.get('Id') === attributes.get('id'));
    const rows = rowsOf(await xmlAt(link?.get('Target')), lookups, name);
    yield {
      name: attributes.get('name') ?? '',
      isHidden: /hidden/i.test(attributes.get('state') ?? ''),
      rows,
      epoch,
    };
  }
}

/** Plain or in formatted runs, and without the reading aids of Japanese text. */
function textOf(item: XmlElement): string {
  const text = [...elementsAt(item, 't'), ...elementsAt(item, 'r', 't')].map((run) => run.text).join('');
  return text.replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** What the cells of all sheets refer to. */
interface Lookups {
  readonly strings: readonly string[];
  readonly number: NumberText;
}

function cellText(cell: XmlElement, { strings, number }: Lookups): string {
  const type = cell.attributes.get('t') ?? 'n';
  if (type === 'inlineStr') return elementsAt(cell, 'is').map(textOf).join('');
  const value = elementsAt(cell, 'v')[0]?.text ?? '';
  if (value === '') {
    // A formula that no spreadsheet has worked out yet is not a blank.
    const [formula] = elementsAt(cell, 'f');
    return formula && type !== 'str' ? `=${formula.text}` : '';
  }
  if (type === 's') return strings[Number(value)] ?? '#REF!';
  if (type === 'b') return value === '1' ? 'true' : 'false';
  return type === 'n' ? number(Number(value), cell.attributes.get('s')) : value;
}

/** From 0, for a reference such as `AB12`. */
function columnOf(reference: string): number {
  return (
    [...reference.replace(/[^A-Z]/g, '')].reduce(
      (column, letter) => 26 * column + letter.charCodeAt(0) - 64,
      0,
    ) - 1
  );
}

/** The merged cells that start within the columns that are read, the lowest first. */
function mergesOf(sheet: XmlElement): Range[] {
  const ranges = elementsAt(sheet, 'mergeCells', 'mergeCell').flatMap(({ attributes }) => {
    const [, from, top, to, bottom] =
      /^\$?([A-Z]{1,3})\$?(\d+):\$?([A-Z]{1,3})\$?(\d+)$/.exec(attributes.get('ref') ?? '') ?? [];
    return from
      ? { top: Number(top), bottom: Number(bottom), left: columnOf(from), right: columnOf(to), text: '' }
      : [];
  });
  return ranges.filter(({ left }) => left < ORDER_LIMITS.columns).sort((a, b) => b.top - a.top);
}

/** Gives a row what its merged cells show. What they cover may hold old values, which nobody sees. */
function withMerges(
  number: number,
  cells: string[],
  merges: readonly Range[],
  characters: Allowance,
): Row | undefined {
  for (const merge of merges) {
    characters.spend(MERGE_COST + merge.text.length + merge.left / 10 + cells.length / 10);
    if (merge.top === number) merge.text = cleanRow(number, [cells[merge.left] ?? ''])?.cells[0] ?? '';
    cells.fill('', merge.top === number ? merge.left + 1 : merge.left, merge.right + 1);
  }
  // A row with nothing of its own is only the lower part of a tall one.
  const row = cleanRow(
    number,
    Array.from(cells, (cell) => cell ?? ''),
  );
  if (!row || merges.length === 0) return row;
  const shown = [...row.cells];
  for (const { left, text } of merges) shown[left] = text;
  return { number, cells: Array.from(shown, (cell) => cell ?? ''), merges };
}

function rowsOf(sheet: XmlElement, lookups: Lookups, name: string): Row[] {
  const rows: Row[] = [];
  const limit = ORDER_LIMITS.cellCharacters;
  const cause = `${name} has a sheet of more than ${grouped(limit)} characters`;
  const characters = new Allowance(limit, `${cause}. Save only the parts list.`);
  const waiting = mergesOf(sheet);
  let merges: Range[] = [];
  let number = 0;
  for (const row of elementsAt(sheet, 'sheetData', 'row')) {
    number = Number(row.attributes.get('r')) || number + 1;
    const cells: string[] = [];
    let column = -1;
    for (const cell of elementsAt(row, 'c')) {
      const stated = columnOf(cell.attributes.get('r') ?? '');
      column = stated >= 0 ? stated : column + 1;
      const value = cellText(cell, lookups);
      characters.spend(value.length);
      if (value !== '' && column < ORDER_LIMITS.columns) cells[column] = value;
    }
    const started = waiting.splice(waiting.findLastIndex(({ top }) => top > number) + 1);
    merges = [...merges, ...started].filter(({ bottom }) => bottom >= number);
    const filled = withMerges(number, cells, merges, characters);
    if (filled) rows.push(filled);
    if (rows.length > 2 * ORDER_LIMITS.rows) {
      throw new InputError(
        `${name} has a sheet of more than ${grouped(ORDER_LIMITS.rows)} rows. Save only the parts list.`,
      );
    }
  }
  return rows;
}
