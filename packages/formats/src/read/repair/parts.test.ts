import { posePolygon } from '@offcut/geometry';
import { describe, expect, test } from 'vitest';
import { readDrawing } from '../read-drawing.ts';
import {
  circle,
  codes,
  curvesOf,
  dxf,
  ELL,
  kindsOf,
  layer,
  line,
  polygon,
  read,
  rectangle,
  shapes,
  svg,
  type Tags,
  text,
  warningOf,
} from '../testing/drawings.ts';

const ell = (x: number, rotation: number, mirrored = false): Tags =>
  polygon(posePolygon(ELL, { x, y: 0, rotation, mirrored }));

describe('identical shapes', () => {
  test('merge when moved or turned, but not when mirrored', () => {
    const { parts } = read(dxf([...ell(0, 0), ...ell(200, 90), ...ell(400, 31.7), ...ell(600, 0, true)]));
    expect(parts.map(({ id, quantity }) => [id, quantity])).toEqual([
      ['plate-1', 3],
      ['plate-2', 1],
    ]);
    expect(parts[0]).toMatchObject({ outline: ELL, rotations: [0, 90, 180, 270] });
  });

  test('merge when only a hole tells how a disc is turned', () => {
    const discs = [...circle(0, 0, 20), ...circle(10, 0, 2), ...circle(50, 0, 20), ...circle(56, 8, 2)];
    expect(shapes(read(dxf(discs)))).toEqual(['2 of 40x40 with 1']);
  });

  test.each([
    ['a hole', circle(10, 10, 3), circle(112, 10, 3)],
    ['a hundredth of a millimetre', circle(10, 10, 3), circle(110, 10, 3.01)],
    ['a mark', line([5, 5], [9, 5], 8, 'ETCH'), line([105, 5], [105, 9], 8, 'ETCH')],
    ['a text', text('A', [5, 5], 4), text('B', [105, 5], 4)],
  ])('stay apart when they differ by %s', (_, first, second) => {
    const plates = [...rectangle(0, 0, 50, 30), ...rectangle(100, 0, 50, 30)];
    expect(read(dxf([...plates, ...first, ...second])).parts).toHaveLength(2);
  });
});

test('a single part is named after its file', () => {
  const bytes = Buffer.from(dxf(ell(0, 0)));
  const idFor = (name: string): string => readDrawing(bytes, name).parts[0].id;
  expect(['order/Side 1.5.DXF', 'C:\\jobs\\__proto__.dxf', '.dxf'].map(idFor)).toEqual([
    'Side 1.5',
    '__proto__',
    'part',
  ]);
});

describe('marks', () => {
  const PLATE = rectangle(100, 100, 80, 40, 8, 'Sketch');

  test('travel with the smallest part around them, in their own layer and colour', () => {
    const rings = [50, 40, 20].flatMap((radius) => circle(0, 0, radius));
    const marks = [...circle(0, 0, 5, 8, 'Laser_Engrave'), ...text('No. 7', [-5, 8], 3)];
    const drawing = read(dxf([...rings, ...marks], { layers: layer('Laser_Engrave', 62, 5) }));
    expect(shapes(drawing)).toEqual(['100x100 with 1', '40x40']);
    expect(curvesOf(drawing.parts[1], 'mark')).toEqual([
      {
        kind: 'circle',
        center: [20, 20],
        radius: 5,
        layer: 'Laser_Engrave',
        color: '#0000ff',
        colorIndex: 5,
      },
    ]);
    expect(drawing.parts[1].source?.texts).toMatchObject([{ text: 'No. 7', at: [15, 28], height: 3 }]);
    expect(codes(drawing)).toContain('read-as-marks');
  });

  test('are trimmed at the edge, and reported if they lie on no part', () => {
    const bends = [...line([120, 95], [120, 145], 8, 'BEND'), ...line([0, 0], [9, 0], 8, 'BEND')];
    const drawing = read(dxf([...PLATE, ...bends, ...text('Title', [0, 20], 5)]));
    expect(curvesOf(drawing.parts[0], 'mark')).toMatchObject([{ from: [20, 0], to: [20, 40] }]);
    expect(codes(drawing)).toEqual(['read-as-marks', 'mark-trimmed', 'mark-outside', 'text-outside']);
    expect(warningOf(drawing, 'mark-outside')?.at).toEqual([[0, 0]]);
  });

  const LAYERED = dxf([
    ...PLATE,
    ...circle(120, 120, 5, 8, 'Logo', 62, 1),
    ...circle(150, 120, 5, 8, 'Score'),
  ]);

  test.each([
    [{}, 1, 1],
    [{ mark: ['LOGO'] }, 0, 2],
    [{ mark: ['red'] }, 0, 2],
    [{ ignore: ['#F00'] }, 0, 1],
    [{ ignore: ['1', 'score'] }, 0, 0],
    [{ cut: ['sketch'] }, 0, 2],
    [{ cut: ['sketch', 'score'] }, 1, 1],
  ])('with %j there are %d holes and %d marks', (options, holes, marks) => {
    const [part] = read(LAYERED, options).parts;
    expect([part.holes.length, kindsOf(part, 'mark').length]).toEqual([holes, marks]);
  });

  test('a name that matches nothing is reported with those that exist', () => {
    expect(warningOf(read(LAYERED, { mark: ['Lgo'] }), 'no-such-layer')?.message).toContain(
      '"Sketch", "Logo"',
    );
  });

  test('a drawing that is all on a layer of marks is cut', () => {
    const drawing = read(dxf(circle(0, 0, 9, 8, 'Mark')));
    expect([shapes(drawing), codes(drawing)]).toEqual([['18x18'], ['nothing-else-to-cut']]);
  });
});

describe("Offcut's own tags", () => {
  const tag = (role: string, copy: number, id: string): Tags => [
    1001,
    'OFFCUT',
    1000,
    role,
    1071,
    copy,
    1000,
    id,
  ];
  const FRAME = [
    ...rectangle(-9, -9, 200, 200, 8, 'OFFCUT-SHEET'),
    ...text('frame', [2, 2], 3, 8, 'OFFCUT-LABELS'),
    ...circle(30, 30, 30, ...tag('outline', 1, 'frame')),
    ...circle(30, 30, 10, ...tag('hole', 1, 'frame')),
    ...circle(30, 30, 20, ...tag('mark', 1, 'frame')),
  ];

  test('tell a part from the hole that it fills, and a closed mark from a hole', () => {
    const drawing = read(dxf([...FRAME, ...circle(30, 30, 10, ...tag('outline', 2, 'plug'))]));
    expect(drawing.parts.map(({ id }) => id)).toEqual(['frame', 'plug']);
    expect([shapes(drawing), codes(drawing)]).toEqual([['60x60 with 1', '20x20'], []]);
  });

  test('give way to geometry where the drawing was edited', () => {
    const drawing = read(dxf([...FRAME, ...circle(30, 55, 2)]));
    expect([shapes(drawing), codes(drawing)]).toEqual([['60x60 with 2'], ['tags-ignored']]);
  });

  test('do not keep a mark that was moved away from its part', () => {
    const drawing = read(dxf([...FRAME, ...circle(130, 30, 5, ...tag('mark', 1, 'frame'))]));
    expect([kindsOf(drawing.parts[0], 'mark'), codes(drawing)]).toEqual([['circle'], ['mark-outside']]);
  });

  test('are read from an SVG element or its ancestors', () => {
    const copy = (number: number): string =>
      `<g data-offcut-copy="${number}" data-offcut-part="Tab"><rect x="${10 * number}" width="10" height="8" data-offcut-role="outline"/>` +
      `<path d="M${10 * number + 5} 2l0 0" data-offcut-role="mark"/></g>`;
    const [part] = read(svg(copy(1) + copy(2))).parts;
    expect([part.id, part.quantity, kindsOf(part, 'mark')]).toEqual(['Tab', 2, ['point']]);
  });
});
