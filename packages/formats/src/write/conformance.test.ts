// What every line of the table of output formats must keep to.
import { at, drawnSample, rectangle, repeated, sample } from '@offcut/cam/testing';
import { buildLayout } from '@offcut/model';
import { describe, expect, test } from 'vitest';
import { formatNamed, OUTPUT_EXTENSIONS, OUTPUT_FORMATS } from './output-formats.ts';
import { outputFormatOf, writeLayout } from './write-layout.ts';

const TILE = { id: 'tile', outline: rectangle(100, 50) };
const PAIR = [at('tile', 0, 0), at('tile', 100, 0)];
const TWO_SHEETS = repeated(sample([TILE], PAIR), [3, 1]);
const UNUSUAL = {
  unit: 'in',
  dxfVersion: 'r12',
  perSheet: true,
  commonLine: true,
  labels: false,
  sheetOutline: false,
};

test('no two formats share an extension or a label', () => {
  expect(new Set(OUTPUT_EXTENSIONS).size).toBe(OUTPUT_EXTENSIONS.length);
  expect(new Set(OUTPUT_FORMATS.map((name) => formatNamed(name).label)).size).toBe(OUTPUT_FORMATS.length);
});

describe.each(OUTPUT_FORMATS)('%s', (name) => {
  const { kind, extensions, options } = formatNamed(name);
  const fileName = `nest.${extensions[0]}`;
  const filesOf = async ({ job, layout }, given) => (await writeLayout(job, layout, fileName, given)).files;
  /** A PDF holds the time at which it was written, and an id made from that. */
  const textOf = async (laid, given) =>
    (await filesOf(laid, given))
      .map(({ bytes }) =>
        Buffer.from(bytes)
          .toString('latin1')
          .replace(/\(D:\d+Z\)|^\/ID .*/gm, ''),
      )
      .join();

  test('has a name that suits the API, and is found by each of its extensions', () => {
    // The API has `job` for the job's own document.
    expect(name).toMatch(/^(?!job$)[a-z][a-z\d]*$/);
    for (const extension of extensions) expect(outputFormatOf(`a.${extension.toUpperCase()}`)).toBe(name);
  });

  test.each([
    ['every kind of curve, turned and mirrored', drawnSample()],
    ['no sheet', { job: TWO_SHEETS.job, layout: buildLayout(TWO_SHEETS.job, []) }],
    ['a marker without parts', sample([TILE], [], { stock: [{ id: 'roll', kind: 'roll', width: 500 }] })],
  ])('writes %s, the same each time, and leaves its input alone', async (_, laid) => {
    const before = structuredClone(laid);
    expect((await filesOf(laid)).map((file) => file.name)).toEqual([fileName]);
    const text = await textOf(laid);
    expect(text).not.toMatch(/\bNaN\b|Infinity|undefined|\[object /);
    expect(await textOf(laid)).toBe(text);
    expect(laid).toEqual(before);
  });

  test('shows where each part lies, and every sheet', async () => {
    const laid = sample([TILE], PAIR);
    const others = [sample([TILE], [PAIR[0], at('tile', 300, 200)]), repeated(laid, [1, 1])];
    for (const other of others) expect(await textOf(other)).not.toBe(await textOf(laid));
  });

  test('is split by sheet only if it is a cut file', async () => {
    expect(await filesOf(TWO_SHEETS, { perSheet: true })).toHaveLength(kind === 'cut file' ? 2 : 1);
  });

  test.each(options)('heeds the option %s, which it offers', async (option) => {
    expect(await textOf(TWO_SHEETS, { [option]: UNUSUAL[option] })).not.toBe(await textOf(TWO_SHEETS));
  });
});
