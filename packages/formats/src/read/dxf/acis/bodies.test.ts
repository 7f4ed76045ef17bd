import { describe, expect, test } from 'vitest';
import { binaryDxf } from '../../testing/binary-dxf.ts';
import {
  areaOf,
  block,
  codes,
  corners,
  curvesOf,
  dxf,
  dxfTags,
  insert,
  kindsOf,
  read,
  rectangle,
  shapes,
  type Tags,
  warningOf,
} from '../../testing/drawings.ts';
import { type RegionEdge, regionEntities, sab, satRegion, straightEdges } from '../../testing/regions.ts';

function sabTags(entities: readonly string[]): Tags {
  const chunks =
    sab(entities)
      .toString('hex')
      .match(/.{1,254}/g) ?? [];
  const record = [
    0,
    'ACDSRECORD',
    2,
    'AcDbDs::ID',
    320,
    '2f',
    2,
    'ASM_Data',
    ...chunks.flatMap((chunk) => [310, chunk]),
  ];
  return [
    ...dxfTags([0, 'REGION', 5, '2F']).slice(0, -2),
    0,
    'SECTION',
    2,
    'ACDSDATA',
    ...record,
    0,
    'ENDSEC',
    0,
    'EOF',
  ];
}

const ellipse = (x: number, y: number, radius: number, ratio = 1): string =>
  `ellipse-curve ${x} ${y} 0 0 0 1 ${radius} 0 0 ${ratio} I I`;
/** The parabola y = x (20 - x) / 10, from x = 0 to 20. */
const PARABOLA = 'intcurve-curve forward { exactcur full nubs 2 open 2 0 2 1 2 0 0 0 10 20 0 20 0 0 0 } I I';
/** A circle of radius 10 that starts at its right. */
const RING = `intcurve-curve forward { exact_int_cur 22601 full nurbs 2 periodic 5 0 2 1 2 2 2 3 2 4 2 ${[
  ...['10 0', '10 10', '0 10', '-10 10', '-10 0', '-10 -10', '0 -10', '10 -10', '10 0'],
]
  .map((point, at) => `${point} 0 ${at % 2 ? Math.SQRT1_2 : 1}`)
  .join(' ')} 0 } I I`;
const PLATE = straightEdges(corners(0, 0, 60, 40));

describe.each<[string, (entities: string[]) => string | Uint8Array]>([
  ['text', (entities) => dxf(satRegion(entities))],
  ['binary', (entities) => sabTags(entities).join('\n')],
  ['binary, in a binary DXF', (entities) => binaryDxf(sabTags(entities), 'r2000')],
])('a region in %s', (_, file) => {
  test.each<[string, RegionEdge[][], number, string]>([
    [
      'a round hole',
      [PLATE, [{ from: [25, 20], curve: ellipse(20, 20, 5) }]],
      2400 - 25 * Math.PI,
      'line line line line',
    ],
    [
      'an arc',
      [[{ from: [10, 0], curve: ellipse(0, 0, 10) }, { from: [0, 10] }]],
      25 * Math.PI - 50,
      'arc line',
    ],
    [
      'a clockwise arc',
      [[{ from: [10, 0], curve: ellipse(0, 0, 10), reversed: true }, { from: [0, 10] }]],
      75 * Math.PI + 50,
      'arc line',
    ],
    ['an ellipse', [[{ from: [20, 0], curve: ellipse(0, 0, 20, 0.5) }]], 200 * Math.PI, 'ellipse'],
    ['a spline', [[{ from: [0, 0], curve: PARABOLA }, { from: [20, 0] }]], 400 / 3, 'spline line'],
    [
      'part of a spline, backward',
      [[{ from: [15, 7.5], curve: PARABOLA, reversed: true }, { from: [5, 7.5] }]],
      50 / 3,
      'spline line',
    ],
    ['a closed spline', [[{ from: [10, 0], curve: RING }]], 100 * Math.PI, 'spline'],
    [
      'a closed spline, over its start',
      [[{ from: [6, -8], curve: RING }, { from: [-6, 8] }]],
      50 * Math.PI,
      'spline spline line',
    ],
    [
      'one spline twice',
      [
        [
          { from: [10, 0], curve: RING },
          { from: [-10, 0], curve: 'intcurve-curve forward { ref 0 } I I' },
        ],
      ],
      100 * Math.PI,
      'spline spline',
    ],
  ])('with %s', (_, loops, area, kinds) => {
    const drawing = read(file(regionEntities(loops)));
    expect(areaOf(drawing)).toBeCloseTo(area, 0);
    expect([kindsOf(drawing.parts[0]).sort(), codes(drawing)]).toEqual([kinds.split(' ').sort(), []]);
  });

  test('is turned and scaled by its transform', () => {
    expect(shapes(read(file(regionEntities([PLATE], '0 1 0 -1 0 0 0 0 1 5 5 0 2'))))).toEqual(['80x120']);
    const upright = read(file(regionEntities([PLATE], '1 0 0 0 0 1 0 -1 0 0 9 0 1')));
    expect([shapes(upright), codes(upright)]).toEqual([['60x40'], ['other-plane']]);
  });

  test('that has lost its hole is reported, not read', () => {
    const entities = regionEntities([PLATE, straightEdges(corners(5, 5, 5, 5))]);
    expect(() => read(file(entities.slice(0, -21)))).toThrow('"REGION" with missing or impossible numbers');
  });
});

test('a region in a block is moved with each copy', () => {
  const blocks = block('Hole', satRegion(regionEntities([[{ from: [2, 0], curve: ellipse(0, 0, 2) }]])));
  const [part] = read(
    dxf([...rectangle(0, 0, 50, 20), ...insert('Hole', 10, 10, 70, 2, 44, 30)], { blocks }),
  ).parts;
  expect(curvesOf(part, 'hole')).toMatchObject([{ center: [10, 10] }, { center: [40, 10] }]);
});

test('a solid and a curved surface are reported with what to export instead', () => {
  const curved = regionEntities([PLATE]).map((entity) => entity.replace('plane-surface', 'cone-surface'));
  for (const body of [[0, '3DSOLID'], satRegion(curved).with(1, 'SURFACE')]) {
    const drawing = read(dxf([...rectangle(0, 0, 9, 9), ...body]));
    expect(warningOf(drawing, 'unsupported')?.message).toMatch(/1 3D body.*Export the flat face/);
  }
});
