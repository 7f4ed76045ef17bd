import { InputError, quote, type Warning } from '@offcut/model';
import { someOf, warning } from '@offcut/model/warnings';
import { legacyReadings } from '../../encoding/code-pages.ts';
import { decodeText, encodingWarnings } from '../../encoding/decode-text.ts';
import { DRAWING_ENDINGS, isDirectName, isDrawingName } from '../inputs/drawing-names.ts';
import { type Endings, type FoundFile, findBelow, findFile, type Place } from '../inputs/find-file.ts';
import { ORDER_LIMITS } from '../limits.ts';
import { readDelimited } from './delimited.ts';
import { cellOf, columnWarnings, type Line, readLine, rowName } from './list-lines.ts';
import { isBanner } from './merged-cells.ts';
import type { Row, Table } from './table.ts';

export interface PartsList {
  readonly name: string;
  readonly items: readonly (Line & FoundFile)[];
  /** The rows whose drawings are not there. `name` is as the row has it. */
  readonly missing: readonly { readonly name: string; readonly quantity: number; readonly row: number }[];
  readonly warnings: readonly Warning[];
}

/** Offcut's CSV report also has parts and quantities, and is often saved beside the drawings. */
export const isOwnReport = ({ headers }: Table): boolean =>
  /^(record,sheet,repeat|Offcut record),/.test(headers.join());

const TOTAL =
  /^((sub|grand)[ -]?)?(totals?|totale|totaal|sum|summe|gesamt|somme|suma|итого)(?![\p{L}\d._-])/iu;

/** Each is made beside the list and then one folder down, so a DXF down there wins over a print up here. */
const SEARCHES: readonly Endings[] = DRAWING_ENDINGS.map((endings, rank) =>
  rank === 0 ? [[''], endings] : [endings],
);

/** How many rows name a file that is there. */
export async function rowsFound(table: Table, place: Place): Promise<number> {
  let found = 0;
  for (const row of table.rows) {
    if (await fileOfRow(table, row, place, []).catch(() => undefined)) found++;
  }
  return found;
}

/** False for a report or a price list. */
export async function namesDrawings(table: Table, place: Place): Promise<boolean> {
  if (isOwnReport(table)) return false;
  // A register of an order's documents also names PDF and DWG files, but gives no quantities.
  const isOrder = table.rows.some((row) => /\d/.test(cellOf(table, row, 'quantity')));
  const isName = isOrder ? isDrawingName : isDirectName;
  if (table.rows.some((row) => isName(cellOf(table, row, 'file')))) return true;
  for (const row of table.rows) {
    const found = await fileOfRow(table, row, place, []).catch(() => undefined);
    if (found && (isOrder || !isDrawingName(found.path) || isDirectName(found.path))) return true;
  }
  return false;
}

/** The parts list in a CSV file. In a legacy code page, the reading that names the most real files wins. */
export async function csvTable(bytes: Uint8Array, name: string, place: Place): Promise<Table | undefined> {
  if (bytes.length > ORDER_LIMITS.tableBytes) {
    throw new InputError(
      `${name} is larger than ${ORDER_LIMITS.tableBytes / 1e6} MB, the limit for a parts list.`,
    );
  }
  const table = await bestReading(bytes, name, place);
  // A file's name confirms the code page, but a part's name cannot.
  const hasGuesses = table?.rows.some((row) => /[^ -~]/.test(cellOf(table, row, 'name')));
  return table && hasGuesses ? { ...table, warnings: encodingWarnings(bytes, name) } : table;
}

async function bestReading(bytes: Uint8Array, name: string, place: Place): Promise<Table | undefined> {
  let best = await readDelimited(decodeText(bytes), name);
  if (!best) return undefined;
  let most = await rowsFound(best, place);
  if (most === best.rows.length && best.columns.has('quantity')) return best;
  for (const text of legacyReadings(bytes)) {
    const table = await readDelimited(text, name);
    const found = table ? await rowsFound(table, place) : 0;
    if (table && (found - most || table.columns.size - best.columns.size) > 0) [best, most] = [table, found];
  }
  return best;
}

function isRemark(table: Table, row: Row): boolean {
  const file = cellOf(table, row, 'file');
  const isLoneSentence = row.cells.filter(Boolean).length === 1 && /\s/.test(file) && !/\.\w{3}$/.test(file);
  return (
    file === '' ||
    file.startsWith('#') ||
    TOTAL.test(file) ||
    (isBanner(table, row) && !isDrawingName(file)) ||
    (isLoneSentence && table.columns.has('quantity'))
  );
}

async function fileOfRow(
  table: Table,
  row: Row,
  place: Place,
  warnings: Warning[],
): Promise<FoundFile | undefined> {
  const written = cellOf(table, row, 'file');
  try {
    // A remark such as "Purchase order" may be the name of a PDF too.
    const isBare = !isDrawingName(written) && !isRemark(table, row);
    for (const endings of isBare ? SEARCHES : SEARCHES.slice(0, 1)) {
      const beside = await findFile(place, written, endings);
      if (beside || written === '') return beside;
      const below = await findBelow(place, written, endings);
      if (!below) continue;
      const assumed = warning('folder-assumed', {
        file: table.name,
        folder: below.path.replace(/[^/]*$/, ''),
      });
      if (!warnings.some(({ message }) => message === assumed.message)) warnings.push(assumed);
      return below;
    }
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${rowName(table, row)}: ${quote(written)} ${error.message}`);
  }
}

/** Matches each row with its drawing, as far as they are there. `place` is the folder that the list is in. */
export async function matchRows(table: Table, place: Place): Promise<PartsList> {
  const warnings = [...(table.warnings ?? []), ...columnWarnings(table)];
  const items: (Line & FoundFile)[] = [];
  const missing: PartsList['missing'][number][] = [];
  for (const row of table.rows) {
    if (table.headers.length > 0 && table.headers.every((header, index) => header === row.cells[index]))
      continue;
    const found = await fileOfRow(table, row, place, warnings);
    const where = { file: table.name, row: row.number };
    if (!found && isRemark(table, row)) {
      warnings.push(
        warning('row-skipped', { kind: 'remark', ...where, text: row.cells.filter(Boolean).join(', ') }),
      );
      continue;
    }
    const line = readLine(table, row, warnings);
    if (line.quantity === 0) warnings.push(warning('row-skipped', { kind: 'zero', ...where }));
    if (found) items.push({ ...line, ...found });
    else if (line.quantity > 0)
      missing.push({ name: cellOf(table, row, 'file'), quantity: line.quantity, row: row.number });
  }
  if (missing.length === 0 && !items.some(({ quantity }) => quantity > 0)) {
    throw new InputError(`${table.name} lists no parts. Add a row with a drawing's name and a quantity.`);
  }
  return { name: table.name, items, missing, warnings };
}

export function missingDrawings({ name, missing }: PartsList): InputError {
  const rows = missing.map((line) => `${quote(line.name)} (row ${line.row})`);
  const fix = 'Put the drawings beside the list, or give their paths from there.';
  return new InputError(`${name} names drawings that are not in the order: ${someOf(rows)}. ${fix}`);
}

/** A list all of whose drawings are there. */
export async function resolveList(table: Table, place: Place): Promise<PartsList> {
  const list = await matchRows(table, place);
  if (list.missing.length > 0) throw missingDrawings(list);
  return list;
}
