import { expect, it } from 'vitest';
import { type ListOptions, parseColumnMeaning } from '../lists/columns.ts';
import { type ListReading, readList } from './read-list.ts';

const read = (list: string, options?: ListOptions, name = 'Pasted list'): Promise<ListReading> =>
  readList(Buffer.from(list), name, ['lid.svg'], options);

it('gives drawn rows and plain shapes in their order', async () => {
  const { rows, lines } = await read(
    'File\tLength\tWidth\tQty\tCustomer\n\t30\t20\t2\tNorth\nlid.svg\t\t\t3\tSouth',
  );
  expect(rows).toEqual([{ path: 'lid.svg', quantity: 3, rules: {}, customer: 'South' }]);
  expect(lines).toMatchObject([
    { row: 2, name: '30x20', quantity: 2, customer: 'North', part: { id: '30x20', quantity: 2 } },
    { row: 3, path: 'lid.svg' },
  ]);
});

it('asks about unknown columns, and follows the answer', async () => {
  const list = 'Job sheet\nOsa\tPituus\tLeveys\tKpl\tHuom\nSivu\t30\t20\t2\tx\nSivu\t40\t20\t1\t';
  const refused = await read(list);
  expect(refused.error).toContain('holds no parts list');
  expect(refused.unknownColumns).toEqual([
    { header: 'Osa', samples: ['Sivu'] },
    { header: 'Pituus', samples: ['30', '40'] },
    { header: 'Leveys', samples: ['20'] },
    { header: 'Kpl', samples: ['2', '1'] },
    { header: 'Huom', samples: ['x'] },
  ]);
  const columns = { osa: 'name', PITUUS: 'length', Leveys: 'width' } as const;
  const half = await read(list, { columns });
  expect([half.error, half.unknownColumns?.length]).toEqual([
    expect.stringContaining('no quantity column'),
    2,
  ]);
  const { lines, warnings, unknownColumns } = await read(list, {
    columns: { ...columns, Kpl: 'quantity', Huom: 'ignore' },
  });
  expect([lines?.map(({ quantity }) => quantity), warnings, unknownColumns]).toEqual([[2, 1], [], undefined]);
});

it('maps the columns of a table without a header by their numbers', async () => {
  const list = '30\t20\t2\n40\t20\t1';
  expect((await read(list)).unknownColumns?.map(({ header }) => header)).toEqual([
    'Column 1',
    'Column 2',
    'Column 3',
  ]);
  const { lines } = await read(list, {
    columns: { 'Column 1': 'length', 'Column 2': 'width', 'Column 3': 'quantity' },
  });
  expect(lines?.map(({ name }) => name)).toEqual(['30x20', '40x20']);
});

it('lets a mapping overrule a known header', async () => {
  const list = 'File,Qty,Order,Due\nlid.svg,1,5,31.2.2027';
  expect((await read(list)).error).toContain('row 2: the due date');
  const { rows } = await read(list, { columns: { Order: 'quantity', Due: 'ignore' } });
  expect(rows).toEqual([{ path: 'lid.svg', quantity: 5, rules: {} }]);
});

it('takes a rack for no list, unless its prices are ignored', async () => {
  const rack = 'Material,Length,Width,Quantity,Price\nAsh,2440,1220,3,89';
  expect(await read(rack)).toMatchObject({ isNoList: true, error: expect.stringContaining('"Price"') });
  expect((await read(rack, { columns: { Price: 'ignore' } })).lines).toHaveLength(1);
});

it('reads a meaning by its key or its label', () => {
  expect(['Order number', 'inner-diameter', 'IGNORE'].map(parseColumnMeaning)).toEqual([
    'order',
    'innerDiameter',
    'ignore',
  ]);
  expect(() => parseColumnMeaning('smell')).toThrow('"smell" is no column');
});

it('says when one material comes in several colours', async () => {
  const codesOf = async (second: string) =>
    (
      await read(`Name,Length,Width,Qty,Material,Colour\na,90,50,1,Velvet,Navy\nb,80,50,1,${second}`)
    ).warnings.map(({ code }) => code);
  expect([await codesOf('velvet,Red'), await codesOf('Velvet,NAVY'), await codesOf('Linen,Red')]).toEqual([
    ['finishes-listed'],
    [],
    [],
  ]);
});

it("asks about none of OpenCutList's own columns, but still names those that it does not use", async () => {
  const { unknownColumns, warnings } = await read(
    'No.;Designation;Quantity;Length - raw;Width - raw;Material type;Material name;Edge Width 2\nA;Lid;1;410 mm;310 mm;Sheet Goods;Birch;ABS',
  );
  expect(unknownColumns).toBeUndefined();
  expect(warnings).toContainEqual(expect.objectContaining({ code: 'column-ignored' }));
});
