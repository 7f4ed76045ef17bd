import { parseJob, verifyLayout } from '@offcut/model';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dealCopies } from '../order/deal-copies.ts';
import type { OrderLine } from '../order/order.ts';
import { nestedInRows, panel, STEEL, sheets } from '../testing/samples.ts';
import type { QuoteTerms } from './quote.ts';

const MATERIAL = { ...STEEL, spacing: 0, margin: 0 };
const RACK = { items: [sheets(STEEL, [2000, 1000], 1, 10_000)], materials: [MATERIAL] };
const LINES: OrderLine[] = [
  { id: 'a', part: panel('big', 900, 500, 2), material: STEEL, customer: 'North' },
  { id: 'b', part: panel('small', 100, 500, 2), material: STEEL, customer: 'north ' },
];

test('a line pays for its share, its machine time and its set-up, with the mark-up on all', async () => {
  const terms = { hourlyCents: 7200, setupCents: 1000, markup: 0.25, quantities: [2, 20] };
  const { quote } = await nestedInRows(LINES, RACK, terms);
  // 2 x 2,800 mm at 3,000 mm/min and two pierces are 114 s.
  expect(quote.lines[0]).toMatchObject({
    ...{ sheetsCents: 9000, cutLength: 5600, pierces: 2, machineSeconds: 114, machineCents: 228 },
    ...{ weight: 21.195, costCents: 10_228, priceCents: 12_785 },
    otherQuantities: [
      { quantity: 2, priceCents: 12_785 },
      { quantity: 20, priceCents: 116_600 },
    ],
  });
  expect(quote.customers.map(({ customer, total }) => [customer, total.sheetsCents])).toEqual([
    ['North', 10_000],
  ]);
});

test.each<[QuoteTerms, number, number]>([
  [{}, 0, 0],
  [{ creditsRemnants: true }, 2500, 0],
  [{ creditsScrap: true }, 0, 353],
])('with %j the remnant and the scrap are worth %d and %d', async (terms, remnantCents, scrapCents) => {
  // The sheet has 0.9 m² of parts, a remnant of 0.5 m², and 0.6 m² or 14.13 kg of scrap.
  const { quote } = await nestedInRows([{ ...LINES[0], part: panel('big', 1500, 600, 1) }], RACK, terms);
  expect(quote.total).toMatchObject({
    remnantCents,
    scrapCents,
    materialCents: 10_000 - remnantCents - scrapCents,
  });
});

test('a line that lacks a figure has no price, and the quote says which', async () => {
  const { quote } = await nestedInRows(LINES, {
    items: [sheets({ name: 'S235', thickness: 3 }, [2000, 1000])],
  });
  expect(quote.total).toMatchObject({ sheetsCents: null, weight: null, priceCents: null, cutLength: 8000 });
  expect(quote.warnings.map(({ parameters }) => parameters?.kind)).toEqual(['price', 'speed']);
});

test('copies that wait for stock are priced at what must be bought for them', async () => {
  const { quote } = await nestedInRows([{ ...LINES[0], part: panel('big', 2000, 1000, 3) }], RACK, {});
  expect(quote.lines[0]).toMatchObject({
    placed: 1,
    sheetsCents: 10_000,
    toBuyCents: 20_000,
    priceCents: 30_000,
  });
});

const whole = (min: number, max: number) => fc.integer({ min, max });
const spelled = (index: number, isShouted: boolean) => ({
  name: isShouted ? `ALLOY ${'ABC'[index % 3]} ` : `Alloy ${'abc'[index % 3]}`,
  thickness: 2 + Math.floor(index / 3),
});

const ORDERS = fc.record({
  rows: fc.array(
    fc.record({
      ...{
        material: whole(0, 5),
        isShouted: fc.boolean(),
        size: whole(1, 6),
        quantity: whole(0, 30),
        customer: whole(0, 3),
      },
      due: fc.constantFrom(undefined, '2027-01-05', '2027-03-01'),
    }),
    { minLength: 1, maxLength: 25 },
  ),
  stock: fc.array(
    fc.record({
      material: whole(0, 4),
      length: whole(300, 2500),
      quantity: fc.option(whole(0, 4), { nil: undefined }),
      price: whole(0, 30_001),
    }),
    { maxLength: 10 },
  ),
  terms: fc.record({
    creditsRemnants: fc.boolean(),
    creditsScrap: fc.boolean(),
    hourlyCents: whole(0, 20_000),
    setupCents: whole(0, 999),
    markup: fc.constantFrom(0, 0.175),
  }),
});

test('in any order no sheet holds two materials, every copy is accounted for, and the costs add up', async () => {
  const sum = (values: readonly (number | null)[]) =>
    values.reduce<number>((total, value) => total + Number(value), 0);
  await fc.assert(
    fc.asyncProperty(ORDERS, async ({ rows, stock, terms }) => {
      const lines = rows.map(({ material, isShouted, size, quantity, customer, due }, index) => ({
        ...{ id: String(index), material: spelled(material, isShouted), customer: `C${customer}`, due },
        part: { ...panel(`p${size % 4}`, 97 * size, 61 * size, 1), quantity },
      }));
      const items = stock.map(({ material, length, quantity, price }, index) => ({
        ...sheets(spelled(material, false), [length, 800], quantity, price),
        id: String(index),
      }));
      const materials = [0, 1, 2, 3, 4, 5].map((index) => ({
        ...STEEL,
        ...spelled(index, false),
        scrapCents: 90,
      }));
      const { nests, quote, purchases } = await nestedInRows(lines, { items, materials }, terms);

      const dealt = rows.map(() => 0);
      for (const nest of nests) {
        expect(verifyLayout(parseJob(nest.job), nest.layout).faults).toEqual([]);
        let price = 0;
        for (const { pattern, copies } of dealCopies(nest)) {
          const item =
            stock[Number(nest.prices.find(({ id }) => id === nest.layout.sheets[pattern].stock)?.itemId)];
          price += item.price;
          for (const [index, { line }] of copies.entries()) {
            const row = rows[Number(line.id)];
            const part = nest.job.parts.find(
              ({ id }) => id === nest.layout.sheets[pattern].placements[index].part,
            );
            expect([row.material, 97 * row.size]).toEqual([item.material, part?.outline[1][0]]);
            dealt[Number(line.id)]++;
          }
        }
        const own = quote.lines.filter(({ id }) => nest.lines.some((line) => line.id === id));
        expect(sum(own.map(({ sheetsCents }) => sheetsCents))).toBe(price);
      }

      const quoted = rows.map((_, index) => quote.lines.find(({ id }) => id === String(index)));
      expect(quoted.map((line) => [line?.quantity ?? 0, line?.placed ?? 0])).toEqual(
        rows.map((row, index) => [row.quantity, dealt[index]]),
      );
      expect(quote.lines.every(({ placed, quantity }) => placed <= quantity)).toBe(true);
      expect(sum(dealt) + sum(purchases.map(({ copies }) => copies))).toBe(
        sum(rows.map(({ quantity }) => quantity)),
      );

      const priced = quote.lines.filter(({ priceCents }) => priceCents !== null);
      for (const { materialCents, machineCents, setupCents, markupCents, priceCents } of priced) {
        const items = [materialCents, machineCents, setupCents, markupCents];
        expect(items.every((cents) => Number.isInteger(cents) && Number(cents) >= 0)).toBe(true);
        expect(sum(items)).toBe(priceCents);
      }
      expect(sum(quote.customers.map(({ total }) => total.sheetsCents))).toBe(quote.total.sheetsCents);
      expect(quote.total.priceCents).toBe(
        priced.length < quote.lines.length ? null : sum(priced.map(({ priceCents }) => priceCents)),
      );
    }),
    { seed: 17, numRuns: 150 },
  );
});
