import { at, drawnSample, rectangle, repeated, sample } from '@offcut/cam/testing';
import { buildLayout, InputError, parseLayout } from '@offcut/model';
import { expect, test } from 'vitest';
import { written } from './testing/written.ts';
import { outputFormatOf, writeLayout } from './write-layout.ts';

const TILE = { id: 'tile', outline: rectangle(100, 50) };
const PAIR = [at('tile', 0, 0), at('tile', 100, 0)];

test('the extension picks the format', () => {
  expect(['a.b/NEST.DXF', 'a.plt', 'a.hpgl', '.json'].map(outputFormatOf)).toEqual([
    'dxf',
    'hpgl',
    'hpgl',
    'json',
  ]);
  for (const name of ['nest.dwg', 'nest', 'a.svg/nest', 'a.constructor']) {
    expect(() => outputFormatOf(name)).toThrow(InputError);
  }
});

test('layout JSON reads back as it was', async () => {
  const { job } = drawnSample();
  const placements = [
    { ...at('lever', 0.1 + 0.2, 1e-9, 33.3, true), garment: { bundle: 'M  }', number: 1 } },
  ];
  const layout = buildLayout(job, [{ stock: 'plate', repeat: 2, placements }]);
  expect(parseLayout(JSON.parse((await written({ job, layout }, 'a.json')).toString()))).toEqual(layout);
});

test('a file for each sheet shows its repeat, and reports stay whole', async () => {
  const { job, layout } = repeated(sample([TILE], PAIR), [12, ...Array(9).fill(1)]);
  const names = async (name: string): Promise<string[]> =>
    (await writeLayout(job, layout, name, { perSheet: true })).files.map((file) => file.name);
  const files = await names('out.d/nest.dxf');
  expect([files.length, files[0], files[9]]).toEqual([10, 'out.d/nest-01-x12.dxf', 'out.d/nest-10-x1.dxf']);
  expect(await names('nest.csv')).toEqual(['nest.csv']);
});

test.each([
  ['a.json', /"sheets": \[\]/],
  ['a.svg', /viewBox="0 0 \d+ \d+".*<\/svg>/s],
  ['a.dxf', /ENTITIES\r\n {2}0\r\nENDSEC.*EOF\r\n$/s],
  ['a.plt', /^IN;.*SP0;\n$/s],
  ['a.csv', /\r\nunplaced,.*\r\ntotal,/s],
  ['a.pdf', /%%EOF/],
])('an empty layout is a valid %s', async (name, pattern) => {
  const { job } = drawnSample();
  const text = (await written({ job, layout: buildLayout(job, []) }, name, { perSheet: true })).toString(
    'latin1',
  );
  expect(text).toMatch(pattern);
});

test('the common-line saving counts repeats', async () => {
  const { job, layout } = repeated(sample([TILE], PAIR), [3, 1]);
  expect(await writeLayout(job, layout, 'a.dxf', { commonLine: true })).toMatchObject({
    commonLineSaved: 200,
    warnings: [],
  });
  expect(await writeLayout(job, layout, 'a.dxf')).not.toHaveProperty('commonLineSaved');
});

test('warns when spacing leaves no common line', async () => {
  const { job, layout } = sample([TILE], [at('tile', 0, 0), at('tile', 103, 0)], { spacing: 3 });
  expect(await writeLayout(job, layout, 'a.svg', { commonLine: true })).toMatchObject({
    commonLineSaved: 0,
    warnings: [{ code: 'common-line-spacing' }],
  });
});

test('warns when nothing in the file says that a sheet repeats', async () => {
  const { job, layout } = repeated(sample([TILE], PAIR), [3]);
  const { warnings } = await writeLayout(job, layout, 'a.dxf', { sheetOutline: false });
  expect(warnings.map(({ code }) => code)).toEqual(['repeats-not-shown']);
});

test('a caption gives the size of a sheet that is named by it only once', async () => {
  const stock = [{ id: '609.6x304.8', kind: 'sheet', length: 609.6, width: 304.8 }];
  const laid = sample([{ id: 'tile', outline: rectangle(40, 20) }], [at('tile', 0, 0)], { stock });
  expect(String(await written(laid, 'a.svg', { unit: 'in' }))).toContain('| cut 1x | 24 x 12 in |');
});
