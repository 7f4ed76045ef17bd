import { expect, test } from 'vitest';
import { warningHeaders } from './warning-headers.ts';

test('many warnings of one code crowd out no other, and all are counted', () => {
  const others = ['b', 'c', 'd', 'e', 'f'];
  const headers = warningHeaders(
    [...Array(40).fill('a'), ...others].map((code) => ({ code, message: code })),
  );
  const sent = JSON.parse(decodeURIComponent(headers['Offcut-Warnings']));
  expect(sent.map(({ code }) => code)).toEqual(['a', ...others]);
  expect(headers['Offcut-Warning-Count']).toBe('45');
});
