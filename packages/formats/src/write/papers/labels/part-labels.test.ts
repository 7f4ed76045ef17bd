import { sequenceCuts } from '@offcut/cam';
import { at, rectangle, sample } from '@offcut/cam/testing';
import { nestOfJob } from '@offcut/planning';
import { nestedInRows, panel, STEEL } from '@offcut/planning/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { Report } from '../../reports/pdf/report.ts';
import { parseLabelSize } from '../label-sizes.ts';
import type { LabelledCopy, LabelOptions, PlacedNest } from '../options.ts';
import { orderMarks } from '../sorting/order-marks.ts';
import { writeLabels, writeOrder, writeRemnantLabels } from '../write-papers.ts';

afterEach(() => vi.restoreAllMocks());

const order = await nestedInRows();

async function labelled(nests: readonly PlacedNest[], options: LabelOptions = {}): Promise<LabelledCopy[]> {
  const copies: LabelledCopy[] = [];
  await writeLabels(nests, 'labels.pdf', { ...options, codeOf: (copy) => `${copies.push(copy)}` });
  return copies;
}

test("every placed copy has one label, and a line's copies count up", async () => {
  const copies = await labelled(order.nests);
  for (const { id, placed } of order.quote.lines)
    expect(copies.filter(({ line }) => line.id === id).map(({ copy }) => copy)).toEqual(
      Array.from({ length: placed }, (_, index) => index + 1),
    );
  const places = copies.map(({ nest, sheet, placement }) => `${nest.material.name} ${sheet} ${placement}`);
  expect(new Set(places).size).toBe(order.quote.total.placed);
});

test('labels follow the cutting, so a part in a hole comes before the part round it', async () => {
  const parts = [
    {
      id: 'frame',
      outline: rectangle(300, 300),
      holes: [rectangle(200, 200).map(([x, y]) => [x + 50, y + 50])],
    },
    { id: 'tab', outline: rectangle(40, 40), quantity: 2 },
  ];
  const { job, layout } = sample(parts, [at('tab', 700, 10), at('frame', 0, 0), at('tab', 100, 100)]);
  const placements = (await labelled([{ ...nestOfJob(job), layout }])).map(({ placement }) => placement);
  expect(placements).toEqual([2, 1, 0]);
  expect(
    sequenceCuts(job, layout.sheets[0])
      .cuts.filter(({ role }) => role === 'outline')
      .map(({ placement }) => placement),
  ).toEqual(placements);
});

test('some sheets have the labels that they have among all', async () => {
  const [steel] = order.nests;
  expect(await labelled([steel], { sheets: [3, 2, 3] })).toEqual(
    (await labelled([steel])).filter(({ sheet }) => sheet === 2 || sheet === 3),
  );
});

test('copies beyond the quantity are spares', async () => {
  const [nest] = (await nestedInRows([{ id: '1', part: panel('tab', 50, 50, 3), material: STEEL }])).nests;
  const write = vi.spyOn(Report.prototype, 'write');
  await writeLabels([{ ...nest, lines: [{ ...nest.lines[0], quantity: 2 }] }], 'labels.pdf');
  expect(write.mock.calls.map(([text]) => text).filter((text) => /copy|spare/.test(text))).toEqual([
    'copy 1 of 2',
    'copy 2 of 2',
    'spare 1',
  ]);
});

test('every order has its own letter, and none is I or O', () => {
  const lines = Array.from({ length: 700 }, (_, index) => ({ customer: 'North', order: `${700 - index}` }));
  const marks = [...orderMarks(lines).values()];
  expect(marks.slice(0, 2)).toMatchObject([
    { order: '1', letter: 'A' },
    { order: '2', letter: 'B' },
  ]);
  expect(new Set(marks.map(({ letter }) => letter)).size).toBe(700);
  expect(marks.filter(({ letter }) => !/^[A-HJ-NP-Z]+$/.test(letter))).toEqual([]);
});

test.each([
  ['L7160', [63.5, 38.1]],
  ['Avery L7163', [99.1, 38.1]],
  ['100 x 50', [100, 50]],
  ['3x2in', [76.2, 50.8]],
  ['3" × 1 1/2"', [76.2, 38.1]],
  ['10cmx50mm', [100, 50]],
])('the label size %s', (text, label) => {
  expect(parseLabelSize(text).label).toEqual(label);
});

test.each<[LabelOptions, string]>([
  [{ labelSize: 'big' }, '"big" is not a label size. Use one of avery-l7160,'],
  [{ labelSize: '100x50x3' }, 'is not a label size'],
  [{ labelSize: '4x2' }, 'A size in inches ends in "in".'],
  [{ labelSize: '100x5000' }, 'Use a size from 50 x 25 mm to 300 x 300 mm'],
  [
    { firstLabel: 22 },
    'There is no place 22 for the first label on avery-l7160. Give a whole number from 1 to 21.',
  ],
  [{ labelSize: 'zebra-4x2', firstLabel: 2 }, 'It is a roll'],
  [{ sheets: [5] }, 'There is no sheet 5. The layout has 4 sheets'],
  [{ sheets: [] }, 'There is no sheet with parts'],
  [{ codeOf: () => 'x'.repeat(400) }, 'is too long for a QR code that can be read on "avery-l7160"'],
  [{ codeOf: () => 'x'.repeat(9000) }, 'is too long for a QR code'],
])('%o is refused', async (options, message) => {
  await expect(writeLabels(order.nests, 'labels.pdf', options)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining(message),
  });
});

test('labels are a PDF, and need something to label', async () => {
  await expect(writeLabels(order.nests, 'labels.dxf')).rejects.toThrow(
    '"labels.dxf" cannot hold labels. End it in .pdf.',
  );
  await expect(writeRemnantLabels([], 'labels.pdf')).rejects.toThrow('There is no stock to label.');
});

test("too many labels are refused, and leave an order's other files as they are", async () => {
  const [steel, aluminium] = order.nests;
  const many = {
    ...aluminium,
    layout: { ...aluminium.layout, sheets: [{ ...aluminium.layout.sheets[0], repeat: 10_000 }] },
  };
  const message = '60,000 labels are not written, since at most 30,000 are written at once.';
  await expect(writeLabels([many], 'labels.pdf')).rejects.toThrow(message);
  expect(await labelled([many], { sheets: [9999] })).toHaveLength(6);
  const { files, warnings } = await writeOrder(
    { ...order, nests: [many, steel] },
    { papers: ['labels', 'cut-files'] },
  );
  expect(files.map(({ name }) => name)).toEqual([
    '5083 4mm/5083 4mm.dxf',
    'S235 3mm/S235 3mm.dxf',
    'S235 3mm/labels.pdf',
  ]);
  expect(warnings).toMatchObject([{ code: 'labels-not-written', message: expect.stringContaining(message) }]);
  const long = await writeOrder(order, { papers: ['labels', 'overview'], codeOf: () => 'x'.repeat(400) });
  expect(long).toMatchObject({
    files: [{ name: 'overview.pdf' }],
    warnings: [{ parameters: { kind: 'long-code' } }],
  });
});
