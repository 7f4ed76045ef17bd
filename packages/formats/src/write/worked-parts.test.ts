// Operations, depths, fills and line types, in every cut file.
import { at, box, partFrom, pathRing, rectangle, sample, through } from '@offcut/cam/testing';
import { joinShapes } from '@offcut/geometry';
import { buildLayout, netArea, parseJob } from '@offcut/model';
import { describe, expect, test } from 'vitest';
import { openDrawing } from '../read/open-drawing.ts';
import { readDrawing } from '../read/read-drawing.ts';
import { read, svg } from '../read/testing/drawings.ts';
import { sheetLabels } from './labels/labels.ts';
import { withMarksApart } from './sheets/set-apart.ts';
import { written } from './testing/written.ts';
import { writeLayout } from './write-layout.ts';

const OUTLINE = { role: 'outline' };
const INK = { layer: 'Panel', color: '#000000', colorIndex: 7 };
const FILL = { operation: 'engrave', fill: 1 };
const POCKET = { operation: 'pocket', depth: 6 };
const bend = (x, style) =>
  through(
    [
      [x, 0],
      [x, 100],
    ],
    { operation: 'bend' },
    { ...INK, layer: 'Folds', ...style },
  );

const DROP = {
  ...FILL,
  role: 'mark',
  closed: true,
  curves: [
    {
      kind: 'spline',
      degree: 2,
      points: [
        [105, 60],
        [110, 70],
        [115, 60],
      ],
      knots: [0, 0, 0, 1, 1, 1],
      ...INK,
    },
    { kind: 'line', from: [115, 60], to: [105, 60], ...INK },
  ],
};
const DOOR = partFrom('door', [
  box([0, 0, 200, 100], { ...OUTLINE, depth: 18 }, INK),
  box([180, 80, 10, 10], { role: 'hole', depth: 18 }, INK),
  box([20, 40, 60, 50], POCKET, INK),
  box([-3, 10, 206, 8], { operation: 'groove', depth: 8.5 }, INK),
  box([100, 50, 30, 30], FILL, INK),
  DROP,
  bend(150, { lineType: 'DASHED', dashes: [4, 2] }),
  bend(160, { lineType: 'CENTER' }),
]);
const alone = (part) => sample([part], [at(part.id, 10, 10)]);
const textOf = async (part, name, options) =>
  (await written(alone(part), name, options)).toString('latin1').replace(/ *(.*)\r\n/g, '$1\n');

const workOf = ({ source }) =>
  source.paths
    .map(
      ({ role, operation, depth, fill, closed, curves }) =>
        `${role} ${operation} ${depth} ${fill} ${closed} ${curves[0].lineType}`,
    )
    .sort();

describe.each([
  ['nest.dxf', {}],
  ['nest.dxf', { dxfVersion: 'r12', unit: 'in' }],
  ['nest.svg', {}],
  ['nest.lbrn2', {}],
])('%s with %j reads back', (name, options) => {
  const dot = [box([0, 0, 10, 40], OUTLINE), box([0, 50, 10, 10], OUTLINE)];
  const tabbed = [
    through(
      [
        [26, 0],
        [50, 0],
        [50, 40],
        [26, 40],
      ],
      OUTLINE,
    ),
    through(
      [
        [24, 40],
        [0, 40],
        [0, 0],
        [24, 0],
      ],
      OUTLINE,
    ),
  ];

  test.each([
    DOOR,
    { ...partFrom('i', dot), ...joinShapes(dot.map((path) => ({ outline: pathRing(path), holes: [] }))) },
    { ...partFrom('tabbed', tabbed), outline: rectangle(50, 40) },
  ])('the part $id', async (part) => {
    const laid = sample([part], [at(part.id, 300, 200, 30), at(part.id, 600, 200, 90)]);
    const { parts } = readDrawing(await openDrawing(await written(laid, name, options), name), name);
    expect(parts.reduce((sum, { quantity }) => sum + quantity, 0)).toBe(2);
    for (const back of parts) {
      expect([workOf(back), netArea(back)]).toEqual([
        workOf(part),
        expect.closeTo(netArea(laid.job.parts[0]), 0),
      ]);
    }
  });
});

describe('layers and colours', () => {
  const stylesIn = (...parts) =>
    withMarksApart(sample(parts, []).job).parts.flatMap(({ source }) =>
      source.paths.map(({ curves }) => curves[0]),
    );
  const plate = (cut, ...marks) => partFrom('plate', [box([0, 0, 90, 90], OUTLINE, cut), ...marks]);

  test("work on a cut's layer moves to its own, and each kind gets another colour", () => {
    const styles = stylesIn(DOOR);
    expect(styles.map(({ layer }) => layer)).toEqual([
      'Panel',
      'Panel',
      'POCKET_D6',
      'GROOVE_D8.5',
      'ENGRAVE',
      'ENGRAVE',
      'Folds',
      'Folds',
    ]);
    expect(styles.map(({ colorIndex }) => colorIndex)).toEqual([7, 7, 6, 40, 5, 5, 94, 94]);
  });

  test("pockets of two depths never share a layer, nor take a cut's", () => {
    const pockets = [6, 9].map((depth) =>
      box([depth * 4, 9, 5, 5], { ...POCKET, depth }, { layer: 'Milled' }),
    );
    expect(stylesIn(plate({ layer: 'Pocket_D6' }, ...pockets)).map(({ layer }) => layer)).toEqual([
      'Pocket_D6',
      'POCKET_D6_ALT1',
      'POCKET_D9',
    ]);
  });

  test.each([
    [{ color: '#000000' }, { color: '#231f20' }, '#0000ff'],
    [{ color: '#ff0000' }, { color: '#ed1c24' }, '#0000ff'],
    [{ colorIndex: 7 }, { color: '#ffffff' }, '#0000ff'],
    [{ color: '#0000ff' }, {}, '#ff00ff'],
    [{ color: '#ff0000' }, { color: '#000000' }, '#000000'],
  ])('beside a cut in %j, even of another part, a mark in %j is %s', (cut, mark, color) => {
    const other = { ...plate({ color: '#00ff00' }, box([9, 9, 9, 9], {}, mark)), id: 'other' };
    expect(stylesIn(plate(cut), other)[2].color).toBe(color);
  });

  test('a job with nothing to set apart is written as it is', () => {
    const { job } = alone(plate(INK, box([9, 9, 9, 9], {}, { ...INK, color: '#ff0000', colorIndex: 1 })));
    expect(withMarksApart(job)).toBe(job);
  });
});

describe('DXF', () => {
  test('lists real patterns, registers its application, and hatches the engraving but no pocket', async () => {
    const text = await textOf(DOOR, 'a.dxf');
    expect(text).toContain('2\nDASHED\n70\n0\n3\n\n72\n65\n73\n2\n40\n6\n49\n4\n74\n0\n49\n-2\n');
    expect(text).toMatch(/2\nCENTER\n[^A-Z]*49\n31.75\n/);
    expect(text).toContain('2\nOFFCUT_WORK\n');
    expect(text.match(/^HATCH$/gm)).toHaveLength(1);
    expect(await textOf(DOOR, 'a.dxf', { dxfVersion: 'r12' })).not.toContain('HATCH');
  });

  test.each(['r2000', 'r12'])('%s keeps apart patterns that have one name', async (dxfVersion) => {
    const patterns = [
      [4, 2],
      [8, 4],
      [1, 5],
    ];
    const part = partFrom('tray', [
      box([0, 0, 200, 100], OUTLINE),
      ...patterns.map((dashes, index) => bend(50 + 9 * index, { lineType: 'Falz: außen', dashes })),
    ]);
    const [{ source }] = readDrawing(await written(alone(part), 'a.dxf', { dxfVersion }), 'a.dxf').parts;
    expect(
      source.paths
        .slice(1)
        .map(({ curves }) => curves[0].dashes)
        .sort(),
    ).toEqual(patterns.toSorted());
  });

  test("gives dxf2gcode a layer's commands first, and CAD programs a legal name", async () => {
    const layer = 'MILL: 2 Md: -9 Sd: -3';
    const { job, layout } = alone(partFrom('bar', [box([0, 0, 50, 20], OUTLINE, { layer })]));
    const { files, warnings } = await writeLayout(job, layout, 'a.dxf');
    expect(files[0].bytes.toString().replace(/ *(.*)\r\n/g, '$1\n')).toMatch(
      /\n102\n\{OFFCUT\n8\nMILL: 2 Md: -9 Sd: -3\n102\n\}\n330\n\w+\n100\nAcDbEntity\n8\nMILL_ 2 Md_ -9 Sd_ -3\n/,
    );
    expect(warnings).toMatchObject([{ code: 'layer-for-dxf2gcode' }]);
    expect(readDrawing(files[0].bytes, 'a.dxf').parts[0].source.paths[0].curves[0].layer).toBe(layer);
  });
});

test('SVG has one path for a fill, dashes, and cut types only for a router', async () => {
  const text = await textOf(DOOR, 'a.svg');
  const [fill, ...others] = text.match(/<path [^>]*operation=engrave[^>]*>/g);
  expect([others, fill.match(/Z/g).length]).toEqual([[], 2]);
  expect(fill).toContain('fill="#0000ff" fill-rule="evenodd" stroke="none"');
  expect(text).toMatch(/stroke-dasharray="4 2"[^>]*data-offcut-line-type="DASHED"/);
  const types = [...text.matchAll(/shaper:cutType="(\w+)"(?: shaper:cutDepth="(.*?)")?/g)].map(
    ([, type, depth = '']) => type + depth,
  );
  expect(new Set(types)).toEqual(
    new Set(['guide', 'online', 'pocket6mm', 'pocket8.5mm', 'inside18mm', 'outside18mm']),
  );
  expect(await textOf({ id: 'tile', outline: rectangle(9, 9) }, 'a.svg')).not.toContain('shaper');
});

test("HPGL has a pen for each tool, and draws a mark's dashes but never a cut's", async () => {
  const plain = { labels: false, sheetOutline: false };
  expect(new Set((await textOf(DOOR, 'a.plt', plain)).match(/SP[1-8]/g))).toEqual(
    new Set(['SP1', 'SP2', 'SP5', 'SP6', 'SP8']),
  );
  const dashed = { lineType: 'DASHED', dashes: [15, 5] };
  const tray = partFrom('tray', [box([0, 0, 200, 100], OUTLINE, dashed), bend(50, dashed)]);
  expect((await textOf(tray, 'a.plt', plain)).match(/PU\d/g)).toHaveLength(5 + 1);
});

test('a label keeps out of a pocket', () => {
  const { job, layout } = sample(
    [partFrom('door', [box([0, 0, 400, 700], OUTLINE), box([60, 60, 280, 580], POCKET)])],
    [at('door', 0, 0)],
  );
  const [{ at: place }] = sheetLabels(job, layout.sheets[0], 10);
  expect(Math.min(place[0], place[1], 400 - place[0], 700 - place[1])).toBeLessThan(60);
});

test('a groove that lands on a neighbour or off the stock gets a warning with the cure', async () => {
  const { job, layout } = sample([DOOR], [at('door', 0, 0), at('door', 202, 0)]);
  expect((await writeLayout(job, layout, 'a.svg')).warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/"door".*neighbour.*spacing of at least 3 mm/),
    expect.stringMatching(/"door".*off the stock.*margin of at least 3 mm/),
  ]);
});

test.each(['a.dxf', 'a.svg'])('%s warns that slits in the pen of the outline change colour', async (name) => {
  const codesFor = async (color) => {
    const drawn = svg(`<rect width="90" height="40"/><path d="M40 5v30" stroke="${color}"/>`);
    const job = parseJob({
      version: 1,
      parts: read(drawn).parts,
      stock: [{ id: 's', kind: 'sheet', length: 200, width: 100 }],
    });
    const placements = [{ part: 'plate', x: 0, y: 0, rotation: 0, mirrored: false }];
    const layout = buildLayout(job, [{ stock: 's', repeat: 1, placements }]);
    return (await writeLayout(job, layout, name)).warnings.map(({ code }) => code);
  };
  expect([await codesFor('black'), await codesFor('blue')]).toEqual([['slits-recoloured'], []]);
});

test('a layer that names a depth holds work of that depth only', () => {
  const door = (id, depth) => ({
    ...read(
      svg('<rect width="90" height="60"/><g id="POCKET_D6"><rect x="9" y="9" width="20" height="20"/></g>'),
      {
        roles: [{ name: 'POCKET_D6', role: 'pocket', depth }],
      },
    ).parts[0],
    id,
  });
  const layersOf = (...parts) =>
    withMarksApart(parseJob({ version: 1, parts, stock: [{ id: 's', kind: 'roll', width: 200 }] })).parts.map(
      ({ source }) => source.paths[1].curves[0].layer,
    );
  expect(layersOf(door('a', 9))).toEqual(['POCKET_D9']);
  expect(layersOf(door('a', 9), door('b', 6))).toEqual(['POCKET_D9', 'POCKET_D6']);
});
