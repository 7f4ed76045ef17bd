import { partPaths, partWork } from '@offcut/cam';
import { shapeArea } from '@offcut/geometry';
import { expect, it } from 'vitest';
import { readJagua } from './jagua.ts';

const square = (from: number, to: number): number[][] => [
  [from, from],
  [to, from],
  [to, to],
  [from, to],
  [from, from],
];
const simple = { type: 'simple_polygon', data: square(0, 4) };
const holed = { outer: square(0, 10), inner: [square(2, 4)] };
const rectangle = (x: number): object => ({
  type: 'rectangle',
  data: { x_min: x, y_min: 0, width: 30, height: 20 },
});
const item = { id: 0, demand: 1, shape: simple };
const multi = (...data: object[]) => ({ ...item, shape: { type: 'multi_polygon', data } });

it('reads a strip with every kind of shape and rotation', () => {
  const items = [
    { id: 7, demand: 3, shape: simple, allowed_orientations: [0, 180], min_quality: 2 },
    { id: 1, demand: 1, shape: rectangle(5), allowed_orientations: [], min_quality: null },
    { id: 2, demand: 1, shape: { type: 'polygon', data: holed } },
    { id: 3, demand: 1, shape: { type: 'multi_polygon', data: [holed] }, allowed_orientations: null },
    { id: 4, demand: 0, shape: simple },
  ];
  const { parts, stock } = readJagua({ items, strip_height: 40 }, 'a.json');
  expect(stock).toEqual([{ id: 'roll', kind: 'roll', width: 40 }]);
  expect(
    parts.map((part) => [part.id, part.quantity, shapeArea(part), part.rotations, part.minQuality]),
  ).toEqual([
    ['p7', 3, 16, [0, 180], 2],
    ['p1', 1, 600, [0], undefined],
    ['p2', 1, 96, 'free', undefined],
    ['p3', 1, 96, 'free', undefined],
  ]);
  expect(parts[0].outline).toHaveLength(4);
});

it('moves the polygons of an item as one part, and cuts each by itself', () => {
  const { parts } = readJagua(
    { items: [multi(holed, { outer: square(20, 25) })], strip_height: 25 },
    'a.json',
  );
  expect(parts).toHaveLength(1);
  expect(shapeArea(parts[0]) / 121).toBeCloseTo(1, 3);
  expect(partPaths(parts[0]).map(({ role, curves }) => [role, curves.length])).toEqual([
    ['hole', 4],
    ['outline', 4],
    ['outline', 4],
  ]);
  expect(partWork(parts[0]).cutLength).toBe(8 + 40 + 20);
});

it('does not cut through one polygon of an item along another that overlaps it', () => {
  const items = [multi({ outer: square(0, 10) }, { outer: square(5, 15) })];
  expect(partWork(readJagua({ items, strip_height: 25 }, 'a.json').parts[0]).cutLength).toBe(60);
});

it('reads bins as sheets or as shapes with holes and zones', () => {
  const bins = [
    { id: 0, stock: 2, cost: 5, shape: rectangle(0) },
    { id: 1, stock: 1, cost: 4, shape: rectangle(10) },
    {
      id: 2,
      stock: 1,
      cost: 3,
      shape: { type: 'polygon', data: holed },
      zones: [{ quality: 2, shape: simple }],
    },
  ];
  expect(readJagua({ items: [item], bins }, 'a.json').stock).toMatchObject([
    { id: 'bin0', kind: 'sheet', length: 30, width: 20, quantity: 2, cost: 5 },
    { id: 'bin1', kind: 'shape' },
    { id: 'bin2', kind: 'shape', holes: [square(2, 4).slice(0, 4)], zones: [{ quality: 2 }] },
  ]);
});

it('reads strips of a limited length as markers', () => {
  const { stock } = readJagua({ items: [item], strips: { height: 10, max_width: 50 } }, 'a.json');
  expect(stock).toMatchObject([{ kind: 'roll', width: 10, maxLength: 50 }]);
});

it.each([
  [{ items: [item] }, 'strip_height is missing'],
  [{ items: [{ ...item, shape: { type: 'circle' } }] }, 'items[0].shape.type must be'],
  [
    { items: [{ ...item, shape: { ...simple, data: [[0, '1']] } }] },
    'items[0].shape.data[0][1] must be a number',
  ],
  [{ items: [multi()] }, 'items[0].shape.data must list a polygon'],
  [{ items: [multi(holed, { outer: square(20, 20) })] }, /items\[0\].shape.data\[1\].*encloses no area/],
  [{ items: [item], bins: [{ shape: multi(holed, holed).shape }] }, '2 separate polygons'],
])('names the field at fault', (document, message) =>
  expect(() => readJagua(document, 'a.json')).toThrow(message),
);
