import { InputError } from '@offcut/model';
import { expect, test } from 'vitest';
import type { DrawingOptions } from '../sketch.ts';
import {
  areaOf,
  chain,
  circle,
  codes,
  corners,
  dxf,
  ELL,
  flagsOf,
  line,
  loop,
  pointTags,
  polygon,
  read,
  rectangle,
  shapes,
  svg,
  text,
  workOf,
} from '../testing/drawings.ts';

const PLATE = rectangle(0, 0, 200, 120);

function outcome(file: string, options?: DrawingOptions) {
  try {
    return read(file, options);
  } catch (error) {
    if (!(error instanceof InputError) || !error.warnings) throw error;
    return { parts: [], warnings: [...error.warnings] };
  }
}

/** The parts by default and by each choice. A choice that is taken must settle its doubt. */
function readings(file: string): Record<string, string> {
  const first = outcome(file);
  const others = first.warnings
    .flatMap(({ choices = [] }) => choices)
    .map(({ flags, options }) => {
      const chosen = outcome(file, options);
      expect(
        flagsOf(chosen).filter((other) => other.split('=')[0] === flags.join(' ').split('=')[0]),
      ).toEqual([]);
      return [flags[1], shapes(chosen).join(', ')];
    });
  return { default: shapes(first).join(', '), ...Object.fromEntries(others) };
}

test('takes two small circles round one centre for a counterbore', () => {
  const file = dxf([...PLATE, ...circle(50, 50, 3), ...circle(50, 50, 7)]);
  expect(readings(file)).toEqual({ default: '200x120 with 1', 'concentric=disc': '200x120 with 1, 6x6' });
  expect(areaOf(read(file))).toBeCloseTo(24_000 - 9 * Math.PI, 6);
  expect(workOf(read(file))).toEqual(['pocket']);
  expect(workOf(read(file, { pocketDepth: 4 }))).toEqual(['pocket 4']);
});

test('takes two large ones for a disc in a hole, and asks nothing of a washer or of circles off centre', () => {
  expect(readings(dxf([...PLATE, ...circle(60, 60, 30), ...circle(60, 60, 40)]))).toEqual({
    default: '200x120 with 1, 60x60',
    'concentric=counterbore': '200x120 with 1',
  });
  expect(readings(dxf([...circle(0, 0, 4), ...circle(0, 0, 9)]))).toEqual({ default: '18x18 with 1' });
  expect(readings(dxf([...PLATE, ...circle(50, 50, 3), ...circle(52, 50, 9)]))).toEqual({
    default: '200x120 with 1, 6x6',
  });
});

const SHEET = [
  ...rectangle(0, 0, 594, 420),
  ...rectangle(20, 10, 564, 400),
  ...chain([
    [404, 10],
    [404, 60],
    [584, 60],
  ]),
  ...line([404, 35], [584, 35]),
  ...text('Base', [410, 40], 5),
];
const VIEWS = [
  ...rectangle(100, 200, 150, 90),
  ...circle(130, 240, 8),
  ...rectangle(300, 200, 10, 90),
  ...rectangle(100, 140, 150, 10),
];

test('takes a chamfered bore and a counterbored slot for one hole each, and three even circles for a washer', () => {
  const rings = (radii: number[]) => dxf([...PLATE, ...radii.flatMap((radius) => circle(50, 50, radius))]);
  expect(readings(rings([3, 6, 6.5])).default).toBe('200x120 with 1');
  expect(readings(rings([3, 8, 15]))).toEqual({ default: '200x120 with 1, 16x16 with 1' });
  const slot = (radius: number) =>
    `<rect x="${50 - radius}" y="${50 - radius}" width="${30 + 2 * radius}" height="${2 * radius}" rx="${radius}"/>`;
  expect(readings(svg(`<rect width="150" height="100"/>${slot(3)}${slot(6)}`)).default).toBe(
    '150x100 with 1',
  );
});

test('allows wider tabs and longer overshoots on a large panel', () => {
  const halves = [
    chain([
      [296, 0],
      [0, 0],
      [0, 400],
      [296, 400],
    ]),
    chain([
      [304, 0],
      [600, 0],
      [600, 400],
      [304, 400],
    ]),
  ];
  expect(readings(dxf([...halves.flat(), ...circle(60, 60, 20)])).default).toBe('600x400 with 1');
  const sides = [0, 1].flatMap((at) => [
    ...line([-20, 900 * at], [1220, 900 * at]),
    ...line([1200 * at, -20], [1200 * at, 920]),
  ]);
  expect(readings(dxf(sides)).default).toBe('1200x900');
});

test('keeps a part with holes that a stray line goes round', () => {
  const stray = chain([
    [230, -20],
    [-20, -20],
    [-20, 140],
    [230, 140],
  ]);
  expect(readings(dxf([...PLATE, ...circle(20, 20, 4), ...circle(90, 20, 4), ...stray]))).toEqual({
    default: '200x120 with 2',
    'enclosed=holes': '',
  });
});

test('keeps the bolt holes of a plate with an arrow on it', () => {
  const file = svg(
    '<rect width="190" height="80"/><circle cx="20" cy="20" r="3"/><path d="M40 50H170M162 46l8 4l-8 4"/>',
  );
  expect(readings(file)).toEqual({ default: '190x80 with 1', 'labels=mark': '190x80' });
});

test('cuts only the main view of a workshop drawing', () => {
  expect(readings(dxf([...SHEET, ...VIEWS]))).toMatchObject({
    default: '150x90 with 1',
    'views=all': '150x90 with 1, 10x90, 150x10',
  });
  expect(readings(dxf(VIEWS))).toEqual({
    default: '150x90 with 1',
    'views=all': '150x90 with 1, 10x90, 150x10',
  });
});

test('offers to drop a single side view where the drawing has dimensions', () => {
  const file = dxf([...PLATE, ...rectangle(230, 0, 8, 120), ...[0, 'DIMENSION']]);
  expect(readings(file)).toEqual({ default: '200x120, 8x120', 'views=main': '200x120' });
});

test('warns where the title block gives another scale than full size', () => {
  const scaled = (scale: string) => codes(read(dxf([...SHEET, ...text(scale, [500, 15], 4), ...VIEWS])));
  expect(scaled('SCALE: 1:2')).toContain('drawn-to-scale');
  expect(scaled('Scale 1:1')).not.toContain('drawn-to-scale');
});

test('takes a rectangle round parts with holes for their sheet, but not one with small lettering', () => {
  const parts = (side: number) =>
    [10, 70, 130].flatMap((x) => [...rectangle(x, 20, side, side), ...rectangle(x + 2, 22, 3, 3)]);
  expect(readings(dxf([...PLATE, ...parts(50)]))).toEqual({
    default: '3 of 50x50 with 1',
    'border=keep': '200x120 with 3, 3 of 3x3',
  });
  expect(readings(dxf([...PLATE, ...parts(9)]))).toEqual({ default: '200x120 with 3, 3 of 3x3' });
});

test('asks nothing of parts that merely stand in a row', () => {
  expect(
    Object.keys(readings(dxf([...PLATE, ...rectangle(210, 0, 20, 120), ...rectangle(240, 0, 20, 120)]))),
  ).toEqual(['default']);
});

test('divides a grid, however its lines are drawn', () => {
  const lines = (over: number) => [
    ...[0, 40, 80, 120].flatMap((x) => line([x, -over], [x, 60 + over])),
    ...[0, 30, 60].flatMap((y) => line([-over, y], [120 + over, y])),
  ];
  expect(readings(dxf(lines(0)))).toEqual({ default: '6 of 40x30', 'dividers=mark': '120x60' });
  expect(readings(dxf(lines(3)))).toMatchObject({ default: '6 of 40x30', 'dividers=mark': '120x60' });
  const drawn = svg(
    '<rect width="120" height="60"/><path d="M40 0v60M80 0v60M0 30h120"/><circle cx="10" cy="10" r="3"/>',
  );
  expect(readings(drawn)).toEqual({ default: '40x30 with 1, 5 of 40x30', 'dividers=mark': '120x60 with 1' });
});

test('takes one line across a part for a mark, and offers to divide there', () => {
  expect(readings(dxf([...PLATE, ...line([70, 0], [70, 120])]))).toEqual({
    default: '200x120',
    'dividers=cut': '130x120, 70x120',
  });
  expect(
    readings(dxf([...PLATE, ...line([70, 0], [70, 120]), ...line([20, 20], [30, 20])]))['dividers=cut'],
  ).toBeDefined();
});

test('warns of no open line once it is said to be a mark', () => {
  const drawing = read(dxf([...PLATE, ...line([70, 0], [70, 120])]), { read: { dividers: 'mark' } });
  expect([codes(drawing), workOf(drawing)]).toEqual([[], ['mark']]);
});

test('offers to read loose lines that share an edge as one part', () => {
  const file = dxf([
    ...loop([
      [0, 0],
      [70, 0],
      [200, 0],
      [200, 120],
      [70, 120],
      [0, 120],
    ]),
    ...line([70, 0], [70, 120]),
  ]);
  expect(shapes(read(file)).sort()).toEqual(['130x120', '70x120']);
  expect(readings(file)['dividers=mark']).toBe('200x120');
});

test('trims corners that overshoot, of outlines and of holes', () => {
  const crossed = (x: number, y: number, length: number, width: number, over: number) => [
    ...[y, y + width].flatMap((at) => line([x - over, at], [x + length + over, at])),
    ...[x, x + length].flatMap((at) => line([at, y - over], [at, y + width + over])),
  ];
  const file = dxf([...crossed(0, 0, 90, 50, 2), ...crossed(20, 10, 30, 20, 0.5)]);
  expect(readings(file)).toMatchObject({ default: '90x50 with 1', 'crossings=open': '' });
  expect(areaOf(read(file))).toBeCloseTo(90 * 50 - 30 * 20, 6);
  expect(shapes(read(svg('<path d="M8 10H100V60H10V7"/>')))).toEqual(['90x50']);
  // A drawn hash sign is no hole.
  expect(readings(dxf([...PLATE, ...crossed(50, 50, 10, 10, 8)]))).toEqual({ default: '200x120' });
});

test('nests a part with holding tabs whole, and leaves its gaps uncut', () => {
  const file = svg('<path d="M49 0H0V60H49M51 60H100V0H51"/><path d="M21 20h19v20h-19M20 40h-10v-20h10"/>');
  expect(readings(file)).toEqual({
    default: '100x60 with 1',
    'tabs=close': '100x60 with 1',
    'tabs=open': '',
  });
  const pathsOf = (options?: DrawingOptions) =>
    read(file, options).parts[0].source?.paths.map(({ role, closed }) => `${role} ${closed}`);
  expect(pathsOf()).toEqual(['outline false', 'outline false', 'hole false', 'hole false']);
  expect(pathsOf({ read: { tabs: 'close' } })).toEqual(['outline true', 'hole true']);
});

test('finds tabbed parts that share an edge', () => {
  const file = svg('<path d="M0 29V0H50H120V29M0 31V60H50H120V31M50 0V29M50 31V60"/>');
  expect(shapes(read(file)).sort()).toEqual(['50x60', '70x60']);
});

test('leaves one gap open, and offers to close it even where no part is read', () => {
  expect(readings(svg('<path d="M49 0H0V60H100V0H51"/>'))).toEqual({
    default: '',
    'tabs=keep': '100x60',
    'tabs=close': '100x60',
  });
});

test('takes neither a hinge nor a line of stitches for tabs', () => {
  const slits = [0, 1, 2, 3].map((row) => `M${40 + 2 * row} ${5 + (row % 2) * 6}v20m0 3v20m0 3v20`).join('');
  const stitches = Array.from(
    { length: 8 },
    (_, at) => `M${100 + 9 * at} 10h8M${100 + 9 * at} 81h8M100 ${10 + 9 * at}v8M171 ${10 + 9 * at}v8`,
  );
  expect(readings(svg(`<rect width="190" height="100"/><path d="${slits}${stitches.join('')}"/>`))).toEqual({
    default: '190x100',
  });
});

test('makes no parts of the room between two hinges', () => {
  const slits = [40, 45, 50, 55].map((x) => `M${x} 25v15.5m0 1v15.5`).join('');
  expect(
    readings(svg(`<rect width="90" height="40"/><rect y="42" width="90" height="40"/><path d="${slits}"/>`)),
  ).toEqual({ default: '90x40, 90x40' });
});

test('keeps a part beside a stray zigzag, and offers the contours inside a broken outline', () => {
  const zigzag = chain(
    Array.from({ length: 11 }, (_, at) => [at % 10 === 0 ? 0 : 50 + 90 * (at % 2), 25 * at]),
  );
  expect(readings(dxf([...zigzag, ...rectangle(5, 100, 30, 30)]))).toEqual({ default: '30x30' });
  const broken = chain([
    [20, 0],
    [200, 0],
    [200, 120],
    [0, 120],
    [0, 0],
  ]);
  expect(readings(dxf([...broken, ...polygon(ELL.map(([x, y]) => [x + 30, y + 30]))]))).toEqual({
    default: '',
    'enclosed=parts': '60x45',
    'tabs=close': '200x120 with 1',
  });
});

test('cuts round a filled hatch that has no outline, but not one that has', () => {
  const hatch = (x: number) => [
    0,
    'HATCH',
    2,
    'SOLID',
    70,
    1,
    91,
    1,
    92,
    3,
    72,
    0,
    73,
    1,
    93,
    4,
    ...pointTags(corners(x, 0, 80, 50)),
    75,
    0,
  ];
  expect(readings(dxf([...PLATE, ...hatch(300)]))).toEqual({
    default: '200x120, 80x50',
    'hatches=ignore': '200x120',
  });
  expect(readings(dxf([...rectangle(0, 0, 80, 50), ...hatch(0)]))).toEqual({ default: '80x50' });
});

test.each([
  ['filled heads', '<path d="M60 25l3 8h-6zM60 165l3 -8h-6z" fill="black" stroke="none"/>'],
  ['half heads', '<path d="M63 38L60 30M60 160L57 152"/>'],
  ['notched heads', '<path d="M60 22l4 12l-4 -3l-4 3z"/>'],
  ['an open head', '<path d="M57 38L60 30L63 38"/>'],
])('takes an arrow with %s for the grain, and lettering for marks', (_, heads) => {
  const label = '<path d="M20 90h12v16h-12zM23 93h6v10h-6z"/>';
  const file = svg(
    `<rect width="120" height="190"/><rect x="8" y="8" width="104" height="174"/><path d="M60 30V160"/>${heads}${label}`,
  );
  expect(readings(file)).toMatchObject({
    default: '190x120',
    'labels=cut': expect.stringContaining('120x190 with 1'),
  });
  const drawing = read(file);
  expect(drawing.parts[0].rotations).toEqual([0, 180]);
  expect(workOf(drawing)).toContain('seam');
});

test('offers to move a dotted letter as one, and moves any group so on request', () => {
  const letter = (x: number) =>
    `<g><rect x="${x}" y="30" width="14" height="60"/><circle cx="${x + 7}" cy="15" r="7"/></g>`;
  const file = svg(`<g>${letter(0)}${letter(50)}</g>`);
  expect(readings(file)).toEqual({ default: '2 of 14x60, 2 of 14x14', 'groups=together': '2 of 14x82' });
  expect(read(file, { read: { groups: 'together' } }).parts[0].source?.paths.map(({ role }) => role)).toEqual(
    ['outline', 'outline'],
  );
  const pair = svg(
    '<g><rect width="30" height="30"/><rect x="40" width="30" height="20"/></g><circle cx="150" cy="50" r="9"/>',
  );
  expect(readings(pair)).toEqual({ default: '30x30, 30x20, 18x18' });
  expect(shapes(read(pair, { read: { groups: 'together' } }))).toEqual(['70x30', '18x18']);
});

test('knows the resolution of a page in pixels by its paper size', () => {
  const page = (size: string) =>
    svg('<rect width="600" height="300"/>', `viewBox="0 0 ${size}" fill="none" stroke="red"`);
  expect(readings(page('2550 3300'))).toEqual({ default: '50.8x25.4', 96: '158.8x79.4' });
  expect(readings(page('794 1123'))).toEqual({ default: '158.8x79.4' });
  expect(readings(page('1000 700'))).toEqual({ default: '158.8x79.4' });
});

test('refuses an answer that does not exist, and names those that do', () => {
  expect(() => read(dxf(PLATE), { read: { tabs: 'maybe' } as never })).toThrow(
    'Choose from keep, close, open',
  );
});
