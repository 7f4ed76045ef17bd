import { at, PLATE, rectangle, repeated, type Sample, sample } from '@offcut/cam/testing';
import { expect, test } from 'vitest';
import type { WriteOptions } from '../output.ts';
import { written } from '../testing/written.ts';

async function rowsOf(laid: Sample, options?: WriteOptions): Promise<Record<string, string>[]> {
  const text = (await written(laid, 'nest.csv', options)).toString();
  expect(text).toMatch(/^\ufeffrecord,.*\r\n$/s);
  const cellsOf = (line: string): string[] =>
    [...`${line},`.matchAll(/(?:"((?:[^"]|"")*)"|([^,"]*)),/g)].map(
      ([, quoted, plain]) => plain ?? quoted.replaceAll('""', '"'),
    );
  const [header, ...rows] = text.slice(1, -2).split('\r\n').map(cellsOf);
  for (const row of rows) expect(row).toHaveLength(header.length);
  return rows.map((row) => Object.fromEntries(header.map((name, column) => [name, row[column]])));
}

const TILE = { id: 'tile', quantity: 7, outline: rectangle(254, 127) };
const PAIR = [at('tile', 0, 0), at('tile', 508, 0, 0, true)];

test('lists placements, sheets, parts, what is missing and the totals', async () => {
  const laid = repeated(sample([TILE], PAIR, { stock: [{ ...PLATE, cost: 80 }] }), [3]);
  expect(await rowsOf(laid)).toMatchObject([
    { record: 'placement', sheet: '1', repeat: '3', part: 'tile', x: '0', mirrored: 'no', unit: 'mm' },
    { record: 'placement', x: '508', mirrored: 'yes' },
    { record: 'sheet', quantity: '2', utilization: '0.129032', cut_length: '1524', pierces: '2', cost: '80' },
    { record: 'part', part: 'tile', quantity: '6', part_area: '32258' },
    { record: 'unplaced', quantity: '1', reason: 'no room left on the stock' },
    { record: 'total', repeat: '3', quantity: '6', scrap_area: '1306452', cut_length: '4572', cost: '240' },
  ]);
});

test('follows the unit and common-line cutting', async () => {
  const total = (await rowsOf(sample([TILE], PAIR), { unit: 'in', commonLine: true })).at(-1);
  expect(total).toMatchObject({
    unit: 'in',
    part_area: '100',
    cut_length: '55',
    common_line_saved: '5',
    cost: '',
  });
});

test.each([
  ['=SUM(A1)', "'=SUM(A1)"],
  ['+1', "'+1"],
  ['-x', "'-x"],
  ['@a', "'@a"],
  [' =a', "' =a"],
  ['＝a', "'＝a"],
  ['a;=b', "a;'=b"],
  ['007', "'007"],
  ['1E5', "'1E5"],
  ['3-4', "'3-4"],
  ['MAR1', "'MAR1"],
  ['1234567890123456', "'1234567890123456"],
  ['12', '12'],
  ['marker', 'marker'],
  ['a, "b" Ж', 'a, "b" Ж'],
])('the name %s stays text', async (id, cell) => {
  const [row] = await rowsOf(sample([{ ...TILE, id }], [at(id, 0, 0)]));
  expect(row.part).toBe(cell);
});
