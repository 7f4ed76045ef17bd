// Files that are past a limit or are no use at all, with what the command must say of each.
import { deflateSync, gzipSync } from 'node:zlib';
import { workbook, zip } from './documents.ts';
import { dxf, svg, tags } from './drawn.ts';
import { pdf, stream } from './printed.ts';

export interface BadFile {
  readonly name: string;
  /** In the refusal. */
  readonly cause: string;
  readonly content: () => string | Uint8Array;
}

const file = (name: string, cause: string, content: BadFile['content']): BadFile => ({
  name,
  cause,
  content,
});
const each = (count: number, item: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => item(index)).join('');

const CIRCLE = tags('0 CIRCLE 10 0 20 0 40 5');
const insert = (name: string, more = ''): string => tags(`0 INSERT 2 ${name} 10 0 20 0 ${more}`);
const block = (name: string, entities: string): string =>
  tags(`0 BLOCK 2 ${name}`) + entities + tags('0 ENDBLK');
const part = (fields: string): string => `{"parts":[{"id":"a",${fields}}]}`;
const TRIANGLE = '"outline":[[0,0],[9,0],[0,9]]';
const ENTITIES = '500,000';
const DEPTH = '200 levels';

/** Every size in the archive's directory is replaced, as if its files unpacked to that. */
function claiming(archive: Uint8Array, size: number): Buffer {
  const bytes = Buffer.from(archive);
  for (const { index } of bytes.toString('latin1').matchAll(/PK[^\0][^\0]/g))
    if (bytes.readUInt32LE(index) === 0x02014b50) bytes.writeUInt32LE(size, index + 24);
  return bytes;
}

/** Quick to make and to refuse, so the tests run them. */
export const SMALL_FILES: readonly BadFile[] = [
  file('empty.dxf', 'is empty', () => ''),
  file('truncated.dxf', 'cut short', () => dxf(CIRCLE).slice(0, -20)),
  file('picture.svg', 'a PNG picture', () => Buffer.from('\x89PNG\r\n\x1a\n', 'latin1')),
  file('mutual.dxf', 'contains itself', () =>
    dxf(insert('A'), block('A', insert('B')) + block('B', insert('A'))),
  ),
  file('doubling.svg', ENTITIES, () =>
    svg(each(40, (n) => `<g id="g${n}">${`<use href="#g${n + 1}"/>`.repeat(2)}</g>`)),
  ),
  file('groups.svg', DEPTH, () => svg('<g>'.repeat(200_000) + '</g>'.repeat(200_000))),
  file('words.svg', 'words', () => svg(`<g class="${'a '.repeat(500_001)}"/>`)),
  file('truncated.pdf', 'cut short', () => pdf(['0 0 9 9 re S']).subarray(0, 200)),
  file('endless.zip', '100 MB', () => claiming(zip({ 'a.dxf': CIRCLE }), 4e9)),
  file('billion.csv', '1,000,000', () => 'file,qty\nbillion.csv,1000000000'),
  file('flat.json', 'no area', () => part('"quantity":1,"outline":[[0,0],[5,5],[9,9]]')),
  file('deep.json', DEPTH, () => '['.repeat(200_000)),
];

const longLine = (n: number): string => `<path d="M0 ${(n * 7919) % 10_007}L10000 ${(n * 6007) % 10_009}"/>`;
const deflated = (content: string): string =>
  stream(deflateSync(content, { level: 1 }), '/Filter /FlateDecode');
const LAUGHS = each(30, (n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`);
const AUTOCAD_LINE =
  '0 LINE 5 2F 330 1F 100 AcDbEntity 8 0 100 AcDbLine 10 10.51 20 20.52 30 0.0 11 30.53 21 40.54 31 0.0';

export const OTHER_FILES: readonly BadFile[] = [
  file('empty.svg', 'is empty', () => ''),
  file('empty.json', 'is empty', () => ''),
  file('empty.csv', 'no parts list', () => ''),
  file('truncated.svg', 'cut short', () => svg('<circle r="9"/>').slice(0, -6)),
  file('truncated.json', 'not valid JSON', () => part(TRIANGLE).slice(0, -6)),
  file('truncated.zip', 'cut short', () => zip({ 'a.dxf': dxf(CIRCLE) }).slice(0, -30)),
  file('picture.dxf', 'a JPEG picture', () => Buffer.from('\xff\xd8\xff\xe0', 'latin1')),
  file('large.dxf', '100 MB', () => Buffer.alloc(100_000_001)),
  file('flat.dxf', 'no closed contour', () => dxf(tags('0 LWPOLYLINE 70 1 10 0 20 0 10 5 20 5 10 9 20 9'))),
  file('nan.dxf', '"NaN" where a number belongs', () => dxf(tags('0 CIRCLE 10 NaN 20 0 40 5'))),
  file('nan.svg', 'cannot be read', () => svg('<circle r="NaN"/>')),
  file('nan.json', 'not valid JSON', () => part('"quantity":NaN')),
  file('far.dxf', '100,000 km', () => dxf(tags('0 CIRCLE 10 1e300 20 0 40 5'))),
  file('far.svg', '100,000 km', () => svg('<path d="M0 0H1e999V9z"/>')),
  file('far.json', '1e12', () => part('"quantity":1,"outline":[[0,0],[1e300,0],[0,9]]')),
  file('billion.json', '1,000,000', () => part(`"quantity":1e9,${TRIANGLE}`)),
  file('doubling.dxf', ENTITIES, () =>
    dxf(
      insert('B0'),
      each(40, (n) => block(`B${n}`, insert(`B${n + 1}`).repeat(2))),
    ),
  ),
  file('array.dxf', ENTITIES, () => dxf(insert('A', '70 30000 71 30000'), block('A', CIRCLE))),
  file('deep.dxf', DEPTH, () =>
    dxf(
      insert('B0'),
      each(100_000, (n) => block(`B${n}`, insert(`B${n + 1}`))),
    ),
  ),
  file('lines.dxf', ENTITIES, () => dxf(tags(AUTOCAD_LINE).repeat(900_000))),
  file('vertices.dxf', ENTITIES, () => dxf(tags('0 LWPOLYLINE') + tags('10 1.5 20 2.5').repeat(7e6))),
  file('values.dxf', '8,000,000', () => dxf(tags('0 SPLINE') + tags('40 1.5').repeat(14e6))),
  file('paragraphs.dxf', ENTITIES, () => dxf(tags(`0 MTEXT 40 1 1 ${'a\\P'.repeat(1e7)}`))),
  file('breaks.dxf', ENTITIES, () => dxf(tags(`0 MTEXT 40 1 1 ${'a^J'.repeat(2e7)}`))),
  file('ellipses.dxf', '5,000,000', () =>
    dxf(insert('A', '70 999 44 2e5'), block('A', tags('0 ELLIPSE 11 5e4 21 0 40 0.5'))),
  ),
  file('mutual.svg', 'contains itself', () =>
    svg('<g id="a"><use href="#b"/></g><g id="b"><use href="#a"/></g>'),
  ),
  file('elements.svg', ENTITIES, () => svg('<path d="M1 2L3 4" style="stroke:#000"/>'.repeat(2e6))),
  file('attributes.svg', '1,000 attributes', () => svg(`<g${each(5e6, (n) => ` a${n}=""`)}/>`)),
  file('path.svg', ENTITIES, () => svg(`<path d="m0 0${' 1 1'.repeat(2e7)}"/>`)),
  file('points.svg', ENTITIES, () => svg(`<polygon points="${'1,2 3,4 '.repeat(1e7)}"/>`)),
  file('rules.svg', 'words', () => svg(`<style>${each(1.5e6, (n) => `.c${n}{fill:red}`)}</style>`)),
  file('style.svg', 'words', () => svg(`<g style="${'a:b;'.repeat(2e7)}"/>`)),
  file('class.svg', 'words', () => svg(`<g class="${'a '.repeat(4e7)}"/>`)),
  file('transform.svg', 'words', () => svg(`<g transform="${'scale(1) '.repeat(9e6)}"/>`)),
  file('entities.svg', '5,000,000', () => `<!DOCTYPE svg [<!ENTITY e0 "ha">${LAUGHS}]>${svg('&e30;')}`),
  file('crossing.svg', '50,000,000', () =>
    svg(`<path d="${each(20_000, (n) => `${n ? 'L' : 'M'}${(n * 7919) % 1009} ${(n * 6007) % 1013}`)}z"/>`),
  ),
  file('heap.svg', '50,000,000', () => svg(each(40_000, longLine))),
  file('endless.svgz', '100 MB', () => gzipSync(Buffer.alloc(2e8, ' '), { level: 1 })),
  file('endless.pdf', '100 MB', () => pdf([deflated(' '.repeat(2e8))])),
  file('operators.pdf', '10,000,000', () => pdf([deflated('q Q '.repeat(2e7))])),
  file('strings.pdf', '10,000,000', () => pdf([deflated('()'.repeat(4e7))])),
  file('letters.pdf', '10,000,000', () => pdf([deflated('(aaaaaaaa) Tj '.repeat(5e6))])),
  file('saved.pdf', '100,000 levels', () => pdf([deflated('q '.repeat(2e7))])),
  file('curves.pdf', ENTITIES, () => pdf([deflated('1 2 m 3 4 5 6 7 8 c S '.repeat(1e6))])),
  file('pages.pdf', '2,000 pages', () => pdf(Array(20_000).fill(''))),
  file('values.pdf', '4,000,000', () => pdf([''], [`[${'<<>>'.repeat(2e7)}]`])),
  file('doubling.pdf', 'more than', () =>
    pdf(
      ['/A Do'],
      Array.from({ length: 40 }, (_, n) =>
        stream('/A Do /A Do', `/Subtype /Form /Resources <</XObject <</A ${n + 4} 0 R>>>>`),
      ).concat(stream('', '/Subtype /Form')),
      '/XObject <</A 3 0 R>>',
    ),
  ),
  file('lying.zip', 'damaged', () => claiming(zip({ 'a.dxf': Buffer.alloc(2e7) }), 1000)),
  file('many.zip', '20,000', () =>
    zip(Object.fromEntries(Array.from({ length: 20_001 }, (_, n) => [n, '']))),
  ),
  file('deep.zip', '32', () => zip({ [`${'a/'.repeat(5000)}a.dxf`]: CIRCLE })),
  file('endless.xlsx', '20 MB', () => claiming(workbook(''), 4e9)),
  file('cells.xlsx', ENTITIES, () => workbook(`<row>${'<c/>'.repeat(4e6)}</row>`)),
  file('strings.xlsx', '100,000,000', () =>
    workbook('<row><c t="s"><v>2</v></c></row>'.repeat(19_000), `<si><t>${'é'.repeat(5e6)}</t></si>`),
  ),
  file('large.csv', '20 MB', () => 'a'.repeat(20_000_001)),
  file('rows.csv', '20,000', () => `file,qty\n${'a,1\n'.repeat(4.9e6)}`),
  file('digits.csv', 'whole number', () => `file,qty\ndigits.csv,${'1'.repeat(1e6)}${' '.repeat(1e6)}z`),
  file('deep.xml', DEPTH, () => `<nesting>${'<a>'.repeat(200_000)}`),
  file('objects.json', '10,000,000', () => `{"parts":[${'{},'.repeat(3e7)}{}]}`),
  file('memory.json', 'heap', () => part(`"outline":[${'[1.5,2.5],'.repeat(9e6)}[0,0]]`)),
  file('mistakes.json', 'parts[0].id', () => `{"parts":[${'{},'.repeat(3e6)}{}]}`),
];
