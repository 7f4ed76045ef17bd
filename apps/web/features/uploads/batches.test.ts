import { expect, test } from 'vitest';
import { batchesOf } from './batches.ts';
import { tidied } from './dropped-files.ts';

const file = (path, size = 10) => ({ path, file: { size } });
const drawings = (count, size?) => Array.from({ length: count }, (_, index) => file(`${index}.dxf`, size));
const sizes = ({ batches }) => batches.map((batch) => batch.length);

test('drawings go a few at a time, but all together with their parts list', () => {
  expect(sizes(batchesOf(drawings(25), 1e6))).toEqual([10, 10, 5]);
  expect(sizes(batchesOf([file('order.xlsx'), ...drawings(25)], 1e6))).toEqual([26]);
});

test('no request is over the limit, and a list comes after its drawings', () => {
  const split = batchesOf([file('order.csv'), file('huge.dxf', 2e6), ...drawings(3, 4e5)], 1e6);
  expect(split.batches.map((batch) => batch.map(({ path }) => path))).toEqual([
    ['0.dxf', '1.dxf'],
    ['2.dxf', 'order.csv'],
  ]);
  expect(split.tooLarge).toEqual([file('huge.dxf', 2e6)]);
});

test('litter in folders is left out, and files of one name are all kept', () => {
  const paths = [
    'a/.DS_Store',
    'a/__MACOSX/b.dxf',
    'a/~$list.xlsx',
    'a/p10.dxf',
    'a/p2.dxf',
    'x.dxf',
    'x.dxf',
    '.work/y.svg',
  ];
  expect(tidied(paths.map((path) => file(path))).map(({ path }) => path)).toEqual([
    '.work/y.svg',
    'a/p2.dxf',
    'a/p10.dxf',
    'x (2).dxf',
    'x.dxf',
  ]);
});
