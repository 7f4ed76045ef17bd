import { expect, test } from 'vitest';
import type { DrawingOptions } from '../sketch.ts';
import { areaOf, codes, flagsOf, read, shapes, svg, workOf } from '../testing/drawings.ts';

const PAGE = 'width="200mm" height="200mm" viewBox="0 0 200 200"';
const art = (content: string, options?: DrawingOptions) => read(svg(content, PAGE), options);
const gist = (content: string, options?: DrawingOptions) => {
  const drawing = art(content, options);
  return [
    shapes(drawing).join(', '),
    workOf(drawing).join(', '),
    flagsOf(drawing).join(', ').replaceAll('--read ', ''),
  ];
};
const box = (x: number, y: number, length: number, width: number, paint = '') =>
  `<rect x="${x}" y="${y}" width="${length}" height="${width}" ${paint}/>`;
const stroked = (color: string) => `fill="none" stroke="${color}"`;

test.each(['white', '#eee', 'ivory'])('takes a page in %s for a background', (color) => {
  expect(gist(box(0, 0, 200, 200, `fill="${color}"`) + box(10, 10, 50, 30))).toEqual(['50x30', '', '']);
});

test('takes a white artboard for a background, and a shape in the colour of the page for a hole', () => {
  expect(gist(box(5, 5, 150, 150, 'fill="white"') + box(10, 10, 50, 30))).toEqual(['50x30', '', '']);
  expect(
    gist(box(0, 0, 200, 200, 'fill="#eee"') + box(10, 10, 50, 30) + box(20, 20, 9, 9, 'fill="#eee"'))[0],
  ).toBe('50x30 with 1');
});

test('keeps a plate that fills its page, and asks where that is unclear', () => {
  expect(gist(`${box(0, 0, 200, 200)}<circle cx="50" cy="50" r="9" fill="white"/>`)).toEqual([
    '200x200 with 1',
    '',
    '',
  ]);
  const dark = box(0, 0, 200, 200, 'fill="#123"') + box(10, 10, 50, 30, stroked('white'));
  expect(gist(dark)).toEqual(['200x200 with 1', '', 'background=drop']);
  expect(gist(dark, { read: { background: 'drop' } })).toEqual(['50x30', '', '']);
});

test('sees no hole in a shape of the same fill, unless that colour is said to be cut', () => {
  const file = box(0, 0, 90, 50) + box(10, 10, 20, 20);
  expect(gist(file)).toEqual(['90x50', '', '']);
  expect(art(file).warnings[0].message).toContain('--role "#000000=cut"');
  expect(gist(file, { roles: [{ name: '#000000', role: 'cut' }] })[0]).toBe('90x50 with 1');
});

test('keeps white holes, the holes of a path, and islands in either', () => {
  expect(gist(box(0, 0, 90, 50) + box(10, 10, 30, 30, 'fill="#fff"') + box(15, 15, 9, 9))).toEqual([
    '90x50 with 1, 9x9',
    '',
    '',
  ]);
  expect(gist(`<path fill-rule="evenodd" d="M0 0h90v50H0zM10 10h30v30H10z"/>${box(15, 15, 9, 9)}`)).toEqual([
    '90x50 with 1, 9x9',
    '',
    '',
  ]);
});

test('unites fills that overlap, with the opening that they enclose and the bite that white takes', () => {
  const frame = box(0, 0, 60, 10) + box(0, 50, 60, 10) + box(0, 0, 10, 55) + box(50, 5, 10, 55);
  expect(gist(frame)).toEqual(['60x60 with 1', '', 'overlaps=separate']);
  expect(areaOf(art(frame))).toBeCloseTo(3600 - 1600, 3);
  expect(art(frame, { read: { overlaps: 'separate' } }).parts.length).toBeGreaterThan(1);
  expect(areaOf(art(`${box(0, 0, 60, 40)}<circle cx="60" cy="20" r="10" fill="white"/>`))).toBeCloseTo(
    2400 - 50 * Math.PI,
    0,
  );
  expect(gist(box(0, 0, 60, 40) + box(60, 0, 30, 40))).toEqual(['60x40, 30x40', '', 'overlaps=unite']);
  expect(gist(box(0, 0, 60, 40) + box(60, 0, 30, 40), { read: { overlaps: 'unite' } })[0]).toBe('90x40');
});

test('reads colours on top of each other as layers, engraving or holes', () => {
  const file = box(0, 0, 90, 50, 'fill="gold"') + box(10, 10, 20, 20, 'fill="navy"');
  expect(gist(file)).toEqual(['90x50, 20x20', '', 'stacked=engrave, stacked=holes']);
  expect(gist(file, { read: { stacked: 'engrave' } })).toEqual(['90x50', 'engrave filled', '']);
  expect(gist(file, { read: { stacked: 'holes' } })).toEqual(['90x50 with 1', '', '']);
});

test('engraves fills on a part that is outlined, as one area with its counters', () => {
  const letter = '<path d="M20 10h30v30h-30zM28 18v14h14v-14z"/>';
  const drawing = art(
    box(0, 0, 90, 50, stroked('red')) + box(70, 10, 9, 9, stroked('red')) + letter + box(55, 10, 5, 5),
  );
  expect([shapes(drawing), flagsOf(drawing)]).toEqual([['90x50 with 1'], []]);
  expect(drawing.parts[0].source?.paths.map(({ fill }) => fill)).toEqual([undefined, undefined, 1, 1, 2]);
});

test('cuts engraving back to the edge, and keeps it closed', () => {
  const [, mark] = art(box(0, 0, 90, 50, stroked('red')) + box(80, 10, 30, 10)).parts[0].source?.paths ?? [];
  expect(mark).toMatchObject({ operation: 'engrave', closed: true, fill: 1 });
  expect(Math.max(...mark.curves.map((curve) => (curve.kind === 'line' ? curve.to[0] : 0)))).toBeCloseTo(
    90,
    3,
  );
});

test('asks about a fill in the colour of the outline', () => {
  expect(gist(box(0, 0, 90, 50, stroked('black')) + box(10, 10, 20, 20))).toEqual([
    '90x50',
    'engrave filled',
    'fills=cut',
  ]);
  expect(gist(`${box(0, 0, 90, 50, stroked('black'))}<circle cx="20" cy="20" r="4"/>`)).toEqual([
    '90x50 with 1',
    '',
    'fills=engrave',
  ]);
});

test('takes another colour in a red outline for engraving, unless it is plainly the colour of the holes', () => {
  const plate = box(0, 0, 90, 50, stroked('red'));
  expect(gist(plate + box(10, 10, 20, 20, stroked('blue')))).toEqual(['90x50', 'engrave', 'colours=cut']);
  expect(gist(plate + [10, 30, 50, 70].map((x) => box(x, 10, 8, 8, stroked('blue'))).join(''))).toEqual([
    '90x50 with 4',
    '',
    '',
  ]);
  const lettered =
    plate +
    box(70, 10, 9, 9, stroked('red')) +
    box(10, 10, 20, 20, stroked('blue')) +
    box(15, 15, 9, 9, stroked('blue'));
  expect(gist(lettered)).toEqual(['90x50 with 1', 'engrave, engrave', '']);
});

test('cuts an outlined stroke along its middle', () => {
  const band = (radius: number) =>
    [radius + 0.2, radius - 0.2]
      .map((r) => `M${100 - r} 100a${r} ${r} 0 0 0 ${2 * r} 0a${r} ${r} 0 0 0 ${-2 * r} 0z`)
      .join('');
  const file = `<path fill-rule="evenodd" d="${band(50)}${band(10)}"/>`;
  expect(gist(file)).toEqual(['100x100 with 1', '', 'strokes=edges']);
  expect(areaOf(art(file)) / (2400 * Math.PI)).toBeCloseTo(1, 3);
  expect(gist(`<path fill-rule="evenodd" d="M0 0h60v40H0zM3 3h54v34H3z"/>`)).toEqual([
    '60x40 with 1',
    '',
    '',
  ]);
});

test.each([
  ['round corners', box(0, 0, 200, 200, 'rx="6" fill="#f4f4f4"')],
  ['a stroke of its own colour', box(0, 0, 200, 200, 'fill="white" stroke="white"')],
  ['a dark page under it', box(0, 0, 200, 200) + box(0, 0, 200, 200, 'fill="white"')],
  ['a white frame on it', box(0, 0, 200, 200, 'fill="#eee"') + box(5, 5, 190, 190, 'fill="white"')],
])('knows a background with %s', (_, background) => {
  expect(gist(background + box(10, 10, 50, 30, stroked('black')))).toEqual(['50x30', '', '']);
});

test('takes a fill just outside a cut line for bleed, but not a plate with small outlined holes', () => {
  const sticker = box(7, 7, 96, 56, 'fill="teal"') + box(10, 10, 90, 50, stroked('red'));
  expect(gist(sticker)).toEqual(['90x50', 'engrave filled', 'bleed=part']);
  expect(gist(box(0, 0, 90, 50) + box(10, 10, 9, 9, stroked('red')))).toEqual(['90x50 with 1', '', '']);
});

test.each(['#e31e24', '#fe0000', '#2e3192'])('takes %s for a colour to cut in', (color) => {
  expect(gist(box(0, 0, 90, 50, stroked(color)) + box(10, 10, 20, 30, stroked('black')))[1]).toBe('engrave');
});

test('asks about lettering in another colour on a black outline with black holes', () => {
  const plate = box(0, 0, 90, 50, stroked('black')) + box(70, 10, 9, 9, stroked('black'));
  const letter = box(10, 10, 20, 30, stroked('green')) + box(15, 15, 9, 9, stroked('green'));
  expect(gist(plate + letter)).toEqual(['90x50 with 1', 'engrave, engrave', 'colours=cut']);
});

test('reads white with a third colour on it as a layer', () => {
  const eye = box(0, 0, 90, 50, 'fill="green"') + box(10, 10, 30, 20, 'fill="white"') + box(15, 15, 9, 9);
  expect(gist(eye)[0]).toBe('90x50, 30x20, 9x9');
  expect(gist(eye, { read: { stacked: 'holes' } })[0]).toBe('90x50 with 1, 9x9');
});

test('reads an outlined stroke over its own fill, or round two cells, as the lines that it was', () => {
  const band = (cells: string) => `<path fill-rule="evenodd" d="M9.8 9.8h100.4v60.4H9.8z${cells}"/>`;
  expect(gist(box(10, 10, 100, 60, 'fill="silver"') + band('M10.2 10.2h99.6v59.6H10.2z'))[0]).toBe('100x60');
  expect(areaOf(art(band('M10.2 10.2h39.6v59.6H10.2zM50.2 10.2h59.6v59.6H50.2z'))) / 6000).toBeCloseTo(1, 3);
});

const clipped = (clip: string, content: string, units = '') =>
  `<clipPath id="c" ${units}>${clip}</clipPath><g clip-path="url(#c)">${content}</g>`;

test.each([
  ['a shape', clipped(box(20, 0, 30, 200), box(0, 10, 100, 40)), 1200],
  ['two shapes', clipped(box(0, 0, 30, 200) + box(20, 0, 30, 200), box(10, 10, 100, 40)), 1600],
  [
    'a used and moved shape',
    `<defs>${box(0, 0, 30, 200, 'id="r"')}</defs>${clipped('<use href="#r" x="10" transform="scale(2 1)"/>', box(0, 10, 100, 40))}`,
    2400,
  ],
  [
    'shares of its own box',
    clipped(box(0, 0, 0.5, 1), box(20, 10, 100, 40), 'clipPathUnits="objectBoundingBox"'),
    2000,
  ],
  [
    'the even-odd rule',
    clipped('<path clip-rule="evenodd" d="M0 0h200v200H0zM10 20h10v10H10z"/>', box(0, 10, 100, 40)),
    3900,
  ],
  [
    'two clips',
    `<clipPath id="d">${box(0, 0, 200, 20)}</clipPath>${clipped(box(20, 0, 30, 200), box(0, 10, 100, 40, 'clip-path="url(#d)"'))}`,
    300,
  ],
  [
    'a clip under a transform',
    `<g transform="translate(50 0) scale(2)">${clipped(box(0, 0, 10, 90), box(0, 10, 50, 20))}</g>`,
    800,
  ],
])('clips a fill by %s', (_, file, area) => {
  expect(areaOf(art(file))).toBeCloseTo(area, 2);
});

test('leaves the curves of what a clip does not touch, and drops what it hides', () => {
  const drawing = art(
    clipped(
      box(0, 0, 60, 60),
      `<circle cx="30" cy="30" r="30" ${stroked('red')}/>${box(100, 0, 20, 20, stroked('red'))}`,
    ),
  );
  expect([drawing.parts.map(({ source }) => source?.paths[0].curves[0].kind), codes(drawing)]).toEqual([
    ['circle'],
    ['clipped'],
  ]);
});

test('says so where it cannot apply a clip', () => {
  expect(codes(art(clipped('<text>A</text>', box(0, 0, 20, 20))))).toEqual(['unsupported']);
  expect(
    codes(
      art(
        `<clipPath id="c" clip-path="url(#c)">${box(0, 0, 50, 50)}</clipPath>${box(0, 0, 20, 20, 'clip-path="url(#c)"')}`,
      ),
    ),
  ).toEqual(['unsupported']);
});
