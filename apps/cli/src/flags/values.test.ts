import { expect, it } from 'vitest';
import { count, flagValue, rotations, sizes, widths } from './values.ts';

it('gives lengths without a unit the unit of the last', () => {
  expect(sizes(['96', '48in'])).toEqual([2438.4, 1219.2]);
  expect(sizes(['2m', '500mm'])).toEqual([2000, 500]);
  expect(sizes(['2m', '500'])).toEqual([2000, 500]);
});

it('takes a decimal comma in a size, unless it could divide a list', () => {
  expect([sizes(['2,5', '1,2m']), sizes(['0,75m']), widths('1,2..1,4m:0,1')]).toEqual([
    [2500, 1200],
    [750],
    [1200, 1300, 1400],
  ]);
  for (const text of ['54,60in', '1400,1500']) expect(() => sizes([text])).toThrow('one length or two');
  expect(() => widths('1400,1500..1600:50')).toThrow('one length or two');
});

it('reads lists and ranges of widths', () => {
  expect(widths('1600,1400,1600')).toEqual([1400, 1600]);
  expect(widths('1.4..1.6m:100mm')).toEqual([1400, 1500, 1600]);
  expect(widths('58..60in:1')).toEqual([1473.2, 1498.6, 1524]);
});

it.each([
  ['1400..1600', 'Add the step'],
  ['1600..1400:50', 'smaller width first'],
  ['1..9000:1', 'larger step'],
  ['1400,0', 'above 0'],
])('refuses the widths %s', (text, message) => expect(() => widths(text)).toThrow(message));

it('reads rotations', () => {
  expect(['free', '0, 180', '22.5'].map(rotations)).toEqual(['free', [0, 180], [22.5]]);
  expect(() => rotations('0,,90')).toThrow('angles');
});

it.each(['', '0', '2.5', '0x10', 'many'])('names the flag when it refuses the count %j', (text) =>
  expect(() => flagValue('--quantity', text, count)).toThrow(`--quantity ${text}: Give a whole number`),
);
