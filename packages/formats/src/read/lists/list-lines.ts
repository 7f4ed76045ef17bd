import type { Part, Unit, Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import type { Destination, MaterialName } from '@offcut/planning';
import { omitBy } from 'es-toolkit/object/omitBy';
import {
  parseName,
  parsePriority,
  parseQuantity,
  parseRotationStep,
  parseRotations,
  parseYesNo,
} from './cells.ts';
import type { ListOptions } from './columns.ts';
import { type DueDates, dueDates } from './due-dates.ts';
import { type Lay, layReader } from './grains.ts';
import { Measures, rowUnit, type Sizes } from './measures.ts';
import { plainPart } from './plain-parts.ts';
import { type CellReader, cellReader } from './row-cells.ts';
import type { Row, Table } from './table.ts';
import { type TitleBlock, titleBlock } from './title-block.ts';

/** What one row of a parts list asks for. */
export interface Line extends Destination {
  readonly quantity: number;
  readonly name?: string;
  /** What the line of a drawing is called on paper, where it has no `name`. */
  readonly label?: string;
  readonly unit?: Unit;
  /** Only what the row fills in. The rest stays as the drawing has it. */
  readonly rules: Partial<Pick<Part, 'rotations' | 'mirror' | 'priority' | 'filler'>>;
  readonly material?: MaterialName;
  /** The row says that the part has no grain, or may turn. */
  readonly ignoresGrain?: boolean;
}

const filled = <Fields extends object>(fields: Fields): Partial<Fields> =>
  omitBy(fields, (value) => value === undefined);

/** A grain leaves the half turns among a row's angles, and a nap the first. Angles that have none are meant as they stand. */
function withGrain(
  listed: Part['rotations'] | undefined,
  { grain, hasNap }: Lay,
): Part['rotations'] | undefined {
  if (grain === undefined || grain === 'none') return listed;
  const halfTurns =
    listed === undefined || listed === 'free' ? [0, 180] : listed.filter((angle) => angle % 180 === 0);
  return halfTurns.length > 0
    ? halfTurns.slice(0, hasNap ? 1 : undefined).map((angle) => angle + (grain === 'across' ? 90 : 0))
    : listed;
}

/** OpenCutList exports no grain, but lays every part's length along it. */
export const isOpenCutList = ({ columns }: Pick<Table, 'columns'>): boolean =>
  columns.has('materialType') || (columns.has('rawLength') && columns.has('rawThickness'));

/** Reads the rows of one table. A method throws an InputError with the cause, but without the row's number. */
export class LineReader {
  private readonly table: Table;
  private readonly measures: Measures;
  /** Nothing that it assumes is news. */
  private readonly remarks: Measures;
  readonly dates: DueDates;
  private readonly title: TitleBlock;
  private readonly layOf: ReturnType<typeof layReader>;
  private readonly urgent: number[] = [];
  private isGrainAssumed = false;

  constructor(table: Table, { unit }: ListOptions) {
    this.table = table;
    this.measures = new Measures(table, unit);
    this.remarks = new Measures(table, unit);
    const usual = this.measures.isInInches ? 'month' : 'day';
    this.dates = dueDates(table, usual);
    this.title = titleBlock(table, usual);
    this.layOf = layReader(table);
  }

  private lineOf(row: Row, read: CellReader, isPlain: boolean): Line {
    const quantity = read('quantity', parseQuantity) ?? 1;
    const listed = read('rotation', parseRotations) ?? read('step', parseRotationStep);
    const mayTurn = listed === 'free' || (listed === undefined && read('rotation', String) !== undefined);
    const { grain, hasNap } = this.layOf(read, isPlain);
    const said = grain ?? (mayTurn ? 'none' : undefined);
    const isAssumed = isPlain && !said && !listed && isOpenCutList(this.table);
    this.isGrainAssumed ||= isAssumed;
    const due = this.dates.dueOf(read) ?? this.title.due;
    if (due === 'now') this.urgent.push(row.number);
    return {
      quantity,
      name: read('name', parseName),
      unit: rowUnit(read),
      rules: filled({
        rotations: withGrain(listed, { grain: isAssumed ? 'along' : said, hasNap }),
        mirror: read('mirror', parseYesNo),
        priority: read('priority', parsePriority) ?? (due === 'now' ? parsePriority('urgent') : undefined),
        filler: read('filler', parseYesNo),
      }),
      ...filled({
        material: this.measures.material(read, isPlain),
        customer: read('customer', parseName) ?? this.title.customer,
        order: read('order', parseName) ?? this.title.order,
        due: due === 'now' ? undefined : due,
        ignoresGrain: said === 'none' || undefined,
      }),
    };
  }

  drawn(row: Row): Line {
    const { columns, guessedFile } = this.table;
    const read = cellReader(this.table, row);
    const line = this.lineOf(row, read, false);
    const isNamed = line.name || guessedFile === 'name' || columns.get('label') === columns.get('file');
    return { ...line, ...filled({ label: isNamed ? undefined : read('label', parseName) }) };
  }

  /** A row with sizes and no drawing. */
  plain(row: Row): Line & { readonly part: Part } {
    const read = cellReader(this.table, row);
    const sizes = this.measures.sizes(read);
    const { unit: _, ...line } = this.lineOf(row, read, true);
    const own = this.table.guessedFile === 'name' ? read('file', parseName) : line.name;
    // A running number says less than a label.
    const name = own && !/^\d{1,3}$/.test(own) ? own : (read('label', parseName) ?? own);
    const part = plainPart(sizes, name, line.quantity, line.rules);
    return { ...line, name: part.id, part };
  }

  /** The sizes beside a drawing, which are only a remark and may be anything. */
  remarked(row: Row): Sizes {
    try {
      return this.remarks.sizes(cellReader(this.table, row));
    } catch {
      return {};
    }
  }

  /** What was assumed of the rows that have been read. */
  warnings(): Warning[] {
    const file = this.table.name;
    return [
      ...this.measures.warnings(),
      ...this.dates.warnings(),
      ...this.title.warnings,
      ...(this.urgent.length > 0 ? [warning('due-at-once', { file, rows: this.urgent })] : []),
      ...(this.isGrainAssumed ? [warning('grain-assumed', { file })] : []),
    ];
  }
}
