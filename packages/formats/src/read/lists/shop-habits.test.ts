import { type OrderLine, splitOrder } from '@offcut/planning';
import { describe, expect, it } from 'vitest';
import { orderOf } from '../inputs/order-of.ts';
import { readRack } from '../inputs/read-rack.ts';
import { codes, plate, quantities, readListed as read, sizes } from '../inputs/testing/orders.ts';

const linesOf = async (...given: Parameters<typeof read>): Promise<readonly OrderLine[]> =>
  orderOf(await read(...given)).lines;
const DRAWINGS = { 'lid.svg': plate(100, 40) };

describe('in inches', () => {
  it.each([
    [['.5', '3'], [12.7, 76.2], ['thickness']],
    [['6', '12'], [6, 12], ['metric']],
    [
      ['.75', '18'],
      [19.05, 18],
      ['thickness', 'metric'],
    ],
  ])('the bare thicknesses %j', async (cells, millimetres, kinds) => {
    const input = await read(
      `Length (in),Width,Qty,Thickness\n${cells.map((cell, at) => `3${at},9,1,${cell}`).join('\n')}`,
    );
    expect(orderOf(input).lines.map(({ material }) => material?.thickness)).toEqual(
      millimetres.map((each) => expect.closeTo(each)),
    );
    expect(input.warnings.map(({ parameters }) => parameters?.kind)).toEqual(kinds);
  });

  it.each([
    ['20\t10', 'b 508x254', 'marks'],
    ['900\t10', 'b 900x10', 'large'],
  ])('the bare sizes %j among marked ones', async (cells, size, kind) => {
    const input = await read(`Name\tLength\tWidth\tQty\na\t2'\t5 in\t1\nb\t${cells}\t1`);
    expect([sizes(input)[1], input.warnings[0].parameters?.kind]).toEqual([size, kind]);
  });

  it('an ambiguous date has its month first, and the other reading is offered', async () => {
    const list = 'Length (in),Width,Qty,Due\n9,5,1,3/4/27';
    const input = await read(list);
    expect(orderOf(input).lines[0].due).toBe('2027-03-04');
    expect((await linesOf(list, {}, input.warnings[0].choices?.[0].options))[0].due).toBe('2027-04-03');
  });
});

describe('a name beside sizes', () => {
  it('that finds a drawing of another size is said, for each row', async () => {
    const { warnings } = await read('Name,Length,Width,Qty\nLid,41,101,1\nlid,100,60,1', DRAWINGS);
    expect(warnings).toMatchObject([{ parameters: { row: 3 }, message: expect.stringContaining('"Label"') }]);
  });

  it.each(['../lid', '/lid', 'https://lid', 'lid'])(
    '%s is a plain shape where it fits no one drawing',
    async (name) => {
      const input = await read(`Name,Length,Width,Qty\n${name},30,20,1`, {
        'a/lid.svg': plate(9),
        'b/lid.svg': plate(8),
      });
      expect(sizes(input)).toEqual([`${name} 30x20`]);
    },
  );
});

it.each<[string, string, number[]]>([
  ['Width,Height,Grain', 'vertical', [0, 180]],
  ['Width,Height,Grain', 'yes', [0, 180]],
  ['Width,Height,Grain', 'height', [0, 180]],
  ['Width,Height,Grain', 'horizontal', [90, 270]],
  ['Width,Height,Grain', 'width', [90, 270]],
  ['Length,Height,Grain', 'vertical', [90, 270]],
  ['Length,Width,Nap', 'yes', [0]],
  ['Length,Width,Nap', 'two way', [0, 180]],
  ['Length,Width,Nap', 'no', [0, 90, 180, 270]],
  ['Length,Width,Grain', 'one way', [0]],
])('under %s, %s', async (headers, cell, rotations) =>
  expect((await read(`Qty,${headers}\n1,30,70,${cell}`)).parts[0].rotations).toEqual(rotations),
);

it.each([
  ['4 x 500 x 250', '500x250', 4],
  ['1.200 x 250 x 4', '1200x250', 4],
  ['1/4 x 10 x 20 in', '254x508', 6.35],
])('the size %s', async (cell, id, thickness) =>
  expect(await linesOf(`Size;Qty\n${cell};1`)).toMatchObject([{ part: { id }, material: { thickness } }]),
);

it('reads LT and s only where they can be a date and a thickness', async () => {
  expect(await linesOf('L;B;s;Menge;LT\n30;20;2;1;9.3.27')).toMatchObject([
    { material: { thickness: 2 }, due: '2027-03-09' },
  ]);
  const { warnings } = await read('File,Qty,S,LT\nlid.svg,1,x,14', DRAWINGS);
  expect(warnings).toMatchObject([{ parameters: { columns: ['S', 'LT'] } }]);
});

it('gives a material number its last 0 back', async () =>
  expect(
    (await linesOf('Size;Qty;Alloy\n3x2;1;1.431\n4x2;1;1,4301')).map(({ material }) => material?.name),
  ).toEqual(['1.4310', '1.4301']));

describe('a date without a year', () => {
  const list = (...cells: string[]): string =>
    `Size;Qty;Termin\n${cells.map((cell) => `3x2;1;${cell}`).join('\n')}`;

  it('lies near the others', async () => {
    const input = await read(list('20.12.2026', '8.1.', 'KW 4', '2 December', 'week 1/2026'));
    expect(orderOf(input).lines.map(({ due }) => due)).toEqual([
      '2026-12-20',
      '2027-01-08',
      '2027-01-29',
      '2026-12-02',
      '2026-01-02',
    ]);
    expect(codes(input)).toEqual(['date-completed']);
  });

  it.each([[['8.1.', 'KW 4']], [['1.7.2027', '8.1.']], [['1.1.2027', '1.1.2028', '8.1.']]])(
    'is refused in %j',
    (cells) => expect(read(list(...cells))).rejects.toThrow('have the column "Termin" ignored'),
  );
});

it('names the rows that are blank under a customer', async () => {
  const { warnings } = await read('Customer,PO,Size,Qty\n,,1x1,1\nNorth,7,3x2,1\n,,4x2,1\n-,-,5x2,1');
  expect(warnings).toMatchObject([
    { code: 'left-blank', parameters: { columns: ['Customer', 'PO'], rows: [4] } },
  ]);
});

describe('a title block', () => {
  it.each([
    'Customer: North\nPO #71\nDue: 2027-03-31',
    'Kunde:,,North,Auftrag,71\nLiefertermin,31.3.27',
    'Client,Order no.,Due date\nNorth,71,31 March 2027',
  ])('%j', async (title) =>
    expect(await linesOf(`${title}\n\nFile,Qty\nlid.svg,1`, DRAWINGS)).toMatchObject([
      { customer: 'North', order: '71', due: '2027-03-31' },
    ]),
  );

  it('yields to a column, and refuses nothing', async () => {
    const input = await read('Customer: North\nDue: Friday\nFile,Qty,Customer\nlid.svg,1,South', DRAWINGS);
    expect([orderOf(input).lines[0].customer, codes(input)]).toEqual(['South', ['title-date-unread']]);
  });
});

it("calls a drawing's line by its label, and its part by its file", async () => {
  const input = await read('File,Label,Qty,Customer\nlid.svg,Cover,1,North\nlid.svg,Flap,2,South', DRAWINGS);
  const { nests } = splitOrder(
    orderOf(input),
    await readRack(Buffer.from('Length,Width,Qty\n900,500,1'), 'rack.csv'),
  );
  expect([quantities(input), codes(input)]).toEqual([['3 lid'], []]);
  expect(nests[0].lines.map(({ name, part }) => `${name} ${part}`)).toEqual(['Cover lid', 'Flap lid']);
});

it.each([
  ['Wool,Grey\nWool,Moss', ['Wool Grey', 'Wool Moss'], []],
  ['Wool,', ['Wool'], ['finishes-mixed']],
  ['Wool,Grey', ['Wool Grey'], ['material-unstocked']],
  ['Wool,Grey\nWool,', ['Wool Grey', 'Wool'], []],
])('two colours on a rack of %j', async (rows, nested, warned) => {
  const rack = await readRack(
    Buffer.from(`Cloth,Colour,Size,Qty\n${rows.replace(/$/gm, ',900x500,1')}`),
    'rack.csv',
  );
  const order = orderOf(await read('Size,Qty,Fabric,Color\n30x20,1,Wool,grey\n30x20,1,Wool,Moss'));
  const { nests, warnings } = splitOrder(order, rack);
  expect([nests.map(({ material }) => material?.name), warnings.map(({ code }) => code)]).toEqual([
    nested,
    warned,
  ]);
});

it('does not use a colour without a material', async () =>
  expect(codes(await read('Size,Qty,Colour\n3x2,1,Red'))).toEqual(['column-ignored']));
