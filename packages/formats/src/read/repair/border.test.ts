import { expect, test } from 'vitest';
import {
  chain,
  circle,
  codes,
  corners,
  dxf,
  ELL,
  flagsOf,
  line,
  loop,
  polygon,
  read,
  rectangle,
  shapes,
  text,
} from '../testing/drawings.ts';

const PARTS = [...polygon(ELL.map(([x, y]) => [x + 40, y + 80])), ...circle(200, 120, 20)];

const DRAWING_SHEET = [
  ...rectangle(0, 0, 297, 210),
  ...loop(corners(20, 10, 267, 190)),
  ...chain([
    [187, 10],
    [187, 40],
    [287, 40],
  ]),
  ...line([187, 25], [287, 25]),
  ...text('Bracket', [190, 28], 5),
];

test.each([
  ['a plate of a usual size', rectangle(0, 0, 2500, 1250)],
  ['a rectangle on a layer named so', loop(corners(0, 0, 333, 222), 8, 'Border')],
])('warns of %s, and drops it when asked', (_, border) => {
  const file = dxf([...border, ...PARTS]);
  expect(codes(read(file))).toContain('possible-border');
  const dropped = read(file, { dropBorder: true });
  expect(shapes(dropped)).toEqual(['60x45', '40x40']);
  expect(codes(dropped)).toContain('border-dropped');
});

test('drops a frame with a title block and what is drawn in that, and offers to keep it', () => {
  const file = dxf([...DRAWING_SHEET, ...circle(270, 32, 4), ...PARTS]);
  const drawing = read(file);
  expect(shapes(drawing)).toEqual(['60x45', '40x40']);
  expect(flagsOf(drawing)).toEqual(['--read border=keep']);
  for (const options of [{ read: { border: 'keep' } }, { dropBorder: false }] as const)
    expect(shapes(read(file, options))).toContain('297x210 with 1');
});

test('takes a blank with bend lines and notes for a part', () => {
  const bends = [100, 150, 300].flatMap((x) => line([x, 0], [x, 222]));
  const drawing = read(
    dxf([...rectangle(0, 0, 333, 222), ...bends, ...text('UP 90', [110, 20], 5), ...PARTS]),
  );
  expect(shapes(drawing)).toEqual(['333x222 with 2']);
});

test('takes a plate with holes for what it is', () => {
  const drawing = read(dxf([...rectangle(0, 0, 333, 222), ...PARTS]));
  expect([shapes(drawing), codes(drawing)]).toEqual([['333x222 with 2'], []]);
});

test('keeps a part that lies against the edge of the sheet', () => {
  const file = dxf([...rectangle(0, 0, 500, 300), ...rectangle(0, 0, 30, 20), ...PARTS]);
  expect(shapes(read(file, { dropBorder: true }))).toEqual(['30x20', '60x45', '40x40']);
});

test('drops nothing where no rectangle lies around other parts', () => {
  expect(shapes(read(dxf(rectangle(0, 0, 297, 210)), { dropBorder: true }))).toEqual(['297x210']);
  const file = dxf([...rectangle(0, 0, 30, 20), ...PARTS]);
  expect(shapes(read(file, { dropBorder: true }))).toHaveLength(3);
});
