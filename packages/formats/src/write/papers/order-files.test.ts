import { parseJob, verifyLayout } from '@offcut/model';
import { nestedInRows } from '@offcut/planning/testing';
import { expect, test, vi } from 'vitest';
import { readLayout } from '../../read/inputs/documents.ts';
import { readStock } from '../../read/inputs/read-stock.ts';
import { Report } from '../reports/pdf/report.ts';
import { nameGiver } from './file-names.ts';
import { readNestLines, writeNestLines } from './nest-lines.ts';
import { writeLabels, writeOrder } from './write-papers.ts';

const order = await nestedInRows();
const whole = await writeOrder(order);
const bytesOf = (path: string): Uint8Array => whole.files.find(({ name }) => name === path).bytes;
const documentOf = (bytes: Uint8Array) => JSON.parse(Buffer.from(bytes).toString());

test('an order has a folder for each material, and a quote for each customer', () => {
  expect(whole).toMatchObject({ folders: ['S235 3mm', '5083 4mm', 'Oak ply 18mm'], warnings: [] });
  const names = whole.files.map(({ name }) => name);
  expect(names.flatMap((name) => name.split('5083 4mm/').slice(1))).toEqual([
    ...['job.json', 'layout.json', 'lines.json', '5083 4mm.dxf', 'report.pdf', 'labels.pdf', 'sorting.pdf'],
    ...['remnants.json', 'remnant-labels.pdf'],
  ]);
  expect(names.filter((name) => !whole.folders.includes(name.split('/')[0]))).toEqual([
    ...['quotes/North Rail.pdf', 'quotes/Müller & Söhne.pdf', 'quotes/South Joinery.pdf'],
    ...['quote.xlsx', 'quote.csv', 'purchases.pdf', 'purchases.csv', 'overview.pdf'],
  ]);
});

test("a folder's documents read back as its nest, and give the same labels", async () => {
  const write = vi.spyOn(Report.prototype, 'write');
  const nests = whole.folders.map((folder) => {
    const job = parseJob(documentOf(bytesOf(`${folder}/job.json`)));
    const layout = readLayout(bytesOf(`${folder}/layout.json`), 'layout.json');
    expect(verifyLayout(job, layout).faults).toEqual([]);
    return { ...readNestLines(bytesOf(`${folder}/lines.json`), 'lines.json', job), layout };
  });
  expect(nests.map(({ orders: _, ...nest }) => nest)).toEqual(
    order.nests.map(({ remnants: _, ...nest }) => nest),
  );
  for (const nest of nests) await writeLabels([nest], 'labels.pdf');
  const again = write.mock.calls.splice(0);
  await writeOrder(order, { papers: ['labels'] });
  expect(again).toEqual(write.mock.calls);
  write.mockRestore();
  expect(readStock(bytesOf('5083 4mm/remnants.json'), 'remnants.json').stock).toEqual(
    order.nests[1].remnants.flat(),
  );
});

test('the caller chooses the papers and formats, and can take each file at once', async () => {
  const names: string[] = [];
  const { files } = await writeOrder(
    { ...order, nests: [order.nests[1]] },
    {
      papers: ['cut-files'],
      formats: ['svg', 'hpgl', 'svg', 'csv', 'pdf', 'json'],
      perSheet: true,
      onFile: ({ name }) => void names.push(name.split('/')[1]),
    },
  );
  expect(files).toEqual([]);
  expect(names).toEqual([
    'layout.json',
    '5083 4mm-1-x1.svg',
    '5083 4mm-1-x1.plt',
    'report.csv',
    'report.pdf',
  ]);
});

test.each([{ labelSize: 'big' }, { firstLabel: 0 }, { currency: 'euro' }])(
  '%o is refused before any file',
  async (options) => {
    const onFile = vi.fn();
    await expect(writeOrder(order, { ...options, onFile })).rejects.toMatchObject({ name: 'InputError' });
    expect(onFile).not.toHaveBeenCalled();
  },
);

test.each([
  ['../../etc/passwd', 'etc-passwd'],
  ['C:\\Windows', 'C-Windows'],
  ['..', 'other'],
  ['．．／up', 'up'],
  ['.hidden. ', 'hidden'],
  ['-rf', 'rf'],
  ['nul', 'nul_'],
  ['COM1 .txt', 'COM1_.txt'],
  ['Console', 'Console'],
  ['a\0b\u202e\tc\n', 'a-b- c'],
  ['1/8" plate?', '1-8- plate'],
  ['Mu\u0308ller 板金', 'Müller 板金'],
  [`${'😀'.repeat(55)}.x`, '😀'.repeat(55)],
])('the name %j is written as %j', (text, name) => {
  expect(nameGiver('other')(text)).toBe(name);
});

test('names differ whatever their case, also from the files beside them', async () => {
  const wanted = ['Oak', 'OAK', 'oak (2)', 'Straße', 'STRASSE', 'Quotes', 'overview.pdf', 'a/b', 'a:b'];
  const nests = wanted.map((name) => ({ ...order.nests[1], material: { name } }));
  expect((await writeOrder({ ...order, nests }, { papers: [] })).folders).toEqual([
    ...[
      'Oak',
      'OAK (2)',
      'oak (2) (2)',
      'Straße',
      'STRASSE (2)',
      'Quotes (2)',
      'overview.pdf (2)',
      'a-b',
      'a-b (2)',
    ],
  ]);
});

const [steel] = order.nests;
const saved = documentOf(writeNestLines(steel));
const withLine = (change: object): object => ({
  ...saved,
  lines: [saved.lines[0], { ...saved.lines[1], ...change }],
});

test.each([
  [{ ...saved, version: 2 }, 'version is 2. It must be 1, the only version'],
  [steel.job, 'the document is a job or a layout.'],
  [[], 'the document is an empty list. It must be an object with lines.'],
  [withLine({ quantity: -1 }), 'lines[1].quantity is -1. It must be a whole number'],
  [withLine({ order: 471 }), 'lines[1].order is 471. It must be text in quotes.'],
  [withLine({ part: 'door' }), 'lines[1].part is "door", which the job lacks.'],
  [withLine({ id: '1' }), 'lines[1].id is "1" again.'],
  [withLine({}), 'lines has none for the job\'s part "foot".'],
])('wrong lines are refused: %#', (document, message) => {
  expect(() => readNestLines(Buffer.from(JSON.stringify(document)), 'lines.json', steel.job)).toThrow(
    `lines.json: ${message}`,
  );
});
