import { gzipSync } from 'node:zlib';
import { buildLayout, parseJob } from '@offcut/model';
import { expect, it } from 'vitest';
import { writeLayout } from '../../write/write-layout.ts';
import { readInput } from './read-input.ts';
import { type Contents, folderOf, plate } from './testing/orders.ts';

/** A file's content decides how it is read, so one drawing serves for each extension. */
const files = (...names: string[]): Contents => Object.fromEntries(names.map((name) => [name, plate(50)]));

async function read(contents: Contents): Promise<{ cut: string[]; said: string }> {
  const { parts, warnings } = await readInput(folderOf(contents));
  return {
    cut: parts.map(({ quantity, source }) => `${quantity} ${source?.file}`),
    said: warnings.map(({ message }) => message).join('\n'),
  };
}

it.each([
  [['a.dwg', 'a.dxf', 'A.PDF', 'a.lbrn2', 'a.ai'], ['a.dxf']],
  [['DWG/a.dwg', 'DXF/a.dxf', 'PDF/a.pdf'], ['DXF/a.dxf']],
  [
    ['a.dwg', 'a.pdf', 'b.svg', 'c.lbrn', 'c.lbrn2', 'c_backup.lbrn2'],
    ['a.dwg', 'b.svg', 'c.lbrn2'],
  ],
  [
    ['a.dxf', 'a.svg'],
    ['a.dxf', 'a.svg'],
  ],
  [['a.dwg', 'invoice.pdf'], ['a.dwg']],
  [
    ['back.pdf', 'front.pdf'],
    ['back.pdf', 'front.pdf'],
  ],
])('of %j reads %j, and names the others', async (names, expected) => {
  const { cut, said } = await read(files(...names));
  expect(cut).toEqual(expected.map((name) => `1 ${name}`));
  for (const name of names.filter((each) => !expected.includes(each))) expect(said).toContain(name);
});

it('reads a packed SVG, and says how to read a PDF', async () => {
  expect(await read({ 'a.svgz': gzipSync(plate(50)), ...files('b.pdf') })).toEqual({
    cut: ['1 a.svgz'],
    said: expect.stringMatching(/left out b.pdf: .* give it by itself, or name it in a parts list/),
  });
});

it('refuses a faulty DWG only where there is no DXF or SVG to cut', async () => {
  expect(await read({ ...files('a.svg'), 'b.dwg': 'AC1032' })).toEqual({
    cut: ['1 a.svg'],
    said: expect.stringContaining('left out b.dwg: its parts are missing'),
  });
  await expect(read({ 'b.dwg': 'AC1032' })).rejects.toThrow('b.dwg');
});

it('is not changed by the report and the cut file that were written into it', async () => {
  const { parts } = await readInput(folderOf(files('a.pdf')));
  const job = parseJob({ parts, stock: [{ id: 'plate', kind: 'sheet', length: 200, width: 100 }] });
  const placements = [{ part: 'a', x: 0, y: 0, rotation: 0, mirrored: false }];
  const layout = buildLayout(job, [{ stock: 'plate', repeat: 1, placements }]);
  const contents = files('a.pdf');
  for (const name of ['report.pdf', 'a.dxf'])
    contents[name] = (await writeLayout(job, layout, name)).files[0].bytes;
  const { cut, said } = await read(contents);
  expect(cut).toEqual(['1 a.pdf']);
  expect(said).toContain("report.pdf: a PDF report of Offcut's");
});

it.each([
  ['file,qty\na,2\nb,3\nc,4', ['2 DXF/a.dxf', '3 b.dwg', '4 c.pdf']],
  ['file,qty\na.pdf,2', ['2 a.pdf']],
  ['c.pdf,2', ['2 c.pdf']],
  ['drawing,qty,cut from\na.pdf,2,DXF/a.dxf', ['2 DXF/a.dxf']],
  ['name,qty,print\na,2,a.pdf', ['2 DXF/a.dxf']],
  ['See Purchase order.pdf\nDXF/a.dxf,2', ['2 DXF/a.dxf']],
  ['file,qty\na,2\nPurchase order', ['2 DXF/a.dxf']],
  ['file,revision\na.pdf,B\nlost.pdf,A', ['1 b.dwg', '1 DXF/a.dxf']],
])('follows the list %j', async (list, expected) => {
  const drawings = files('DXF/a.dxf', 'a.pdf', 'b.dwg', 'b.pdf', 'c.pdf', 'Purchase order.pdf');
  expect((await read({ ...drawings, 'list.csv': list })).cut).toEqual(expected);
});
