import { expect, it } from 'vitest';
import type { Input } from '../inputs/input.ts';
import { readInput } from '../inputs/read-input.ts';
import {
  codes,
  fileOf,
  folderOf,
  plate,
  quantities,
  sheetRow,
  workbookOf,
} from '../inputs/testing/orders.ts';

const folder = folderOf({ 'a.svg': plate(50), 'b.svg': plate(60), 'c.svg': plate(70) });
const HEADER = 'File|Qty|Rotation|Mirror|Note';

/** Each row has its cells between bars. */
function read(rows: readonly string[], ...merged: string[]): Promise<Input> {
  const xml = rows.map((row) => sheetRow(...row.split('|'))).join('');
  return readInput(fileOf('parts.xlsx', workbookOf([['name="Parts"', xml, merged]])), { folder });
}
const turns = ({ parts }: Input): string[] => parts.map(({ rotations }) => String(rotations));

it('applies a merged rule to its rows and no further, whatever lies hidden under it', async () => {
  const input = await read([HEADER, 'a.svg|1|0 180', '', 'b.svg|2|free', 'c.svg|3'], 'C2:C4');
  expect([turns(input), codes(input)]).toEqual([['0,180', '0,180', '0,90,180,270'], []]);
});

it.each<[string, string[], string[], string[], string[]]>([
  ['a tall row once', ['a.svg|4', ''], ['A2:A3', 'B2:B3'], ['4 a'], []],
  [
    'a file and quantity over two notes once',
    ['a.svg|4|||x', '||||y'],
    ['A2:A3', 'B2:B3'],
    ['4 a'],
    ['merged-cells', 'column-ignored'],
  ],
  [
    'a file once where only its first row has a quantity',
    ['a.svg|4', '||0'],
    ['A2:A3'],
    ['4 a'],
    ['merged-cells'],
  ],
  ['the quantities of a merged file together', ['a.svg|4', '|3'], ['A2:A3'], ['7 a'], []],
  ['a merged quantity for each file', ['a.svg|4', 'b.svg'], ['B2:B3'], ['4 a', '4 b'], ['merged-cells']],
  ['no heading as a part', ['Brackets', 'a.svg|4'], ['A2:E2'], ['4 a'], ['row-skipped']],
])('counts %s', async (_, rows, merged, expected, warnings) => {
  const input = await read([HEADER, ...rows], ...merged);
  expect([quantities(input), codes(input)]).toEqual([expected, warnings]);
});

it('refuses one quantity for rows that ask different things of one file', () =>
  expect(read([HEADER, 'a.svg|4||no', '|||yes'], 'A2:A3', 'B2:B3')).rejects.toThrow(
    /row 3: "a.svg" is merged .* another mirror/,
  ));

it('spreads a yes across columns, and nothing else', async () => {
  const { parts } = await read([HEADER, 'a.svg|1|yes', 'b.svg|1|0 180'], 'C2:D2', 'C3:D3');
  expect(parts.map(({ mirror }) => mirror)).toEqual([true, false]);
});

it.each([
  ['File|Qty|Allowed', '||Rotation|Mirror'],
  ['File|Qty|Rotation', '||degrees|Mirror'],
])('reads a header of two rows under a merged title: %s', async (...header) => {
  const input = await read(['Order 7', ...header, 'a.svg|2|0|yes'], 'A1:D1', 'A2:A3', 'B2:B3', 'C2:D2');
  expect([input.parts, codes(input)]).toMatchObject([[{ quantity: 2, rotations: [0], mirror: true }], []]);
});

it('takes a range of any size, and passes over one that makes no sense', async () => {
  const input = await read(
    [HEADER, 'a.svg|1|0', 'b.svg|1'],
    'C2:XFD1048576',
    'B9:A1',
    'A2',
    'ZZZ1:ZZZ99999999999',
  );
  expect(turns(input)).toEqual(['0', '0']);
});

it('refuses a heap of ranges that lie on each other', () => {
  const rows = Array.from({ length: 2000 }, () => 'a.svg|1');
  return expect(read([HEADER, ...rows], ...rows.map(() => 'E2:E9999'))).rejects.toThrow(
    'Save only the parts list',
  );
});
