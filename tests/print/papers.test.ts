import { writeOrder, writeOverview, writePurchases, writeQuote, writeSorting } from '@offcut/formats';
import { ALUMINIUM, nestedInRows, panel, SAMPLE_LINES, STEEL, sheets } from '@offcut/planning/testing';
import { expect, test } from 'vitest';
import { pagesOf, render } from './testing/poppler.ts';

const order = await nestedInRows();
const shop = { name: 'Harbour Laser', address: ['12 Quay Road'], terms: ['Prices exclude tax.'] };
const options = { shop, currency: 'EUR', date: '2027-01-05', title: 'Week 4 with South Joinery' };
const textOf = ({ files }): string => pagesOf(files[0].bytes).join('\n');
const euros = (cents: number): string => `€${(cents / 100).toFixed(2).replace(/\B(?=\d{3}\.)/, ' ')}`;
const quoteOf = (name: string) => order.quote.customers.find(({ customer }) => customer === name);

test("a customer's quote has its lines and prices, and no cost or other customer", async () => {
  const written = await writeQuote(order, 'quote.pdf', { ...options, customer: 'north rail' });
  const text = textOf(written);
  const { lines, total } = quoteOf('North Rail');
  const [rail] = lines;
  const shown = [
    'Harbour Laser',
    '12 Quay Road',
    'Prices exclude tax.',
    '2027-01-05',
    'North Rail',
    '1042',
    '2027-02-01',
  ];
  for (const fact of [
    ...shown,
    'S235, 3 mm',
    '600 × 120 mm',
    `${total.weight.toFixed(2)} kg`,
    `Total ${euros(total.priceCents)}`,
  ])
    expect(text).toContain(fact);
  expect(text).toContain(`50 ${euros(Math.round(rail.priceCents / 50))} ${euros(rail.priceCents)}`);
  expect(text).toContain(rail.otherQuantities.map(({ priceCents }) => euros(priceCents)).join(' '));

  const secrets = /Müller|South|B-77|000471|Week 4|foot|door|cost|mark-?up|margin|set-?up|utiliz|%/i;
  expect(text).not.toMatch(secrets);
  const prices = lines
    .flatMap((line) => [line, ...line.otherQuantities])
    .flatMap(({ priceCents, quantity }) => [priceCents, Math.round(priceCents / quantity)]);
  expect(new Set(text.match(/€[\d ]+\.\d+/g))).toEqual(new Set([...prices, total.priceCents].map(euros)));
  const outsideStreams = Buffer.from(written.files[0].bytes)
    .toString('latin1')
    .replace(/\nstream.*?endstream/gs, '');
  expect(outsideStreams).toContain('(Quote)');
  expect(outsideStreams.replaceAll('\0', '')).not.toMatch(/M.ller|South|B-77|Week 4|cost/i);
});

test('a line without a price says so, and the sum of the others is not called the total', async () => {
  const text = textOf(await writeQuote(order, 'quote.pdf', { ...options, customer: 'South Joinery' }));
  expect(text).toMatch(/Brass, 1 mm 4 on request/);
  expect(text).toContain(`Priced lines only ${euros(quoteOf('South Joinery').lines[0].priceCents)}`);
  expect(text).toContain('1 line is priced on request, and not in this sum.');
  expect(text).not.toContain('Total');
  const unpriced = textOf(await writeQuote(await nestedInRows(SAMPLE_LINES.slice(-1)), 'quote.pdf', options));
  expect(unpriced).toContain('Total on request');
  expect(unpriced).not.toContain('€');
});

test('a long quote runs on over pages, in inches and pounds', async () => {
  const lines = Array.from({ length: 60 }, (_, index) => ({
    ...{ id: `${index}`, part: panel(`plate-${index}`, 254, 127, 1), material: ALUMINIUM },
    ...{ order: `PO-${index % 2}`, due: '2027-03-01' },
  }));
  const long = await nestedInRows(lines, undefined, { quantities: [1, 5, 10, 50, 100_000] });
  const { files } = await writeQuote(long, 'quote.pdf', { unit: 'in', currency: 'usd', shop });
  const pages = pagesOf(files[0].bytes);
  const text = pages.join('\n');
  for (const { part } of lines) expect(text.match(new RegExp(`${part.id}\\b`, 'g'))).toHaveLength(3);
  expect(text).toMatch(
    /PO-0, PO-1.*10 × 5 in.*due 2027-03-01.*Parts, continued.* lb in all Total \$.*Price of 100 000/s,
  );
  expect(pages.at(-1)).toMatch(
    new RegExp(`Prices exclude tax.*Page ${pages.length} of ${pages.length}`, 's'),
  );
});

test('sheets that are dealt alike share a sorting page', async () => {
  const of = (customer: string, quantity: number) => ({
    id: customer,
    customer,
    part: panel('door', 900, 900, quantity),
    material: STEEL,
  });
  const { nests } = await nestedInRows([of('Ash', 5), of('Birch', 9)]);
  expect(nests[0].layout.sheets.map(({ repeat }) => repeat)).toEqual([7]);
  const pages = pagesOf((await writeSorting(nests, 'sorting.pdf')).files[0].bytes);
  expect(
    pages.map((page) => [
      /Sheets? .*? of 7/.exec(page)[0],
      ...page.match(/\b[AB]\d\b|\d parts?\b(?! on)(?<!· 2 parts)/g),
    ]),
  ).toEqual([
    ['Sheets 1 to 2 of 7', 'A1', 'A2', '2 parts'],
    ['Sheet 3 of 7', 'A1', 'B2', '1 part', '1 part'],
    ['Sheets 4 to 7 of 7', 'B1', 'B2', '2 parts'],
  ]);
  const some = pagesOf((await writeSorting(nests, 'sorting.pdf', { sheets: [7, 4, 5] })).files[0].bytes);
  expect(some.map((page) => /Sheets? .*? of 7/.exec(page)[0])).toEqual([
    'Sheets 4 to 5 of 7',
    'Sheet 7 of 7',
  ]);
});

test("an order has the same letter and colour in every material's picture", async () => {
  const part = panel('door', 1900, 900, 1);
  const lines = [
    { id: '1', part, material: STEEL, customer: 'Birch' },
    { id: '2', part, material: STEEL, customer: 'Ash' },
    { id: '3', part, material: ALUMINIUM, customer: 'birch ' },
  ];
  const { files } = await writeOrder(await nestedInRows(lines), { papers: ['sorting'] });
  const look = (file: number, page: number): string[] => {
    const { width, height, pixels } = render(files[file].bytes, 20, page);
    const at = 3 * (Math.round(0.3 * height) * width + Math.round(0.3 * width));
    return [
      /\b[A-Z]1\b/.exec(pagesOf(files[file].bytes)[page - 1])[0],
      Buffer.from(pixels.subarray(at, at + 3)).toString('hex'),
    ];
  };
  expect([look(0, 1), look(0, 2), look(1, 1)]).toEqual([
    ['B1', 'ee8866'],
    ['A1', '77aadd'],
    ['B1', 'ee8866'],
  ]);
});

test('the overview says what each material takes, what is left out and why, and what to buy', async () => {
  const text = textOf(await writeOverview(order, 'overview.pdf', options));
  expect(text).toMatch(/S235, 3 mm 3 71 – 4 [\d.]+% €256.00/);
  expect(text).toContain('Brass, 1 mm 1 0 4 no stock');
  expect(text).toContain('Oak ply, 18 mm door South Joinery 000471 3 of 12 no room left on the stock');
  expect(text).toContain('Brass, 1 mm plate South Joinery 000471 4 of 4 no stock of this material');
  for (const list of [text, textOf(await writePurchases(order.purchases, 'buy.pdf', options))]) {
    expect(list).toContain('Oak ply, 18 mm 2440 × 1220 mm 1 sheet €89.00');
    expect(list).toContain('Brass, 1 mm plate 90 × 40 mm 4');
  }
});

test('an order of which nothing is nested still has its quotes and its overview', async () => {
  const rack = { items: [sheets(STEEL, [100, 100], 1, 500)] };
  const { files } = await writeOrder(await nestedInRows(SAMPLE_LINES.slice(0, 1), rack), {
    papers: ['labels', 'sorting', 'quotes', 'overview'],
  });
  expect(files.map(({ name }) => name)).toEqual(['quotes/North Rail.pdf', 'overview.pdf']);
  expect(pagesOf(files[1].bytes)[0]).toContain('50 of 50');
});
