import { InputError, type Part, quote, type Warning } from '@offcut/model';
import { someOf, warning } from '@offcut/model/warnings';
import { isDrawingName } from '../inputs/drawing-names.ts';
import type { FoundFile, Place } from '../inputs/find-file.ts';
import { parseQuantity } from './cells.ts';
import type { ListOptions } from './columns.ts';
import { blankWarnings } from './left-blank.ts';
import { type Line, LineReader } from './list-lines.ts';
import { isNoSheet } from './material-types.ts';
import { isOwnReport, stockHeader } from './purpose.ts';
import { BadRows, type CellReader, cellOf, cellReader, isBlank, ownRows } from './row-cells.ts';
import { RowFiles } from './row-files.ts';
import { enabledTest, hasOwnSizes, isAside, isPlain, isRemark, rowText } from './row-kinds.ts';
import { hasSizes } from './settle-columns.ts';
import { listedSides, type SizeCheck } from './size-checks.ts';
import type { Row, Table } from './table.ts';
import { columnWarnings } from './unused-columns.ts';

type Drawn = FoundFile & { readonly part?: undefined };
type Plain = {
  readonly part: Part;
  readonly file?: undefined;
  readonly path?: undefined;
};

/** A row with its drawing, or with the part that its sizes give. */
export type Item = Line & { readonly row: number } & (Drawn | Plain);

export interface PartsList {
  readonly name: string;
  readonly items: readonly Item[];
  readonly sizeChecks: readonly SizeCheck[];
  /** The rows whose drawings are not there. `name` is as the row has it. */
  readonly missing: readonly { readonly name: string; readonly quantity: number; readonly row: number }[];
  readonly warnings: readonly Warning[];
}

/** What becomes of the rows of one table. */
class Matching {
  readonly items: Item[] = [];
  readonly missing: PartsList['missing'][number][] = [];
  readonly sizeChecks: SizeCheck[] = [];
  private readonly ordered: Row[] = [];
  readonly notes: Warning[] = [];
  readonly disabled: number[] = [];
  readonly noSheets = new Map<number, string>();
  private readonly isEnabled: (read: CellReader) => boolean;
  private readonly table: Table;
  private readonly reader: LineReader;
  /** Some rows are plain shapes, or all must be. So a row with neither sizes nor a file is a fault, and no remark. */
  private readonly isCutList: boolean;

  constructor(table: Table, reader: LineReader, isCutList: boolean) {
    this.table = table;
    this.isEnabled = enabledTest(table);
    this.reader = reader;
    this.isCutList = isCutList;
  }

  add(row: Row, found?: FoundFile): void {
    const { table, reader, notes } = this;
    const [read, where] = [cellReader(table, row), { file: table.name, row: row.number }];
    const [written, type] = [cellOf(table, row, 'file'), cellOf(table, row, 'materialType')];
    const plain = !found && isPlain(table, row);
    const lacksFile = isBlank(written) || (table.guessedFile !== undefined && !isDrawingName(written));
    const isOfSizes = !found && lacksFile && (this.isCutList || hasOwnSizes(table, row));
    if (!found && !plain && (isOfSizes ? isAside(table, row) : isRemark(table, row))) {
      notes.push(warning('row-skipped', { kind: 'remark', ...where, text: rowText(row) }));
    } else if (!found && type && isNoSheet(type)) this.noSheets.set(row.number, type);
    else if (!this.isEnabled(read)) {
      this.disabled.push(row.number);
      if (found) this.items.push({ quantity: 0, rules: {}, ...found, row: row.number });
    } else {
      const quantity = read('quantity', parseQuantity);
      if (quantity === undefined && table.columns.has('quantity'))
        notes.push(warning('quantity-assumed', { kind: 'row', ...where }));
      if (quantity === 0) notes.push(warning('row-skipped', { kind: 'zero', ...where }));
      else this.ordered.push(row);
      if (found) {
        this.items.push({ ...reader.drawn(row), ...found, row: row.number });
        const listed = quantity !== 0 && listedSides(reader.remarked(row));
        const isByName = table.guessedFile !== undefined && !isDrawingName(written);
        if (listed) this.sizeChecks.push({ row: row.number, path: found.path, listed, isByName });
      } else if (quantity === 0) return;
      else if (plain) this.items.push({ ...reader.plain(row), row: row.number });
      else if (isOfSizes)
        throw new InputError(
          'it has no sizes and no drawing. Give a length and a width, a diameter or a file.',
        );
      else this.missing.push({ name: written, quantity: reader.drawn(row).quantity, row: row.number });
    }
  }

  warnings(): Warning[] {
    const { table, items, disabled, noSheets } = this;
    const file = table.name;
    const [rows, plain] = [true, false].map((isDrawn) =>
      items.filter(({ part }) => !part === isDrawn).map(({ row }) => row),
    );
    const isMixed = table.guessedFile === 'name' && rows.length > 0 && plain.length > 0;
    const types = [...new Set(noSheets.values())];
    return [
      ...this.notes,
      ...(disabled.length > 0 ? [warning('row-skipped', { kind: 'disabled', file, rows: disabled })] : []),
      ...(types.length > 0
        ? [warning('row-skipped', { kind: 'no-sheet', file, rows: [...noSheets.keys()], types })]
        : []),
      ...(isMixed ? [warning('names-are-drawings', { file, rows, plain })] : []),
      ...this.reader.warnings(),
      ...blankWarnings(table, this.ordered),
    ];
  }
}

/** Sizes beside a drawing do not shape it, and a label names a line only in a list that says whose or of what it is. */
function withColumnsInUse(table: Table, isCutList: boolean): Table {
  const isOrder = (['material', 'customer', 'order'] as const).some((column) => table.columns.has(column));
  const idle = isCutList
    ? []
    : [
        ...(isOrder ? [] : ['label']),
        ...(hasSizes(table.columns) ? [] : ['length', 'width', 'innerDiameter']),
      ];
  const isUsed = ([column, index]: [string, number]): boolean =>
    !idle.includes(column) || table.vocabulary.mapped(table.headers[index]) !== undefined;
  return { ...table, columns: new Map([...table.columns].filter(isUsed)) };
}

/** Gives each row its drawing or its plain shape, as far as the drawings are there. `place` is the list's folder. */
export async function matchRows(table: Table, place: Place, options: ListOptions = {}): Promise<PartsList> {
  const { name } = table;
  const [rows, files, bad] = [ownRows(table), new RowFiles(table, place), new BadRows(name)];
  const found = new Map<Row, FoundFile | undefined>();
  for (const row of rows) {
    try {
      found.set(row, await files.of(row));
    } catch (error) {
      bad.caught(row.number, error);
    }
  }
  const isCutList = !table.columns.has('file') || rows.some((row) => !found.get(row) && isPlain(table, row));
  if (isCutList && isOwnReport(table))
    throw new InputError(`${name} is a report that Offcut wrote. Give the parts list that it was made from.`);
  const ofStock = isCutList && ![...found.values()].some(Boolean) && stockHeader(table);
  if (ofStock) {
    const fix = 'Give it as the stock, or if its rows are parts, remove that column or have it ignored.';
    throw new InputError(`${name} is a list of stock, going by its column ${quote(ofStock)}. ${fix}`);
  }
  const inUse = withColumnsInUse(table, isCutList);
  const aboutColumns = columnWarnings(inUse);
  const reader = new LineReader(inUse, options);
  const matching = new Matching(table, reader, isCutList);
  for (const [row, file] of found) {
    try {
      matching.add(row, file);
    } catch (error) {
      bad.caught(row.number, error);
    }
  }
  const { items, sizeChecks, missing, disabled, noSheets } = matching;
  const also = [reader.dates.help(), missing.length > 0 && missingDrawings({ name, missing }).message];
  bad.refuse(also.filter(Boolean).join(' '));
  if (missing.length === 0 && !items.some(({ quantity }) => quantity > 0)) {
    const cause = noSheets.size > 0 ? ' of sheet goods' : disabled.length > 0 ? ' that are enabled' : '';
    throw new InputError(
      `${name} lists no parts${cause}. Add a row with a drawing's name or sizes, and a quantity.`,
    );
  }
  const folders = [...files.assumed].map((folder) => warning('folder-assumed', { file: name, folder }));
  return {
    name,
    items,
    sizeChecks,
    missing,
    warnings: [...(table.warnings ?? []), ...aboutColumns, ...folders, ...matching.warnings()],
  };
}

export function missingDrawings(
  { name, missing }: Pick<PartsList, 'name' | 'missing'>,
  fix = 'Put the drawings beside the list, or give their paths from there.',
): InputError {
  const rows = missing.map((line) => `${quote(line.name)} (row ${line.row})`);
  return new InputError(`${name} names drawings that are not in the order: ${someOf(rows)}. ${fix}`);
}

/** A list all of whose drawings are there. */
export async function resolveList(table: Table, place: Place, options: ListOptions): Promise<PartsList> {
  const list = await matchRows(table, place, options);
  if (list.missing.length > 0) throw missingDrawings(list);
  return list;
}
