import { expect, test } from 'vitest';
import { suggestColumns } from './suggest-columns.ts';

function suggested(...rows: string[][]): (string | undefined)[] {
  const columns = rows[0].map((_, at) => ({
    header: `Column ${at + 1}`,
    meaning: null,
    cells: rows.map((row) => row[at]),
  }));
  const answers = suggestColumns(columns);
  return columns.map(({ header }) => answers.get(header));
}

test('three numbers are two sizes and a quantity, which is first only if it is the least', () => {
  expect(suggested(['Side', '720', '560,5', '2', 'Oak'])).toEqual([
    'name',
    'length',
    'width',
    'quantity',
    undefined,
  ]);
  expect(suggested(['2', '720', '560'], ['4', '300', '80'])).toEqual(['quantity', 'length', 'width']);
  expect(suggested(['20', '30', '500'], ['400', '300', '8'])).toEqual(['length', 'width', 'quantity']);
});

test('four numbers are left to the user', () => {
  expect(suggested(['720', '560', '18', '2'])).toEqual([undefined, undefined, undefined, undefined]);
});
