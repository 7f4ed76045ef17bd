import { expect, test } from 'vitest';
import { pagesText, parsePages } from './page-numbers.ts';

test('pages are read as a print dialog reads them, and written back in short', () => {
  expect(parsePages(' 7, 1 3 – 5;4')).toEqual([1, 3, 4, 5, 7]);
  expect(pagesText([1, 3, 4, 5, 7])).toBe('1, 3-5, 7');
  expect(parsePages('')).toEqual([]);
});

test.each(['0', '5-3', 'two', '1.5', '2-', '1-99999999'])('%s is no list of pages', (text) => {
  expect(parsePages(text)).toBeUndefined();
});
