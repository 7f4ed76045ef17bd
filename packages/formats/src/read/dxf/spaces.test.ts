// Meshes, planes and layouts: parts that are not simply curves on the XY plane of model space.
import type { Point } from '@offcut/geometry';
import { describe, expect, test } from 'vitest';
import {
  areaOf,
  block,
  circle,
  codes,
  corners,
  dxf,
  ELL,
  line,
  loop,
  pointTags,
  read,
  rectangle,
  shapes,
  type Tags,
  warningOf,
} from '../testing/drawings.ts';
import type { Vector } from './record.ts';

const at = (code: number, [x, y, z = 0]: Point | Vector): Tags => [code, x, code + 10, y, code + 20, z];
const face = (points: readonly (Point | Vector)[], ...more: Tags): Tags =>
  [0, '3DFACE'].concat(
    more,
    [0, 1, 2, 3].flatMap((index) => at(10 + index, points[index] ?? points[2])),
  );
const vertices = (points: readonly Point[], flags: number): Tags =>
  points.flatMap((point) => [0, 'VERTEX', 70, flags, ...at(10, point)]);

describe('faces', () => {
  /** Two long strips and two short ones, one of them clockwise, so every joint is a T. */
  const FRAME = [
    corners(0, 0, 30, 10),
    corners(0, 20, 30, 10),
    corners(0, 10, 10, 10).reverse(),
    corners(20, 10, 10, 10),
  ];

  test.each([0, 0.3])('become an outline with its hole, when turned by %d and rounded', (angle) => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const turned = ([x, y]: Point): Point => [
      Number((x * cos - y * sin).toFixed(3)),
      Number((x * sin + y * cos).toFixed(3)),
    ];
    const drawing = read(dxf(FRAME.flatMap((points) => face(points.map(turned)))));
    expect([drawing.parts.map(({ holes }) => holes.length), codes(drawing)]).toEqual([[1], []]);
    expect(areaOf(drawing)).toBeCloseTo(800, 1);
  });

  test('may be drawn from both sides or overlap, and those of another layer are another part', () => {
    const [a, b] = [corners(0, 0, 20, 20), corners(10, 10, 20, 20)];
    const drawing = read(
      dxf([...face(a), ...face(a.toReversed()), ...face(b), ...face(corners(30, 10, 5, 20), 8, 'B')]),
    );
    expect([shapes(drawing), areaOf(drawing)]).toEqual([['30x30', '5x20'], 800]);
  });

  const GRID: Point[] = [
    [0, 0],
    [0, 20],
    [10, 0],
    [10, 20],
    [30, 0],
    [30, 20],
  ];
  test.each<[string, Tags]>([
    [
      'a polyface mesh',
      [
        0,
        'POLYLINE',
        70,
        64,
        ...vertices(GRID, 192),
        ...[
          [1, -3, 4, 2],
          [3, 5, -6, 0],
          [-3, 6, 4, 0],
        ].flatMap((face) => [0, 'VERTEX', 70, 128, ...face.flatMap((index, corner) => [71 + corner, index])]),
      ],
    ],
    ['a polygon mesh', [0, 'POLYLINE', 70, 16, 71, 3, 72, 2, ...vertices(GRID, 64)]],
    [
      'a MESH',
      [
        0,
        'MESH',
        91,
        0,
        92,
        6,
        ...pointTags(GRID),
        93,
        10,
        ...[4, 0, 2, 3, 1, 4, 2, 4, 5, 3].flatMap((index) => [90, index]),
        94,
        1,
        90,
        0,
        90,
        1,
      ],
    ],
  ])('of %s are one part', (_, mesh) => {
    const drawing = read(dxf(mesh));
    expect([areaOf(drawing), drawing.parts[0].outline.length, codes(drawing)]).toEqual([600, 4, []]);
  });

  test('that are not flat, or lack a corner, are reported', () => {
    const bent = [
      ...face(corners(0, 0, 9, 9)),
      ...face([
        [0, 0, 0],
        [9, 0, 0],
        [9, 0, 9],
      ]),
    ];
    expect(() => read(dxf(bent))).toThrow('1 mesh whose faces do not lie flat');
    const broken = [0, 'POLYLINE', 70, 64, ...vertices(GRID, 192), 0, 'VERTEX', 70, 128, 71, 1, 72, 2, 73, 9];
    expect(() => read(dxf(broken))).toThrow('missing or impossible numbers');
  });
});

describe('a sketch in another plane', () => {
  const lines = (place: (point: Point) => Vector): Tags =>
    ELL.flatMap((point, index) => [
      0,
      'LINE',
      ...at(10, place(point)),
      ...at(11, place(ELL[(index + 1) % ELL.length])),
    ]);

  test.each<[string, (point: Point) => Vector]>([
    ['XZ', ([x, y]) => [x, 7, y]],
    ['YZ', ([x, y]) => [-7, x, y]],
    ['tilted', ([x, y]) => [x, 0.8 * y, 0.6 * y]],
    ['tilted', ([x, y]) => [0.8 * x, 0.6 * x, y]],
    ['tilted', ([x, y]) => [0.8 * x, y, 0.6 * x]],
  ])('is neither mirrored nor turned: %s', (plane, place) => {
    const drawing = read(dxf(lines(place)));
    expect(drawing.parts[0].outline).toEqual(
      read(dxf(loop(ELL))).parts[0].outline.map((point) => point.map((value) => expect.closeTo(value ?? 0))),
    );
    expect([warningOf(drawing, 'other-plane')?.parameters?.plane, warningOf(drawing, 'not-flat')]).toEqual([
      plane,
      undefined,
    ]);
  });

  test('may have a hole in a parallel plane, and a stray line', () => {
    const hole = circle(10, 10, 3, 30, 4, 210, 0, 220, -1, 230, 0);
    expect(shapes(read(dxf([...lines(([x, y]) => [x, 0, y]), ...hole, ...line([90, 0], [90, 50])])))).toEqual(
      ['60x45 with 1'],
    );
  });

  test('does not turn the view away from a part that lies flat', () => {
    const drawing = read(dxf([...lines(([x, y]) => [x, 0, y]), ...circle(0, 90, 5)]));
    expect([shapes(drawing), codes(drawing)]).toEqual([['10x10'], expect.arrayContaining(['not-flat'])]);
  });
});

describe('paper space', () => {
  const sheet = [0, 'VIEWPORT', 67, 1, ...rectangle(0, 0, 40, 30, 67, 1)];

  test('is read, every layout apart, when model space has nothing to cut', () => {
    const blocks = block('*Paper_Space0', circle(20, 15, 5));
    const drawing = read(dxf([...line([0, 0], [5, 5]), ...sheet], { blocks }));
    expect([shapes(drawing), codes(drawing)]).toEqual([['40x30', '10x10'], ['paper-space-read']]);
    expect(shapes(read(dxf([], { blocks })))).toEqual(['10x10']);
  });

  test('does not stand in for a model that is broken or cannot be read', () => {
    expect(() => read(dxf([0, '3DSOLID', ...sheet]))).toThrow('3D body');
    expect(() => read(dxf([0, 'LWPOLYLINE', ...pointTags(ELL), ...sheet]))).toThrow('open contour');
  });
});
