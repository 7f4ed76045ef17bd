import { boxLength, ringBounds } from '@offcut/geometry';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import type { Input } from '../inputs/input.ts';
import { readInput } from '../inputs/read-input.ts';
import {
  type Contents,
  codes,
  fileOf,
  folderOf,
  plate,
  quantities,
  unitlessSquare,
} from '../inputs/testing/orders.ts';

const DRAWINGS: Contents = { 'lid.svg': plate(50), 'cad/Tür.svg': plate(80) };
const read = (list: string | Uint8Array, contents = DRAWINGS): Promise<Input> =>
  readInput(fileOf('parts.csv', list), { folder: folderOf(contents) });
const PLAIN = 'file,quantity\nlid.svg,2\ncad/Tür.svg,3\n';

describe('one list, as people save it', () => {
  it.each<[string, string | Uint8Array]>([
    ['commas', PLAIN],
    ['semicolons and decimal commas', 'File;Qty\r\nlid.svg;2,00\r\ncad/Tür.svg;3,00'],
    ['tabs and old Mac line ends', 'FILE\tQUANTITY\rlid.svg\t2\rcad/Tür.svg\t3'],
    ['a sep= line', 'sep=|\nfile|count\nlid.svg|2\ncad/Tür.svg|3'],
    ['aligned with spaces', 'file         qty\nlid.svg      2\ncad/Tür.svg  3'],
    [
      'a title and blank rows',
      'Order 12, rush;;\nName;Hood;\n\n;Datei;Stückzahl\n;;\n;lid.svg;2\n\n;cad/Tür.svg;3\n;;',
    ],
    ['quotes and padding', '"Qty (pcs)", "File name" \n"2", "lid.svg"\n 3 , cad/Tür.svg '],
    ['backslashes, wrong case and no extension', 'part,qty\n.\\LID,2\nCAD\\tür.SVG,3'],
    ['bare names of drawings in a folder', 'file,qty\nlid.svg,2\nTür.svg,3'],
    ['full-width digits', 'file,qty,priority\nlid.svg,２,n/a\ncad/Tür.svg,３,-'],
    ['decomposed accents', PLAIN.normalize('NFD')],
    ['a repeated header and a repeated file', 'file,qty\nlid.svg,1\nfile,qty\ncad/Tür.svg,3\nlid.svg,1'],
    ['no header', 'lid.svg;2\ncad/Tür.svg;3'],
    ['an unknown header over the files', 'Geometry,Qty\nlid.svg,2\ncad/Tür.svg,3'],
    ['a byte-order mark', `\ufeff${PLAIN}`],
    ['UTF-16', iconv.encode(PLAIN, 'utf-16le', { addBOM: true })],
    ['Windows-1252', iconv.encode(PLAIN, 'cp1252')],
    ['Mac Roman', iconv.encode(PLAIN, 'macintosh')],
  ])('%s', async (_, list) => expect(quantities(await read(list))).toEqual(['2 lid', '3 Tür']));
});

it('picks the code page in which the names are those of the files', async () => {
  const list = iconv.encode('Файл;Количество\nкрышка.svg;7', 'cp1251');
  expect(quantities(await read(list, { 'крышка.svg': plate(30) }))).toEqual(['7 крышка']);
});

it('applies every column, and leaves blank cells alone', async () => {
  const list = 'File,Name,Qty,Rotation,Mirror,Priority,Filler\nlid.svg,Top,2,"0,180",yes,3,x\nlid.svg,,1,,,,';
  const { parts } = await read(list);
  expect(parts[0]).toMatchObject({ id: 'Top', rotations: [0, 180], mirror: true, priority: 3, filler: true });
  expect(parts[1]).toMatchObject({ id: 'lid', quantity: 1, rotations: [0, 90, 180, 270], mirror: false });
});

it('does not take prose for a list', async () => {
  const notes = fileOf(
    'notes',
    'These parts are cut in many pieces from steel.\nSee lid.svg for the first of them.\nThanks',
  );
  await expect(readInput(notes, { folder: folderOf(DRAWINGS) })).rejects.toThrow(
    'neither DXF, DWG, SVG, PDF nor',
  );
});

it('mixes units', async () => {
  const { parts } = await read('file,qty,unit\na.dxf,1,in\na.dxf,1,cm', { 'a.dxf': unitlessSquare(2) });
  expect(parts.map(({ id }) => id)).toEqual(['a', 'a-2']);
  expect(parts.map(({ outline }) => boxLength(ringBounds(outline)))).toEqual([
    expect.closeTo(50.8),
    expect.closeTo(20),
  ]);
});

it('reports all that it skips or assumes', async () => {
  const input = await read('file,qty,finish\nlid.svg,,steel\ngone.svg,0,steel\n,4,\nTotal,5,');
  expect(quantities(input)).toEqual(['1 lid']);
  expect(codes(input)).toEqual([
    'column-ignored',
    'quantity-assumed',
    'row-skipped',
    'row-skipped',
    'row-skipped',
  ]);
});

describe('refusals', () => {
  it.each([
    '/srv/lid.svg',
    '../lid.svg',
    'cad/../../lid.svg',
    'C:\\lid.svg',
    '\\\\shop\\lid.svg',
    'file:///lid.svg',
  ])('%s is outside the order', (path) =>
    expect(read(`file,qty\n${path},1`)).rejects.toThrow(/row 2: .* is outside the order/),
  );

  it.each([
    ['file,qty\nlid.svg,1\nbase.svg,1\nside,2', /"base.svg" \(row 3\), "side" \(row 4\)/],
    ['file,qty\n\nlid.svg,two', 'row 3: the quantity "two" must be a whole number'],
    ['file,qty,rotation\nlid.svg,1,0,180', 'row 2 has more cells than the header'],
    ['file,qty\n"lid.svg,1\nlid.svg,2', 'row 2: a quotation mark is not closed'],
    ['file,darab\nlid.svg,4', 'If it is "darab", head it "Quantity"'],
    ['file,qty\n', 'lists no parts'],
    ['length,colour\n100,red', 'holds no parts list'],
    ['', 'holds no parts list'],
  ])('%j', (list, message) => expect(read(list)).rejects.toThrow(message));

  it('does not choose between two files', async () => {
    const contents = { 'a.svg': plate(10), 'a.dxf': unitlessSquare(10) };
    await expect(read('file,qty\na,1', contents)).rejects.toThrow('could be a.dxf or a.svg');
  });
});
