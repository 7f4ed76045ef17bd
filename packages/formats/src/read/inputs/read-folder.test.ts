import { buildLayout, InputError, parseJob } from '@offcut/model';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { writeLayout } from '../../write/write-layout.ts';
import type { Input } from './input.ts';
import { readInput } from './read-input.ts';
import { codes, fileOf, folderOf, plate, quantities, sheetRow, workbookOf, zipOf } from './testing/orders.ts';

const LIST = 'file,qty\nlid.svg,4';
const readZip = (bytes: Uint8Array): Promise<Input> => readInput(fileOf('upload', bytes));

describe('a folder', () => {
  it('gives each drawing once, with unique ids, and names what it leaves out', async () => {
    const contents = { 'b/lid.svg': plate(40), 'a/lid.svg': plate(50), 'quote.pdf': '%PDF', '.DS_Store': '' };
    const input = await readInput(folderOf(contents));
    expect(quantities(input)).toEqual(['1 lid', '1 lid-2']);
    expect(codes(input)).toEqual(['file-skipped', 'id-renamed']);
    expect(input.warnings[0].message).toContain('left out quote.pdf:');
  });

  it.each([
    ['nest.svg', {}],
    ['nest.dxf', {}],
    ['out/nest.dxf', { dxfVersion: 'r12', labels: false, sheetOutline: false }],
  ])(
    'leaves out the layout %s that was written into it, unless there is nothing else',
    async (path, options) => {
      const { parts } = await readInput(folderOf({ 'lid.svg': plate(50) }));
      const job = parseJob({ parts, stock: [{ id: 'plate', kind: 'sheet', length: 200, width: 100 }] });
      const placements = [{ part: 'lid', x: 5, y: 5, rotation: 0, mirrored: false }];
      const layout = buildLayout(job, [{ stock: 'plate', repeat: 1, placements }]);
      const [{ bytes }] = (await writeLayout(job, layout, path, options)).files;
      const input = await readInput(folderOf({ 'lid.svg': plate(50), [path]: bytes }));
      expect(quantities(input)).toEqual(['1 lid']);
      expect(input.warnings).toMatchObject([{ code: 'own-layout', parameters: { paths: [path] } }]);
      expect(quantities(await readInput(folderOf({ [path]: bytes })))).toEqual(['1 lid']);
    },
  );

  it('follows its parts list and warns of other drawings', async () => {
    const input = await readInput(folderOf({ 'parts.csv': LIST, 'lid.svg': plate(50), 'old.svg': 'broken' }));
    expect(quantities(input)).toEqual(['4 lid']);
    expect(input.warnings).toEqual([
      {
        code: 'drawing-not-listed',
        parameters: { kind: 'left-out', file: 'order', paths: ['old.svg'] },
        message: expect.stringContaining('old.svg'),
      },
    ]);
  });

  it('counts a list saved twice once, and refuses two that disagree', async () => {
    const workbook = workbookOf([['name="A"', sheetRow('File', 'Qty') + sheetRow('lid.svg', 4)]]);
    const contents = {
      'lid.svg': plate(50),
      'parts.xlsx': workbook,
      '~$parts.xlsx': 'lock',
      'parts.csv': LIST,
    };
    expect(quantities(await readInput(folderOf(contents)))).toEqual(['4 lid']);
    await expect(readInput(folderOf({ ...contents, 'parts.csv': `${LIST}0` }))).rejects.toThrow(
      'both list lid.svg',
    );
  });

  it('does not take a price list for a parts list', async () => {
    const input = await readInput(folderOf({ 'lid.svg': plate(50), 'prices.csv': 'name,amount\nsteel,3' }));
    expect([quantities(input), codes(input)]).toEqual([['1 lid'], ['file-skipped']]);
  });

  it('is refused without a drawing', () =>
    expect(readInput(folderOf({ 'lid.step': 'ISO-10303-21' }))).rejects.toThrow('only lid.step. Export'));
});

describe('a ZIP', () => {
  const order = zipOf({
    'job/': '',
    'job/lists/parts.csv': 'file;qty\n..\\cad\\LID.svg;4',
    'job\\cad\\lid.svg': plate(50),
    '__MACOSX/job/._lid.svg': 'resource fork',
  });

  it('is read by its content, without its litter', async () => {
    const input = await readZip(order);
    expect([quantities(input), codes(input)]).toEqual([['4 lid'], []]);
  });

  it.each([
    ['cp437', 'Tür'],
    ['cp866', 'крышка'],
    ['cp932', '表板'],
    ['utf8', 'Tür'],
  ])('has unmarked names in %s', async (page, name) => {
    const raw = iconv.encode(name, page);
    const standIn = 'Q'.repeat(raw.length);
    const zip = Buffer.from(zipOf({ [`${standIn}.svg`]: plate(50), 'list.csv': `file,qty\n${name}.svg,2` }));
    for (let at = zip.indexOf(`${standIn}.svg`); at >= 0; at = zip.indexOf(`${standIn}.svg`))
      raw.copy(zip, at);
    expect(quantities(await readZip(zip))).toEqual([`2 ${name}`]);
  });

  const altered = (alter: (zip: Buffer, directory: number) => void): Promise<Input> => {
    const zip = Buffer.from(zipOf({ 'lid.svg': plate(50) }));
    alter(zip, zip.indexOf('PK\u0001\u0002'));
    return readZip(zip);
  };

  it('is refused if it is too large, larger than it says, damaged or locked', async () => {
    await expect(altered((zip, at) => zip.writeUInt32LE(2e9, at + 24))).rejects.toThrow(
      'unpacks to more than',
    );
    await expect(altered((zip, at) => zip.writeUInt32LE(10, at + 24))).rejects.toThrow('damaged');
    await expect(altered((zip, at) => zip.writeUInt32LE(1, at + 16))).rejects.toThrow('damaged');
    await expect(altered((zip, at) => zip.writeUInt16LE(1, at + 8))).rejects.toThrow('password');
  });

  it('does not follow a link', () =>
    expect(altered((zip, at) => zip.writeUInt16LE(0o120777, at + 40))).rejects.toThrow('holds no drawing'));

  it('gives parts or an InputError however it is cut or corrupted', async () => {
    const workbook = workbookOf([['name="A"', sheetRow('File', 'Qty') + sheetRow('lid.svg', 4)]]);
    const folder = folderOf({ 'lid.svg': plate(50) });
    const samples = fc.constantFrom(order, workbook, new TextEncoder().encode(LIST));
    const property = fc.asyncProperty(
      samples,
      fc.nat(),
      fc.nat(255),
      fc.boolean(),
      async (bytes, at, value, cut) => {
        const spoiled = cut ? bytes.slice(0, at % bytes.length) : bytes.with(at % bytes.length, value);
        const result = await readInput(fileOf('upload', spoiled), { folder }).catch((error) => error);
        if (!(result instanceof InputError)) expect(result).toHaveProperty('parts.0.outline');
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 400 });
  });
});
