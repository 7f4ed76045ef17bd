import { expect, test } from 'vitest';
import { traitsOf } from './traits.ts';

const outline = [
  [0, 0],
  [100, 0],
  [100, 60],
  [0, 60],
];
const circle = { closed: true, curves: [{ kind: 'circle', center: [30, 30], radius: 10 }] };
const digestWith = (path: object): string =>
  traitsOf({ outline, holes: [], source: { paths: [{ ...circle, ...path }], texts: [] } }).digest;

test('a part without operations or depths has the digest that is stored for it', () => {
  expect(['mark', 'outline'].map((role) => digestWith({ role }))).toEqual([
    'DaBGKiNznWbB67xm',
    'YeSZ3LeGw8ATC43Z',
  ]);
});

test('an operation or a depth alone gives another digest', () => {
  const marks = [{}, { operation: 'pocket' }, { operation: 'drill' }, { operation: 'pocket', depth: 3 }];
  const paths = [
    ...marks.map((work) => ({ role: 'mark', ...work })),
    { role: 'outline' },
    { role: 'outline', depth: 18 },
  ];
  expect(new Set(paths.map(digestWith)).size).toBe(paths.length);
});
