import { parseJob } from '@offcut/model';
import { expect, test } from 'vitest';
import type { Material } from '../materials/material.ts';
import type { RackItem } from '../rack/rack.ts';
import { inRows, nestedInRows, OAK, panel, ROWS, STEEL, sheets } from '../testing/samples.ts';
import { dealCopies } from './deal-copies.ts';
import type { OrderLine } from './order.ts';
import { planOrder, splitOrder } from './split-order.ts';

const line = (id: string, more: Partial<OrderLine> = {}): OrderLine => ({
  id,
  part: panel('plate', 400, 400, 2),
  material: STEEL,
  ...more,
});

const jobOn = (items: RackItem[], material: Material = STEEL) =>
  splitOrder({ lines: [line('a')] }, { items, materials: [material] }).nests[0].job;

const remnant = (length: number, width: number): RackItem => ({
  ...sheets(STEEL, [length, width], 1),
  isRemnant: true,
});

const roll = (width: number, more: Partial<RackItem> = {}, maxLength?: number): RackItem => ({
  material: STEEL,
  stock: { id: `roll ${width}`, kind: 'roll', width, maxLength },
  ...more,
});

test('lines of one part are nested as one, and namesakes of another shape are kept apart', () => {
  const lines = [
    line('a', { customer: 'A' }),
    line('b', { customer: 'B' }),
    line('c', { part: panel('plate', 9, 9, 1) }),
  ];
  const [nest] = splitOrder({ lines }, { items: [sheets(STEEL, [1000, 1000])] }).nests;
  expect(nest.job.parts.map(({ id, quantity }) => [id, quantity])).toEqual([
    ['plate', 4],
    ['plate-2', 1],
  ]);
  expect(nest.lines.map(({ name, part }) => [name, part])).toEqual([
    ['plate', 'plate'],
    ['plate', 'plate'],
    ['plate', 'plate-2'],
  ]);
});

test('a near name gets no stock, and is asked about', () => {
  const lines = [line('a', { material: { name: 'S235JR', thickness: 3 } }), line('b')];
  const { nests, unstocked, warnings } = splitOrder({ lines }, { items: [sheets(STEEL, [1000, 1000])] });
  expect(nests.map((nest) => nest.lines.map(({ id }) => id))).toEqual([['b']]);
  expect(unstocked).toMatchObject([{ material: { name: 'S235JR' }, near: [{ name: 'S235', thickness: 3 }] }]);
  expect(warnings[0].message).toMatch(
    /no stock of "S235JR, 3 mm", so 2 parts are not nested. Did you mean "S235, 3 mm"\?/,
  );
});

test('lines without a material take the only one in the rack, but not beside lines that have one', () => {
  const [plain, rack] = [line('a', { material: undefined }), { items: [sheets(STEEL, [1000, 1000])] }];
  expect(splitOrder({ lines: [plain] }, rack).nests[0].material?.name).toBe('S235');
  expect(splitOrder({ lines: [plain, line('b')] }, rack).warnings).toMatchObject([
    { parameters: { kind: 'unnamed' } },
  ]);
});

test('grain leaves the half turns, counted from the first angle, unless a line ignores it', () => {
  const turning = (id: string, rotations: number[] | 'free', ignoresGrain?: boolean): OrderLine =>
    line(id, { material: OAK, part: { ...panel(id, 9, 9, 1), rotations }, ignoresGrain });
  const lines = [
    turning('a', [0, 90, 180, 270]),
    turning('b', 'free'),
    turning('c', [90, 270]),
    turning('d', 'free', true),
  ];
  const { job } = splitOrder({ lines }, { items: [sheets(OAK, [99, 99])], materials: [OAK] }).nests[0];
  expect(job.parts.map(({ rotations }) => rotations)).toEqual([[0, 180], [0, 180], [90, 270], 'free']);
});

test("the caller's spacing goes before the material's, and that before the usual one", () => {
  const rack = { items: [sheets(STEEL, [999, 999])], materials: [{ ...STEEL, margin: undefined }] };
  const usual = { spacing: 1, margin: 2 };
  expect(splitOrder({ lines: [line('a')] }, rack, { usual }).nests[0].job).toMatchObject({
    spacing: 5,
    margin: 2,
  });
  expect(splitOrder({ lines: [line('a')] }, rack, { usual, spacing: 0 }).nests[0].job.spacing).toBe(0);
});

test.each<[string, Material['price'], number | undefined, (number | undefined)[]]>([
  ['a priced sheet', undefined, 8000, [80, 20]],
  ['the sheet', { per: 'sheet', cents: 6000 }, undefined, [60, 15]],
  ['area', { per: 'area', cents: 1000 }, 8000, [80, 5]],
  ['length', { per: 'length', cents: 1000 }, undefined, [20, 10]],
  ['weight', { per: 'weight', cents: 100 }, undefined, [47.1, 11.78]],
  ['nothing', undefined, undefined, [undefined, undefined]],
])('a remnant is valued by %s', (_, price, priceCents, costs) => {
  const { stock } = jobOn([sheets(STEEL, [2000, 1000], 5, priceCents), remnant(1000, 500)], {
    ...STEEL,
    price,
  });
  expect(stock.map((each) => (each.kind === 'sheet' ? each.cost : 0))).toEqual(costs);
});

test('of several rolls the cheapest that is wide enough is used, as far as it is on hand', () => {
  const items = [roll(300, { priceCents: 1 }), roll(1000, { priceCents: 900 }), remnant(500, 500)];
  expect(jobOn([...items, roll(1500, { priceCents: 1200, lengthOnHand: 25_000 }, 10_000)]).stock).toEqual([
    { id: 'roll 1500', kind: 'roll', width: 1500, maxLength: 10_000, quantity: 2 },
  ]);
  expect(jobOn([...items, roll(1500, { priceCents: 1200, lengthOnHand: 0 })]).stock).toMatchObject([
    { width: 1000 },
  ]);
  expect(jobOn([roll(1000, { lengthOnHand: 700 })]).stock).toMatchObject([{ maxLength: 700, quantity: 1 }]);
});

test('a trial chooses between a roll and loose pieces: first what holds the order, and then what costs less', async () => {
  const stockOf = async (items: RackItem[]) =>
    (await planOrder({ lines: [line('a')] }, { items }, ROWS.estimate)).nests[0].job.stock.map(
      ({ id }) => id,
    );
  const cloth = roll(900, { priceCents: 2000, lengthOnHand: 20_000 });
  expect(await stockOf([sheets(STEEL, [700, 700], 1, 100), cloth])).toEqual(['roll 900']);
  expect(await stockOf([cloth, { ...remnant(900, 500), priceCents: 0 }])).toEqual(['900x500']);
  expect(
    await stockOf([roll(900, { priceCents: 1, lengthOnHand: 300 }), roll(850, { priceCents: 9 })]),
  ).toEqual(['roll 850']);
});

test('garments keep their pieces, each in its own material', () => {
  const lines = [line('a'), line('b', { material: OAK }), line('c')];
  const bundles = [
    { id: 'set', quantity: 2, sameDirection: false, pieces: ['a', 'b'].map((part) => ({ part, count: 1 })) },
  ];
  const { nests } = splitOrder(
    { lines, bundles },
    { items: [STEEL, OAK].map((each) => sheets(each, [999, 999])) },
  );
  expect(nests.map(({ job }) => parseJob(job).bundles?.[0].pieces)).toEqual([
    [{ part: 'plate', count: 1 }],
    [{ part: 'plate', count: 1 }],
  ]);
});

const DUE = [line('never'), line('late', { due: '2027-05-01' }), line('soon', { due: '2027-02-01' })];

test('when stock is short the earliest due go first, and the purchase list covers the rest', async () => {
  const { quote, purchases } = await nestedInRows(DUE, { items: [sheets(STEEL, [1300, 500], 1, 3000)] });
  expect(quote.lines.map(({ placed }) => placed)).toEqual([0, 1, 2]);
  expect(purchases).toMatchObject([{ copies: 3, items: [{ amount: 1, costCents: 3000 }], beyond: [] }]);
});

test("a line's own priority goes before its date", async () => {
  const lines = [{ ...DUE[0], part: { ...DUE[0].part, priority: 1 } }, ...DUE.slice(1)];
  const { quote } = await nestedInRows(lines, { items: [sheets(STEEL, [1300, 500], 1)] });
  expect(quote.lines.map(({ placed }) => placed)).toEqual([2, 0, 1]);
});

test('dates split no part while the stock is enough', async () => {
  const kinds = async (quantity?: number) =>
    (await planOrder({ lines: DUE }, { items: [sheets(STEEL, [1300, 500], quantity)] }, ROWS.estimate))
      .nests[0].job.parts.length;
  expect([await kinds(), await kinds(99), await kinds(2), await kinds(1)]).toEqual([1, 1, 1, 3]);
});

test('the earliest due get the first sheets, and each copy its number', () => {
  const [nest] = splitOrder({ lines: DUE }, { items: [sheets(STEEL, [1300, 500])] }).nests;
  const dealt = [...dealCopies({ ...nest, layout: inRows(nest.job) })];
  expect(
    dealt.map(({ pattern, repeat, number, copies }) => [
      pattern,
      repeat,
      number,
      copies.map((copy) => copy.line.id + copy.number).join(),
    ]),
  ).toEqual([
    [0, 0, 1, 'soon1,soon2,late1'],
    [0, 1, 2, 'late2,never1,never2'],
  ]);
});

test('what is used up is bought in its known size, and what no size holds is listed by its own', async () => {
  const lines = [line('a'), line('b', { part: panel('beam', 5000, 100, 3) })];
  const { nests, purchases } = await nestedInRows(lines, { items: [sheets(STEEL, [500, 500], 0, 700)] });
  expect(nests).toEqual([]);
  expect(purchases).toMatchObject([
    {
      copies: 5,
      items: [{ amount: 2, costCents: 1400 }],
      beyond: [{ name: 'beam', quantity: 3, length: 5000 }],
    },
  ]);
});
