import { netArea, parsePart } from '@offcut/model';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { orderOf } from '../inputs/order-of.ts';
import { readInput } from '../inputs/read-input.ts';
import {
  codes,
  fileOf,
  plate,
  quantities,
  readListed as read,
  sheetRow,
  sizes,
  workbookOf,
} from '../inputs/testing/orders.ts';

describe('one cut list, as people keep it', () => {
  const rows = sheetRow('Name', 'Length', 'Width', 'Qty') + sheetRow('Top', 1200, 304.8, 2);
  it.each<[string, string | Uint8Array]>([
    ['commas', 'Name,Length,Width,Quantity\nTop,1200,304.8,2'],
    ['German', 'Bezeichnung;Länge;Breite;Anzahl\nTop;1.200;304,8;2'],
    ['thousands', 'Part,L,W,Qty\nTop,"1,200",304.8,2'],
    ['three decimals', 'Part,L,W,Qty\nTop,1200.000,304.800,2'],
    ['spaces in numbers', 'Désignation;Longueur;Largeur;Qté\nTop;1\u202f200 mm;304,8 mm;2'],
    ['units in cells', 'Label,Length,Width,Qty\nTop,1.2 m,"12""",2'],
    ['units in headers', 'Name,Length (cm),width_in,Qty\nTop,120,12,2'],
    ['one unit for both', 'Name,Länge in cm,Breite,Qty\nTop,120,30.48,2'],
    ['a Unit column', 'Name,Length,Width,Unit,Qty\nTop,1.2,0.3048,m,2'],
    ['a row of units', 'Name,Length,Width,Qty\n,[cm],in,pcs\nTop,120,12,2'],
    ['a code fence', '```csv\nName,Length,Width,Qty\nTop\0,1200,304.8,2\n```'],
    ['one cell', 'Name,Size,Qty\nTop,120 × 30.48 cm,2'],
    ['width by height', 'Name,Width,Height,Qty\nTop,304.8,1200,2'],
    ['width by depth', 'Name,Width,Depth,Qty\nTop,1200,304.8,2'],
    ['tabs', 'Name\tLength\tWidth\tQty\r\nTop\t1200\t304,8\t2\r\n'],
    ['a running number', 'ID,Description,Length,Width,Qty\n1,Top,1200,304.8,2'],
    [
      'a title, a heading and a total',
      'Customer,Acme,Order,7,Due,Friday\n\nName,Length,Width,Qty\nCarcass,,,\nTop,1200,304.8,2\nTotal,,,2',
    ],
    ['a cut length that is the way round', 'Name,Length,Width,Cut length,Qty\nTop,1200,304.8,3009.6,2'],
    ['Windows-1251', iconv.encode('Деталь;Длина, мм;Ширина, мм;Кол-во\nTop;1200;304,8;2', 'cp1251')],
    ['code page 850', iconv.encode('Teil;Länge;Breite;Stück\nTop;1200;304,8;2', 'cp850')],
    ['a workbook', workbookOf([['name="A"', rows]])],
  ])('%s', async (_, list) => {
    const input = await read(list);
    expect([sizes(input), quantities(input)]).toEqual([['Top 1200x304.8'], ['2 Top']]);
  });
});

it.each([
  ['23 5/8"', 600.075],
  ['~ 23-5/8 in', 600.075],
  ['23⅝″', 600.075],
  [`2' 6 1/2"`, 774.7],
  ["2'-6", 762],
  ['2 ft 6 in', 762],
  ["8'", 2438.4],
  ["1'200", 1200],
  ['1.125 in', 28.575],
  ['1,250 m', 1250],
  ['1.200,5', 1200.5],
])('the length %s', async (cell, length) =>
  expect(sizes(await read(`Name\tLength\tWidth\tQty\na\t${cell}\t10 mm\t1`))).toEqual([`a ${length}x10`]),
);

it('reads a list with bare fractions in inches, and says so', async () => {
  const input = await read('Name,Length,Width,Thickness,Qty\na,23 1/2,12,0.75,1');
  expect([sizes(input), codes(input)]).toEqual([
    ['a 596.9x304.8'],
    ['list-unit-assumed', 'list-unit-assumed'],
  ]);
  expect(orderOf(input).lines[0].material).toEqual({ name: '', thickness: 19.05 });
});

it('says so where small bare sizes stand beside a thickness in inches', async () => {
  const input = await read('Name,Length,Width,Thickness,Qty\na,24,12,3/4,1');
  expect([sizes(input), input.warnings[0].parameters?.kind]).toEqual([['a 24x12'], 'small']);
});

it('takes a blank in a column of ticks for a no', async () =>
  expect(quantities(await read('Size,Qty,Include\n3x2,1,x\n4x2,1,'))).toEqual(['1 3x2']));

it('takes the unit option for sizes, but not for a thickness in millimetres', async () => {
  for (const [unit, size] of [
    ['cm', 'a 240x120'],
    ['in', 'a 609.6x304.8'],
  ] as const) {
    const input = await read('Name,Length,Width,Thickness,Qty\na,24,12,18,1', {}, { unit });
    expect([sizes(input), orderOf(input).lines[0].material?.thickness]).toEqual([[size], 18]);
  }
});

it('makes valid rectangles, discs and rings, named after their sizes', async () => {
  const { parts } = await read(
    'Length,Width,OD,ID,Size,Qty\n30,20,,,,1\n0,0,Ø 20,,,2\n,,20,10,,3\n,,,,Ø40,4',
  );
  expect(parts.map(({ id }) => id)).toEqual(['30x20', 'disc-20', 'ring-20x10', 'disc-40']);
  expect(parts.map(netArea)).toEqual(
    [600, 100 * Math.PI, 75 * Math.PI, 400 * Math.PI].map((area) => expect.closeTo(area)),
  );
  expect(parts.map((part) => parsePart(part))).toEqual(parts);
});

it('keeps names that look like something else', async () => {
  const names = ['#1 side', 'Total cover', '=1+1', 'L/R rail', 'c: back', 'see plan.pdf'];
  const input = await read(`Name,Length,Width,Qty\n${names.map((name) => `${name},30,20,1`).join('\n')}`);
  expect(input.parts.map(({ id }) => id)).toEqual(names);
});

describe('beside drawings', () => {
  const drawings = { 'lid.svg': plate(50) };

  it('a row with a file is its drawing, whatever its sizes say', async () => {
    const input = await read(
      'File,Description,Length,Width,Qty\nlid.svg,Cover,see print,,2\n,Shim,30,10,3\n-,,40,10,1',
      drawings,
    );
    expect([sizes(input), codes(input)]).toEqual([['lid 50x20', 'Shim 30x10', '40x10 40x10'], []]);
  });

  it('a name that finds a drawing is that drawing, and what is odd is said', async () => {
    const input = await read('Name,Length,Width,Qty\nLid,500,200,2\nShim,30,10,3', drawings);
    expect([sizes(input), codes(input)]).toEqual([
      ['lid 50x20', 'Shim 30x10'],
      ['names-are-drawings', 'size-differs'],
    ]);
  });

  it('a label finds none', async () => {
    expect(sizes(await read('Label,Length,Width,Qty\nLid,500,200,2', drawings))).toEqual(['Lid 500x200']);
    const mapped = await read('Name,Length,Width,Qty\nLid,500,200,2', drawings, {
      columns: { name: 'label' },
    });
    expect(sizes(mapped)).toEqual(['Lid 500x200']);
  });

  it.each(['File', 'Name'])('a missing drawing under %s does not become a rectangle', (header) =>
    expect(read(`${header},Length,Width,Qty\nbase.dxf,30,10,1`, drawings)).rejects.toThrow(
      '"base.dxf" (row 2)',
    ),
  );
});

describe("other programs' exports", () => {
  it('CutList Optimizer', async () => {
    const input = await read(
      'Length,Width,Qty,Material,Label,Enabled,Grain direction,Top band\n' +
        '700,500,2,Ash 19,End,true,h,Ash\n400,300,1,Ash 19,Flap,TRUE,v,\n600,400,1,MDF 4,Back,true,,\nx,y,9,Ash 19,Old,false,h,',
    );
    expect(input.parts.map(({ rotations }) => rotations)).toEqual([
      [0, 180],
      [90, 270],
      [0, 90, 180, 270],
    ]);
    expect(orderOf(input).lines.map(({ material }) => material?.name)).toEqual(['Ash 19', 'Ash 19', 'MDF 4']);
    expect(codes(input)).toEqual(['column-ignored', 'row-skipped']);
  });

  it.each([
    [
      'No.;Designation;Quantity;Length - raw;Width - raw;Thickness - raw;Length;Width;Thickness;Material type;Material name',
      'Sheet Goods',
      'Solid Wood',
    ],
    [
      'Nr.;Bezeichnung;Anzahl;Länge - roh;Breite - roh;Dicke - roh;Länge;Breite;Dicke;Materialtyp;Materialname',
      'Platte',
      'Kantenband',
    ],
    [
      'N°;Désignation;Quantité;Longueur débit;Largeur débit;Épaisseur débit;Longueur capable;Largeur capable;Épaisseur capable;Type de matière;Nom de la matière',
      'Panneau',
      'Barre',
    ],
    [
      'Number;Name;Count;Cutting length;Cutting width;Cutting thickness;Bbox length;Bbox width;Bbox thickness;Material type;Material name',
      'Sheet Good',
      'Hardware',
    ],
  ])('OpenCutList: %s', async (header, sheet, other) => {
    const input = await read(
      `${header}\nA;End;4;~ 710,5 mm;510 mm;19 mm;~ 700,5 mm;500 mm;18 mm;${sheet};Ash\nB;Leg;4;;;;700 mm;40 mm;40 mm;${other};Ash\nC;Top;1;;;;20";10";3/4";${sheet};Ash`,
    );
    expect(sizes(input)).toEqual(['End 710.5x510', 'Top 508x254']);
    expect(orderOf(input).lines.map(({ part, material }) => [part.rotations, material])).toEqual([
      [[0, 180], { name: 'Ash', thickness: 19 }],
      [[0, 180], { name: 'Ash', thickness: 19.05 }],
    ]);
    expect(codes(input)).toEqual(['column-ignored', 'row-skipped', 'grain-assumed']);
    expect(input.warnings[1].parameters).toMatchObject({ rows: [3], types: [other] });
  });

  it("OpenCutList's instances", async () => {
    const row = '1;Case/Left;End;710 mm;510 mm;19 mm;Ash';
    const input = await read(
      `No.;Path;Designation;Length - raw;Width - raw;Thickness - raw;Material name\n${row}\n${row}`,
    );
    expect(quantities(input)).toEqual(['2 End']);
  });
});

it.each<[string, string, number[] | 'free', boolean?]>([
  ['length', '', [0, 180]],
  ['quer', '', [90, 270]],
  ['yes', 'free', [0, 180]],
  ['W', 'no', [90]],
  ['none', '', [0, 90, 180, 270], true],
  ['', 'yes', [0, 90, 180, 270], true],
  ['', '', [0, 90, 180, 270]],
])('grain %j with rotation %j', async (grain, rotation, rotations, ignoresGrain) => {
  const [line] = orderOf(await read(`Length,Width,Qty,Grain,Rotation\n30,20,1,${grain},${rotation}`)).lines;
  expect([line.part.rotations, line.ignoresGrain]).toEqual([rotations, ignoresGrain]);
});

it('reads pasted text, which has no extension', async () =>
  expect(quantities(await readInput(fileOf('Pasted', 'Length\tWidth\tQty\n30\t20\t4')))).toEqual([
    '4 30x20',
  ]));

describe('refusals', () => {
  it.each([
    ['a,abc,20,,1', 'the length "abc" is not a length'],
    ['a,-5,20,,1', 'the length "-5" must be more than 0'],
    ['a,30,0,,1', 'the width must be more than 0'],
    ['a,30,,,1', 'it has no width'],
    ['a,,20,,1', 'it has no length'],
    ['a,,,,1', 'it has no sizes and no drawing'],
    ['a,30,20,15,1', 'it has both a diameter and a length'],
    ['a,1e99,20,,1', 'the length "1e99" is longer than any stock'],
    ['a,1.219,20,,1', 'the length "1.219" could mean 1.219 or 1219'],
    ['#REF!,#REF!,20,,1', 'the length "#REF!" is not a length'],
  ])('%s', (row, cause) =>
    expect(read(`Name,Length,Width,Diameter,Qty\nok,30,20,,1\n${row}`)).rejects.toThrow(
      `parts.csv, row 3: ${cause}`,
    ),
  );

  it('names the first bad rows, counts the rest, and names missing drawings too', async () => {
    const list = `File,Length,Width,Qty\n,30,20,1\n,30,20,many\n${',wide,20,1\n'.repeat(14)}gone.dxf,,,1`;
    await expect(read(list)).rejects.toThrow(
      /^parts.csv, row 3: the quantity "many".* row 4: the length "wide".* row 12: .* 5 more, from row 13 on.*"gone.dxf" \(row 18\)/,
    );
  });

  it('does not drop a table for another below it', () =>
    expect(read('Length,Width,Qty\n30,20,1\n\nWidth,Length,Qty\n1220,2440,3')).rejects.toThrow('row 4'));

  it('names every row with too many cells', () =>
    expect(read('Length,Width,Qty\n30,5,20,1\n30,20,1\n30,20,5,1')).rejects.toThrow(/row 2 has more.*row 4/));
});
