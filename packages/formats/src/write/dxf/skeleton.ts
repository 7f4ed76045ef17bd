import { periodOf } from '@offcut/cam';
import { type Box, boxCenter, boxLength, boxWidth, type Point } from '@offcut/geometry';
import type { Frame } from '../text/frame.ts';
import type { Layer } from './layers.ts';
import type { LineType } from './line-types.ts';
import { type Records, section, tag, tags } from './tags.ts';

export interface Header {
  readonly codePage: string;
  readonly unitCode: number;
  readonly isMetric: boolean;
  readonly bounds: Box;
  readonly frame: Frame;
  readonly layers: readonly Layer[];
  readonly lineTypes: readonly LineType[];
  /** Those that have extended data in the file. */
  readonly applications: readonly string[];
}

/** A table entry: its class, its name, the tags after its flags, and its handle if others point to it. */
type Entry = readonly [subclass: string, name: string, body?: string, handle?: string];

const NOBODY = '0';

/** Everything in a DXF but its entities: the least that AutoCAD opens without repairs. */
export class Skeleton {
  readonly modelSpace: string;
  private readonly paperSpace: string;
  private readonly plotStyle: string;

  constructor(private readonly records: Records) {
    this.modelSpace = records.newHandle();
    this.paperSpace = records.newHandle();
    this.plotStyle = records.newHandle();
  }

  /** The text before the first entity and after the last. Call it last: the header names the next free handle. */
  around(header: Header): { before: string; after: string } {
    const { isModern } = this.records;
    const tables = section('TABLES', this.tables(header));
    const blocks = section('BLOCKS', isModern ? this.blocks() : '');
    const objects = isModern ? section('OBJECTS', this.objects()) : '';
    const classes = isModern ? section('CLASSES', '') : '';
    return {
      before:
        section('HEADER', this.variables(header)) +
        classes +
        tables +
        blocks +
        tags(0, 'SECTION', 2, 'ENTITIES'),
      after: tag(0, 'ENDSEC') + objects + tag(0, 'EOF'),
    };
  }

  private variables({ codePage, unitCode, isMetric, bounds, frame }: Header): string {
    const corner = (point: Point): string => tags(10, frame.x(point), 20, frame.y(point), 30, 0);
    return [
      tags(9, '$ACADVER', 1, this.records.isModern ? 'AC1015' : 'AC1009'),
      tags(9, '$DWGCODEPAGE', 3, codePage),
      tag(9, '$EXTMIN') + corner([bounds.minX, bounds.minY]),
      tag(9, '$EXTMAX') + corner([bounds.maxX, bounds.maxY]),
      // R12 has no such variable. Old readers skip what they do not know, and newer ones honour it.
      tags(9, '$INSUNITS', 70, unitCode),
      this.records.modern(
        9,
        '$MEASUREMENT',
        70,
        Number(isMetric),
        9,
        '$HANDSEED',
        5,
        this.records.newHandle(),
      ),
    ].join('');
  }

  private tables(header: Header): string {
    const { isModern } = this.records;
    const unbroken = isModern ? ['ByBlock', 'ByLayer', 'CONTINUOUS'] : ['CONTINUOUS'];
    const lineTypes = [...unbroken.map((name) => ({ name, dashes: [] })), ...header.lineTypes];
    const layer = ({ name, colorIndex }: Layer): Entry => [
      'Layer',
      name,
      tags(62, colorIndex, 6, 'CONTINUOUS') + this.records.modern(370, -3, 390, this.plotStyle),
    ];
    const font = tags(40, 0, 41, 1, 50, 0, 71, 0, 42, 2.5, 3, isModern ? 'arial.ttf' : 'txt', 4, '');
    const spaces = this.spaces().map(([name, handle]): Entry => ['Block', name, '', handle]);
    return [
      this.table('VPORT', [['Viewport', '*ACTIVE', viewOf(header)]]),
      this.table(
        'LTYPE',
        lineTypes.map(({ name, dashes }) => ['Linetype', name, this.pattern(dashes, header.frame)]),
      ),
      this.table('LAYER', header.layers.map(layer)),
      this.table('STYLE', [['TextStyle', 'STANDARD', font]]),
      this.table('VIEW', []),
      this.table('UCS', []),
      this.table(
        'APPID',
        ['ACAD', ...header.applications].map((name) => ['RegApp', name]),
      ),
      this.table('DIMSTYLE', [['DimStyle', 'STANDARD']]),
      isModern ? this.table('BLOCK_RECORD', spaces) : '',
    ].join('');
  }

  /** A gap is a negative length. */
  private pattern(dashes: readonly number[], frame: Frame): string {
    const elements = dashes.map(
      (length, at) => tag(49, frame.length(at % 2 === 0 ? length : -length)) + this.records.modern(74, 0),
    );
    return tags(3, '', 72, 65, 73, dashes.length, 40, frame.length(periodOf(dashes))) + elements.join('');
  }

  private table(type: string, entries: readonly Entry[]): string {
    const { records } = this;
    const owner = records.newHandle();
    const rows = entries.map(
      ([subclass, name, body = '', handle]) =>
        records.open(type, owner, handle) +
        records.modern(100, 'AcDbSymbolTableRecord', 100, `AcDb${subclass}TableRecord`) +
        tag(2, name) +
        (type === 'BLOCK_RECORD' ? '' : tag(70, 0)) +
        body,
    );
    return [
      tags(0, 'TABLE', 2, type),
      records.modern(5, owner, 330, NOBODY, 100, 'AcDbSymbolTable'),
      tag(70, entries.length),
      type === 'DIMSTYLE' ? records.modern(100, 'AcDbDimStyleTable') : '',
      rows.join(''),
      tag(0, 'ENDTAB'),
    ].join('');
  }

  private spaces(): [name: string, handle: string][] {
    return [
      ['*Model_Space', this.modelSpace],
      ['*Paper_Space', this.paperSpace],
    ];
  }

  private blocks(): string {
    const blocks = this.spaces().map(([name, owner]) => {
      const entity = tag(100, 'AcDbEntity') + (owner === this.paperSpace ? tag(67, 1) : '') + tag(8, '0');
      const begin = tags(100, 'AcDbBlockBegin', 2, name, 70, 0, 10, 0, 20, 0, 30, 0, 3, name, 1, '');
      const start = this.records.open('BLOCK', owner) + entity + begin;
      return start + this.records.open('ENDBLK', owner) + entity + tag(100, 'AcDbBlockEnd');
    });
    return blocks.join('');
  }

  private objects(): string {
    const { records, plotStyle } = this;
    const [root, groups, styles] = [records.newHandle(), records.newHandle(), records.newHandle()];
    const dictionary = tags(100, 'AcDbDictionary', 281, 1);
    return [
      records.open('DICTIONARY', NOBODY, root) + dictionary,
      tags(3, 'ACAD_GROUP', 350, groups, 3, 'ACAD_PLOTSTYLENAME', 350, styles),
      records.open('DICTIONARY', root, groups) + dictionary,
      records.open('ACDBDICTIONARYWDFLT', root, styles) + dictionary,
      tags(3, 'Normal', 350, plotStyle, 100, 'AcDbDictionaryWithDefault', 340, plotStyle),
      records.open('ACDBPLACEHOLDER', styles, plotStyle),
    ].join('');
  }
}

/** The drawing opens with all of it in view. */
function viewOf({ bounds, frame }: Header): string {
  const center = boxCenter(bounds);
  const height = 1.1 * Math.max(boxWidth(bounds), boxLength(bounds) / 1.6);
  return [
    tags(10, 0, 20, 0, 11, 1, 21, 1, 12, frame.x(center), 22, frame.y(center)),
    tags(13, 0, 23, 0, 14, 1, 24, 1, 15, 1, 25, 1, 16, 0, 26, 0, 36, 1, 17, 0, 27, 0, 37, 0),
    tags(40, frame.length(height), 41, 1.6, 42, 50, 43, 0, 44, 0, 50, 0, 51, 0),
    tags(71, 0, 72, 1000, 73, 1, 74, 3, 75, 0, 76, 0, 77, 0, 78, 0),
  ].join('');
}
