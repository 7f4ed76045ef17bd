// Rules of the DXF reference that cutting drawings seldom exercise.
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import {
  block,
  circle,
  codes,
  curvesOf,
  dxf,
  insert,
  read,
  rectangle,
  shapes,
  type Tags,
  text,
} from '../testing/drawings.ts';

const PLATE = rectangle(0, 0, 60, 40);
const attribute = (type: string, content: string, ...more: Tags): Tags =>
  [0, type, 10, 10, 20, 10, 40, 2, 1, content].concat(more);
const textsIn = (entities: Tags, blocks?: Tags) =>
  read(dxf([...PLATE, ...entities], { blocks })).parts[0].source?.texts;

test('an array repeats its attributes in each cell, along its own axes', () => {
  const array = insert('A', 5, 5, 50, 90, 41, 3, 70, 2, 44, 15);
  expect(textsIn([...array, ...attribute('ATTRIB', 'N1')], block('A', []))).toMatchObject([
    { at: [10, 10] },
    { at: [10, 25] },
  ]);
});

test('a constant attribute shows, unless it is invisible', () => {
  const definitions = [2, 0, 3].flatMap((flags) => attribute('ATTDEF', `F${flags}`, 70, flags));
  expect(textsIn(insert('A', 0, 0), block('A', definitions))).toMatchObject([{ text: 'F2' }]);
});

test("an attribute's embedded object does not mirror it", () => {
  const embedded = attribute('ATTRIB', 'N1', 101, 'Embedded Object', 71, 2, 72, 1, 11, 1, 21, 0);
  const [{ at, rotation, mirrored }] = textsIn([...insert('A', 0, 0), ...embedded], block('A', [])) ?? [];
  expect([at, rotation, mirrored]).toEqual([[10, 10], 0, undefined]);
});

test('fitted text runs between its two points', () => {
  expect(textsIn(text('A', [10, 10], 2, 72, 5, 11, 10, 21, 30))).toMatchObject([
    { at: [10, 10], rotation: 90 },
  ]);
});

test.each<[string, Tags]>([
  ['a circle without a radius', [0, 'CIRCLE', 10, 9, 20, 9]],
  ['an arc between equal angles', [0, 'ARC', 10, 9, 20, 9, 40, 3, 50, 90, 51, 90]],
  [
    'an arc between angles that differ by rounding',
    [0, 'ARC', 10, 9, 20, 9, 40, 3, 50, 90, 51, 90.00000000000003],
  ],
  ['an ellipse without an axis', [0, 'ELLIPSE', 10, 9, 20, 9, 40, 0.5]],
  ['an entity after the end of its section', [0, 'ENDSEC', ...circle(9, 9, 3)]],
])('%s is reported', (_, entity) => {
  const drawing = read(dxf([...PLATE, ...entity]));
  expect([shapes(drawing), codes(drawing)]).toEqual([['60x40'], ['damaged']]);
});

test('entities after a block among them are read', () => {
  const file = dxf([...PLATE, ...block('A', circle(0, 0, 3)), ...insert('A', 9, 9)]);
  expect(shapes(read(file))).toEqual(['60x40 with 1']);
});

test('US survey miles are a unit', () => {
  expect(shapes(read(dxf(circle(0, 0, 1e-4), { header: [9, '$INSUNITS', 70, 24] })))).toEqual([
    '321.9x321.9',
  ]);
});

const onLayer = (name: string, release: string, page: string): string =>
  dxf(circle(0, 0, 9, 8, name), {
    header: [9, '$ACADVER', 1, release, 9, '$DWGCODEPAGE', 3, page, 9, '$INSUNITS', 70, 4],
  });

// In code page 936, the bytes of 模 are also the UTF-8 of ģ.
test.each([
  ['模', 'AC1015', 'cp936', '模'],
  ['模', 'AC1015', 'utf8', '模'],
  ['Ø9', 'AC1021', 'utf8', 'Ø9'],
  ['\\M+5C4A3', 'AC1009', 'utf8', '模'],
])('the layer %s of a Chinese %s file in %s is %s', (name, release, encoding, layer) => {
  const [part] = read(iconv.encode(onLayer(name, release, 'ANSI_936'), encoding)).parts;
  expect(curvesOf(part, 'outline')[0].layer).toBe(layer);
});

test('an unknown code page is reported, if it matters', () => {
  const codesWith = (name: string) => codes(read(Buffer.from(onLayer(name, 'AC1015', 'JOHAB'), 'latin1')));
  expect([codesWith('\x88a'), codesWith('a')]).toEqual([['encoding-assumed'], []]);
});
