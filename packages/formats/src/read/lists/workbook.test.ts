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
  zipOf,
} from '../inputs/testing/orders.ts';

const folder = folderOf({ 'R&D.svg': plate(50), '1042.svg': plate(60) });
const read = (bytes: Uint8Array, name = 'parts.xlsx'): Promise<Input> =>
  readInput(fileOf(name, bytes), { folder });
const HEADER = sheetRow('File', 'Qty', 'Note', 'Mirror');

it('reads shared, rich and computed cells, booleans and gaps', async () => {
  const strings = '<si><r><t>R&amp;</t></r><r><t>D.svg</t></r><rPh><t>reading aid</t></rPh></si>';
  const cells = '<c r="A7" t="s"><v>0</v></c><c r="B7"><f>0.1*30</f><v>3.0000000000000004</v></c>';
  const rows = `${sheetRow('Order 7')}${HEADER}<row r="7">${cells}<c r="D7" t="b"><v>1</v></c></row>${sheetRow(1042, 5)}`;
  const input = await read(workbookOf([['name="Parts"', rows]], strings));
  expect(quantities(input)).toEqual(['3 R&D', '5 1042']);
  expect(input.parts.map(({ mirror }) => mirror)).toEqual([true, false]);
});

it('takes the first visible sheet with a list, and names the others', async () => {
  const list = (quantity: number): string => HEADER + sheetRow('1042.svg', quantity);
  const input = await read(
    workbookOf([
      ['name="Cover"', sheetRow('Name', 'Hood') + sheetRow('Due', 'Friday')],
      ['name="Draft" state="hidden"', list(1)],
      ['name="Steel"', list(2)],
      ['name="Brass"', list(3)],
    ]),
  );
  expect([quantities(input), codes(input)]).toEqual([['2 1042'], ['sheet-skipped']]);
  expect(input.warnings[0].message).toContain('"Draft", "Brass"');
});

it('names the sheet and row of a bad cell', async () => {
  const row = '<row r="9"><c><v>1042</v></c><c t="e"><v>#REF!</v></c></row>';
  await expect(read(workbookOf([['name="Steel"', HEADER + row]]))).rejects.toThrow(
    'sheet "Steel", row 9: the quantity',
  );
});

it('does not take a formula without a result for a blank', async () => {
  const row = '<row><c><v>1042</v></c><c><f>2*3</f></c></row>';
  await expect(read(workbookOf([['name="A"', HEADER + row]]))).rejects.toThrow('the quantity "=2*3"');
});

it('says how to save other workbooks', async () => {
  await expect(read(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0, 0), 'parts.xls')).rejects.toThrow('XLSX or CSV');
  await expect(read(zipOf({ 'META-INF/manifest.xml': '' }), 'parts.ods')).rejects.toThrow('XLSX or CSV');
});
