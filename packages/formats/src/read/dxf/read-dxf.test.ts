import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { binaryDxf } from '../testing/binary-dxf.ts';
import {
  areaOf,
  block,
  circle,
  codes,
  corners,
  curvesOf,
  dxf,
  dxfTags,
  insert,
  kindsOf,
  layer,
  line,
  pointTags,
  read,
  rectangle,
  shapes,
  type Tags,
  text,
  warningOf,
} from '../testing/drawings.ts';

const FLIPPED = [210, 0, 220, 0, 230, -1];
const vertex = (x: number, y: number, ...more: Tags): Tags => [0, 'VERTEX', 10, x, 20, y, ...more];
const repeated = (code: number, values: readonly number[]): Tags => values.flatMap((value) => [code, value]);

describe('entities', () => {
  test.each<[string, Tags, number, string]>([
    [
      'an arc past 0°',
      [0, 'ARC', 40, 10, 50, 270, 51, 90, ...line([0, 10], [0, -10])],
      50 * Math.PI,
      'arc line',
    ],
    ['a full arc', [0, 'ARC', 40, 10, 50, 0, 51, 360], 100 * Math.PI, 'circle'],
    [
      'a flipped arc',
      [0, 'ARC', 10, 5, 20, 0, 40, 10, 50, 0, 51, 90, ...FLIPPED, ...line([-15, 0], [-5, 10])],
      25 * Math.PI - 50,
      'arc line',
    ],
    ['an ellipse', [0, 'ELLIPSE', 11, 0, 21, 20, 40, 0.5, 41, 0, 42, 6.2832], 200 * Math.PI, 'ellipse'],
    [
      'an old polyline',
      [0, 'POLYLINE', 70, 1, ...vertex(0, 0, 42, 1), ...vertex(9, 99, 70, 16), ...vertex(20, 0), 0, 'SEQEND'],
      50 * Math.PI,
      'arc line',
    ],
    [
      'a rational spline',
      [
        ...[0, 'SPLINE', 71, 2, ...repeated(40, [0, 0, 0, 1, 1, 1]), ...repeated(41, [1, Math.SQRT1_2, 1])],
        ...pointTags([
          [10, 0],
          [10, 10],
          [0, 10],
        ]),
        ...line([0, 10], [10, 0]),
      ],
      25 * Math.PI - 50,
      'spline line',
    ],
    ['a periodic spline', [0, 'SPLINE', 70, 3, 71, 2, ...pointTags(corners(0, 0, 12, 12))], 120, 'spline'],
    [
      'a spline through fit points',
      [
        0,
        'SPLINE',
        ...pointTags(
          [
            [0, 0],
            [10, 10],
            [20, 0],
          ],
          11,
        ),
        ...line([20, 0], [0, 0]),
      ],
      125,
      'spline line',
    ],
    [
      'a lone hatch',
      [0, 'HATCH', 91, 1, 92, 1, 93, 1, 72, 2, 40, 10, 50, 0, 51, 360, 75, 0],
      100 * Math.PI,
      'circle',
    ],
  ])('reads %s', (_, entities, area, kinds) => {
    const drawing = read(dxf(entities));
    expect(areaOf(drawing)).toBeCloseTo(area, 0);
    expect(kindsOf(drawing.parts[0]).join(' ')).toBe(kinds);
  });

  test('leaves out what is not a part, and reports each kind', () => {
    const layers = [...layer('Off', 62, -3), ...layer('Frozen', 70, 1)];
    const others = [
      ...circle(5, 5, 1, 8, 'OFF'),
      ...circle(9, 5, 1, 8, 'Frozen'),
      ...circle(13, 5, 1, 60, 1),
      ...circle(17, 5, 1, 67, 1),
      ...circle(21, 5, 1, 8, 'Defpoints'),
      ...[0, 'DIMENSION', 0, 'MLINE', 0, 'POINT', 10, 3, 20, 3, 0, 'SPLINE', 10, 1, 20, 1],
    ];
    const file = dxf([...rectangle(0, 0, 30, 10), ...others], { layers });
    expect(shapes(read(file))).toEqual(['30x10']);
    expect(codes(read(file)).sort().join(' ')).toBe(
      'annotation damaged hidden layer-ignored not-cut paper-space unsupported',
    );
    expect(shapes(read(file, { cut: ['0', 'frozen'] }))).toEqual(['30x10 with 1']);
  });

  test('reports an entity that does not lie flat', () => {
    const drawing = read(dxf([...circle(0, 0, 10, 210, 0, 220, 0.6, 230, 0.8), ...circle(50, 0, 3)]));
    expect([shapes(drawing), codes(drawing)]).toEqual([['20x16', '6x6'], ['not-flat']]);
  });

  test('reads aligned text and paragraphs as they are shown', () => {
    const paragraph = [0, 'MTEXT', 10, 10, 20, 50, 40, 3, 71, 1, 1, '{\\fArial|b1;Left}\\P\\U+00C4 \\S1^2;'];
    const centred = text('%%c8', [0, 0], 4, 72, 1, 11, 40, 21, 20, 50, 90);
    expect(
      read(dxf([...rectangle(0, 0, 80, 60), ...paragraph, ...centred])).parts[0].source?.texts,
    ).toMatchObject([
      { text: 'Left', at: [10, 47] },
      { text: 'Ä 1/2', at: [10, 42] },
      { text: 'Ø8', at: [40, 20], anchor: 'middle', rotation: 90 },
    ]);
  });
});

describe('blocks', () => {
  test('nest, mirror, stretch and repeat', () => {
    const blocks = [
      ...block('Hole', circle(6, 5, 1), 10, 5, 20, 5),
      ...block('Row', insert('HOLE', 10, 0, 70, 3, 44, 5, 41, -2, 42, 2)),
    ];
    const plate = rectangle(0, 0, 100, 100);
    const [part] = read(
      dxf([...plate, ...insert('Row', 50, 0, 50, 90), ...insert('Row', 0, 80, 41, 2)], { blocks }),
    ).parts;
    expect(curvesOf(part, 'hole')).toMatchObject([
      ...[8, 13, 18].map((y) => ({ kind: 'circle', center: [50, y], radius: 2 })),
      ...[16, 26, 36].map((x) => ({ kind: 'ellipse', center: [x, 80], ratio: 0.5 })),
    ]);
  });

  test('lend their layer and colour', () => {
    const holes = [
      ...circle(10, 10, 1),
      ...circle(20, 10, 1, 62, 0),
      ...circle(30, 10, 1, 8, 'Own'),
      ...circle(40, 10, 1, 62, 1, 420, 0x123456),
    ];
    const sections = {
      blocks: block('B', holes),
      layers: [...layer('Outer', 62, 3), ...layer('Own', 62, 30)],
    };
    const [part] = read(
      dxf([...rectangle(0, 0, 50, 20), ...insert('B', 0, 0, 8, 'Outer', 62, 6)], sections),
    ).parts;
    expect(curvesOf(part, 'hole').map(({ layer, color, colorIndex }) => [layer, color, colorIndex])).toEqual([
      ['Outer', '#00ff00', 3],
      ['Outer', '#ff00ff', 6],
      ['Own', '#ff7f00', 30],
      ['Outer', '#123456', undefined],
    ]);
  });
});

describe('units', () => {
  const unitless = dxf(rectangle(0, 0, 4, 2), { header: [] });
  const inches = dxf([...rectangle(0, 0, 4, 2), ...line([5, 5], [6, 5])], {
    header: [9, '$INSUNITS', 70, 1],
  });

  test('are assumed with a warning that gives the size, or given', () => {
    expect(warningOf(read(unitless), 'unit-assumed')?.message).toMatch(/millimetres.*4 x 2 mm.*--unit/);
    expect([shapes(read(unitless, { unit: 'cm' })), codes(read(unitless, { unit: 'cm' }))]).toEqual([
      ['40x20'],
      [],
    ]);
  });

  test('as declared win over those given, unless forced, and never silently', () => {
    const [kept, forced] = [read(inches, { unit: 'cm' }), read(inches, { unit: 'cm', forceUnit: true })];
    expect([shapes(kept), shapes(forced)]).toEqual([['101.6x50.8'], ['40x20']]);
    expect([codes(kept)[0], codes(forced)[0]]).toEqual(['unit-conflict', 'unit-conflict']);
  });

  test("do not change a warning's coordinates", () => {
    expect(warningOf(read(inches), 'open-contour')?.message).toContain('At (5, 5) to (6, 5).');
  });

  test('that make a part implausible are questioned', () => {
    expect(codes(read(dxf(rectangle(0, 0, 300, 200), { header: [9, '$INSUNITS', 70, 6] })))).toEqual([
      'unusual-size',
    ]);
  });
});

describe('spellings', () => {
  const header = [9, '$DWGCODEPAGE', 3, 'ANSI_1251', 9, '$INSUNITS', 70, 4];
  const tags = dxfTags(
    [...rectangle(0, 0, 40.5, 20, 8, 'Контур'), ...circle(9, 9, 3, 1001, 'APP', 1071, 7)],
    { header },
  );
  const plain = tags.join('\n');

  test.each<[string, string | Uint8Array]>([
    ['CR LF', tags.join('\r\n')],
    ['CR', tags.join('\r')],
    ['CR CR LF', tags.join('\r\r\n')],
    ['a comment and blank lines first', `\n\n999\nhello\n${plain}\n\x1a`],
    ['decimal commas', plain.replaceAll('40.5', '40,5')],
    ['its code page', iconv.encode(plain, 'cp1251')],
    ['UTF-16', iconv.encode(plain, 'utf-16')],
    ['binary R12', binaryDxf(tags, 'r12')],
    ['binary R2000', binaryDxf(tags, 'r2000')],
  ])('%s gives the same part', (_, file) => {
    expect(read(file)).toEqual(read(plain));
  });
});

test('a spline through evenly spaced fit points takes its tangents at their length', () => {
  const fitted = [0, 'SPLINE', 70, 128, 12, 0, 22, 30, 13, 0, 23, -30, 11, 0, 21, 0, 11, 20, 21, 0];
  expect(shapes(read(dxf([...fitted, ...line([20, 0], [0, 0])])))).toEqual(['20x7.5']);
});
