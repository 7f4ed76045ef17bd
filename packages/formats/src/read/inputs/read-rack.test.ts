import { describe, expect, it } from 'vitest';
import { openDrawing } from '../open-drawing.ts';
import { readInput } from './read-input.ts';
import { type RackFile, readRack } from './read-rack.ts';
import { readStock } from './read-stock.ts';
import { fileOf, folderOf, plate, quantities, sheetRow, workbookOf } from './testing/orders.ts';

const read = (list: string, name = 'rack.csv'): Promise<RackFile> =>
  readRack(Buffer.from(list), name, { folder: folderOf({ 'drop.svg': plate(300, 200) }) });
const HEADER = 'Material;Thickness;Length;Width;Quantity;Price';

it('reads sheets, with unique and readable ids', async () => {
  const { items, materials, warnings } = await read(
    `${HEADER}\nS235;3;2000;1000;4;64\ns235;3,0 mm;2000;1000;;\nAsh 19;;2440;1220;0;0`,
  );
  const steel = { name: 'S235', thickness: 3 };
  expect(items).toEqual([
    {
      material: steel,
      priceCents: 6400,
      stock: { id: 'S235-3mm-2000x1000', kind: 'sheet', length: 2000, width: 1000, quantity: 4 },
    },
    { material: steel, stock: { id: 'S235-3mm-2000x1000-2', kind: 'sheet', length: 2000, width: 1000 } },
    {
      material: { name: 'Ash 19' },
      priceCents: 0,
      stock: { id: 'Ash-19-2440x1220', kind: 'sheet', length: 2440, width: 1220, quantity: 0 },
    },
  ]);
  expect([materials, warnings]).toEqual([[steel, { name: 'Ash 19' }], []]);
});

it.each([
  ['€ 1.234,50', 123450],
  ['$1,234.50', 123450],
  ['1 234,5 zł', 123450],
  ["CHF 1'234.–", 123400],
  ['$89', 8900],
  ['$1,200', 120000],
  ['19.99 EUR/sheet', 1999],
])('the price %s', async (price, cents) =>
  expect((await read(`${HEADER}\nAsh;19;2440;1220;1;${price}`)).items[0].priceCents).toBe(cents),
);

it("gathers what rows say about a material, and works out a row's own rate", async () => {
  const { items, materials } = await read(
    `${HEADER};Price per;Density (g/cm³);Grain;Scrap value;Spacing;Margin;Cut speed (m/min);Pierce time;Also called
S235;3;2000;1000;4;1,10;kg;;no;0,25;5;10;3;0,5 s;St37, mild steel
S235;3;1000;1000;1;2;kg;7,85;;;5;;;;Fe360
Ash;19;;;;30;m²;;yes;;;;;;`,
  );
  expect(materials).toEqual([
    {
      ...{ name: 'S235', thickness: 3, density: 7850, grain: false, scrapCents: 25, spacing: 5, margin: 10 },
      ...{ cutSpeed: 3000, pierceSeconds: 0.5, price: { per: 'weight', cents: 110 } },
      spellings: [{ name: 'St37' }, { name: 'mild steel' }, { name: 'Fe360' }],
    },
    { name: 'Ash', thickness: 19, grain: true, price: { per: 'area', cents: 3000 } },
  ]);
  expect(items.map(({ priceCents }) => priceCents)).toEqual([undefined, 4710]);
});

it('takes the basis of a price from its header', async () =>
  expect((await read('Material,Size,Price per m²\nAsh,2440x1220x19,30')).materials).toEqual([
    { name: 'Ash', thickness: 19, price: { per: 'area', cents: 3000 } },
  ]));

it('reads remnants, drawn pieces and rolls', async () => {
  const { items } = await read(
    'Name,Material,Kind,File,Length,Width,Qty,Price\nR1,Felt,remnant,,800,600,,\n,Felt,,drop.svg,,,,\n,Felt,roll,,50 m,1500,,12\n,Felt,roll,,"25,000",1400,2,\n,Felt,,,roll,900,,',
  );
  expect(items.map(({ material: _, ...item }) => item)).toEqual([
    { isRemnant: true, stock: { id: 'R1', kind: 'sheet', length: 800, width: 600, quantity: 1 } },
    { isRemnant: true, stock: expect.objectContaining({ id: 'drop', kind: 'shape', quantity: 1 }) },
    { lengthOnHand: 50_000, priceCents: 1200, stock: { id: 'Felt-roll-1500', kind: 'roll', width: 1500 } },
    { lengthOnHand: 50_000, stock: { id: 'Felt-roll-1400', kind: 'roll', width: 1400, maxLength: 25_000 } },
    { stock: { id: 'Felt-roll-900', kind: 'roll', width: 900 } },
  ]);
});

it('does not take a unit or a kind further than it goes', async () => {
  const { items, materials } = await read('Material,Roll,Length (m),Width,Spacing\nFelt,yes,50,1500,2');
  expect([items, materials]).toMatchObject([
    [{ lengthOnHand: 50_000, stock: { width: 1500 } }],
    [{ spacing: 2 }],
  ]);
  const { warnings } = await read('Type,Length,Width,Qty\nMDF,96,48,1');
  expect(warnings.map(({ code }) => code)).toEqual(['column-ignored', 'list-unit-assumed']);
});

it("reads CutList Optimizer's stock, with the grain along x", async () => {
  const { items, materials } = await read(
    'Length,Width,Qty,Material,Label,Enabled,Grain direction\n1220,2440,3,Ash 19,Full,true,v\n900,600,1,Ash 19,Gone,false,h',
    'pasted',
  );
  expect(items.map(({ stock }) => stock)).toEqual([
    { id: 'Full', kind: 'sheet', length: 2440, width: 1220, quantity: 3 },
  ]);
  expect(materials).toEqual([{ name: 'Ash 19', grain: true }]);
});

it('gives other stock files no material', async () => {
  const stock = { id: 'a', kind: 'sheet', length: 30, width: 20 };
  expect((await read(JSON.stringify({ ...stock, cost: 1.1 }), 'a.json')).items).toEqual([
    { stock, priceCents: 110 },
  ]);
  expect((await read(plate(30), 'hide.svg')).items).toEqual([
    { stock: expect.objectContaining({ id: 'hide' }) },
  ]);
});

it.each([HEADER, 'Werkstoff;Dicke;Länge;Breite;Bestand;Preis'])(
  'finds the order beside a rack of %s',
  async (header) => {
    const rack = sheetRow(...header.split(';')) + sheetRow('Ash', 19, 2440, 1220, 3, 89.5);
    const parts = sheetRow('Name', 'Length', 'Width', 'Qty') + sheetRow('Top', 30, 20, 2);
    const sheets: [string, string][] = [
      ['name="A"', rack],
      ['name="B"', parts],
    ];
    for (const bytes of [workbookOf(sheets), workbookOf(sheets.toReversed())]) {
      const order = await readInput(fileOf('shop.xlsx', bytes));
      expect([quantities(order), order.warnings]).toEqual([['2 Top'], []]);
      expect(await readRack(bytes, 'shop.xlsx')).toMatchObject({
        items: [{ priceCents: 8950 }],
        warnings: [],
      });
      expect(readStock(await openDrawing(bytes, 'shop.xlsx'), 'shop.xlsx').stock).toMatchObject([
        { cost: 89.5, quantity: 3 },
      ]);
    }
  },
);

it('is plain stock too: what is at hand, with a price for each piece', () => {
  const list = `${HEADER}\nAsh;19;2000;1000;3;80\nAsh;19;1000;500;1;\nAsh;19;3000;1500;0;200\nMDF;4;2000;1000;;9`;
  const { stock, warnings } = readStock(Buffer.from(list), 'rack.csv');
  expect(stock).toMatchObject([{ cost: 80 }, { cost: 20 }, { cost: 9 }]);
  expect(warnings.map(({ code }) => code)).toEqual(['stock-materials-mixed']);
});

describe('refusals', () => {
  it.each([
    ['Ash;19;2440;1220;1;cheap;;', 'the price "cheap" must be an amount of money'],
    ['Ash;19;2440;1220;1;-4;;', 'the price "-4" must be'],
    ['Ash;19;2440;1220;1;1.234;;', 'the price "1.234" could mean 1.234 or 1234'],
    ['Ash;19;;1220;1;9;;', 'it has no length'],
    ['Ash;19;2440;1220;1,5;9;;', 'the quantity "1,5" must be a whole number'],
    ['Ash;19;2440;1220;1;9;6;', 'Ash, 19 mm has another spacing in row 2'],
    ['Ash;19;;;1;9;;gone.dxf', '"gone.dxf" is not there'],
    ['Ash;19;;;1;9;;../drop.svg', '"../drop.svg" is outside the order'],
  ])('%s', (row, cause) =>
    expect(read(`${HEADER};Spacing;File\nAsh;19;2440;1220;1;9;5;\n${row}`)).rejects.toThrow(
      `rack.csv, row 3: ${cause}`,
    ),
  );

  it.each(['', 'Material,Price\nAsh,9', 'Offcut record,Material,Length,Width,Quantity\nbuy,Ash,30,20,1'])(
    '%j',
    (list) => expect(read(list)).rejects.toThrow('holds no list of stock'),
  );
});
