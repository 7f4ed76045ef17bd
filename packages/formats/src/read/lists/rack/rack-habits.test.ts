import { expect, it } from 'vitest';
import { type RackFile, readRack } from '../../inputs/read-rack.ts';
import { folderOf, plate } from '../../inputs/testing/orders.ts';

const read = (list: string): Promise<RackFile> =>
  readRack(Buffer.from(list), 'rack.csv', { folder: folderOf({ 'hide.svg': plate(300, 200) }) });
const doubts = ({ warnings }: RackFile): unknown[] =>
  warnings.map(({ code, parameters }) => parameters?.kind ?? code);

it.each<[string, string, number, number, string[]]>([
  ['Width (cm),Length (m),Qty,Price per metre', '150,8,1,20', 1500, 8000, []],
  ['Width,Metres in stock', '1500,8.5', 1500, 8500, []],
  ['Width,Stock (m)', '1500,8.5', 1500, 8500, []],
  ['Width,Yards', '60,10', 1524, 9144, []],
  ['Width,Length on hand', '1500,8 m', 1500, 8000, []],
  ['Width,Length on hand', '1500,8', 1500, 8, ['size']],
  ['Width,Qty,Price', '1500,8.5,20/m', 1500, 8500, ['length']],
])('a roll under %s: %s', async (headers, cells, width, lengthOnHand, kinds) => {
  const rack = await read(`Fabric,${headers}\nWool,${cells}`);
  expect([rack.items, doubts(rack)]).toMatchObject([
    [{ stock: { kind: 'roll', width }, lengthOnHand }],
    kinds,
  ]);
});

it('lets a row say that it is no roll, and have a price of its own beside the rate', async () => {
  const { items } = await read(
    'Material,Kind,File,Length,Width,Qty,Price per m,Price\nWool,,,9 m,1500,1,20,\nFelt,sheet,,900,600,1,20,\nCalf,,hide.svg,,,1,,150',
  );
  expect(items.map(({ stock, priceCents }) => [stock.kind, priceCents])).toEqual([
    ['roll', 2000],
    ['sheet', undefined],
    ['shape', 15_000],
  ]);
});

it.each<[string, string, string, number]>([
  ['$/lb', '$1', 'weight', 220.462],
  ['Price/cwt', '100', 'weight', 220.462],
  ['EUR per tonne', '900', 'weight', 90],
  ['Price per ft2', '1', 'area', 1076.391],
])('a price under %s', async (header, cell, per, cents) =>
  expect(
    (await read(`Material,Size,Density,${header}\nS235,2000x1000x3,7850,${cell}`)).materials?.[0].price,
  ).toEqual({ per, cents: expect.closeTo(cents) }),
);

it.each(['POA', 'tbd', 'auf Anfrage'])('%s is no price', async (cell) => {
  const { items } = await read(`Format;Tafeln;EK\n900x600;2;${cell}\n800x600;1;5`);
  expect(items.map(({ stock, priceCents }) => [stock.quantity, priceCents])).toEqual([
    [2, undefined],
    [1, 500],
  ]);
});

it.each([
  ['Length (in),Width,Qty\n8,4,1', ['size']],
  ['Length (in),Width,Qty\n96,48,1', []],
  ['Material,Length,Width,Qty,Grain\nHPL,1300,2800,1,\nHPL,2800,1300,1,yes', ['grain']],
  ['Material,Length,Width,Qty\nWalnut,1250,2500,1', ['grain']],
  ['Material,Length,Width,Qty\nS235,1250,2500,1', []],
  ['Material,Length,Width,Qty,Nap\nCord,roll,1500,1,yes', ['nap']],
  ['Material,Size,Qty,€/kg\nS235,2000x1000x3,1,2', ['weight-unknown']],
])('%j is in doubt for %j', async (list, kinds) => expect(doubts(await read(list))).toEqual(kinds));
