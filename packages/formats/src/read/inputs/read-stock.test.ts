import { ringBounds } from '@offcut/geometry';
import type { ShapeStock } from '@offcut/model';
import { expect, it } from 'vitest';
import { readStock, type StockFile } from './read-stock.ts';
import { plate } from './testing/orders.ts';

const read = (text: string, name: string): StockFile => readStock(new TextEncoder().encode(text), name);
const layer = (name: string, shapes: string): string =>
  `<g inkscape:groupmode="layer" inkscape:label="${name}" fill="none" stroke="black">${shapes}</g>`;
const page = (...layers: string[]): string =>
  `<svg xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" width="400mm" height="400mm" viewBox="0 0 400 400">${layers.join('')}</svg>`;
const HIDE = layer(
  'hide',
  '<rect x="50" y="100" width="300" height="200"/><circle cx="200" cy="200" r="5"/>',
);

it('reads one piece from a drawing', () => {
  expect(read(plate(80), 'rack/offcut.svg').stock).toMatchObject([
    { id: 'offcut', kind: 'shape', quantity: 1, zones: [] },
  ]);
});

it('reads holes, and zones that overlap or overhang, in the place where they are drawn', () => {
  const zones = '<rect x="40" y="250" width="60" height="60"/><rect x="90" y="240" width="20" height="20"/>';
  const [hide] = read(page(HIDE, layer('Quality-2', zones)), 'hide.svg').stock as ShapeStock[];
  expect(hide.holes).toHaveLength(1);
  expect(hide.zones.map(({ quality }) => quality)).toEqual([2, 2]);
  const corners = [hide, ...hide.zones].map(({ outline }) => ringBounds(outline));
  expect(corners.map(({ minX, minY }) => [minX, minY].map((value) => Math.round(value) + 0))).toEqual([
    [0, 0],
    [-10, -10],
    [40, 40],
  ]);
});

it('refuses a zone that is not closed', () => {
  const open = layer('quality-1', '<path d="M60 110 h50 v50 h-30"/>');
  expect(() => read(page(HIDE, open), 'hide.svg')).toThrow('"quality-1" is not closed');
});

it('reads JSON as one stock, a list, or an object with a list', () => {
  const sheet = { id: 'a', kind: 'sheet', length: 20, width: 10, quantity: 2 };
  for (const document of [sheet, [sheet], { stock: [sheet] }]) {
    expect(read(JSON.stringify(document), 'rack.json').stock).toEqual([sheet]);
  }
  expect(read('{"stock": []}', 'rack.json').warnings).toMatchObject([{ code: 'no-stock' }]);
});

it('warns that the names in a legacy code page are a guess', () => {
  const text = JSON.stringify({ id: 'Rest Öl', kind: 'sheet', length: 100, width: 50 });
  expect(readStock(Buffer.from(text, 'latin1'), 'rack.json')).toMatchObject({
    stock: [{ id: 'Rest Öl' }],
    warnings: [{ code: 'encoding-assumed' }],
  });
  expect(readStock(Buffer.from(text, 'utf16le'), 'rack.json').warnings).toEqual([]);
});

it('finds a zone in a group of any depth', () => {
  const zone = '<g id="all"><g id="quality-2"><rect x="60" y="110" width="50" height="50"/></g></g>';
  const { stock } = read(page(HIDE, zone), 'hide.svg');
  expect(stock).toMatchObject([{ holes: [expect.any(Array)], zones: [{ quality: 2 }] }]);
});
