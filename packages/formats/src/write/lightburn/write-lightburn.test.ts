import { at, box, circle, partFrom, rectangle, sample, through } from '@offcut/cam/testing';
import { parsePart } from '@offcut/model';
import { expect, test } from 'vitest';
import { elementsAt, readXml } from '../../encoding/data-xml.ts';
import { cutSetting, disc, lightBurn, lightBurnSample, rect } from '../../read/lightburn/samples.ts';
import { openDrawing } from '../../read/open-drawing.ts';
import { isOwnLayout } from '../../read/own-layout.ts';
import { readDrawing } from '../../read/read-drawing.ts';
import { writeLayout } from '../write-layout.ts';

const partsIn = async (bytes, name, options) =>
  readDrawing(await openDrawing(bytes, name), name, options).parts;

async function write(
  parts,
  name = 'nest.lbrn2',
  placements = parts.map(({ id }, index) => at(id, 10 + 120 * index, 10)),
) {
  const { job, layout } = sample(parts, placements);
  const { files, warnings } = await writeLayout(job, layout, name);
  const project = readXml(files[0].bytes, name);
  const layers = elementsAt(project, 'CutSetting').map(({ attributes, children }) => ({
    type: attributes.get('type'),
    ...Object.fromEntries(children.map((child) => [child.name, child.attributes.get('Value')])),
  }));
  return { bytes: files[0].bytes, project, layers, codes: warnings.map(({ code }) => code) };
}

const plate = async (name, values) =>
  (await partsIn(lightBurn([cutSetting(0, 'Cut', values), rect(0, 0, 0, 50, 50)]), `${name}.lbrn2`))[0];
const looks = ({ source }) =>
  source.paths
    .map(({ role, fill, curves: [{ layer, color }] }) => `${role} ${fill} ${layer} ${color}`)
    .sort();

test.each(['nest.lbrn2', 'nest.lbrn'])(
  '%s reads back with its layers, also once LightBurn has dropped the tags',
  async (name) => {
    const [part] = await partsIn(lightBurnSample(), 'tag.lbrn2');
    const { bytes, codes } = await write([part], name, [at('tag', 200, 100, 30)]);
    const saved = Buffer.from(bytes.toString().replace(/ Offcut\w+="[^"]*"/g, ''));
    expect([codes, isOwnLayout(bytes), isOwnLayout(saved)]).toEqual([[], true, false]);
    expect(bytes.includes('<VertList>')).toBe(name.endsWith('2'));
    for (const file of [bytes, saved]) {
      const [back, ...others] = await partsIn(file, name);
      expect([others, back.source.lightburn, looks(back)]).toEqual([[], part.source.lightburn, looks(part)]);
    }
  },
);

test('other drawings get layers without power: fills, lines, holes and then outlines', async () => {
  const black = { color: '#000000' };
  const { layers, codes } = await write([
    partFrom('sign', [
      box([0, 0, 100, 60], { role: 'outline' }, black),
      box([5, 5, 5, 5], { role: 'hole' }, { color: '#fe0101', layer: 'Inner' }),
      through(
        [
          [50, 0],
          [50, 60],
        ],
        { operation: 'bend' },
        { ...black, lineType: 'CENTER' },
      ),
      box([20, 20, 9, 9], { operation: 'engrave', fill: 1 }, black),
    ]),
  ]);
  expect(
    layers.map(({ type, name, index, maxPower, priority }) => [type, name, index, maxPower, priority]),
  ).toEqual([
    ['Scan', 'ENGRAVE', '1', '0', '0'],
    ['Cut', 'BEND CENTER', '11', '0', '1'],
    ['Cut', 'Inner', '2', '0', '2'],
    ['Cut', 'CUT', '0', '0', '3'],
    ['Tool', 'OFFCUT-SHEET', '30', undefined, '30'],
    ['Tool', 'OFFCUT-LABELS', '31', undefined, '31'],
  ]);
  expect(codes).toEqual(['power-unset']);
});

test('a part in a hole comes before the part round it', async () => {
  const parts = [
    { id: 'ring', outline: circle(50), holes: [circle(30)] },
    { id: 'a "<&>" b', outline: rectangle(20, 20) },
  ];
  const { project } = await write(parts, 'nest.lbrn2', [at('ring', 60, 60), at(parts[1].id, 50, 50)]);
  expect(
    elementsAt(project, 'Shape').flatMap(({ attributes }) => attributes.get('OffcutPart') ?? []),
  ).toEqual([parts[1].id, 'ring']);
});

test('projects share a layer only if its settings agree', async () => {
  const { layers, codes } = await write([
    await plate('a', { maxPower: 60, speed: 10, priority: 0 }),
    await plate('b', { priority: 4, speed: 10, maxPower: 60 }),
    await plate('c', { maxPower: 90, speed: 10 }),
  ]);
  expect(
    layers
      .slice(0, -2)
      .map(({ index, maxPower }) => [index, maxPower])
      .sort(),
  ).toEqual([
    ['0', '60'],
    ['27', '90'],
  ]);
  expect(codes).toEqual(['layer-moved']);
});

test('past 30 layers, cuts join cuts and a mark still has its own', async () => {
  const plates = await Promise.all(
    Array.from({ length: 32 }, (_, speed) => plate(`p${speed}`, { speed: speed + 1 })),
  );
  const marked = partFrom('marked', [box([0, 0, 50, 50], { role: 'outline' }), box([9, 9, 9, 9])]);
  const { bytes, layers, codes } = await write([...plates, marked]);
  const used = (role) =>
    new Set(
      [...bytes.toString().matchAll(new RegExp(`CutIndex="(\\d+)" OffcutRole="${role}"`, 'g'))].map(
        ([, index]) => index,
      ),
    );
  expect([layers.length, used('outline').size, new Set([...used('outline'), ...used('mark')]).size]).toEqual([
    32, 29, 30,
  ]);
  expect(codes).toContain('too-many-layers');
});

test('a line that is given another use leaves a layer that cannot serve it', async () => {
  const project = lightBurn([
    cutSetting(1, 'Scan', { maxPower: 20 }),
    cutSetting(2, 'Cut', { doOutput: 0 }),
    rect(0, 0, 0, 50, 50),
    disc(1, 0, 0, 5),
    disc(2, 15, 0, 5),
  ]);
  const roles = ['C01', 'C02'].map((name) => ({ name, role: 'cut' }));
  const { layers } = await write(await partsIn(project, 'a.lbrn2', { roles }));
  expect(layers.filter(({ type }) => type === 'Scan')).toEqual([]);
  expect(layers).toContainEqual(expect.objectContaining({ index: '2', doOutput: '1' }));
});

test("a job's settings stay text", async () => {
  const part = await plate('a', {});
  const withSettings = (settings) => ({
    ...part,
    source: { ...part.source, lightburn: [{ index: 0, type: 'Cut', settings }] },
  });
  expect((await write([withSettings({ name: '"/><b a="' })])).layers[0].name).toBe('"/><b a="');
  expect(() => parsePart(withSettings({ 'a><b': '1' }))).toThrow(/settings/);
});
