// The sizes and the material of a row, in a parts list or a rack.
import { InputError, parseUnit, type Unit, type Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { type MaterialName, readThickness } from '@offcut/planning';
import type { Column, ListKind } from './columns.ts';
import { unitOfHeader, unitOfRun } from './headers.ts';
import { isBareFraction, isBareNumber, parseSize, sidesOf, tidyLength } from './lengths.ts';
import { materialName } from './material-names.ts';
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

/** In inches: the longest sheet in common use, and the longest plate. */
const INCHES = { length: 145, plate: 288 };
/** Bare thicknesses are millimetres if all of them reach the first. One that reaches the second always is. */
const METRIC = { plainly: 3, surely: 9 };
const WIDEST_METRES = 15;
const IMPERIAL: readonly (Unit | undefined)[] = ['in', 'ft', 'yd'];
const INCH_MARK = /("|'|in|inch|inches|ft|feet|yds?|yards?)$|\d'/i;
const WHOLE = /^\d+([.,]0+)?$/;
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

const bareValue = (cell: string): number => Number.parseFloat(cell.replace(',', '.'));

const areAtMost = (cells: readonly string[], most: number): boolean =>
  cells.every((cell) => !isBareNumber(cell) || bareValue(cell) <= most);

export class Measures {
  private readonly numbers: Numbers;
  private readonly headerUnits: ReadonlyMap<Column, Unit | undefined>;
  private readonly ofSizes?: Unit;
  private readonly given?: Unit;
  private readonly hasFractions: boolean;
  /** Some sizes are marked as inches or feet, and none as anything else. */
  private readonly hasInchMarks: boolean;
  /** Its bare sizes are like those, and are not too large for it. */
  private readonly followsMarks: boolean;
  /** The sizes are bare numbers that are read in millimetres, and would all do for inches. */
  private readonly areSmall: boolean;
  private readonly areThicknessesMetric: boolean;
  private readonly assumed = new Set<'sizes' | 'marks' | 'large' | 'thickness' | 'metric' | 'small'>();
  private readonly kind: ListKind;
  /** Of the list as a whole. */
  readonly isInInches: boolean;
  private readonly file: string;

  constructor(table: Table, given?: Unit) {
    const sizes = cellsOf(table, ...SIZE_COLUMNS).flatMap((cell) => sidesOf(cell).slice(0, 2));
    this.file = table.name;
    this.kind = table.vocabulary.kind;
    this.given = given;
    this.numbers = new Numbers(sizes, table.epoch !== undefined);
    this.headerUnits = new Map(
      [...table.columns.keys()].map((each) => [
        each,
        (each === 'onHand' ? unitOfRun : unitOfHeader)(headerOf(table, each)),
      ]),
    );
    this.ofSizes = [...SIZE_COLUMNS, 'onHand' as const]
      .map((column) => this.headerUnits.get(column))
      .find(Boolean);
    this.hasFractions = sizes.some(isBareFraction) && areAtMost(sizes, INCHES.length);
    const marked = sizes.filter(
      (size) => /\d/.test(size) && !/^[^\p{L}"']*$|^\d+'\d{3}|^[ød][\d .,]*$/iu.test(size),
    );
    this.hasInchMarks = marked.length > 0 && marked.every((size) => INCH_MARK.test(size));
    this.followsMarks =
      this.hasInchMarks && areAtMost(sizes, this.kind === 'rack' ? INCHES.plate : INCHES.length);
    this.areSmall = sizes.length > 0 && sizes.every(isBareNumber) && areAtMost(sizes, INCHES.length);
    const isUnstated = !given && !this.ofSizes && !table.columns.has('unit');
    if (this.areSmall && isUnstated && table.vocabulary.kind === 'rack') this.assumed.add('small');
    const thicknesses = [
      ...cellsOf(table, 'thickness', 'rawThickness').map(tidyLength),
      ...cellsOf(table, 'gauge').filter((cell) => !WHOLE.test(cell)),
      ...cellsOf(table, 'size').map((cell) => sidesOf(cell)[ROUND.test(cell) ? 1 : 2] ?? ''),
    ];
    this.areThicknessesMetric = thicknesses
      .filter(isBareNumber)
      .every((cell) => bareValue(cell) >= METRIC.plainly);
    const units = cellsOf(table, 'unit').map((cell) => unitOfHeader(` ${cell}`));
    this.isInInches = units.some(Boolean)
      ? units.every((unit) => IMPERIAL.includes(unit))
      : this.isImperial(this.ofSizes ?? given);
  }

  private statedUnit(read: CellReader): Unit | undefined {
    return rowUnit(read) ?? this.ofSizes ?? this.given;
  }

  private parse(read: CellReader, column: Column, text: string, most?: number): number {
    const own = this.headerUnits.get(column);
    const stated = own ?? this.statedUnit(read);
    if (!stated && this.hasFractions) this.assumed.add('sizes');
    else if (!stated && this.hasInchMarks && isBareNumber(tidyLength(text)) && bareValue(text) !== 0)
      this.assumed.add(this.followsMarks ? 'marks' : 'large');
    const unit = stated ?? (this.isImperial() ? 'in' : 'mm');
    // A roll's length is in metres or yards, and its width beside it is not.
    const isNarrow = !own && column === 'width' && !areAtMost([text], WIDEST_METRES);
    const across = unit === 'm' ? 'mm' : IMPERIAL.includes(unit) ? 'in' : unit;
    return parseSize(text, isNarrow ? across : unit, this.numbers, most);
  }

  private isImperial(stated?: Unit): boolean {
    return stated ? IMPERIAL.includes(stated) : this.hasFractions || this.followsMarks;
  }

  /** Whether a row's sizes are in inches, feet or yards. */
  hasInches(read: CellReader): boolean {
    return this.isImperial(this.statedUnit(read));
  }

  /** Whether neither a cell nor its own header names its unit. */
  isUnmarked(read: CellReader, column: Column): boolean {
    return !this.headerUnits.get(column) && read(column, isBareNumber) === true;
  }

  /** A spacing or a margin, which is in millimetres or inches whatever the sheets are measured in. */
  distance(read: CellReader, column: Column): number | undefined {
    const unit = this.headerUnits.get(column) ?? (this.hasInches(read) ? 'in' : 'mm');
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
    const isOpen = !own && isBareNumber(text) && this.hasInches(read);
    const isInches = isOpen && !this.areThicknessesMetric && bareValue(text) < METRIC.surely;
    if (this.areSmall && !this.statedUnit(read) && (own === 'in' || /^\.|[/"]|in|ga/i.test(text)))
      this.assumed.add('small');
    if (isOpen) this.assumed.add(isInches ? 'thickness' : 'metric');
    return readThickness(text, material, own ?? (isInches ? 'in' : 'mm'));
  }

  /** The thickness in a Size cell counts only if `isSized`: beside a drawing, such a cell is a remark. */
  material(read: CellReader, isSized: boolean): MaterialName | undefined {
    const named = materialName(read, this.kind);
    const { name } = named;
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
        const isGauge = WHOLE.test(cell) && !this.headerUnits.get('gauge');
        return this.thickness(read, 'gauge', isGauge ? `${Number.parseInt(cell, 10)} ga` : cell, name);
      }) ??
      (isSized ? read('size', inSize) : undefined);
    if (thickness === undefined) return name ? named : undefined;
    return { ...named, thickness };
  }

  /** What was assumed of the rows that have been read. */
  warnings(): Warning[] {
    return [...this.assumed].map((kind) => warning('list-unit-assumed', { kind, file: this.file }));
  }
}
