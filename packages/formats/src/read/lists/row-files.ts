// The drawing that a row names.
import { InputError, quote } from '@offcut/model';
import { DRAWING_ENDINGS, isDirectName, isDrawingName } from '../inputs/drawing-names.ts';
import { pathSteps } from '../inputs/entries.ts';
import { nameKey } from '../inputs/file-names.ts';
import {
  type Endings,
  type FoundFile,
  findBelow,
  findFile,
  namesNear,
  type Place,
} from '../inputs/find-file.ts';
import { isOwnReport, isRackOfDrawings } from './purpose.ts';
import { cellOf } from './row-cells.ts';
import { hasOwnSizes, isRemark } from './row-kinds.ts';
import type { Row, Table } from './table.ts';

/** Each is made beside the list and then one folder down, so a DXF down there wins over a print up here. */
const SEARCHES: readonly Endings[] = DRAWING_ENDINGS.map((endings, rank) =>
  rank === 0 ? [[''], endings] : [endings],
);

export class RowFiles {
  /** The folders below the list's that bare names were found in. */
  readonly assumed = new Set<string>();
  private readonly table: Table;
  private readonly place: Place;
  private readonly found = new Map<string, FoundFile | undefined>();
  private near?: ReadonlySet<string>;

  /** `place` is the folder that the list is in. */
  constructor(table: Table, place: Place) {
    this.table = table;
    this.place = place;
  }

  private async search(written: string, isBare: boolean): Promise<FoundFile | undefined> {
    for (const endings of isBare ? SEARCHES : SEARCHES.slice(0, 1)) {
      const beside = await findFile(this.place, written, endings);
      if (beside) return beside;
      const below = await findBelow(this.place, written, endings);
      if (!below) continue;
      this.assumed.add(below.path.replace(/[^/]*$/, ''));
      return below;
    }
    return undefined;
  }

  async of(row: Row): Promise<FoundFile | undefined> {
    const { table } = this;
    const written = cellOf(table, row, 'file');
    if (written === '') return undefined;
    // Beside sizes, most names are only names.
    const mayBeName = table.guessedFile !== undefined && hasOwnSizes(table, row);
    if (mayBeName) {
      this.near ??= await namesNear(this.place);
      if (!this.near.has(nameKey(pathSteps(written)[0] ?? ''))) return undefined;
    }
    // A remark such as "Purchase order" may be the name of a PDF too.
    const isBare = !isDrawingName(written) && !isRemark(table, row);
    const key = `${isBare} ${written}`;
    try {
      if (!this.found.has(key)) this.found.set(key, await this.search(written, isBare));
      return this.found.get(key);
    } catch (error) {
      if (error instanceof InputError && mayBeName && !isDirectName(written)) return undefined;
      throw error instanceof InputError ? new InputError(`${quote(written)} ${error.message}`) : error;
    }
  }
}

async function* filesFound(table: Table, place: Place): AsyncGenerator<FoundFile> {
  const files = new RowFiles(table, place);
  for (const row of table.rows) {
    const found = await files.of(row).catch(() => undefined);
    if (found) yield found;
  }
}

/** How many rows name a file that is there. */
export async function rowsFound(table: Table, place: Place): Promise<number> {
  let count = 0;
  for await (const _ of filesFound(table, place)) count++;
  return count;
}

/** False for a report, a price list or a rack. */
export async function namesDrawings(table: Table, place: Place): Promise<boolean> {
  if (isOwnReport(table) || isRackOfDrawings(table)) return false;
  // A register of an order's documents also names PDF and DWG files, but gives no quantities.
  const isOrder = table.rows.some((row) => /\d/.test(cellOf(table, row, 'quantity')));
  const isName = isOrder ? isDrawingName : isDirectName;
  if (table.rows.some((row) => isName(cellOf(table, row, 'file')))) return true;
  for await (const { path } of filesFound(table, place))
    if (isOrder || !isDrawingName(path) || isDirectName(path)) return true;
  return false;
}
