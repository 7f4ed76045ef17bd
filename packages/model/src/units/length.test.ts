import { expect, test } from 'vitest';
import { parseLength, readLength } from './length.ts';
import { parseUnit } from './unit.ts';

test.each([
  // Text, then millimetres where a bare number is in millimetres, and where it is in inches.
  ['3', 3, 76.2],
  ['+3', 3, 76.2],
  ['3.', 3, 76.2],
  ['.5', 0.5, 12.7],
  ['1.500', 1.5, 38.1],
  [' 1,5 ', 1.5, 38.1],
  [',5', 0.5, 12.7],
  ['0,125', 0.125, 3.175],
  ['1500,250', 1500.25, 38106.35],
  ['1e3', 1000, 25400],
  ['1.1E-2', 0.011, 0.2794],
  ['1 1/2', 1.5, 38.1],
  ['1-1/2', 1.5, 38.1],
  ['1 - 1/2', 1.5, 38.1],
  ['3/04', 0.75, 19.05],
])('the bare number %j is %d mm, or in inches %d mm', (text, mm, inInches) => {
  expect([parseLength(text), readLength(text, 'in')]).toEqual([mm, inInches]);
});

test.each([
  ['12MM', 12],
  ['.5cm', 5],
  [' 1.2 M ', 1200],
  ['1,5 metres', 1500],
  ['1e-3m', 1],
  ['48in', 1219.2],
  ['48"', 1219.2],
  ['48”', 1219.2],
  ['48″', 1219.2],
  ['1/8in', 3.175],
  ['1 1/2 inches', 38.1],
  ['4 feet', 1219.2],
  ["4'", 1219.2],
  ['4’', 1219.2],
  ['8ft', 2438.4],
  ['2 yd', 1828.8],
  ['72pt', 25.4],
  ['96 px', 25.4],
])('%j is %d mm, whatever a bare number is in', (text, mm) => {
  expect([parseLength(text), readLength(text, 'in')]).toEqual([mm, mm]);
});

test.each([
  ['-3', -3],
  ['−1,5', -1.5],
  ['-1 1/2 in', -38.1],
])('%j is %d mm as a position, and no size', (text, mm) => {
  expect(readLength(text)).toBe(mm);
  expect(() => parseLength(text)).toThrow('Give a number, 0 or more');
});

test.each([
  '',
  'in',
  '.',
  'wide',
  '3 furlongs',
  '2 constructor',
  '1/0',
  '0/0',
  '1e999',
  '0x10',
  '1 250',
  '1.2.3',
  '4\' 6"',
])('%j is not a length', (text) => {
  expect(readLength(text)).toBeUndefined();
  expect(() => parseLength(text)).toThrow('is not a length. Give a number');
});

test.each(['1,500', '12,500 mm', '-1,500', '1,500e0', '1.250,5', '1,250.5', '1,250,000'])(
  'the comma of %j may separate thousands, and is not guessed at',
  (text) => {
    expect(readLength(text)).toBeUndefined();
    expect(() => parseLength(text)).toThrow('Write decimals with a point');
  },
);

test('units are named in any usual way', () => {
  expect(['MM', 'inch', 'metres'].map(parseUnit)).toEqual(['mm', 'in', 'm']);
  expect(() => parseUnit('constructor')).toThrow('Use one of mm, cm');
});
