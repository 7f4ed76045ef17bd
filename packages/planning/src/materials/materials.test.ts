import { expect, test } from 'vitest';
import { materialLabel } from './label.ts';
import { MaterialIndex } from './material-index.ts';
import { usualDensity } from './metals.ts';
import { readThickness } from './thickness.ts';

test.each([
  ['3', 3],
  ['3,0 mm', 3],
  ['3mm', 3],
  ['1,250', 1.25],
  ['t=2.5', 2.5],
  ['３ｍｍ', 3],
  ['0.3 cm', 3],
  ['3/4', 19.05],
  ['1/8"', 3.175],
  ['1/8″', 3.175],
  ['1 1/2 in', 38.1],
  ['1½"', 38.1],
  ['¾', 19.05],
  ['.25 in thick', 6.35],
])('the thickness %s is %d mm', (text, millimetres) => {
  expect(readThickness(text)).toBeCloseTo(millimetres, 9);
});

test('a bare thickness is in the given unit', () => {
  expect(readThickness('0.125', '', 'in')).toBe(3.175);
});

test.each([
  ['16 ga', 'Mild steel', 0.0598],
  ['10GA', 'A36', 0.1345],
  ['16 gauge', 'Stainless steel', 0.0625],
  ['#20', '304 2B', 0.0375],
  ['16ga', 'Galvanized steel', 0.0635],
  ['30 ga', 'galv', 0.0157],
  ['16 ga', 'Aluminum', 0.0508],
  ['10 ga', '5052-H32', 0.1019],
])('%s of %s is %d in', (text, metal, inches) => {
  expect(readThickness(text, metal)).toBeCloseTo(25.4 * inches, 2);
});

test.each([
  ['16 ga', '', /another thickness in each metal/],
  ['16 ga', 'Copper', /another thickness in each metal/],
  ['16 ga', 'Steel-look laminate', /another thickness in each metal/],
  ['60 ga', 'Steel', /no gauge that this metal/],
  ['0', '', /not a thickness/],
  ['-3', '', /not a thickness/],
  ['3-4', '', /not a thickness/],
  ['thin', '', /not a thickness/],
])('%s of "%s" is refused', (text, material, cause) => {
  expect(() => readThickness(text, material)).toThrow(cause);
});

test('a density is suggested only for a metal', () => {
  expect(['S355J2', 'AlMg3', 'Walnut', 'Oak ply'].map(usualDensity)).toEqual([
    7850,
    2700,
    undefined,
    undefined,
  ]);
});

const SHOP = new MaterialIndex([
  { name: 'S235', thickness: 3, spellings: [{ name: 'St37' }] },
  { name: 'S235', thickness: 10 },
  { name: 'S275', thickness: 3 },
  { name: 'Oak', thickness: 18 },
  { name: 'Birch ply', thickness: 19, spellings: [{ name: 'Baltic', thickness: 19.05 }] },
  { name: 'HDF 6' },
  { name: 'Aluminium 5083', thickness: 3.175 },
]);

test.each([
  ['s235 ', 3, 'S235, 3 mm'],
  ['Ｓ２３５', 10, 'S235, 10 mm'],
  ['S235 t=10', undefined, 'S235, 10 mm'],
  ['ST37', 3, 'S235, 3 mm'],
  ['Oak 18', undefined, 'Oak, 18 mm'],
  ['18mm oak', 18, 'Oak, 18 mm'],
  ['hdf', 6, 'HDF 6'],
  ['HDF  6', 6, 'HDF 6'],
  ['Baltic 3/4"', undefined, 'Birch ply, 19 mm'],
  ['aluminium 5083', 3.18, 'Aluminium 5083, 3.175 mm'],
])('%s of %s mm is %s', (name, thickness, label) => {
  expect(materialLabel(SHOP.find({ name, thickness }))).toBe(label);
});

test.each([
  ['S235JR', 3, ['S235, 3 mm']],
  ['S 235', 10, ['S235, 10 mm']],
  ['S235', undefined, ['S235, 3 mm', 'S235, 10 mm']],
  ['Brich ply', 19, ['Birch ply, 19 mm']],
  ['Birch ply', 19.05, ['Birch ply, 19 mm']],
  ['5083', 3.2, ['Aluminium 5083, 3.175 mm']],
  ['Oak 18', 12, []],
  ['St37', 10, []],
  ['S355', 3, []],
  ['S235', 4, []],
  ['Ash', 18, []],
])('%s of %s mm is not known, and is near %j', (name, thickness, near) => {
  expect(SHOP.find({ name, thickness })).toBeUndefined();
  expect(SHOP.near({ name, thickness }).map((each) => materialLabel(each))).toEqual(near);
});

test('a name without a thickness stands for a material only if there is one', () => {
  expect(SHOP.findOnly({ name: 'oak' })?.thickness).toBe(18);
  expect(SHOP.findOnly({ name: 'S235' })).toBeUndefined();
  expect(SHOP.findOnly({ name: 'Teak' })).toBeUndefined();
  expect(SHOP.findOnly({ name: 'Oak', thickness: 12 })).toBeUndefined();
});
