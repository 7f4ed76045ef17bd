import { expect, onTestFinished, test, vi } from 'vitest';
import { sweepUp } from '../../apps/api/src/edits/sweep-up.ts';
import { Order, shapes, tile } from './testing/order.ts';
import { Service } from './testing/service.ts';
import { eventually, rectangle } from './testing/work.ts';

const service = Service.forTests();
const order = new Order(service);
const { upload, parts, quantities } = order;

const TWO = { 'a.svg': tile(50), 'b.svg': tile(60) };

async function conflictsOf(name: string, input: object) {
  const type = `${name[0].toUpperCase()}${name.slice(1)}Input`;
  const query = `mutation ($input: ${type}!) { ${name}(input: $input) { userErrors { code conflicts { key name field mine theirs } } } }`;
  const [error] = (await order.user.data(query, { input }))[name].userErrors;
  expect(error.code).toBe('CONFLICT');
  return error.conflicts;
}

test('a bulk edit changes all of its parts or none', async () => {
  await upload(TWO);
  const [a, b] = await order.setQuantities(4, 6);
  for (const wrong of [{ quantity: -1 }, { name: 'a' }, { partId: a }, { partId: 'unknown' }])
    expect(
      (
        await order.try('partsEdit', {
          edits: [
            { partId: a, quantity: 9 },
            { partId: b, ...wrong },
          ],
        })
      ).userErrors,
    ).toHaveLength(1);
  expect(await quantities()).toEqual({ a: 4, b: 6 });
  await order.do('partsEdit', {
    edits: [
      { partId: a, name: 'b' },
      { partId: b, name: 'a', freeRotation: true, minQuality: 2 },
    ],
  });
  expect(await parts('name freeRotation minQuality')).toEqual([
    { name: 'b', freeRotation: false, minQuality: null },
    { name: 'a', freeRotation: true, minQuality: 2 },
  ]);
});

test.each([
  ['keepMine', 9],
  ['keepTheirs', 4],
])('a value that both have changed is a conflict, which %s decides', async (decision, kept) => {
  await upload(TWO);
  const [a, b] = await order.setQuantities(4, 6);
  const edits = [
    { partId: a, quantity: 9, was: { quantity: 1 } },
    { partId: b, quantity: 1, priority: 2, was: { quantity: 1, priority: 0 } },
  ];
  const [conflict, ...others] = await conflictsOf('partsEdit', { projectId: order.projectId, edits });
  expect([conflict, others]).toMatchObject([{ name: 'a', field: 'quantity', mine: 9, theirs: 4 }, []]);
  expect(await parts('priority')).toEqual([{ priority: 0 }, { priority: 0 }]);
  await order.do('partsEdit', { edits, [decision]: [conflict.key] });
  expect(await parts('quantity priority')).toEqual([
    { quantity: kept, priority: 0 },
    { quantity: 6, priority: 2 },
  ]);
});

test('a decision does not hold for a value that has changed once more', async () => {
  await upload(TWO);
  const [partId] = await order.setQuantities(4);
  const input = { projectId: order.projectId, edits: [{ partId, quantity: 9, was: { quantity: 1 } }] };
  const [{ key }] = await conflictsOf('partsEdit', input);
  await order.setQuantities(5);
  expect(await conflictsOf('partsEdit', { ...input, keepMine: [key] })).toMatchObject([{ theirs: 5 }]);
  await order.do('partsDelete', { partIds: [partId] });
  expect(
    await conflictsOf('partsEdit', { ...input, edits: [{ partId, tilt: 1, was: { tilt: 0 } }] }),
  ).toMatchObject([{ field: 'removed' }]);
});

test('shapes, stock, settings and garments have conflicts too', async () => {
  const { projectId, user } = order;
  await upload(TWO);
  const [partId] = await order.setQuantities(4);
  const [shape] = await parts('outline holes');
  await user.do('partReshape', { partId, outline: rectangle(70, 30), was: { shape } });
  expect(
    await conflictsOf('partReshape', { partId, outline: rectangle(80, 30), was: { shape } }),
  ).toMatchObject([{ field: 'shape' }]);

  const stockItemId = await order.addStock({ quantity: 5 });
  await user.do('stockItemUpdate', { stockItemId, quantity: 3, width: 200 });
  await user.do('stockItemUpdate', {
    stockItemId,
    length: 700,
    quantity: 5,
    was: { length: 600, quantity: 5 },
  });
  expect(await user.get('stockItem', stockItemId, 'quantity length width')).toEqual({
    quantity: 3,
    length: 700,
    width: 200,
  });
  expect(
    await conflictsOf('stockItemUpdate', { stockItemId, quantity: null, was: { quantity: 5 } }),
  ).toMatchObject([{ mine: null, theirs: 3 }]);

  await order.do('projectUpdate', { spacing: 7, strategy: 'gravity' });
  const choice = { strategy: '', strategyOptions: {}, polish: false };
  await order.do('projectUpdate', { ...choice, margin: 2, was: { ...choice, margin: 5 } });
  expect((await order.get('settings { spacing margin strategy }')).settings).toEqual({
    spacing: 7,
    margin: 2,
    strategy: 'gravity',
  });
  expect(await conflictsOf('projectUpdate', { projectId, spacing: 1, was: { spacing: 3 } })).toMatchObject([
    { theirs: 7 },
  ]);

  const bundle = { name: 'Shirt', quantity: 4, sameDirection: false, pieces: [{ partId, count: 1 }] };
  await order.do('bundleSet', { ...bundle, sameDirection: true, was: { isNew: true } });
  await order.do('bundleSet', { ...bundle, quantity: 6, was: bundle });
  expect((await order.get('bundles { quantity sameDirection }')).bundles).toEqual([
    { quantity: 6, sameDirection: true },
  ]);
  expect(await conflictsOf('bundleSet', { projectId, ...bundle, was: { isNew: true } })).toMatchObject([
    { mine: 4, theirs: 6 },
  ]);
});

test("an edit of a project's stock leaves the rest, and a roll beside sheets is a conflict", async () => {
  const chosen = async () =>
    (await order.get('stock { quantity stockItem { name } }')).stock.map(({ quantity, stockItem }) => [
      stockItem.name,
      quantity,
    ]);
  const roll = await order.addStock({ name: 'Roll', kind: 'ROLL', length: null });
  const [steel] = [await order.addStock(), await order.addStock({ name: 'Ply' })];
  await order.do('projectUpdate', { stockEdits: [{ stockItemId: steel, most: 2, was: { most: null } }] });
  expect(await chosen()).toEqual([
    ['Steel', 2],
    ['Ply', null],
  ]);
  const input = { projectId: order.projectId, stockEdits: [{ stockItemId: roll, was: { most: 0 } }] };
  const [conflict] = await conflictsOf('projectUpdate', input);
  expect(conflict).toMatchObject({ mine: ['Roll'], theirs: ['Steel', 'Ply'] });
  await order.do('projectUpdate', { ...input, keepMine: [conflict.key] });
  expect(await chosen()).toEqual([['Roll', null]]);
});

test('deleted parts, files and stock come back as they were, until they are swept up', async () => {
  const { user } = order;
  const [{ drawingId }] = await upload({ 'set.dxf': shapes([[90], [60], [30]]) });
  const ids = await order.setQuantities(4, 5, 6);
  const { part } = await order.do(
    'partCreate',
    { name: 'drawn', quantity: 7, outline: rectangle(9, 9) },
    'part { id }',
  );
  const stockItemId = await order.addStock();
  const state = () =>
    order.get('parts { nodes { id name quantity } } drawings { nodes { id } } stock { stockItem { id } }');
  await order.do('partsDelete', { partIds: [ids[1]] });
  const before = await state();
  async function deleteAll() {
    await order.do('partsDelete', { partIds: [part.id] });
    await user.do('drawingDelete', { drawingId });
    await user.do('stockItemDelete', { stockItemId });
    expect(await state()).toEqual({ parts: { nodes: [] }, drawings: { nodes: [] }, stock: [] });
    expect(await user.get('stockItem', stockItemId, 'id')).toBeNull();
  }
  const restoreAll = async () => [
    await user.refusal('partsEdit', {
      projectId: order.projectId,
      edits: [{ partId: part.id, removed: false }],
    }),
    await user.refusal('drawingRestore', { projectId: order.projectId, drawingId }),
    await user.refusal('stockItemRestore', { organizationId: user.organizationId, stockItemId }),
  ];
  await deleteAll();
  await sweepUp(service.backend.db);
  expect(await restoreAll()).toEqual([undefined, undefined, undefined]);
  expect(await state()).toEqual(before);
  await deleteAll();
  await sweepUp(service.backend.db, Date.now() + 25 * 3_600_000);
  expect(await restoreAll()).toEqual(['NOT_FOUND', 'NOT_FOUND', 'NOT_FOUND']);
});

test("what is done to a deleted file's parts meanwhile neither brings one back nor loses one", async () => {
  const [{ drawingId }] = await upload({ 'set.dxf': shapes([[90], [60], [30]]) });
  const [a, b] = await order.setQuantities(4, 5, 6);
  await order.do('partsDelete', { partIds: [b] });
  await Promise.all([1, 2].map(() => order.user.try('drawingDelete', { drawingId })));
  await order.do('partsEdit', {
    edits: [
      { partId: a, quantity: 9, was: { quantity: 4 } },
      { partId: b, removed: false },
    ],
  });
  expect(await quantities()).toEqual({});
  await order.do('drawingRestore', { drawingId });
  expect(await quantities()).toEqual({ 'set-1': 9, 'set-3': 6 });
});

test('a request with a key makes its change once, however often and however closely it is repeated', async () => {
  const query = 'mutation ($input: PartCreateInput!) { partCreate(input: $input) { userErrors { code } } }';
  const input = { projectId: order.projectId, name: 'drawn', outline: rectangle(9, 9) };
  const create = async (key) =>
    (await (await order.user.post(query, { input }, { 'Offcut-Request-Key': key })).json()).data.partCreate
      .userErrors[0]?.code;
  // The repeats arrive in the same millisecond.
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  expect((await Promise.all([create('one'), create('one'), create('one')])).sort()).toEqual([
    'ALREADY_DONE',
    'ALREADY_DONE',
    undefined,
  ]);
  expect([await create('one'), await create('two')]).toEqual(['ALREADY_DONE', undefined]);
  expect(await quantities()).toEqual({ drawn: 1, 'drawn-2': 1 });
});

test('a subscriber hears of each edit, and reads only what has changed since a stamp', async () => {
  const { user, projectId } = order;
  const [, { drawingId }] = await upload({ ...TWO, 'c.svg': tile(70) });
  const { events } = user.subscribe(
    `subscription { edits(organizationId: "${user.organizationId}") { projectId } }`,
  );
  await eventually(() => expect(events).toEqual([{ projectId: null }]));
  const { stamp } = await order.get('stamp');
  await order.setQuantities(4);
  await eventually(() => expect(events).toEqual([{ projectId: null }, { projectId }]));
  await user.do('drawingDelete', { drawingId });
  expect(
    await order.get(
      `parts(changedSince: ${stamp}) { nodes { name removed } } drawings(changedSince: ${stamp}) { nodes { name removed } }`,
    ),
  ).toEqual({
    parts: {
      nodes: [
        { name: 'a', removed: false },
        { name: 'b', removed: true },
      ],
    },
    drawings: { nodes: [{ name: 'b.svg', removed: true }] },
  });
});
