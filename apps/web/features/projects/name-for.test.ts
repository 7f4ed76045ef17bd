import { expect, test } from 'vitest';
import { nameFor } from './name-for.ts';

test('a project is named after its folder, its only file, or the moment', () => {
  const now = new Date(2027, 0, 5, 9, 30);
  expect(nameFor(['Gate v1.2/post.dxf', 'Gate v1.2/hinges/leaf.dxf'], now)).toBe('Gate v1.2');
  expect(nameFor(['order 1042.zip'], now)).toBe('order 1042');
  for (const paths of [[], ['a.dxf', 'b.dxf'], ['.dxf']])
    expect(nameFor(paths, now)).toBe('Order of 5 Jan 2027, 09:30');
});
