import {
  boxLength,
  boxWidth,
  flattenRing,
  type Point,
  polygonContains,
  ringBounds,
  ringEdges,
} from '@offcut/geometry';
import { scaling } from '@offcut/geometry/matrix';
import { netArea, type ShapeStock } from '@offcut/model';
import { expect, it } from 'vitest';
import { SKETCHERS } from '../../drawing-file.ts';
import type { DrawingOptions } from '../../sketch.ts';
import { chain, circle, corners, dxf, line, loop, rectangle, svg } from '../../testing/drawings.ts';
import { readStock } from '../read-stock.ts';

const page = (content: string): string =>
  svg(
    `<g transform="matrix(1 0 0 -1 0 500)">${content}</g>`,
    'width="800mm" height="500mm" viewBox="0 0 800 500" fill="none" stroke="black"',
  );
const EDGE = '<rect width="800" height="500"/>';
const on = (content: string): string => page(EDGE + content);
const red = (data: string): string => on(`<path stroke="red" d="${data}"/>`);
const SIDES = loop(corners(0, 0, 800, 500));
const BOX = 'M300 200h100v100h-100z';

function read(file: string, options?: DrawingOptions) {
  const { stock, warnings } = readStock(Buffer.from(file), 'hide', options);
  const said = warnings.map(({ code, parameters }) => (code === 'defect' ? parameters?.kind : code));
  return { pieces: stock as ShapeStock[], said };
}
const sizes = (pieces: readonly ShapeStock[]): string[] =>
  pieces.map(
    ({ outline, quantity }) =>
      `${quantity} of ${[boxLength, boxWidth].map((side) => Math.round(side(ringBounds(outline)))).join('x')}`,
  );
const isClear = ({ holes }: ShapeStock, point: Point): boolean =>
  holes.some((hole) => polygonContains(flattenRing(hole, 0.01), point));

/** The drawing, points in the defect, about how much area is lost, and the warning. */
const CASES: Record<string, [string, Point[], number, string?]> = {
  'over the edge': [
    red('M300 -20h100v120h-100z'),
    [
      [350, 0.01],
      [399.9, 99.9],
    ],
    10_000,
    'over-edge',
  ],
  'over the edge, in the same pen': [
    on('<circle cx="800" cy="500" r="100"/>'),
    [
      [799, 499],
      [730, 430],
    ],
    7854,
    'over-edge',
  ],
  'mostly outside': [red('M300 -900h500v901h-500z'), [[400, 0.5]], 500, 'over-edge'],
  'along the edge': [red('M300 0h100v100h-100z'), [[350, 0.01]], 10_000],
  'with a gap': [
    red('M300 200h100v100h-100v-97'),
    [
      [350, 250],
      [300, 201],
    ],
    10_400,
    'not-closed',
  ],
  'with one side missing': [red('M300 200h100v100h-100'), [[350, 250]], 10_300, 'not-closed'],
  'with four gaps': [
    red('M305 200h90M400 205v90M395 300h-90M300 295v-90'),
    [
      [350, 250],
      [308, 208],
    ],
    10_400,
    'enclosed',
  ],
  'with lines that overshoot': [
    red('M280 200h140M400 180v140M420 300h-140M300 320v-140'),
    [
      [350, 250],
      [302, 202],
    ],
    11_000,
    'enclosed',
  ],
  'as an open bite': [
    red('M300 0a50 50 0 0 0 100 0'),
    [
      [350, 25],
      [302, 1],
    ],
    4100,
    'enclosed',
  ],
  'as a line across a corner': [
    red('M-10 110L110 -10'),
    [
      [10, 10],
      [95, 2],
    ],
    5150,
    'enclosed',
  ],
  'as a scar': [
    red('M300 100l300 400'),
    [
      [450, 300],
      [450.7, 299.5],
    ],
    1050,
    'line',
  ],
  'as a dashed scar right across': [
    on('<path stroke-dasharray="9" d="M400 -50v600"/>'),
    [
      [400, 0.1],
      [400, 499.9],
    ],
    1050,
    'line',
  ],
  'as a scar from corner to corner': [
    dxf([...SIDES, ...line([0, 0], [800, 500])]),
    [[400, 250]],
    1980,
    'line',
  ],
  'that shares corners with the outline': [
    dxf([
      ...loop([
        [0, 0],
        [300, 0],
        [400, 0],
        [800, 0],
        [800, 500],
        [0, 500],
      ]),
      ...chain([
        [300, 0],
        [300, 100],
        [400, 100],
        [400, 0],
      ]),
    ]),
    [[350, 50]],
    10_300,
    'enclosed',
  ],
  'as a point': [dxf([...SIDES, 0, 'POINT', 10, 50, 20, 60]), [[50.9, 60]], 4, 'point'],
  'as a dot': [red('M50 60h0'), [[50, 60]], 4, 'point'],
  'that is filled': [on(`<path fill="blue" stroke="none" d="${BOX}"/>`), [[350, 250]], 10_000],
  'that is dashed': [on(`<path stroke-dasharray="4" d="${BOX}"/>`), [[350, 250]], 10_000],
  'on a layer of marks': [on(`<g id="Mark"><path d="${BOX}"/></g>`), [[350, 250]], 10_000],
  'on its own layer, and larger than the piece': [
    dxf([...SIDES, ...rectangle(700, -2000, 4000, 4000, 8, 'Defects')]),
    [[750, 250]],
    50_000,
    'over-edge',
  ],
  'on a piece that is drawn in red': [
    page(`<g stroke="red">${EDGE}</g><path d="M300 -20h100v120h-100z"/>`),
    [[350, 50]],
    10_000,
    'over-edge',
  ],
  'on a piece that is a fill of the whole page': [
    svg(
      `<rect width="800" height="500" fill="tan"/><path fill="red" d="${BOX}"/>`,
      'width="800mm" height="500mm" viewBox="0 0 800 500"',
    ),
    [[350, 250]],
    10_000,
  ],
  'in black, on a grey page': [
    svg(
      `<rect width="800" height="500" fill="gray"/><path d="${BOX}"/>`,
      'width="800mm" height="500mm" viewBox="0 0 800 500"',
    ),
    [[350, 250]],
    10_000,
  ],
  'over another': [
    red(`${BOX}m50 50h100v100h-100z`),
    [
      [375, 275],
      [440, 340],
    ],
    17_500,
    'overlapping',
  ],
  'in another': [red(`${BOX}m20 20h60v60h-60z`), [[350, 250]], 10_000, 'nested'],
  'round circles of the same centre': [
    dxf([...SIDES, ...circle(99, 99, 10), ...circle(99, 99, 5)]),
    [[107, 99]],
    314,
    'nested',
  ],
  'that crosses itself': [
    red('M300 200l100 100v-100l-100 100z'),
    [
      [310, 250],
      [390, 250],
    ],
    5000,
  ],
  'touching the edge from outside': [red('M300 0h100v-50h-100z'), [], 0, 'on-no-piece'],
};

it.each(Object.entries(CASES))('keeps parts off a defect %s', (_, [file, points, lost, warning]) => {
  const { pieces, said } = read(file);
  expect(sizes(pieces)).toEqual(['1 of 800x500']);
  expect(points.filter((point) => !isClear(pieces[0], point))).toEqual([]);
  expect(Math.abs(400_000 - netArea(pieces[0]) - lost)).toBeLessThan(0.05 * lost + 2);
  if (warning) expect(said).toContain(warning);
});

it('gives each piece its own defects, and one that lies on two to both', () => {
  const pieces = [0, 300, 600, 900].flatMap((x) => rectangle(x, 0, 250, 200));
  const found = read(
    dxf([...pieces, ...circle(275, 100, 50, 62, 1), ...rectangle(0, 300, 99, 99, 62, 5)]),
  ).pieces;
  expect(sizes(found)).toEqual(['1 of 250x200', '1 of 250x200', '2 of 250x200', '1 of 99x99']);
  expect([isClear(found[0], [240, 100]), isClear(found[1], [10, 100]), found[2].holes]).toEqual([
    true,
    true,
    [],
  ]);
});

it('keeps pieces apart that each have a line along the other', () => {
  const { pieces } = read(dxf([...SIDES, ...loop(corners(800, 0, 300, 500))]));
  expect(sizes(pieces)).toEqual(['1 of 800x500', '1 of 300x500']);
});

it('keeps the arcs of a closed defect, and zones beside a scar', () => {
  const zone = rectangle(10, 10, 50, 50, 8, 'quality-1');
  const [piece] = read(dxf([...SIDES, ...circle(99, 99, 10), ...line([400, 10], [400, 90]), ...zone])).pieces;
  expect(piece.holes.map(({ length }) => length)).toEqual([2, 4]);
  expect(piece.zones).toHaveLength(1);
});

it('takes neither a background nor dimensions for stock', () => {
  const back = '<rect width="800" height="500" fill="white" stroke="none"/>';
  const notes = '<g id="Dimensions"><path d="M0 250h800"/></g>';
  expect(read(page(`${back}<path d="${BOX}"/>${notes}`)).pieces).toMatchObject([{ holes: [] }]);
});

it.each(['M0 3V500H800V0H0', 'M0 3V500H800M800 497V0H0'])(
  'refuses an outline with gaps, rather than take its defect for stock',
  (data) => {
    expect(() => read(page(`<path d="${data}"/><path stroke="red" d="${BOX}"/>`))).toThrow(
      /open contour.*inside an open one/,
    );
  },
);

it.each<[DrawingOptions, string[]]>([
  [{ ignore: ['red'] }, []],
  [{ mark: ['red'] }, ['marks-ignored']],
  [{ cut: ['black'] }, ['marks-ignored']],
  [
    {
      roles: [
        { by: 'color', name: 'red', role: 'engrave' },
        { name: 'x', role: 'cut', optional: true },
      ],
    },
    ['marks-ignored'],
  ],
])('lets the user say that a line is no defect: %j', (options, said) => {
  expect(read(red(`${BOX}M10 10h50`), options)).toMatchObject({ pieces: [{ holes: [] }], said });
});

it('reads an opened drawing, and ends a piece where its clip does', () => {
  const edges = (length: number) =>
    ringEdges(corners(0, 0, length, 500)).map(([from, to]) => ({ kind: 'line', from, to }) as const);
  const clips = [{ shapes: [{ subpaths: [edges(600)], nonzero: true }] }];
  const scale = { matrix: scaling(1), unit: 'millimetres', basis: 'declared' } as const;
  const sketch = () => ({ figures: [{ curves: edges(800), closed: true, clips }], labels: [], scale });
  const opened = { format: 'pdf' };
  SKETCHERS.set(opened, { sketch });
  expect(sizes(readStock(opened, 'hide.pdf').stock as ShapeStock[])).toEqual(['1 of 600x500']);
});

it('refuses a heap of crossing lines quickly', () => {
  const grid = Array.from({ length: 400 }, (_, at) => `M${at + 5} 5v490M5 ${at + 5}h490`).join('');
  expect(() => read(red(grid))).toThrow('too much is drawn in the same place');
});

it('keeps clear of a scar as wide as it is drawn', () => {
  const [piece] = read(on('<path stroke="red" stroke-width="30" d="M200 250H600"/>')).pieces;
  expect([isClear(piece, [400, 264]), isClear(piece, [400, 267])]).toEqual([true, false]);
});
