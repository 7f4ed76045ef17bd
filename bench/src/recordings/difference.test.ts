import { expect, test } from 'vitest';
import { firstDifference } from './difference.ts';

test.each([
  [{ a: [1, { b: 2 }] }, { a: [1, { b: 2, added: 3 }] }, undefined],
  [{ a: [1, { b: 2 }] }, { a: [1, { b: 2.0000001 }] }, '.a.1.b: 2 became 2.0000001'],
  [{ a: [1] }, { a: [1, 2] }, '.a.length: 1 became 2'],
  [{ a: { b: 1 } }, { error: 'no' }, '.a: {"b":1} became undefined'],
])('%j against %j', (before, after, difference) => {
  expect(firstDifference(before, after)).toBe(difference);
});
