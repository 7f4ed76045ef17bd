import { expect, test } from 'vitest';
import { parseLength, parseUnit } from './units.ts';

test.each([
  ['3', 3],
  ['48in', 1219.2],
  ['48"', 1219.2],
  [' 1.2 M ', 1200],
  ['.5cm', 5],
  ['1/8in', 3.175],
  ['1 1/2 inches', 38.1],
  ['8ft', 2438.4],
])('%s is %d mm', (text, millimetres) => {
  expect(parseLength(text)).toBe(millimetres);
});

test.each(['', 'in', '-3', '3 furlongs', '1/0', '1e999', '0x10'])('"%s" is not a length', (text) => {
  expect(() => parseLength(text)).toThrow('is not a length');
});

test('a comma is refused, since it may separate thousands', () => {
  expect(() => parseLength('1,250')).toThrow('Write decimals with a point');
});

test('units are named in any usual way', () => {
  expect(['MM', 'inch', 'metres'].map(parseUnit)).toEqual(['mm', 'in', 'm']);
  expect(() => parseUnit('constructor')).toThrow('Use one of mm, cm');
});
