import type { Point } from '@offcut/geometry';
import { expect, test } from 'vitest';
import {
  areaOf,
  block,
  codes,
  curvesOf,
  dxf,
  insert,
  line,
  polygon,
  read,
  rectangle,
  shapes,
  type Tags,
  text,
} from '../testing/drawings.ts';

const note = (content: string): Tags => text(content, [1, 1], 1, 8, '1');
const GRAIN = line([5, 5], [5, 25], 8, '7');
const SLEEVE: Point[] = [
  [0, 0],
  [20, 0],
  [15, 30],
  [0, 30],
];

function pattern(pieces: Readonly<Record<string, Tags>>, units = 'METRIC'): string {
  const blocks = Object.entries(pieces).flatMap(([name, entities]) => block(name, entities));
  const inserts = Object.keys(pieces).flatMap((name) => insert(name, 0, 0, 8, '1'));
  return dxf([...inserts, ...note('Style Name: Shirt'), ...note(`Units: ${units}`)], { header: [], blocks });
}

const sleeve = (size: string, ...more: Tags): Tags => [
  ...[...note('Piece Name: Sleeve'), ...note(`Size: ${size}`)],
  ...[...polygon(SLEEVE, 8, '1'), ...polygon(SLEEVE, 8, '84'), ...GRAIN, ...more],
];

test('turns a piece so that its grain runs along x, with its notches and inner lines', () => {
  const notch = [0, 'POINT', 8, '4', 10, 10, 20, 0, 30, 3, 50, 90];
  const inner = [...rectangle(8, 8, 4, 4, 8, '8'), ...rectangle(8, 16, 4, 4, 8, '11'), 0, 'POINT', 8, '2'];
  const drawing = read(pattern({ A: sleeve('M', ...note('Quantity: 2'), ...notch, ...inner) }));
  expect([shapes(drawing), codes(drawing)]).toEqual([['2 of 30x20 with 1'], []]);
  expect(drawing.parts[0]).toMatchObject({ id: 'Sleeve-M', rotations: [0, 180], source: { texts: [] } });
  expect(curvesOf(drawing.parts[0], 'mark').slice(0, 2)).toMatchObject([
    { layer: '7', from: [5, 15], to: [25, 15] },
    { layer: '4', from: [0, 10], to: [3, 10] },
  ]);
});

test('can leave a piece as drawn, with the rotations that lay its grain along x', () => {
  const drawing = read(pattern({ A: sleeve('M') }, 'ENGLISH'), { asDrawn: true });
  expect([shapes(drawing), drawing.parts[0].rotations]).toEqual([['508x762'], [270, 90]]);
});

test('reads stacked sizes, each with the left and right copies of the sample size', () => {
  const drawing = read(pattern({ A: sleeve('M', ...note('Quantity: 1,1')), B: sleeve('L') }));
  const [right, left] = drawing.parts;
  expect(drawing.parts.map(({ id }) => id)).toEqual([
    'Sleeve-M',
    'Sleeve-M-mirrored',
    'Sleeve-L',
    'Sleeve-L-mirrored',
  ]);
  expect(left.outline).toEqual(right.outline.map(([x, y]) => [x, 20 - y]));
  expect(codes(drawing)).toContain('garment-sizes');
});

test('unfolds a half piece along its mirror line', () => {
  const drawing = read(pattern({ A: sleeve('M', ...line([0, 0], [0, 30], 8, '6')) }));
  expect([shapes(drawing), areaOf(drawing)]).toEqual([['30x40'], 1050]);
  expect(codes(drawing)).toContain('garment-unfolded');
});

test('reports a missing grain line and a quantity that is no number', () => {
  const drawing = read(pattern({ Cuff: [...polygon(SLEEVE, 8, '1'), ...note('QUANTITY: pair')] }));
  expect([drawing.parts[0].id, ...codes(drawing)]).toEqual(['Cuff', 'garment-quantity', 'no-grain']);
});

test('trims a line that overhangs its piece, so that it marks no neighbour', () => {
  const [part] = read(pattern({ A: sleeve('M', ...line([10, -80], [10, 100], 8, '8')) })).parts;
  expect(curvesOf(part, 'mark')[1]).toMatchObject({
    from: [expect.closeTo(0), 10],
    to: [expect.closeTo(30), 10],
  });
});

test.each([
  [-1, 2, []],
  [-500, 1, ['mark-outside']],
])('a notch at y = %d leaves the piece %d marks', (y, marks, warnings) => {
  const drawing = read(pattern({ A: sleeve('M', 0, 'POINT', 8, '4', 10, 10, 20, y, 30, 3, 50, 90) }));
  expect([curvesOf(drawing.parts[0], 'mark').length, codes(drawing)]).toEqual([marks, warnings]);
});

test('reads only the sizes that are asked for, and names those that there are', () => {
  const file = pattern({ A: sleeve('M', ...note('Quantity: 2')), B: sleeve('L') });
  const drawing = read(file, { sizes: ['l'] });
  expect([drawing.parts.map(({ id, quantity }) => [id, quantity]), codes(drawing)]).toEqual([
    [['Sleeve-L', 2]],
    [],
  ]);
  expect(() => read(file, { sizes: ['XL'] })).toThrow('no size "XL". Choose from "M", "L"');
});

test('doubts the unit of a garment that would fit a doll, and of a plate wider than any sheet', () => {
  const doll = read(pattern({ A: sleeve('S'), B: sleeve('M'), C: sleeve('L') }));
  expect(codes(doll)).toContain('unusual-size');
  const plate = read(dxf(rectangle(0, 0, 153, 134), { header: [9, '$INSUNITS', 70, 1] }));
  expect(codes(plate)).toEqual(['unusual-size']);
});

test('warns of a half piece whose mirror line misses its edge, but not of a whole piece', () => {
  const withFoldAt = (x: number) => read(pattern({ A: sleeve('M', ...line([x, 0], [x, 30], 8, '6')) }));
  expect([shapes(withFoldAt(2)), codes(withFoldAt(2))]).toEqual([['30x20'], ['garment-not-unfolded']]);
  expect(codes(withFoldAt(10))).toEqual([]);
});
