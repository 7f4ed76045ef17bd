import { ringBounds, shapeArea } from '@offcut/geometry';
import type { Job } from '@offcut/model';
import { expect, it } from 'vitest';
import { isEsicup, readEsicup } from './esicup.ts';

function rectangle(id: string, length: number, width: number): string {
  const corners = [
    [0, 0],
    [length, 0],
    [length, width],
    [0, width],
  ];
  const segments = corners.map(([x, y], index) => {
    const [toX, toY] = corners[(index + 1) % 4];
    return `<segment n="${index + 1}" x0=" ${x}.0" y0=" ${y}" x1="${toX}" y1="${toY}"/>`;
  });
  return `<polygon id="${id}"><lines>${segments.join('')}</lines></polygon>`;
}

const component = (id: string, type = 0, offset = 0): string =>
  `<component idPolygon="${id}" type="${type}" xOffset="${offset}" yOffset="${offset}"/>`;
const board = (quantity: number): string =>
  `<piece id="board" quantity="${quantity}">${component('big')}</piece>`;

function instance(lot: string, boards = board(1)): string {
  const polygons = rectangle('big', 1000, 40) + rectangle('plate', 10, 8) + rectangle('window', 2, 2);
  return `<?xml version="1.0"?>\n<nesting xmlns="urn:example:nesting"><problem><boards>${boards}</boards>
    <lot>${lot}</lot></problem><polygons>${polygons}</polygons></nesting>`;
}

const read = (xml: string): Job => readEsicup(new TextEncoder().encode(xml), 'a.xml');
const PIECE = `<piece id="a" quantity="5">${component('plate')}</piece>`;

it('takes one rectangular board as a roll, and keeps the coordinates', () => {
  const angles = '<orientation><enumeration angle="0"/><enumeration angle="180"/></orientation>';
  const xml = instance(`${PIECE}<piece id="b" quantity="2">${angles}${component('plate', 0, 3)}</piece>`);
  const { parts, stock } = read(xml);
  expect(isEsicup(xml)).toBe(true);
  expect(stock).toEqual([{ id: 'roll', kind: 'roll', width: 40 }]);
  expect(parts).toMatchObject([
    { id: 'a', quantity: 5, rotations: [0] },
    { id: 'b', quantity: 2, rotations: [0, 180] },
  ]);
  expect(ringBounds(parts[1].outline)).toEqual({ minX: 3, minY: 3, maxX: 13, maxY: 11 });
});

it('takes several boards as sheets', () => {
  expect(read(instance(PIECE, board(3))).stock).toEqual([
    { id: 'board', kind: 'sheet', length: 1000, width: 40, quantity: 3 },
  ]);
});

it('joins components and cuts out holes', () => {
  const components = component('plate') + component('plate', 0, 4) + component('window', -1, 1);
  const [part] = read(instance(`<piece id="a" quantity="1">${components}</piece>`)).parts;
  expect(part.holes).toHaveLength(1);
  expect(shapeArea(part)).toBeCloseTo(80 + 80 - 24 - 4);
});

it.each([
  [instance(PIECE.replace('plate', 'lost')), 'the polygon "lost"'],
  [instance(PIECE.replace('"5"', '"five"')), 'quantity'],
  [instance(PIECE, ''), 'no board'],
  [instance(PIECE).slice(0, 300), 'a.xml'],
])('refuses a broken instance', (xml, message) => expect(() => read(xml)).toThrow(message));
