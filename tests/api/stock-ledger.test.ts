import { sumBy } from 'es-toolkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Service } from './testing/service.ts';
import { Shop } from './testing/shop.ts';
import { nest, newProject, rectangle } from './testing/work.ts';

const service = Service.forTests({ worker: true });
const shop = new Shop(service);

/** A layout of tiles, one to each sheet or marker. */
async function layoutOn(stockItemId: string, quantity: number): Promise<string> {
  const projectId = await newProject(shop.user);
  await shop.user.do('partCreate', { projectId, name: 'tile', outline: rectangle(350, 300), quantity });
  return (await nest(shop.user, { projectId, stock: [{ stockItemId }], spacing: 0, margin: 0 }, 'id')).id;
}

const ROLL = { name: 'Roll', kind: 'ROLL', length: 400, width: 300 };

test('each change of a count is a movement, with who made it and why', async () => {
  const { user } = shop;
  const stockItemId = await shop.addStock();
  await user.do('stockItemReceive', { stockItemId, pieces: 10, note: 'Note 4711' });
  await user.do('stockItemUpdate', { stockItemId, quantity: 8 });
  await user.do('stockItemUpdate', { stockItemId, quantity: 8, name: 'Steel' });
  await shop.addStock({ name: 'Scratched', quantity: 1, fromStockItemId: stockItemId });
  await user.do('stockItemUpdate', { stockItemId, quantity: null, note: 'On call' });
  for (const wrong of [{}, { length: 5 }, { pieces: -1 }])
    expect(await user.refusal('stockItemReceive', { stockItemId, ...wrong })).toBe('INVALID');
  expect(await user.refusal('stockItemUpdate', { stockItemId, lengthOnHand: 5 })).toBe('INVALID');
  expect(await shop.history(stockItemId, 'kind pieces quantityAfter note actor')).toEqual(
    [
      ['OPENING', 0, null, null],
      ['RECEIVED', 10, 10, 'Note 4711'],
      ['CORRECTION', -2, 8, null],
      ['SPLIT', -1, 7, 'Scratched'],
      ['CORRECTION', -7, null, 'On call'],
    ].map((entry) => [...entry, user.email]),
  );
  const { stockMovement } = service.backend.db.organization(user.organizationId);
  await expect(stockMovement.updateMany({ data: { pieces: 1 } })).rejects.toThrow(/permission denied/);
  await expect(stockMovement.deleteMany()).rejects.toThrow(/permission denied/);
});

test('a cut sheet is booked with its remnant, which must be free for the cut to be taken back', async () => {
  const { user } = shop;
  const stockItemId = await shop.addStock({ quantity: 1, material: 'Oak', thickness: 18 });
  const sheet = { layoutId: await layoutOn(stockItemId, 1), pattern: 0, repeat: 0 };
  await user.do('layoutAccept', { layoutId: sheet.layoutId });
  expect(await user.get('stockItem', stockItemId, 'reservedQuantity freeQuantity reservedBy { id }')).toEqual(
    {
      reservedQuantity: 1,
      freeQuantity: 0,
      reservedBy: [{ id: sheet.layoutId }],
    },
  );
  const piece = { organizationId: user.organizationId, name: 'Marked', kind: 'SHEET', length: 1, width: 1 };
  expect(await user.refusal('stockItemCreate', { ...piece, fromStockItemId: stockItemId })).toBe(
    'OUT_OF_STOCK',
  );

  await user.do('sheetMarkCut', sheet);
  const [plate, remnant] = await shop.library('id quantity materialId');
  expect(remnant).toMatchObject({ quantity: 1, materialId: plate.materialId });
  const projectId = await newProject(user);
  await user.do('partCreate', { projectId, name: 'tag', outline: rectangle(200, 280) });
  const { id: layoutId } = await nest(
    user,
    { projectId, stock: [{ stockItemId: remnant.id }], margin: 0 },
    'id',
  );
  await user.do('layoutAccept', { layoutId });
  expect(await user.refusal('sheetUnmarkCut', sheet)).toBe('REMNANT_USED');
  await user.do('sheetMarkCut', { ...sheet, layoutId, keepRemnants: false });
  expect(await user.refusal('sheetUnmarkCut', sheet)).toBe('REMNANT_USED');
  await user.do('sheetUnmarkCut', { ...sheet, layoutId });
  await user.do('layoutRelease', { layoutId });
  await user.do('sheetUnmarkCut', sheet);
  expect(await shop.library('id quantity')).toEqual([{ id: stockItemId, quantity: 1 }]);
  expect((await shop.history(stockItemId, 'kind pieces layout { id } pattern repeat')).slice(1)).toEqual([
    ['CUT', -1, { id: sheet.layoutId }, 0, 0],
    ['CUT_TAKEN_BACK', 1, { id: sheet.layoutId }, 0, 0],
  ]);
});

test("a marker takes its length from the roll, and the history outlives the marker's project", async () => {
  const { user } = shop;
  const stockItemId = await shop.addStock({ ...ROLL, lengthOnHand: 1000 });
  const layoutId = await layoutOn(stockItemId, 2);
  await user.do('stockItemUpdate', { stockItemId, lengthOnHand: 500 });
  expect(await user.refusal('layoutMarkCut', { layoutId })).toBe('OUT_OF_STOCK');
  await user.do('stockItemReceive', { stockItemId, length: 300 });
  const { layout } = await user.do('layoutMarkCut', { layoutId }, 'layout { job { project { id } } }');
  await user.do('projectDelete', { projectId: layout.job.project.id });
  expect(await shop.history(stockItemId, 'length layout { id }')).toEqual(
    [1000, -500, 300, -350, -350].map((length) => [expect.closeTo(length, 1), null]),
  );
});

const action = fc.record({
  kind: fc.constantFrom(
    ...'cut cut cut uncut uncut count count unlimit receive receive split delete restore restore'.split(' '),
  ),
  pick: fc.nat(99),
  amount: fc.integer({ min: 0, max: 6 }),
});

test('the ledger adds up after any actions', async () => {
  const { user } = shop;
  const { organizationId } = user;
  const [plate, roll] = [
    await shop.addStock({ quantity: 4 }),
    await shop.addStock({ ...ROLL, lengthOnHand: 5000 }),
  ];
  const sheets = [];
  for (const layoutId of [await layoutOn(plate, 3), await layoutOn(roll, 3)]) {
    const { document } = await user.get('layout', layoutId, 'document');
    for (const [pattern, { repeat: length }] of document.sheets.entries())
      sheets.push(...Array.from({ length }, (_, repeat) => ({ layoutId, pattern, repeat })));
  }
  const stored = () =>
    service.backend.db.system.stockItem.findMany({
      where: { organizationId },
      include: { movements: { orderBy: { id: 'asc' } } },
      orderBy: { id: 'asc' },
    });

  for (const { kind, pick, amount } of fc.sample(action, { seed: 1, numRuns: 200, unbiased: true })) {
    const items = await stored();
    // The two that are cut from get half of all actions.
    const { id: stockItemId, ...item } = items[pick < 50 ? pick % 2 : pick % items.length];
    const isRoll = item.kind === 'ROLL';
    const count = (value) => ({ stockItemId, [isRoll ? 'lengthOnHand' : 'quantity']: value });
    const [name, input] = {
      cut: ['sheetMarkCut', sheets[pick % sheets.length]],
      uncut: ['sheetUnmarkCut', sheets[pick % sheets.length]],
      count: ['stockItemUpdate', count(isRoll ? amount * 457.2 : amount)],
      unlimit: ['stockItemUpdate', count(null)],
      receive: [
        'stockItemReceive',
        { stockItemId, ...(isRoll ? { length: amount * 914.4 } : { pieces: amount }) },
      ],
      split: [
        'stockItemCreate',
        {
          organizationId,
          name: 'Marked',
          kind: 'SHEET',
          length: 9,
          width: 9,
          quantity: 1,
          fromStockItemId: stockItemId,
        },
      ],
      delete: ['stockItemDelete', { stockItemId }],
      restore: ['stockItemRestore', { organizationId, stockItemId }],
    }[kind];
    await user.try(name, input);
    for (const { quantity, lengthOnHand, movements } of await stored()) {
      expect(sumBy(movements, ({ pieces }) => pieces)).toBe(quantity ?? 0);
      expect(sumBy(movements, ({ length }) => length)).toBeCloseTo(lengthOnHand ?? 0, 6);
      expect(movements.at(-1)).toMatchObject({ quantityAfter: quantity, lengthAfter: lengthOnHand });
      expect(Math.min(quantity, lengthOnHand)).toBeGreaterThanOrEqual(0);
    }
  }
  const kinds = (await stored()).flatMap(({ movements }) => movements.map(({ kind }) => kind));
  expect(new Set(kinds).size).toBe(8);
}, 240_000);
