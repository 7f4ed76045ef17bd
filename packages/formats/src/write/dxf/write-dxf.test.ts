import { at, circle, drawnSample, rectangle, repeated, type Sample, sample } from '@offcut/cam/testing';
import { describe, expect, test } from 'vitest';
import type { WriteOptions } from '../output.ts';
import { written } from '../testing/written.ts';
import { writeLayout } from '../write-layout.ts';

type Tags = [code: number, value: string][];

/** The file's records, each from one code 0 to the next. */
async function recordsOf(laid: Sample, options?: WriteOptions, encoding = 'latin1'): Promise<Tags[]> {
  const lines = new TextDecoder(encoding).decode(await written(laid, 'nest.dxf', options)).split('\r\n');
  const records: Tags[] = [];
  for (let line = 0; line + 1 < lines.length; line += 2) {
    if (Number(lines[line]) === 0) records.push([]);
    records[records.length - 1].push([Number(lines[line]), lines[line + 1]]);
  }
  return records;
}

const values = (tags: Tags, code: number): string[] =>
  tags.flatMap((tag) => (tag[0] === code ? [tag[1]] : []));
const ofType = (records: Tags[], type: string): Tags[] => records.filter(([first]) => first[1] === type);
const onLayer = (records: Tags[], layer: string): Tags[] =>
  records.filter((tags) => values(tags, 8)[0] === layer);
const typesOf = (records: Tags[]): string[] =>
  [...new Set(records.filter((tags) => values(tags, 1001).length > 0).map(([first]) => first[1]))].sort();
const variable = ([header]: Tags[], name: string): string =>
  header[header.findIndex((tag) => tag[1] === name) + 1][1];

/** A square with a drill mark on each layer. */
function layered(layers: readonly string[], id = 'part'): Sample {
  const paths = layers.map((layer, x) => ({
    role: 'mark',
    closed: false,
    curves: [{ kind: 'point', at: [x + 1, 1], layer }],
  }));
  return sample([{ id, outline: rectangle(50, 50), source: { paths, texts: [] } }], [at(id, 0, 0)]);
}

describe('entities', () => {
  test('R2000 keeps every kind of curve, and mirrors without an extrusion', async () => {
    const records = await recordsOf(drawnSample());
    expect(variable(records, '$ACADVER')).toBe('AC1015');
    expect(typesOf(records)).toEqual([
      'ARC',
      'CIRCLE',
      'ELLIPSE',
      'LINE',
      'LWPOLYLINE',
      'POINT',
      'SPLINE',
      'TEXT',
    ]);
    expect(records.flatMap((tags) => values(tags, 230))).not.toContain('-1');
  });

  test('R12 has arcs for splines and ellipses, and nothing newer', async () => {
    const records = await recordsOf(drawnSample(), { dxfVersion: 'r12' });
    expect(variable(records, '$ACADVER')).toBe('AC1009');
    expect(typesOf(records)).toEqual(['CIRCLE', 'LINE', 'POINT', 'POLYLINE', 'TEXT']);
    expect(records.flat().filter(([code]) => [100, 330, 420].includes(code))).toEqual([]);
  });

  test('a ring is one closed polyline with bulges, and two half circles are a circle', async () => {
    const slot = {
      id: 'slot',
      outline: [
        [0, 0],
        [80, 0, 1],
        [80, 40],
        [0, 40, 1],
      ],
      holes: [circle(5, [10, 20])],
    };
    const [hole, outline] = onLayer(await recordsOf(sample([slot], [at('slot', 200, 10, 0, true)])), 'CUT');
    expect([0, 10, 20, 40].map((code) => values(hole, code)[0])).toEqual(['CIRCLE', '190', '30', '5']);
    expect([0, 70, 90, 42].map((code) => values(outline, code))).toEqual([
      ['LWPOLYLINE'],
      ['1'],
      ['4'],
      ['-1', '-1'],
    ]);
    expect(outline.slice(-4).map(([, value]) => value)).toEqual(['OFFCUT', 'outline', '1', 'slot']);
  });

  test('handles are unique and below the seed, and every owner exists', async () => {
    const records = await recordsOf(drawnSample());
    const handles = records.slice(1).flatMap((tags) => [...values(tags, 5), ...values(tags, 105)]);
    const number = (handle: string): number => Number.parseInt(handle, 16);
    expect(new Set(handles).size).toBe(handles.length);
    expect(Math.max(...handles.map(number))).toBeLessThan(number(variable(records, '$HANDSEED')));
    expect(
      records.flatMap((tags) => values(tags, 330)).filter((owner) => !handles.includes(owner)),
    ).toSatisfy((owners: string[]) => owners.every((owner) => owner === '0'));
  });
});

describe('layers and text', () => {
  test('colours are kept: an index on the layer, a true colour on the entity', async () => {
    const records = await recordsOf(drawnSample());
    const contour = ofType(records, 'LAYER').find((tags) => values(tags, 2)[0] === 'Contour');
    expect(values(contour ?? [], 62)).toEqual(['1']);
    expect(values(onLayer(records, 'Öffnung')[0], 420)).toEqual([String(0x0a7ff5)]);
  });

  test.each(['r12', 'r2000'] as const)(
    '%s merges no layers while making their names legal',
    async (dxfVersion) => {
      const long = 'x'.repeat(300);
      const layers = [
        'a/b',
        'a:b',
        'a_b',
        'A_B',
        'OFFCUT-SHEET',
        `${long}1`,
        `${long}2`,
        'line\nbreak',
        '*',
        '0',
      ];
      const records = await recordsOf(layered(layers), { dxfVersion });
      const names = ofType(records, 'POINT')
        .sort((a, b) => Number(values(a, 10)) - Number(values(b, 10)))
        .map((tags) => values(tags, 8)[0]);
      expect(new Set([...names, 'OFFCUT-SHEET'].map((name) => name.toUpperCase())).size).toBe(
        layers.length + 1,
      );
      expect([names[2], names[9]]).toEqual(['a_b', '0']);
      for (const name of names)
        expect(name).toMatch(dxfVersion === 'r12' ? /^[\w-]{1,31}$/ : /^[\w-]{1,255}$/);
      expect(ofType(records, 'LAYER').map((tags) => values(tags, 2)[0])).toEqual(
        expect.arrayContaining(names),
      );
    },
  );

  test('a renamed layer is reported', async () => {
    const { job, layout } = layered(['a/b', 'plain']);
    const { warnings } = await writeLayout(job, layout, 'nest.dxf');
    expect(warnings).toEqual([
      {
        code: 'layer-renamed',
        parameters: { from: 'a/b', to: 'a_b', dxfVersion: 'r2000' },
        message: expect.stringContaining('"a/b" is written as "a_b"'),
      },
    ]);
  });

  test.each([
    ['Резка', 'ANSI_1251', 'windows-1251'],
    ['Cięcie', 'ANSI_1250', 'windows-1250'],
    ['切り抜き', 'ANSI_932', 'shift_jis'],
    ['轮廓线', 'ANSI_936', 'gbk'],
  ])('the layer %s is kept in %s', async (layer, page, encoding) => {
    const records = await recordsOf(layered([layer]), {}, encoding);
    expect(variable(records, '$DWGCODEPAGE')).toBe(page);
    expect(onLayer(records, layer)).toHaveLength(1);
  });

  test('a name cannot break out of its line or act as a control code', async () => {
    const records = await recordsOf(layered(['é'], 'a^J%%d\\U+0041 Ж'));
    expect(values(onLayer(records, 'OFFCUT-LABELS')[0], 1)).toEqual(['a^ J%%%%%%d\\U+005CU+0041 \\U+0416']);
  });
});

test('declares the chosen unit and scales to it', async () => {
  const records = await recordsOf(sample([{ id: 'disc', outline: circle(25.4) }], [at('disc', 127, 50.8)]), {
    unit: 'in',
  });
  expect([variable(records, '$INSUNITS'), variable(records, '$MEASUREMENT')]).toEqual(['1', '0']);
  expect([10, 20, 40].map((code) => values(ofType(records, 'CIRCLE')[0], code)[0])).toEqual(['5', '2', '1']);
  await expect(recordsOf(drawnSample(), { unit: 'px' })).rejects.toThrow('cannot declare the unit px');
});

test('sheets lie side by side with their repeats, and copies are numbered through', async () => {
  const records = await recordsOf(repeated(layered([]), [7, 1]));
  const [first, firstCaption, second, secondCaption] = onLayer(records, 'OFFCUT-SHEET');
  expect(values(first, 10)).toEqual(['0', '1000', '1000', '0']);
  expect(Number(values(second, 10)[0])).toBeGreaterThan(1010);
  expect([values(firstCaption, 1)[0], values(secondCaption, 1)[0]]).toEqual([
    expect.stringContaining('cut 7x'),
    expect.stringContaining('cut 1x'),
  ]);
  expect(records.flatMap((tags) => values(tags, 1071))).toEqual(['1', '2']);
});
