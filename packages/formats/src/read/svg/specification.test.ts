// Rules of SVG 2 and CSS that drawing programs seldom exercise.
import { pointBounds } from '@offcut/geometry';
import { flattenCurve } from '@offcut/geometry/curves';
import { expect, test } from 'vitest';
import { readSketch } from '../read-sketch.ts';
import { Report, rounded } from '../report.ts';
import { areaOf, codes, read, shapes, svg } from '../testing/drawings.ts';

/** The box of each figure that shows, as `left top right bottom` in user units. */
function boxes(content: string): string[] {
  const { figures } = readSketch(Buffer.from(svg(content)), {}, new Report('a.svg'));
  return figures
    .filter(({ hidden, standby }) => !hidden && !standby)
    .map(({ curves }) => pointBounds(curves.flatMap((curve) => flattenCurve(curve, 1e-3))))
    .map(({ minX, minY, maxX, maxY }) =>
      [minX, -maxY, maxX, -minY].map((side) => rounded(side, 1)).join(' '),
    );
}

const rect = (attributes = ''): string => `<rect width="20" height="10" ${attributes}/>`;
const RECT = '0 0 20 10';
const OTHER = '<circle r="99"/>';

test.each([
  ['numbers with leading zeros', '<path d="M00 00H020V010.0H0z"/>', RECT],
  ['numbers without separators', '<path d="M0-0l.2e2.0 0+1e1z"/>', RECT],
  ['a comma before a command', '<path d="M0,0, L20,0, 20,10, z"/>', RECT],
  ['a smooth curve after one of another degree', '<path d="M0 0Q5 0 10 10S20 10 20 10"/>', RECT],
  ['em as the font size', '<g font-size="10"><rect width="2em" height="1em"/></g>', RECT],
  ['geometry in a style', `<style>rect{x:5px}</style>${rect('style="width:30px"')}`, '5 0 35 10'],
  ['path data in a style', `<path d="M0 0h9" style="d:path('M0 0h20v10z')"/>`, RECT],
  ['a negative radius as absent', '<ellipse rx="-9" ry="5"/>', '-5 -5 5 5'],
  ['units in a transform', rect('style="transform:translate(1in,10%) rotate(.25turn)"'), '86 20 96 40'],
  ['skew with two angles', rect('style="transform:skew(45deg,45deg) scale(50%,1)"'), '0 0 20 20'],
  ['single transforms', rect('style="scale:2 1;rotate:90deg;translate:10px"'), '0 0 10 40'],
  [
    "a transform about the shape's own box",
    rect('x="40" style="transform:rotate(90deg);transform-origin:center;transform-box:fill-box"'),
    '45 -5 55 15',
  ],
  [
    'a sliced view box',
    `<svg width="40" height="40" viewBox="0 0 20 10" preserveAspectRatio="xMaxYMin slice">${rect()}</svg>`,
    '-40 0 40 40',
  ],
  ['a viewport of no size as hidden', `${rect()}<svg width="0" viewBox="0 0 9 9">${OTHER}</svg>`, RECT],
  ['a view box of no size as hidden', `${rect()}<svg viewBox="0 0 0 9">${OTHER}</svg>`, RECT],
  ['a symbol whatever its display', `<symbol id="s" display="none">${rect()}</symbol><use href="#s"/>`, RECT],
  [
    'href before xlink:href',
    `<defs>${rect('id="a"')}<circle id="b" r="9"/></defs><use xlink:href="#b" href="#a"/>`,
    RECT,
  ],
  ['an escaped href', `<defs>${rect('id="é"')}</defs><use href="#%C3%A9"/>`, RECT],
  [
    'a switch by language',
    `<switch><g systemLanguage="de">${OTHER}</g>${rect('systemLanguage="fr, en-GB"')}</switch>`,
    RECT,
  ],
  ['a condition outside a switch', `${rect()}<g requiredExtensions="x">${OTHER}</g>`, RECT],
  ['a style sheet for print', `<style media="print">rect{display:none}</style>${rect()}`, RECT],
  ['a list of media', `<style>@media print, screen{circle{display:none}}</style>${rect()}${OTHER}`, RECT],
  ['initial and unset', `${rect('style="stroke:unset"')}<g style="stroke:initial">${OTHER}</g>`, RECT],
  [
    'a clear colour as no paint',
    `${rect('stroke="rgb(9,0,0)"')}<g stroke="rgba(0,0,0,0)" fill="#fff0">${OTHER}</g>`,
    RECT,
  ],
])('reads %s', (_, content, box) => expect(boxes(content)).toEqual([box]));

test.each([
  ['<path d="M0 0h20v10H0zM5 5L"/>', 200, 'damaged'],
  ['<polygon points="0 0 20 0 20 10 0"/>', 100, 'damaged'],
  ['<polygon points="0 0 20 0 20 10 L0 10"/>', 100, 'damaged'],
  [`${rect()}<circle cx="5" cy="5" r="-2"/>`, 200, 'damaged'],
  ['<path d="M0 0h20v10z" marker-end="url(#arrow)"/>', 100, 'unsupported'],
  [`<g style="transform:rotate(9deg);transform-box:fill-box">${rect()}</g>`, 200, 'unsupported'],
  [`<style>@layer a{rect{display:none}}</style>${rect()}`, 200, 'unsupported'],
])('reads %s with the area %d and the warning %s', (content, area, code) => {
  const drawing = read(svg(content));
  expect([areaOf(drawing), codes(drawing)]).toEqual([expect.closeTo(area), [code]]);
});

test("takes the page's size from its style, where the attributes give none", () => {
  expect(shapes(read(svg(rect(), 'width="100%" style="width:50mm" viewBox="0 0 100 100"')))).toEqual([
    '10x5',
  ]);
});
