import { parseJob } from '@offcut/model';
import { inRows } from '@offcut/planning/testing';
import { describe, expect, it } from 'vitest';
import { writeLayout } from '../../write/write-layout.ts';
import { combineInputs } from '../inputs/combine.ts';
import { keepLines, orderOf } from '../inputs/order-of.ts';
import { readInput } from '../inputs/read-input.ts';
import {
  codes,
  fileOf,
  folderOf,
  plate,
  quantities,
  readListed as read,
  sheetRow,
  workbookOf,
  zipOf,
} from '../inputs/testing/orders.ts';

const DRAWINGS = { 'rail.svg': plate(50) };
const LIST = `File,Qty,Material,Thickness,Customer,Order no.,Due date
rail.svg,4,S235,3,North,000471,2027-03-31
rail.svg,5,Brass,1/8,North,000471,
rail.svg,6,s235 ,"3,0 mm",South,B-7,1 April 2027`;

it('gives a line for each row, and a part for each material', async () => {
  const input = await read(LIST, DRAWINGS);
  expect([quantities(input), codes(input)]).toEqual([['10 rail', '5 rail-2'], ['left-blank']]);
  const { lines } = orderOf(input);
  expect(lines.map(({ id: _, part, ...rest }) => [part.id, part.quantity, rest])).toEqual([
    [
      'rail',
      4,
      { material: { name: 'S235', thickness: 3 }, customer: 'North', order: '000471', due: '2027-03-31' },
    ],
    ['rail', 5, { material: { name: 'Brass', thickness: 3.175 }, customer: 'North', order: '000471' }],
    [
      'rail',
      6,
      { material: { name: 's235', thickness: 3 }, customer: 'South', order: 'B-7', due: '2027-04-01' },
    ],
  ]);
  expect(new Set(lines.map(({ id }) => id)).size).toBe(3);
  expect(new Set(lines.map(({ part }) => part.outline)).size).toBe(1);
});

it('keeps some lines, under their own names', async () => {
  const input = await read(LIST, DRAWINGS);
  expect(quantities(keepLines(input, ({ material }) => material?.name === 'Brass'))).toEqual(['5 rail']);
  const north = keepLines(input, ({ customer }) => customer === 'North');
  expect([quantities(north), orderOf(north).lines.length]).toEqual([['4 rail', '5 rail-2'], 2]);
});

it('keeps lines and garments when inputs are combined', async () => {
  const job = {
    parts: [
      {
        id: 'rail',
        outline: [
          [0, 0],
          [9, 0],
          [0, 9],
        ],
      },
    ],
    bundles: [{ id: 'coat', quantity: 2, pieces: [{ part: 'rail' }] }],
  };
  const inputs = [await read(LIST, DRAWINGS), await readInput(fileOf('job.json', JSON.stringify(job)))];
  const { lines, bundles } = orderOf(combineInputs([combineInputs(inputs), inputs[0]]));
  expect(lines.map(({ part }) => `${part.quantity} ${part.id}`)).toEqual(
    [4, 5, 6, 2, 4, 5, 6].map((count) => `${count} rail`),
  );
  expect(new Set(lines.map(({ id }) => id)).size).toBe(7);
  expect(bundles?.[0].pieces[0].part).toBe(lines[3].id);
});

it.each([
  ['Thickness (in)', '0.25', 'Steel', 6.35],
  ['Dicke', '"1,5"', 'Steel', 1.5],
  ['Thickness', '16 ga', 'Stainless', 1.588],
  ['Gauge', '16', 'Mild steel', 1.519],
  ['Gauge', '3 mm', 'Steel', 3],
])('a thickness under %s: %s', async (header, cell, material, thickness) => {
  const { lines } = orderOf(await read(`Length,Width,Qty,Material,${header}\n30,20,1,${material},${cell}`));
  expect(lines[0].material?.thickness).toBeCloseTo(thickness, 2);
});

it('takes a thickness from a size, and refuses a gauge without its metal', async () => {
  expect(orderOf(await read('Size,Qty\n720x560x18,1')).lines[0].material).toEqual({
    name: '',
    thickness: 18,
  });
  await expect(read('Size,Qty,Gauge\n30x20,1,16')).rejects.toThrow('row 2: the gauge "16" is a gauge, which');
});

it('tells grades apart, and keeps a customer who is called Total', async () => {
  const { lines } = orderOf(
    await read('Customer,Length,Width,Qty,Material,Grade\nTotal,3,2,1,Steel,S235\n,3,2,1,Steel S355,s355'),
  );
  expect(lines.map(({ material }) => material?.name)).toEqual(['Steel S235', 'Steel S355']);
});

it("reads a workbook's numbers as it shows them, where that is an order number or a date", async () => {
  const formats = '<numFmts><numFmt numFmtId="164" formatCode="000000"/></numFmts>';
  const styles = `${formats}<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="16"/></cellXfs>`;
  const listOf = (header: string, cell: string): Uint8Array =>
    workbookOf(
      [
        [
          'name="A"',
          sheetRow('Width', 'Qty', header, 'Length') +
            sheetRow(20, 1, 0, 30).replace('<c><v>0</v></c>', cell),
        ],
      ],
      '',
      { styles },
    );
  expect(orderOf(await read(listOf('Order', '<c s="1"><v>471</v></c>'))).lines[0].order).toBe('000471');
  await expect(read(listOf('Length', '<c s="2"><v>46450</v></c>'))).rejects.toThrow(
    '"2027-03-04" is not a length',
  );
});

describe('due dates', () => {
  const list = (cells: string[], header = 'Due'): string =>
    `Size;Qty;${header}\n${cells.map((cell) => `3x2;1;${cell}`).join('\n')}`;
  const dues = async (...given: Parameters<typeof read>): Promise<unknown[]> => {
    const input = await read(...given);
    return [...orderOf(input).lines.map(({ due }) => due), ...codes(input)];
  };

  it.each([
    ...[
      '2027-03-04',
      '2027/3/4',
      '20270304',
      '2027-03-04T23:30:00Z',
      '2027年3月4日',
      '04.03.2027',
      '4.3.27',
      '46450',
    ],
    ...[
      '4 March 2027',
      'Thu, Mar 4th, 2027',
      '04-Mar-27',
      '4. März 2027',
      'mar. 4 mars 2027',
      '4 de marzo de 2027',
      '4 марта 2027',
    ],
  ])('%s', async (cell) => expect(await dues(list([cell]))).toEqual(['2027-03-04']));

  it('are settled by the whole column, or by its header', async () => {
    expect(await dues(list(['3/4/2027', '3/31/2027 0:00']))).toEqual(['2027-03-04', '2027-03-31']);
    expect(await dues(list(['3/4/2027', '31/3/2027']))).toEqual(['2027-04-03', '2027-03-31']);
    expect(await dues(list(['3/4/2027'], 'Due (mm/dd/yyyy)'))).toEqual(['2027-03-04']);
  });

  it('that stay ambiguous get a warning, whose choice gives the other reading', async () => {
    expect(await dues(list(['3/4/2027']))).toEqual(['2027-04-03', 'date-order-assumed']);
    const [{ choices }] = (await read(list(['3/4/2027']))).warnings;
    expect(await dues(list(['3/4/2027']), {}, choices?.[0].options)).toEqual(['2027-03-04']);
  });

  it.each([
    [['31/3/2027', '3/31/2027'], 'row 3: the due date "3/31/2027" has its month first'],
    [['2027-02-30'], 'is not in the calendar'],
    [['4 March'], 'is not a date'],
  ])('%j is refused', (cells, message) => expect(read(list(cells))).rejects.toThrow(message));

  it('make a row urgent that is wanted at once', async () => {
    const input = await read(list(['ASAP', 'tbd']));
    expect([input.parts.map(({ priority }) => priority), codes(input)[0]]).toEqual([
      [2, undefined],
      'due-at-once',
    ]);
  });

  it.each([
    ['', 46450],
    ['<workbookPr date1904="1"/>', 44988],
  ])('in a workbook %s, with merged cells', async (properties, serial) => {
    const rows =
      sheetRow('Customer', 'Due', 'Length', 'Width', 'Qty') +
      sheetRow('North', serial, 3.175, 20, 1) +
      sheetRow('', '', 40, 20, 2);
    const { lines } = orderOf(
      await read(workbookOf([['name="A"', rows, ['A2:A3', 'B2:B3']]], '', { properties })),
    );
    expect(lines.map(({ part, customer, due }) => [part.id, customer, due])).toEqual([
      ['3.17x20', 'North', '2027-03-04'],
      ['40x20', 'North', '2027-03-04'],
    ]);
  });
});

describe('in a folder', () => {
  const CUTS = 'Name,Length,Width,Qty\nTop,30,20,2';
  const OTHERS = {
    'sheets.csv': 'Material,Thickness,Length,Width,Quantity,Price\nS235,3,2000,1000,4,64',
    'stock.csv': 'Length,Width,Qty,Material,Label,Enabled\n2440,1220,3,Ash 19,Full,true',
    'supplier.csv': 'Name,Length,Width,Price\nBirch,2440,1220,89',
    'hides.csv': 'File,Length,Width,Quantity,Remnant\nhide.dxf,,,1,yes',
    'garments.csv': 'Size,Colour,Quantity\nM,navy,40',
    'out/quote.csv': 'Offcut record,Customer,Part,Length,Width,Quantity\nline,North,rail,30,20,4',
  };

  it('racks, price lists and reports are no parts', async () => {
    expect(quantities(await readInput(folderOf({ ...OTHERS, 'cuts.csv': CUTS })))).toEqual(['2 Top']);
    expect(quantities(await readInput(folderOf({ ...OTHERS, ...DRAWINGS })))).toEqual(['1 rail']);
    await expect(read(OTHERS['sheets.csv'])).rejects.toThrow(
      'is a list of stock, going by its column "Price"',
    );
    await expect(read(OTHERS['out/quote.csv'])).rejects.toThrow('is a report that Offcut wrote');
  });

  it('a list of bare sizes is the order only if nothing else is', async () => {
    const bare = { 'a.tsv': 'Length\tWidth\tQty\n30\t20\t2' };
    expect(quantities(await readInput(fileOf('a.zip', zipOf({ ...OTHERS, ...bare }))))).toEqual(['2 30x20']);
    const input = await readInput(folderOf({ ...bare, ...DRAWINGS }));
    expect([quantities(input), codes(input)]).toEqual([['1 rail'], ['file-skipped']]);
  });

  it('a cut list leaves the drawings beside it in the order', async () =>
    expect(quantities(await readInput(folderOf({ 'cuts.csv': CUTS, ...DRAWINGS })))).toEqual([
      '2 Top',
      '1 rail',
    ]));

  it('a cut list is not joined by its own layout, or by paperwork', async () => {
    const { parts } = await read(CUTS);
    const job = parseJob({ parts, stock: [{ id: 'sheet', kind: 'sheet', length: 99, width: 99 }] });
    const { files } = await writeLayout(job, inRows(job), 'nest.dxf');
    const folder = folderOf({ 'cuts.csv': CUTS, 'out/nest.dxf': files[0].bytes, 'invoice.pdf': '%PDF-1.4' });
    expect(quantities(await readInput(folder))).toEqual(['2 Top']);
  });

  it("two customers' lists may name one drawing", async () => {
    const listOf = (customer: string): string => `File,Qty,Customer\nrail.svg,2,${customer}`;
    const { lines } = orderOf(
      await readInput(folderOf({ 'a.csv': listOf('North'), 'b.csv': listOf('South'), ...DRAWINGS })),
    );
    expect(lines.map(({ part, customer }) => `${customer} ${part.id}`)).toEqual(['North rail', 'South rail']);
  });
});

it('reads 2,000 lines without looking for a file for each', async () => {
  const rows = Array.from({ length: 2000 }, (_, at) => `Panel ${at},${100 + at},50,2,Board ${at % 20},18`);
  const folder = folderOf(DRAWINGS);
  let looks = 0;
  const entries = (): ReturnType<typeof folder.entries> => {
    looks++;
    return folder.entries();
  };
  const list = fileOf('a.csv', ['Name,Length,Width,Qty,Material,Thickness', ...rows].join('\n'));
  expect(orderOf(await readInput(list, { folder: { ...folder, entries } })).lines).toHaveLength(2000);
  expect(looks).toBeLessThan(10);
});

it('passes over a due column that holds no dates, and refuses a stray word among dates', async () => {
  const list = (first: string): string => `File,Qty,Due\nrail.svg,4,${first}\nrail.svg,5,week 12`;
  const input = await read(list('Friday'), DRAWINGS);
  expect([quantities(input), codes(input)]).toEqual([['9 rail'], ['column-ignored']]);
  await expect(read(`${list('2027-03-31')}\nrail.svg,1,soon`, DRAWINGS)).rejects.toThrow(
    /row 4: the due date "soon"/,
  );
});
