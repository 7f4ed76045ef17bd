import { expect, test } from 'vitest';
import { MOST_WIDTHS, widthsBetween } from './widths.ts';

test('both ends are tried once, whatever the step', () => {
  expect(widthsBetween(1600, 1000, 250)).toEqual([1000, 1250, 1500, 1600]);
  expect(widthsBetween(44 * 25.4, 60 * 25.4, 8 * 25.4)).toEqual([1117.6, 1320.8, 1524]);
  expect(widthsBetween(900, 900, 100)).toEqual([900]);
  expect(widthsBetween(1, 1e7, 0.01)).toHaveLength(MOST_WIDTHS + 1);
});
