// An XLSX workbook, with a sheet for each grid. No cell is ever a formula.
import { zipSync } from 'fflate';
import { printable } from '../../text/text-width.ts';
import { shortened } from '../../text/wording.ts';
import { type CellKind, type Grid, isDate, type Value } from './grid.ts';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const LINKS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPES = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

const FORMATS: Record<CellKind, string> = {
  text: '@',
  date: 'yyyy\\-mm\\-dd',
  count: '#,##0',
  number: '#,##0.0##',
  money: '#,##0.00',
  rate: '#,##0.00##',
  share: '0.0%',
};
const KINDS = Object.keys(FORMATS);
/** The first that a workbook may define for itself. */
const FIRST_FORMAT = 164;
/** After the default and the heading's, each kind has a plain style and a bold one. */
const styleOf = (kind: CellKind, isBold: boolean): number => 2 + 2 * KINDS.indexOf(kind) + Number(isBold);

/** The day from which Unix counts, as a spreadsheet numbers it. */
const UNIX_DAY = 25_569;
const LONGEST_CELL = 16_000;

const font = (weight: string): string => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
const fill = (pattern: string, color = ''): string =>
  `<fill><patternFill patternType="${pattern}">${color}</patternFill></fill>`;
const list = (name: string, items: readonly string[]): string =>
  `<${name} count="${items.length}">${items.join('')}</${name}>`;

const STYLES = [
  list(
    'numFmts',
    Object.values(FORMATS).map(
      (code, index) => `<numFmt numFmtId="${FIRST_FORMAT + index}" formatCode="${code}"/>`,
    ),
  ),
  list('fonts', [font(''), font('<b/>')]),
  list('fills', [fill('none'), fill('gray125'), fill('solid', '<fgColor rgb="FFE6EAF0"/>')]),
  list('borders', ['<border><left/><right/><top/><bottom/><diagonal/></border>']),
  list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
  list('cellXfs', [
    '<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>',
    '<xf numFmtId="0" fontId="1" fillId="2" borderId="0" xfId="0" applyFont="1" applyFill="1"/>',
    ...KINDS.flatMap((_, index) =>
      [0, 1].map(
        (bold) =>
          `<xf numFmtId="${FIRST_FORMAT + index}" fontId="${bold}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>`,
      ),
    ),
  ]),
].join('');

const letterOf = (column: number): string =>
  (column < 26 ? '' : letterOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

/** A spreadsheet reads `_x0041_` as A, unless its underscore is itself written so. */
const escaped = (text: string): string =>
  printable(shortened(text, LONGEST_CELL))
    .replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

const textAt = (at: string, style: number, text: string): string =>
  `<c r="${at}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escaped(text)}</t></is></c>`;

function cellAt(at: string, given: Value, kind: CellKind, isBold: boolean): string {
  const value =
    kind === 'date' && isDate(`${given}`) ? UNIX_DAY + Date.parse(`${given}`) / 86_400_000 : given;
  if (typeof value === 'number') return `<c r="${at}" s="${styleOf(kind, isBold)}"><v>${value}</v></c>`;
  return value ? textAt(at, styleOf('text', isBold), value) : '';
}

function worksheet({ columns, rows }: Grid): string {
  const widths = columns.map(({ heading }, index) => {
    const longest = rows.reduce((most, row) => Math.max(most, `${row[index] ?? ''}`.length), heading.length);
    return `<col min="${index + 1}" max="${index + 1}" width="${Math.min(48, longest + 4)}" customWidth="1"/>`;
  });
  const cells = [
    columns.map(({ heading }, index) => textAt(`${letterOf(index)}1`, 1, heading)),
    ...rows.map((row, at) =>
      row.map((value, index) =>
        cellAt(`${letterOf(index)}${at + 2}`, value, columns[index].kind, row[0] === 'total'),
      ),
    ),
  ];
  const data = cells.map((row, at) => `<row r="${at + 1}">${row.join('')}</row>`).join('\n');
  const frozen = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  const views = `<sheetViews><sheetView workbookViewId="0">${frozen}</sheetView></sheetViews>`;
  return `<worksheet xmlns="${MAIN}">${views}<cols>${widths.join('')}</cols><sheetData>${data}</sheetData></worksheet>`;
}

/** Each is `rId` and its place, from 1. */
function links(targets: readonly { type: string; path: string }[]): string {
  const each = targets.map(
    ({ type, path }, index) =>
      `<Relationship Id="rId${index + 1}" Type="${LINKS}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`;
}

export function workbookOf(grids: readonly Grid[]): Uint8Array {
  const parts = [
    ...grids.map((grid, index) => ({
      type: 'worksheet',
      path: `worksheets/sheet${index + 1}.xml`,
      xml: worksheet(grid),
    })),
    { type: 'styles', path: 'styles.xml', xml: `<styleSheet xmlns="${MAIN}">${STYLES}</styleSheet>` },
  ];
  const sheets = grids.map(
    ({ name }, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  );
  const types = [
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    ...[{ type: 'sheet.main', path: 'workbook.xml' }, ...parts].map(
      ({ type, path }) => `<Override PartName="/xl/${path}" ContentType="${TYPES}.${type}+xml"/>`,
    ),
  ];
  const files = [
    ['[Content_Types].xml', `<Types xmlns="${SCHEMAS}/package/2006/content-types">${types.join('')}</Types>`],
    ['_rels/.rels', links([{ type: 'officeDocument', path: 'xl/workbook.xml' }])],
    [
      'xl/workbook.xml',
      `<workbook xmlns="${MAIN}" xmlns:r="${LINKS}"><bookViews><workbookView/></bookViews><sheets>${sheets.join('')}</sheets></workbook>`,
    ],
    ['xl/_rels/workbook.xml.rels', links(parts)],
    ...parts.map(({ path, xml }) => [`xl/${path}`, xml]),
  ];
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  return zipSync(Object.fromEntries(files.map(([path, xml]) => [path, Buffer.from(declaration + xml)])), {
    level: 4,
  });
}
