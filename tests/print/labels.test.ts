import { LABEL_SIZES, writeLabels, writeRemnantLabels } from '@offcut/formats';
import { parseStock } from '@offcut/model';
import { nestedInRows, panel, STEEL } from '@offcut/planning/testing';
import { expect, test } from 'vitest';
import { type Box, pagesOf, render, scan, wordsOf } from './testing/poppler.ts';

const { nests } = await nestedInRows();
const ADDRESS = 'https://nesting.example.com/o/0b8e2c1a-7f3d-4c55-9a10-6f2f4f0f9c11/stock/6f2f4f0f-9c11-4c55';

/** The first and the last label of a page, as the makers give them. */
const PLACES: Record<string, { first: Box; last?: [place: number, left: number, top: number] }> = {
  'avery-l7160': { first: [7.2, 15.1, 63.5, 38.1], last: [21, 139.3, 243.7] },
  'avery-l7159': { first: [7.2, 12.9, 63.5, 33.9], last: [24, 139.3, 250.2] },
  'avery-l7163': { first: [4.7, 15.1, 99.1, 38.1], last: [14, 106.3, 243.7] },
  'avery-5160': { first: [4.8, 12.7, 66.7, 25.4], last: [30, 144.5, 241.3] },
  'avery-5163': { first: [4, 12.7, 101.6, 50.8], last: [10, 110.3, 215.9] },
  'dymo-89x36': { first: [0, 0, 89, 36] },
  'brother-62x29': { first: [0, 0, 62, 29] },
  'zebra-100x50': { first: [0, 0, 100, 50] },
  'zebra-4x2': { first: [0, 0, 101.6, 50.8] },
  'zebra-4x6': { first: [0, 0, 101.6, 152.4] },
  '50x25': { first: [0, 0, 50, 25] },
  '25x50': { first: [0, 0, 25, 50] },
  '2x2in': { first: [0, 0, 50.8, 50.8] },
};
const SIZES = [...LABEL_SIZES.map(({ name }) => name), '50x25', '25x50', '2x2in'];

const lastOf = ({
  first: [, , width, height],
  last: [, left, top] = [1, 0, 0],
}: (typeof PLACES)[string]): Box => [left, top, width, height];

test.each(SIZES)('the codes on %s scan at 203 and 300 dpi', async (labelSize) => {
  const { first, last: [firstLabel] = [1] } = PLACES[labelSize];
  const codeOf = ({ line, copy }) => `${ADDRESS}/${line.id}/${copy}`;
  const { files } = await writeLabels([nests[1]], 'labels.pdf', { labelSize, firstLabel, codeOf });
  for (const dpi of [203, 300]) {
    const scans = [
      scan(render(files[0].bytes, dpi), lastOf(PLACES[labelSize])),
      scan(render(files[0].bytes, dpi, 2), first),
    ];
    expect(scans.map((each) => each?.text)).toEqual([`${ADDRESS}/4/1`, `${ADDRESS}/4/2`]);
    for (const { module, quietZone } of scans) {
      expect(module).toBeGreaterThan((2.9 * dpi) / 203);
      // The decoder finds a corner to within about half a module.
      expect(quietZone).toBeGreaterThan(3.4);
    }
  }
});

test.each(SIZES)('long names stay on a label of %s, and clear of its code', async (labelSize) => {
  const name = `Кронштейн ${'W'.repeat(70)} ${'links, verstärkt '.repeat(40)}`;
  const [customer, order] = ['Εταιρεία '.repeat(30), '0'.repeat(90)];
  const long = await nestedInRows([
    { id: '1', part: panel(name, 100, 50, 1), material: STEEL, customer, order, due: '2027-01-20' },
  ]);
  const firstLabel = PLACES[labelSize].last?.[0];
  const { files } = await writeLabels(long.nests, 'labels.pdf', { labelSize, firstLabel });
  const place = lastOf(PLACES[labelSize]);
  const words = wordsOf(files[0].bytes);
  expect(words.map(({ text }) => text)).toEqual(
    expect.arrayContaining(['Кронштейн', 'Εταιρεία', 'S235,', 'A1', 'copy']),
  );
  const strays = words.filter(({ box }) =>
    [0, 1].some(
      (axis) =>
        box[axis] < place[axis] + 1.5 || box[axis] + box[axis + 2] > place[axis] + place[axis + 2] - 1.5,
    ),
  );
  expect(strays).toEqual([]);
  const code = scan(render(files[0].bytes, 203), place);
  expect(code.text).toMatch(/^Кронштейн.*\nΕταιρεία.*\nOrder 0+…\nS235, 3 mm$/);
  expect(code.quietZone).toBeGreaterThan(3.4);
});

test('a name that the font lacks is spelled out on the label, and whole in its code', async () => {
  const order = await nestedInRows([
    { id: '1', part: panel('板金 7', 254, 127, 1), material: STEEL, customer: '=1+1', order: '000471' },
  ]);
  const { files, warnings } = await writeLabels(order.nests, 'labels.pdf', {
    labelSize: 'zebra-4x2',
    unit: 'in',
  });
  const [text] = pagesOf(files[0].bytes);
  for (const fact of [
    '[BanJin] 7',
    '=1+1',
    'Order 000471',
    'S235, 0.1181 in',
    '10 × 5 in',
    'Sheet 1',
    'copy 1 of 1',
  ])
    expect(text).toContain(fact);
  expect(warnings.map(({ code }) => code)).toEqual(['text-respelled']);
  expect(scan(render(files[0].bytes, 203), PLACES['zebra-4x2'].first).text).toBe(
    '板金 7\n=1+1\nOrder 000471\nS235, 0.1181 in',
  );
});

test("a remnant's label has its facts, and the code that it is given", async () => {
  const outline = [
    [0, 0],
    [900, 0],
    [900, 200],
    [400, 200],
    [400, 600],
    [0, 600],
  ];
  const items = [
    {
      stock: parseStock({ id: 'r', kind: 'shape', outline }),
      name: 'R-17',
      material: STEEL,
      code: ADDRESS,
      copies: 2,
    },
    { stock: parseStock({ id: 'Denim', kind: 'roll', width: 1500 }) },
  ];
  const { files } = await writeRemnantLabels(items, 'remnants.pdf', { labelSize: 'brother-62x29' });
  const remnant = 'R-17 S235, 3 mm 900 × 600 mm overall';
  expect(pagesOf(files[0].bytes).map((page) => page.trim().replace(/\s+/g, ' '))).toEqual([
    remnant,
    remnant,
    'Denim Roll, 1500 mm wide',
  ]);
  const scanned = (dpi: number, page: number): string =>
    scan(render(files[0].bytes, dpi, page), PLACES['brother-62x29'].first)?.text;
  expect([scanned(203, 1), scanned(300, 2), scanned(203, 3)]).toEqual([
    ADDRESS,
    ADDRESS,
    'Denim\nRoll, 1500 mm wide',
  ]);
});
