// The sizes and the material of a row, in a parts list or a rack.
import { InputError, parseUnit, type Unit, type Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { foldName, type MaterialName, readThickness } from '@offcut/planning';
import { parseName } from './cells.ts';
import type { Column } from './columns.ts';
import { unitOfHeader } from './headers.ts';
import { isBareFraction, isBareNumber, parseSize, sidesOf, tidyLength } from './lengths.ts';
import { Numbers } from './numbers.ts';
import { type CellReader, cellsOf, headerOf } from './row-cells.ts';
import { SIZE_COLUMNS } from './settle-columns.ts';
import type { Table } from './table.ts';

/** Millimetres. Absent where the cell is blank. */
export interface Sizes {
  readonly length?: number;
  readonly width?: number;
  readonly diameter?: number;
  readonly innerDiameter?: number;
}

/** The longest and the thickest sheet in common use, in inches. */
const INCHES = { length: 145, thickness: 2 };
const WIDEST_METRES = 15;
const LONGEST_NAME = 200;
const ROUND = /^(?:[ø⌀∅]|dia\.?|d) ?(?=[\d.])/i;

function unitOfCell(cell: string): Unit | undefined {
  // In a bill of materials, "unit" is what the quantity counts.
  if (/^(pcs?|pieces?|ea|each|stk?|stück|sheets?)\.?$/i.test(cell)) return undefined;
  try {
    return parseUnit(cell);
  } catch {
    throw new InputError('must be the unit of the drawing or the sizes, such as mm or in.');
  }
}

export const rowUnit = (read: CellReader): Unit | undefined => read('unit', unitOfCell);

function parseMaterial(cell: string): string {
  if (cell.length > LONGEST_NAME)
    throw new InputError(`is longer than ${LONGEST_NAME} characters. Shorten it.`);
  return parseName(cell)?.replace(/\s+/g, ' ') ?? '';
}

/** Steel of two grades is two materials. */
function materialName(read: CellReader): string {
  const [name = '', grade = ''] = [read('material', parseMaterial), read('grade', parseMaterial)];
  return ` ${foldName(name)} `.includes(` ${foldName(grade)} `) ? name : `${name} ${grade}`.trim();
}

const areAtMost = (cells: readonly string[], most: number): boolean =>
  cells.every((cell) => !isBareNumber(cell) || Number.parseFloat(cell.replace(',', '.')) <= most);

export class Measures {
  private readonly numbers: Numbers;
  private readonly headerUnits: ReadonlyMap<Column, Unit | undefined>;
  private readonly ofSizes?: Unit;
  private readonly given?: Unit;
  private readonly hasFractions: boolean;
  private readonly hasInchMarks: boolean;
  /** The sizes are bare numbers that are read in millimetres, and would all do for inches. */
  private readonly areSmall: boolean;
  private readonly isThin: boolean;
  private readonly assumed = new Set<'sizes' | 'thickness' | 'small'>();
  private readonly file: string;

  constructor(table: Table, given?: Unit) {
    const sizes = cellsOf(table, ...SIZE_COLUMNS).flatMap((cell) => sidesOf(cell).slice(0, 2));
    this.file = table.name;
    this.given = given;
    this.numbers = new Numbers(sizes, table.epoch !== undefined);
    this.headerUnits = new Map(
      [...table.columns.keys()].map((each) => [each, unitOfHeader(headerOf(table, each))]),
    );
    this.ofSizes = SIZE_COLUMNS.map((column) => this.headerUnits.get(column)).find(Boolean);
    this.hasFractions = sizes.some(isBareFraction) && areAtMost(sizes, INCHES.length);
    this.hasInchMarks = sizes.length > 0 && sizes.every((size) => /("|'|in|ft)$/.test(size));
    this.areSmall = sizes.length > 0 && sizes.every(isBareNumber) && areAtMost(sizes, INCHES.length);
    const isUnstated = !given && !this.ofSizes && !table.columns.has('unit');
    if (this.areSmall && isUnstated && table.vocabulary.kind === 'rack') this.assumed.add('small');
    this.isThin = areAtMost(cellsOf(table, 'thickness', 'rawThickness').map(tidyLength), INCHES.thickness);
  }

  private statedUnit(read: CellReader): Unit | undefined {
    return rowUnit(read) ?? this.ofSizes ?? this.given;
  }

  private parse(read: CellReader, column: Column, text: string, most?: number): number {
    const own = this.headerUnits.get(column);
    const stated = own ?? this.statedUnit(read);
    if (!stated && this.hasFractions) this.assumed.add('sizes');
    // A roll's length is in metres, and its width beside it is not.
    const isMillimetres = !own && stated === 'm' && column === 'width' && !areAtMost([text], WIDEST_METRES);
    return parseSize(
      text,
      isMillimetres ? 'mm' : (stated ?? (this.hasFractions ? 'in' : 'mm')),
      this.numbers,
      most,
    );
  }

  private isImperial(read: CellReader): boolean {
    const unit = this.statedUnit(read);
    return unit ? ['in', 'ft', 'yd'].includes(unit) : this.hasFractions || this.hasInchMarks;
  }

  /** A spacing or a margin, which is in millimetres or inches whatever the sheets are measured in. */
  distance(read: CellReader, column: Column): number | undefined {
    const unit = this.headerUnits.get(column) ?? (this.isImperial(read) ? 'in' : 'mm');
    return read(column, (cell) => parseSize(cell, unit, this.numbers, 500));
  }

  /** Millimetres. `most` is what it can be believed to reach, if that is more than a sheet's length. */
  length(read: CellReader, column: Column, most?: number): number | undefined {
    return read(column, (cell) => this.parse(read, column, cell, most));
  }

  /** A raw size is what is cut from the sheet, so it goes before the finished one. */
  sizes(read: CellReader): Sizes {
    const sizes = {
      length: this.length(read, 'rawLength') || this.length(read, 'length'),
      width: this.length(read, 'rawWidth') || this.length(read, 'width'),
      diameter: read('diameter', (cell) => this.parse(read, 'diameter', cell.replace(ROUND, ''))),
      innerDiameter: read('innerDiameter', (cell) =>
        this.parse(read, 'innerDiameter', cell.replace(ROUND, '')),
      ),
    };
    if (sizes.length || sizes.width || sizes.diameter) return sizes;
    const inOneCell = read('size', (cell): Sizes => {
      const sides = sidesOf(cell.replace(ROUND, ''));
      const count = ROUND.test(cell) ? 1 : 2;
      if (sides.length < count || sides.length > count + 1)
        throw new InputError('must be like 720x560, 720x560x18 or Ø200.');
      const [first, second] = sides.slice(0, count).map((side) => this.parse(read, 'size', side));
      return count === 1 ? { diameter: first } : { length: first, width: second };
    });
    return { ...sizes, ...inOneCell };
  }

  /** Shops that measure parts in centimetres still give thicknesses in millimetres, and so do some that use inches. */
  private thickness(read: CellReader, column: Column, cell: string, material: string): number {
    const text = tidyLength(cell);
    const own = this.headerUnits.get(column);
    const isInches = !own && this.isThin && isBareNumber(text) && this.isImperial(read);
    if (this.areSmall && !this.statedUnit(read) && (own === 'in' || /[/"]|in|ga/i.test(text)))
      this.assumed.add('small');
    if (isInches) this.assumed.add('thickness');
    return readThickness(text, material, own ?? (isInches ? 'in' : 'mm'));
  }

  /** The thickness in a Size cell counts only if `isSized`: beside a drawing, such a cell is a remark. */
  material(read: CellReader, isSized: boolean): MaterialName | undefined {
    const name = materialName(read);
    const under = (column: Column): number | undefined =>
      read(column, (cell) => this.thickness(read, column, cell, name));
    const inSize = (cell: string): number | undefined => {
      const side = sidesOf(cell)[ROUND.test(cell) ? 1 : 2];
      return side ? this.thickness(read, 'size', side, name) : undefined;
    };
    const thickness =
      under('rawThickness') ??
      under('thickness') ??
      read('gauge', (cell) => {
        const isGauge = /^\d+([.,]0+)?$/.test(cell) && !this.headerUnits.get('gauge');
        return this.thickness(read, 'gauge', isGauge ? `${Number.parseInt(cell, 10)} ga` : cell, name);
      }) ??
      (isSized ? read('size', inSize) : undefined);
    if (thickness === undefined) return name ? { name } : undefined;
    return { name, thickness };
  }

  /** What was assumed of the rows that have been read. */
  warnings(): Warning[] {
    return [...this.assumed].map((kind) => warning('list-unit-assumed', { kind, file: this.file }));
  }
}
