import { nestedInRows, panel, SAMPLE_LINES, STEEL, sheets } from '@offcut/planning/testing';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { readRack } from '../../../read/inputs/read-rack.ts';
import { Vocabulary } from '../../../read/lists/headers.ts';
import { workbookTable } from '../../../read/lists/read-table.ts';
import { readList } from '../../../read/upload/read-list.ts';
import type { Written } from '../options.ts';
import { writePurchases, writeQuote } from '../write-papers.ts';

const ODD = { customer: '=1+1', order: '000471', due: '2027-01-20' };
const NAME = '<a> & _x0041_, "板金"';
const order = await nestedInRows([
  { id: '0', part: panel(NAME, 254, 127, 3), material: STEEL, ...ODD },
  ...SAMPLE_LINES,
]);

const rowsOf = ({ files }: Written): Record<string, string>[] =>
  Papa.parse<Record<string, string>>(Buffer.from(files[0].bytes).toString(), {
    header: true,
    skipEmptyLines: true,
  }).data;

test('the workbook keeps text as text, and has numbers and dates in their formats', async () => {
  const { files } = await writeQuote(order, 'quote.xlsx', { currency: 'EUR' });
  const { headers, rows } = await workbookTable(files[0].bytes, 'quote.xlsx', new Vocabulary('parts'));
  expect(rows).toHaveLength(7);
  expect(Object.fromEntries(headers.map((header, index) => [header, rows[0].cells[index]]))).toMatchObject({
    ...{ Customer: '=1+1', Order: '000471', Part: NAME, Quantity: '3', 'Length (mm)': '254' },
    'Price (EUR)': `${order.quote.lines[0].priceCents / 100}`,
  });
  const parts = unzipSync(files[0].bytes);
  const [book, styles, lines] = ['workbook', 'styles', 'worksheets/sheet1'].map((name) =>
    strFromU8(parts[`xl/${name}.xml`]),
  );
  expect(book.match(/(?<=sheet name=")\w+/g)).toEqual(['Lines', 'Customers', 'Materials', 'Purchases']);
  expect(lines).not.toContain('<f>');
  const cell = (at: string): string[] => {
    const [, style, type, value] = new RegExp(`<c r="${at}" s="(\\d+)"(?: t="(\\w+)")?>(?:<v>(.*?)<)?`).exec(
      lines,
    );
    const format = styles.split('<cellXfs')[1].match(/numFmtId="\d+"/g)[Number(style)];
    return [type ?? value, new RegExp(`${format} formatCode="(.*?)"`).exec(styles)[1]];
  };
  expect(['B2', 'C2', 'G2', 'J2', 'W2'].map(cell)).toEqual([
    ['inlineStr', '@'],
    ['inlineStr', '@'],
    ['46407', 'yyyy\\-mm\\-dd'],
    ['3', '#,##0'],
    ['15', '#,##0.00'],
  ]);
});

test('the CSV guards its text, adds up, and leaves what is not known empty', async () => {
  const rows = rowsOf(await writeQuote(order, 'quote.csv', { unit: 'in' }));
  expect(rows[0]).toMatchObject({
    Customer: "'=1+1",
    Order: "'000471",
    Part: NAME,
    Due: '2027-01-20',
    'Length (in)': '10',
    'Thickness (in)': '0.1181',
  });
  expect(Number(rows[0]['Weight (lb)'])).toBeCloseTo(5.024, 3);
  const sum = (record: string): number =>
    rows
      .filter((row) => row['Offcut record'] === record)
      .reduce((cents, row) => cents + Math.round(100 * Number(row['Share of stock'])), 0);
  expect(['line', 'customer', 'total'].map(sum)).toEqual(Array(3).fill(order.quote.total.sheetsCents));
  expect([rows.find(({ Part }) => Part === 'plate'), rows.at(-1)]).toMatchObject([
    { Price: '', 'Unit price': '' },
    { Price: '' },
  ]);
});

test('the purchase list has sheets, lengths of roll, and the parts that no size holds', async () => {
  expect(
    rowsOf(await writePurchases(order.purchases, 'buy.csv')).map((row) => Object.values(row).join('|')),
  ).toEqual(['buy|Oak ply|18|2440x1220|2440|1220|1|sheets|89.00', 'part|Brass|1|plate|90|40|4|parts|']);
  const roll = {
    ...sheets(STEEL, [1, 1], 0, 1000),
    stock: { id: 'coil', kind: 'roll', width: 1000 } as const,
    lengthOnHand: 0,
  };
  const { purchases } = await nestedInRows(
    [{ id: '1', part: panel('strip', 2950, 900, 1), material: STEEL }],
    { items: [roll] },
  );
  expect(rowsOf(await writePurchases(purchases, 'buy.csv', { unit: 'in' }))).toMatchObject([
    { 'Length (in)': '', Amount: '9.8425', 'Counted in': 'ft', Cost: '30.00' },
  ]);
});

test('none of these tables is taken for a parts list or a rack', async () => {
  const written = [
    await writeQuote(order, 'quote.csv'),
    await writeQuote(order, 'quote.xlsx'),
    await writePurchases(order.purchases, 'buy.csv'),
  ];
  for (const { name, bytes } of written.flatMap(({ files }) => files)) {
    await expect(readRack(bytes, name)).rejects.toMatchObject({ name: 'InputError' });
    expect(await readList(bytes, name, ['rail.dxf'])).toMatchObject({ isNoList: true, rows: [] });
  }
});

test.each([
  ['quote.pdf', {}, 'A PDF quote is for one customer. Name one of "=1+1", "North Rail"'],
  ['quote.pdf', { customer: 'West' }, 'No line is for "West".'],
  ['quote.docx', {}, '"quote.docx" cannot hold a quote. End it in .pdf or .xlsx or .csv.'],
  ['quote.csv', { currency: '€' }, '"€" is not a currency.'],
])('%s with %o is refused', async (name, options, message) => {
  await expect(writeQuote(order, name, options)).rejects.toThrow(message);
});
