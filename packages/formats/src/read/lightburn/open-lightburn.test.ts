import { boxLength, boxWidth, ringBounds } from '@offcut/geometry';
import { netArea, parsePart } from '@offcut/model';
import { describe, expect, test } from 'vitest';
import { openDrawing } from '../open-drawing.ts';
import { readDrawing } from '../read-drawing.ts';
import {
  cutSetting,
  disc,
  group,
  lightBurn,
  lightBurnSample,
  lists,
  rect,
  shape,
  subLayer,
} from './samples.ts';

const open = async (bytes, options) =>
  readDrawing(await openDrawing(bytes, 'tag.lbrn2'), 'tag.lbrn2', options);
const read = (items, options) => open(lightBurn(items), options);
const codes = ({ warnings }) =>
  warnings.map(({ code, parameters }) => [code, parameters.kind].join(' ').trim());
const sizeOf = ({ outline }) => [boxLength, boxWidth].map((side) => Math.round(side(ringBounds(outline))));
const uses = ({ source }) =>
  source.paths.map(
    ({ role, operation, fill, curves }) =>
      `${curves[0].layer}: ${operation ?? role}${fill ? ` ${fill}` : ''}`,
  );

const PLATE = rect(0, 50, 30, 100, 60);
const CUT = cutSetting(0, 'Cut', { maxPower: 70, speed: 10 });

test('each shape keeps its layer, and the part keeps the settings', async () => {
  const drawing = await open(lightBurnSample());
  const [part, ...others] = drawing.parts;
  expect([others, sizeOf(part), codes(drawing)]).toEqual([[], [100, 60], ['layer-ignored', 'read-as-marks']]);
  expect(netArea(part)).toBeCloseTo(6000 - 25 * (4 - Math.PI) - 9 * Math.PI - 16.8, 1);
  expect(uses(part).sort()).toEqual([
    ...['Birch 3 mm: hole', 'Birch 3 mm: hole', 'Birch 3 mm: outline'],
    ...['Logo: engrave 1', 'Logo: engrave 1', 'Logo: engrave 1', 'Score: mark', 'Score: mark'],
  ]);
  expect(part.source.paths[0].curves[0].color).toBe('#ff0000');
  expect(parsePart(part).source.lightburn).toMatchObject([
    {
      index: 1,
      type: 'Scan',
      settings: { interval: '0.08' },
      subLayers: [{ type: 'Cut', settings: { speed: '200' } }],
    },
    { index: 2, type: 'Cut', settings: { name: 'Birch 3 mm', numPasses: '2', kerf: '0.07' } },
    { index: 3 },
  ]);
});

describe('shapes', () => {
  test.each([
    ['False', 'False', [10, 50]],
    ['True', 'False', [90, 50]],
    ['False', 'True', [10, 10]],
    ['True', 'True', [90, 10]],
  ])('with MirrorX %s and MirrorY %s, a part is as the screen shows it', async (MirrorX, MirrorY, center) => {
    const text = shape('Text', { Str: 'A7', H: 5, Ah: 1, Av: 2 }, '1 0 0 1 50 30');
    const [{ source }] = (await open(lightBurn([PLATE, disc(0, 10, 50, 3), text], { MirrorX, MirrorY })))
      .parts;
    expect(source.paths[1].curves[0].center).toEqual(center);
    expect(source.texts).toMatchObject([{ text: 'A7', at: [50, 30], rotation: 0, anchor: 'middle' }]);
    expect(source.texts[0].mirrored).toBeUndefined();
  });

  test('groups within groups move their shapes, and can move as one part', async () => {
    const items = [group('2 0 0 1 0 0', group('0 1 -1 0 0 0', rect(0, 0, 0, 30, 10)), disc(0, 20, 0, 5))];
    expect((await read(items)).parts.map(sizeOf)).toEqual([
      [20, 30],
      [20, 10],
    ]);
    expect((await read(items, { read: { groups: 'together' } })).parts.map(sizeOf)).toEqual([[60, 30]]);
  });

  test.each([
    ['a radius too large for its rectangle', rect(0, 0, 0, 40, 20, { Cr: 50 }), 400 + 100 * Math.PI],
    ['a negative radius', rect(0, 0, 0, 40, 20, { Cr: -5 }), 800 - 25 * Math.PI],
    [
      'two rings in one path',
      shape('Path', {}, undefined, lists('V0 0V9 0V9 9V0 9V1 1V3 1V1 3', 'L0 1L1 2L2 3L3 0L4 5L5 6L6 4')),
      79,
    ],
    [
      'a smooth vertex and a left-out zero',
      shape('Path', {}, undefined, lists('V0 0c0y1e+01c1x1SV10 0c0x1c1x10c1y10', 'B0 1L1 0')),
      60,
    ],
    ['an open list that returns', shape('Path', {}, undefined, lists('V0 0V10 0V0 10V0 0', 'LineOpen')), 50],
  ])('%s', async (_, item, area) => {
    expect((await read([item])).parts.map(netArea)).toEqual([expect.closeTo(area, 0)]);
  });

  test('equal shapes on different layers are different parts', async () => {
    const { parts } = await read([PLATE, rect(0, 200, 30, 100, 60), rect(5, 400, 30, 100, 60)]);
    expect(
      parts.map(({ quantity, source }) => [quantity, source.lightburn.map(({ index }) => index)]),
    ).toEqual([
      [2, [0]],
      [1, [5]],
    ]);
  });

  test.each([
    ['shape-left-out picture', shape('Bitmap', { W: 5, H: 5, Data: 'AAAA' })],
    ['shape-left-out type', shape('Barcode', {})],
    ['shape-left-out damaged', shape('Path', { VertID: 7, PrimID: 7 })],
    ['shape-left-out damaged', shape('Path', {}, undefined, lists('V0 0V1 1', 'L0 2'))],
    ['shape-left-out damaged', shape('Path', {}, undefined, lists('V0 0V1 oops', 'LineOpen'))],
    ['shape-left-out damaged', shape('Rect', { W: 5, H: 5 }, '1 0 0 1 NaN')],
    ['shape-left-out damaged', rect(32, 20, 20, 5, 5)],
    ['shape-changed font', shape('Text', { Str: 'A', H: 5 }, '1 0 0 1 20 20')],
    ['shape-changed power-scale', rect(0, 20, 20, 5, 5, { PowerScale: 40 })],
  ])('%s is reported', async (code, item) => {
    expect(codes(await read([PLATE, item]))).toEqual([code]);
  });
});

describe('layers', () => {
  const SPOT = disc(1, 50, 30, 5);
  const WEAK = { maxPower: 15, speed: 100 };

  test.each([
    ['Scan', {}, '', 'C01: engrave 1', []],
    ['Offset', {}, '', 'C01: engrave 1', []],
    ['Scan', WEAK, subLayer('Cut', WEAK), 'C01: engrave 1', []],
    ['Scan', WEAK, subLayer('Cut', { maxPower: 70, speed: 10 }), 'C01: hole', []],
    ['Scan', WEAK, subLayer('Cut', { maxPower: 70, speed: 10, doOutput: 0 }), 'C01: engrave 1', []],
    ['Cut', { maxPower: 60, speed: 15 }, '', 'C01: hole', []],
    ['Cut', { ...WEAK, numPasses: 30 }, '', 'C01: hole', []],
    ['Cut', WEAK, '', 'C01: engrave', ['score-assumed']],
    ['Cut', { ...WEAK, name: 'Cut film' }, '', 'Cut film: hole', []],
    ['Cut', { maxPower: 70, speed: 10, name: 'Fold' }, '', 'Fold: bend', ['read-as-marks']],
    ['Cut', { maxPower: 70, speed: 10, hide: 1 }, '', 'C01: hole', ['hidden-but-output']],
    ['Cut', { doOutput: 0 }, '', undefined, ['hidden']],
  ])('%s with %j %s', async (type, values, subLayers, use, warned) => {
    const drawing = await read([CUT, cutSetting(1, type, values, subLayers), PLATE, SPOT]);
    expect([uses(drawing.parts[0])[1], codes(drawing)]).toEqual([use, warned]);
  });

  test('the choice that a guess offers cuts the weak layer, and asks no more', async () => {
    const items = [CUT, cutSetting(1, 'Cut', WEAK), PLATE, SPOT];
    const [{ choices }] = (await read(items)).warnings;
    const { parts, warnings } = await read(items, choices[0].options);
    expect([parts[0].holes.length, warnings]).toEqual([1, []]);
  });

  test('shapes that are filled one by one are fills of their own', async () => {
    const { parts } = await read([
      cutSetting(1, 'Scan', { scanOpt: 'individual' }),
      PLATE,
      SPOT,
      disc(1, 50, 30, 2),
    ]);
    expect(uses(parts[0])).toEqual(['C00: outline', 'C01: engrave 1', 'C01: engrave 2']);
  });

  test('with nothing but fills, those are the parts', async () => {
    const drawing = await read([cutSetting(0, 'Scan'), PLATE]);
    expect([drawing.parts.map(sizeOf), codes(drawing)]).toEqual([[[100, 60]], ['nothing-else-to-cut']]);
  });
});

test.each([
  [/cut short/, lightBurnSample().subarray(0, 900)],
  [/no LightBurn project/, Buffer.from('<LightBurnLibrary/>')],
  [/tag\.lbrn2.*Save it again/, Buffer.from('no XML')],
  [/left out 1 picture.*Trace Image/, lightBurn([shape('Bitmap', {})])],
  [/settings have more than/, lightBurn([cutSetting(0, 'Cut', { name: 'x'.repeat(200_000) }), PLATE])],
  [
    /more than 500,000 entities/,
    lightBurn([
      shape('Path', { VertID: 0, PrimID: 0 }, undefined, lists('V0 0'.repeat(5000), 'LineOpen')),
      shape('Path', { VertID: 0, PrimID: 0 }).repeat(200),
    ]),
  ],
])('a file is refused with %s', async (message, bytes) => {
  await expect(open(bytes)).rejects.toThrow(message);
});
