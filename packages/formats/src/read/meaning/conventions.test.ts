import { expect, test } from 'vitest';
import {
  circle,
  codes,
  corners,
  dxf,
  flagsOf,
  layer,
  line,
  loop,
  read,
  rectangle,
  shapes,
  svg,
  workOf,
} from '../testing/drawings.ts';

const PLATE = rectangle(0, 0, 200, 120);
const on = (name: string) => read(dxf([...PLATE, ...rectangle(40, 30, 50, 20, 8, name)]));

test.each([
  ['POCKET_D6', 'pocket 6'],
  ['Pocket 4.5mm', 'pocket 4.5'],
  ['pocket_z-3p2', 'pocket 3.2'],
  ['Pocket 0.25in deep', 'pocket 6.35'],
  ['POCKET_D6_5', 'pocket 6.5'],
  ['Cut pocket depth=9', 'pocket 9'],
  ['Pocket 2', 'pocket'],
  ['Tasche Tiefe 7,5', 'pocket 7.5'],
  ['DADO_D8', 'groove 8'],
  ['Groove 6mm', 'groove'],
  ['Rebate_12deep', 'groove 12'],
  ['ROUTE_D4', 'groove 4'],
  ['DRILL_35MM_D13', 'drill 13'],
  ['DRILL: 2 Md: -9', 'drill 9'],
  ['HOLES_12_DEEP', 'drill 12'],
  ['Bohrung_T12', 'drill 12'],
  ['DRILLZ9', 'drill 9'],
  ['Hinge Cup', 'drill'],
  ['Inlay_D3', 'pocket 3'],
  ['V-Carve', 'engrave'],
  ['Engrave', 'engrave'],
  ['IV_BEND_DOWN', 'bend'],
  ['IV_FEATURE_PROFILES_DOWN', 'mark'],
  ['SHEETMETAL_BEND_LINES_UP', 'bend'],
  ['SHEETMETAL_CBORE_CSINK_UP', 'mark'],
  ['SHEETMETAL_FORM_OUTLINES_UP', 'mark'],
  ['UP_CENTERLINES', 'bend'],
  ['Forming Tools', 'mark'],
  ['Hidden edges', 'mark'],
  ['Kiss cut', 'mark'],
  ['Stitch line', 'seam'],
])('takes the layer %s for "%s", and no hole', (name, work) => {
  const drawing = on(name);
  expect([shapes(drawing), workOf(drawing), flagsOf(drawing)]).toEqual([['200x120'], [work], []]);
});

test.each([
  'IV_TANGENT',
  'SHEETMETAL_BEND_TANGENT_LI',
  'BEND_EXTENT',
  'Bounding Box',
  'IGNORE: clamps',
  'Regmarks',
  'Center Lines',
])('leaves out the layer %s, and says so', (name) => {
  const drawing = on(name);
  expect([shapes(drawing), workOf(drawing), codes(drawing)]).toEqual([['200x120'], [], ['layer-ignored']]);
});

test.each([
  ...[
    'IV_INTERIOR_PROFILES',
    'INTERIOR_PROFILES',
    'SHEETMETAL_CUT_LINES',
    'DRILL',
    'Drill 5mm',
    'POCKET_THROUGH',
  ],
  ...['Stitch holes', 'Sketch', 'Print', 'Nut', 'MILL: 2', 'SLOT_D10', 'Bend relief', 'HOLES_D5', '3D'],
])('cuts the layer %s', (name) => {
  expect(shapes(on(name))).toEqual(['200x120 with 1']);
});

test('advises a flag that cuts a pocket and leaves the outline cut', () => {
  expect(on('POCKET_D6').warnings[0].message).toContain(
    'as pockets, 6 mm deep. Use --role "POCKET_D6=cut" to cut them',
  );
});

test('reads a depth in the inches of its drawing', () => {
  const file = dxf([...rectangle(0, 0, 8, 5), ...rectangle(1, 1, 2, 2, 8, 'POCKET_D0.25')], {
    header: [9, '$INSUNITS', 70, 1],
  });
  expect(workOf(read(file))).toEqual(['pocket 6.35']);
});

test('takes the number in DRILL_D8 for the diameter, if the circles have it', () => {
  expect(shapes(read(dxf([...PLATE, ...circle(30, 30, 4, 8, 'DRILL_D8')])))).toEqual(['200x120 with 1']);
  expect(workOf(read(dxf([...PLATE, ...circle(30, 30, 2.5, 8, 'DRILL_D8')])))).toEqual(['drill 8']);
});

test('reads DRILL_5x12 by the size of its circles, and cuts the needle holes on a layer of stitches', () => {
  const bored = (radius: number, name: string) => read(dxf([...PLATE, ...circle(30, 30, radius, 8, name)]));
  expect(workOf(bored(2.5, 'DRILL_5x12'))).toEqual(['drill 12']);
  expect(shapes(bored(6, 'DRILL_5x12'))).toEqual(['200x120 with 1']);
  expect(shapes(bored(0.5, 'Stitching'))).toEqual(['200x120 with 1']);
});

test("cuts a grey plate in a file that merely declares Shaper's namespace", () => {
  const page = 'xmlns:shaper="x" width="200mm" height="200mm" viewBox="0 0 200 200" stroke="black"';
  const file = svg(
    '<rect width="90" height="50" fill="#888"/><circle cx="20" cy="20" r="3" fill="white"/>',
    page,
  );
  expect(shapes(read(file))).toEqual(['90x50 with 1']);
});

test('lets what is as deep as the outline go through, and nothing shallower', () => {
  const drawing = read(
    dxf([
      ...rectangle(0, 0, 200, 120, 8, 'MILL: 1 Md: -18'),
      ...circle(30, 30, 3, 8, 'DRILL_6MM_D18'),
      ...rectangle(60, 30, 50, 20, 8, 'MILL: 2 Md: -5'),
    ]),
  );
  expect([shapes(drawing), workOf(drawing)]).toEqual([['200x120 with 1'], ['pocket 5']]);
  expect(drawing.parts[0].source?.paths.map(({ depth }) => depth)).toEqual([18, 18, 5]);
});

test('finds the outline among layers that all have a depth', () => {
  const drawing = read(
    dxf([...rectangle(0, 0, 200, 120, 8, 'ROUTE_D18'), ...rectangle(60, 30, 50, 20, 8, 'ROUTE_D6')]),
  );
  expect([shapes(drawing), workOf(drawing)]).toEqual([['200x120'], ['pocket 6']]);
});

test('cuts a piece that is merely called Pocket', () => {
  const drawing = read(
    svg(
      '<g id="Front"><rect width="90" height="150"/></g><g id="Pocket"><rect x="100" width="40" height="50"/></g>',
    ),
  );
  expect([shapes(drawing), codes(drawing)]).toEqual([['90x150', '40x50'], []]);
});

test('closes a pocket of loose lines, and keeps a groove whole past the edge', () => {
  const drawing = read(
    dxf([
      ...PLATE,
      ...rectangle(203.5, 0, 50, 120),
      ...loop(corners(40, 50, 50, 20), 8, 'POCKET_D6'),
      ...rectangle(-4, 10, 208, 6, 8, 'DADO_D8'),
    ]),
  );
  const marks = drawing.parts[0].source?.paths.filter(({ role }) => role === 'mark') ?? [];
  expect(marks.map(({ closed, curves }) => [closed, curves.length])).toEqual([
    [true, 4],
    [true, 4],
  ]);
  expect(marks[1].curves[0]).toMatchObject({ from: [-4, 10], to: [204, 10] });
  expect(workOf(drawing)).toEqual(['pocket 6', 'groove 8']);
});

test('gives each part its stretch of a groove that runs over both', () => {
  const drawing = read(
    dxf([...PLATE, ...rectangle(220, 0, 150, 120), ...rectangle(-4, 10, 380, 6, 8, 'DADO_D8')]),
  );
  expect(workOf(drawing)).toEqual(['groove 8', 'groove 8']);
  expect(drawing.parts.map(({ source }) => source?.paths[1].closed)).toEqual([true, true]);
});

test('keeps parts apart that differ only in a depth', () => {
  const part = (x: number, name: string) => [
    ...rectangle(x, 0, 60, 40),
    ...rectangle(x + 10, 10, 20, 20, 8, name),
  ];
  const roles = [
    { name: 'A', role: 'pocket', depth: 3 },
    { name: 'B', role: 'pocket', depth: 5 },
  ] as const;
  expect(shapes(read(dxf([...part(0, 'A'), ...part(100, 'B'), ...part(200, 'A')]), { roles }))).toEqual([
    '2 of 60x40',
    '60x40',
  ]);
});

test('takes print for a mark only beside a layer that is cut, and drops the registration marks', () => {
  const file = svg(
    '<g id="Registration"><rect width="5" height="5" fill="black"/></g>' +
      '<g id="Print"><rect x="15" y="15" width="70" height="60" fill="teal" stroke="none"/></g>' +
      '<g id="Cut"><rect x="20" y="20" width="60" height="50"/></g>',
  );
  const drawing = read(file);
  expect([shapes(drawing), workOf(drawing)]).toEqual([['60x50'], ['mark filled']]);
});

test.each(['#F36926', '#0c96d9'])(
  "leaves out a frame in LightBurn's tool colour %s, unless it is all there is",
  (color) => {
    const frame = `<rect width="150" height="100" stroke="${color}"/>`;
    expect(shapes(read(svg(`${frame}<circle cx="50" cy="50" r="20"/>`)))).toEqual(['40x40']);
    expect(shapes(read(svg(frame)))).toEqual(['150x100']);
  },
);

test("reads Shaper's cut types and depths, or else its colours", () => {
  const page =
    'xmlns:shaper="http://www.shapertools.com/namespaces/shaper" width="200mm" height="100mm" viewBox="0 0 200 100"';
  const typed = read(
    svg(
      '<rect width="200" height="100" shaper:cutType="outside" shaper:cutDepth="0.75in"/>' +
        '<rect x="10" y="10" width="40" height="30" shaper:cutType="pocket" shaper:cutDepth="5mm"/>' +
        '<path d="M60 10v60" stroke="grey" fill="none" shaper:cutType="online" shaper:cutDepth="2mm"/>' +
        '<circle cx="150" cy="50" r="9" shaper:cutType="guide"/><circle cx="100" cy="50" r="9" shaper:cutType="inside"/>',
      page,
    ),
  );
  expect([shapes(typed), workOf(typed), flagsOf(typed)]).toEqual([
    ['200x100 with 1'],
    ['pocket 5 filled', 'groove 2'],
    [],
  ]);
  expect(typed.parts[0].source?.paths[0].depth).toBe(19.05);
  const coloured = read(
    svg('<rect width="200" height="100"/><rect x="10" y="10" width="40" height="30" fill="#7f7f7f"/>', page),
  );
  expect([shapes(coloured), workOf(coloured), flagsOf(coloured)]).toEqual([
    ['200x100'],
    ['pocket filled'],
    [],
  ]);
});

test('lets a rule give any role by layer, colour or line type, and leaves other lines alone', () => {
  const file = dxf(
    [
      ...PLATE,
      ...circle(20, 20, 5, 8, 'TOP'),
      ...circle(50, 20, 5, 62, 3),
      ...circle(80, 20, 5, 6, 'HIDDEN'),
      ...circle(110, 20, 5, 8, 'POCKET_D6'),
      ...line([150, 0], [150, 120], 8, 'BEND'),
    ],
    { layers: layer('TOP') },
  );
  const drawing = read(file, {
    roles: [
      { name: 'top', role: 'drill', depth: 11 },
      { by: 'color', name: 'green', role: 'engrave' },
      { by: 'lineType', name: 'hidden', role: 'cut' },
      { name: 'POCKET_D6', role: 'pocket', depth: 4 },
    ],
  });
  expect([shapes(drawing), workOf(drawing)]).toEqual([
    ['200x120 with 1'],
    ['drill 11', 'engrave', 'pocket 4', 'bend'],
  ]);
});

test('keeps the depth of a pocket that is said to be a mark', () => {
  const file = dxf([...PLATE, ...circle(110, 20, 5, 8, 'POCKET_D6')]);
  expect(workOf(read(file, { cut: ['0'], mark: ['POCKET_D6'] }))).toEqual(['pocket 6']);
  expect(workOf(read(file, { roles: [{ name: 'POCKET_D6', role: 'mark' }] }))).toEqual(['mark']);
});

test('reports a rule that matches nothing, unless it is meant for many drawings', () => {
  const rule = { name: 'V-CARVE', role: 'engrave' } as const;
  expect(codes(read(dxf(PLATE), { roles: [rule] }))).toEqual(['no-such-layer']);
  expect(codes(read(dxf(PLATE), { roles: [{ ...rule, optional: true }] }))).toEqual([]);
});
