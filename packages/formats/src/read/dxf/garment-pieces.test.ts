import { expect, test } from 'vitest';
import { readSketch } from '../read-sketch.ts';
import { Report } from '../report.ts';
import {
  block,
  circle,
  corners,
  dxf,
  insert,
  line,
  loop,
  read,
  rectangle,
  shapes,
  type Tags,
  text,
} from '../testing/drawings.ts';

const outline = (x: number): Tags => rectangle(x, 0, 200, 300, 8, '1');
const grain = (x: number, ...more: Tags): Tags => line([x + 100, 50], [x + 100, 250], 8, '7', ...more);
const notch = (x: number): Tags => line([x, 100], [x + 5, 100], 8, '4');
const inBlock = (entities: Tags): string => dxf(insert('Front', 0, 0), { blocks: block('Front', entities) });

test('a block is a piece by its boundary and grain line alone', () => {
  const drawing = read(inBlock([...outline(0), ...grain(0), ...rectangle(10, 10, 180, 280, 8, '8')]));
  expect([shapes(drawing), drawing.parts[0].id, drawing.parts[0].rotations]).toEqual([
    ['300x200'],
    'Front',
    [0, 180],
  ]);
});

test('pieces in no block each get their own grain, marks and texts', () => {
  const drawing = read(
    dxf([
      ...[...outline(0), ...loop(corners(205, 0, 250, 300), 8, '1'), ...grain(0), ...notch(0), ...notch(205)],
      ...[...line([230, 90], [400, 90], 8, '7'), ...text('Piece Name: Back', [300, 20], 5, 8, '1')],
    ]),
  );
  expect([shapes(drawing), drawing.parts.map(({ id }) => id)]).toEqual([
    ['300x200', '250x300'],
    ['piece-1', 'Back'],
  ]);
});

test.each<[string, string]>([
  ['holes on layer 2', inBlock([...outline(0), ...grain(0), ...circle(50, 50, 5, 8, '2')])],
  ['a cut-out on layer 2', inBlock([...outline(0), ...grain(0), ...rectangle(20, 20, 9, 9, 8, '2')])],
  ['a dashed axis on layer 7', inBlock([...outline(0), ...grain(0, 6, 'CENTER')])],
  ['two axes on layer 7', inBlock([...outline(0), ...grain(0), ...line([20, 150], [180, 150], 8, '7')])],
  ['an axis that overruns', inBlock([...outline(0), ...line([100, -9], [100, 309], 8, '7')])],
  ['a bend from edge to edge', inBlock([...outline(0), ...line([100, 0], [100, 300], 8, '7')])],
  ['a named layer', inBlock([...outline(0), ...grain(0), ...line([5, 5], [9, 9], 8, 'Etch')])],
  ['no block and only one sign', dxf([...outline(0), ...grain(0)])],
  [
    'no block and a hole on layer 1',
    dxf([...outline(0), ...grain(0), ...notch(0), ...rectangle(20, 20, 9, 9, 8, '1')]),
  ],
])('a plate with %s is no garment', (_, file) => {
  const { figures } = readSketch(Buffer.from(file), {}, new Report('plate.dxf'));
  expect(figures.map(({ group }) => group)).toEqual(figures.map(() => undefined));
});

test.each<[string, Tags, string | undefined]>([
  ['a sew line', line([10, 10], [10, 290], 8, '14'), 'seam'],
  ['an inner line along the boundary, with a hem', rectangle(10, 40, 180, 250, 8, '8'), 'seam'],
  ['a pocket', rectangle(60, 60, 80, 90, 8, '8'), undefined],
  [
    'a large diamond',
    [0, 'LWPOLYLINE', 8, '8', 70, 1, 10, 100, 20, 5, 10, 195, 20, 150, 10, 100, 20, 295, 10, 5, 20, 150],
    undefined,
  ],
  ['a drill hole', [0, 'POINT', 8, '13', 10, 50, 20, 50], 'drill'],
])('the meaning of %s', (_, entity, use) => {
  const { figures } = readSketch(
    Buffer.from(inBlock([...outline(0), ...grain(0), ...entity])),
    {},
    new Report('a.dxf'),
  );
  expect(figures.map(({ role, meaning }) => [role, meaning?.use])).toEqual([
    ['outline', undefined],
    ['mark', undefined],
    ['mark', use],
  ]);
});
