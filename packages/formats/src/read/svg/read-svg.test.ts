import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { areaOf, codes, curvesOf, kindsOf, read, shapes, svg, warningOf } from '../testing/drawings.ts';

const PLATE = '<rect width="100" height="50"/>';
const UNPAINTED_PAGE = 'width="200mm" viewBox="0 0 200 200"';

test.each([
  ['<path d="m10 10h20v10H10z"/>', 200, 'line line line line'],
  ['<path d="M0 0a10 10 0 1120 0z"/>', 50 * Math.PI, 'arc line'],
  ['<path d="M0 0A1 2 0 0 0 20 0Z"/>', 100 * Math.PI, 'ellipse line'],
  ['<path d="M0 0Q15 15 30 0T60 0V-20H0z"/>', 1200, 'spline spline line line line'],
  ['<path d="M0 0C0 10 20 10 20 0S40-10 40 0V20H0z"/>', 800, 'spline spline line line line'],
  ['<rect width="20" height="10" ry="9" rx="5"/>', 100 + 25 * Math.PI, 'line arc arc line arc arc'],
  ['<circle r="1cm" transform="scale(.254)"/>', 9.6 ** 2 * Math.PI, 'circle'],
  ['<circle r="10" transform="skewX(30)"/>', 100 * Math.PI, 'ellipse'],
  ['<ellipse rx="10%" ry="5"/>', 100 * Math.PI, 'ellipse'],
  ['<polyline points="0,0 20,0 20,10"/><line x1="20" y1="10"/>', 100, 'line line line'],
  ['<polygon points="0 0 20 0 20 10" style="transform: scale(2) translate(1px, 0)"/>', 400, 'line line line'],
])('reads %s', (content, area, kinds) => {
  const drawing = read(svg(content));
  expect(areaOf(drawing)).toBeCloseTo(area, 0);
  expect(kindsOf(drawing.parts[0]).join(' ')).toBe(kinds);
});

test('turns y up, follows nested transforms, and keeps text upright', () => {
  const hole = '<g transform="translate(30)"><circle cx="10" r="2" transform="rotate(90 0 0)"/></g>';
  const label =
    '<text x="50" y="20" font-size="5" fill="red" text-anchor="end">A <tspan>1</tspan><tspan x="50" dy="8">B</tspan></text>';
  const [part] = read(svg(PLATE + hole + label)).parts;
  expect(curvesOf(part, 'hole')).toMatchObject([{ center: [expect.closeTo(30), expect.closeTo(40)] }]);
  expect(part.source?.texts).toEqual(
    [
      ['A 1', 30],
      ['B', 22],
    ].map(([text, y]) => ({
      text,
      at: [expect.closeTo(50), expect.closeTo(Number(y))],
      height: expect.closeTo(3.6),
      rotation: 0,
      anchor: 'end',
      color: '#ff0000',
    })),
  );
});

test('draws symbols and nested pages at their size, and definitions only where used', () => {
  const symbol = '<symbol id="s" viewBox="0 0 2 1"><rect width="2" height="1"/></symbol>';
  const uses = '<use xlink:href="#s" width="40" height="40"/><use href="#s" x="50" width="40" height="20"/>';
  const nested =
    '<svg y="100" width="30" height="10" viewBox="0 0 1 1" preserveAspectRatio="none"><rect width="1" height="1"/></svg>';
  expect(shapes(read(svg(`<defs>${PLATE}</defs>${symbol}${uses}${nested}`)))).toEqual([
    '2 of 40x20',
    '30x10',
  ]);
});

describe('sizes', () => {
  const SQUARE = '<rect width="360" height="360"/>';

  test.each([
    ['width="2in" height="2in" viewBox="0 0 720 720"', '25.4x25.4', false],
    ['width="10cm" height="20cm" viewBox="0,0,1000,1000"', '36x36', false],
    ['width="720pt" viewBox="0 0 720 720"', '127x127', false],
    ['width="100%" viewBox="0 0 720 720"', '95.3x95.3', true],
    ['width="1440" viewBox="0 0 720 720"', '190.5x190.5', true],
    ['width="210mm" height="297mm" inkscape:version="0.48.4 r9939"', '101.6x101.6', true],
    ['inkscape:version="0.92.1"', '95.3x95.3', true],
    ['data-name="Layer 1" viewBox="0 0 720 720"', '127x127', true],
  ])('%s gives %s', (attributes, size, isAssumed) => {
    const drawing = read(svg(SQUARE, attributes));
    expect(areaOf(drawing) ** 0.5).toBeCloseTo(Number.parseFloat(size), 0);
    expect(codes(drawing)).toEqual(isAssumed ? ['unit-assumed'] : []);
  });

  test('a given unit is that of the numbers in the file', () => {
    expect(shapes(read(svg(SQUARE, 'width="50" viewBox="0 0 500 500"'), { unit: 'mm' }))).toEqual([
      '360x360',
    ]);
  });

  test("reads Illustrator's pixels, entities and switch", () => {
    const head =
      '<!-- Generator: Adobe Illustrator 15 --><!DOCTYPE svg [<!ENTITY st0 "fill:none;stroke:#00F">]>';
    const body = `<switch><foreignObject requiredExtensions="x"/><g id="Cut_x20_1" style="&st0;">${SQUARE}</g></switch>`;
    const drawing = read(head + svg(body, ''));
    expect(shapes(drawing)).toEqual(['127x127']);
    expect(curvesOf(drawing.parts[0], 'outline')[0]).toMatchObject({ color: '#0000ff', layer: 'Cut 1' });
  });
});

describe('styles', () => {
  test('cascade by specificity, order and importance', () => {
    const css = `<style><![CDATA[ /* { */ circle, .none {stroke: red} g > .a {stroke: rgb(0, 100%, 0)} .a {stroke: blue}
      #d {stroke: hsl(60, 100%, 50%) !important} @media print { circle {display: none} } ]]></style>`;
    const holes = [
      'stroke="white"',
      'class="b a"',
      'style="stroke: currentColor" color="teal"',
      'id="d" style="stroke: red"',
    ];
    const circles = holes.map(
      (attributes, index) => `<circle cx="${10 + 10 * index}" cy="9" r="2" ${attributes}/>`,
    );
    const [part] = read(svg(`${css}${PLATE}<g>${circles.join('')}</g>`)).parts;
    expect(curvesOf(part, 'hole').map(({ color }) => color)).toEqual([
      '#ff0000',
      '#00ff00',
      '#008080',
      '#ffff00',
    ]);
  });

  test('hide elements', () => {
    const dot = (x: number, attributes = ''): string => `<circle cx="${x}" cy="9" r="2" ${attributes}/>`;
    const hidden = `<g display="none">${dot(10, 'display="inline"')}</g>${dot(20, 'opacity="0"')}${dot(30, 'stroke="none"')}`;
    const drawing = read(
      svg(`${PLATE}${hidden}<g visibility="hidden">${dot(40)}${dot(50, 'visibility="visible"')}</g>`),
    );
    expect([shapes(drawing), codes(drawing)]).toEqual([['100x50 with 1'], ['hidden', 'not-cut']]);
  });

  test('a white page background is no part', () => {
    expect(shapes(read(svg(`<rect width="100%" height="100%" fill="#fff" stroke="none"/>${PLATE}`)))).toEqual(
      ['100x50'],
    );
  });

  test("Inkscape's layers and their sublayers can be marks", () => {
    const layer = (name: string, content: string): string =>
      `<g inkscape:groupmode="layer" inkscape:label="${name}">${content}</g>`;
    const [part] = read(
      svg(layer('Ebene 1', PLATE) + layer('Gravur', layer('Logo', '<circle cx="9" cy="9" r="2"/>'))),
    ).parts;
    expect([curvesOf(part, 'outline')[0].layer, curvesOf(part, 'mark')[0].layer]).toEqual([
      'Ebene 1',
      'Gravur',
    ]);
  });
});

test.each([
  ['M0 0h40v40H0zM10 10h20v20H10z', '', 1600],
  ['M0 0h40v40H0zM10 10v20h20V10z', '', 1200],
  ['M0 0h40v40H0zM10 10h20v20H10z', 'fill-rule="evenodd"', 1200],
  ['M0 0h40v40H0zM10 10h20v20H10z', 'stroke="red"', 1200],
  ['M0 0h40v40H0zM30 10h20v20H30z', '', 1800],
  ['M0 0h40v40H0', '', 1600],
])('the filled path %s %s has the area %d', (data, attributes, area) => {
  expect(areaOf(read(svg(`<path d="${data}" ${attributes}/>`, UNPAINTED_PAGE)))).toBeCloseTo(area, 1);
});

test("reports what it cannot read, and open lines in the file's own coordinates", () => {
  const others = '<image href="a.png"/><path d="M0 0L5"/><g mask="url(#c)"/><path d="M120 30l10 5"/>';
  const drawing = read(svg(PLATE + others));
  expect(codes(drawing)).toEqual(['unsupported', 'damaged', 'unsupported', 'open-contour']);
  expect(warningOf(drawing, 'open-contour')?.at).toEqual([
    [120, 30],
    [130, 35],
  ]);
});

test.each([
  ['UTF-16', 'utf-16'],
  ['ISO-8859-2', 'iso-8859-2'],
  ['UTF-16', 'utf-8'],
])('reads a file that declares %s and is in %s', (declared, encoding) => {
  const file = svg(`<g id="Łuk">${PLATE}</g>`);
  expect(read(iconv.encode(`<?xml version="1.0" encoding="${declared}"?>${file}`, encoding))).toEqual(
    read(file),
  );
});

test.each([
  ['Illustrator', '', '25.4x25.4'],
  ['Inkscape', ' standalone="no"', '19.1x19.1'],
])('takes the pixel of %s, which saved last, from a file that names both', (_, standalone, size) => {
  const head = `<?xml version="1.0" encoding="utf-8"${standalone}?><!-- Generator: Adobe Illustrator 24.0 -->`;
  const file = head + svg('<rect width="72" height="72"/>', 'viewBox="0 0 99 99" inkscape:version="1.2"');
  expect(shapes(read(file))).toEqual([size]);
});
