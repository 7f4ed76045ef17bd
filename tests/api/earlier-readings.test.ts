// Stored projects keep their parts as they were read. A better reading is offered, never applied unasked.
import { expect, test } from 'vitest';
import { box, door, drawingOf, storeAsReleased } from './testing/drawings.ts';
import { Order, shapes } from './testing/order.ts';
import { Service } from './testing/service.ts';
import { rectangle } from './testing/work.ts';

const service = Service.forTests();
const order = new Order(service);

const store = (drawing = {}) =>
  storeAsReleased(service.backend.db, order.user, order.projectId, {
    name: 'door.dxf',
    file: door(),
    readAs: door('PANEL'),
    ...drawing,
  });
const get = (drawingId: string, selection: string) => order.user.get('drawing', drawingId, selection);
const offered = async () =>
  (await order.get('readingOffers { drawings { name } }')).readingOffers.drawings.map(({ name }) => name);
const holes = async () => (await order.parts('holes')).map((part) => part.holes.length);
const settle = (id: string, accept: boolean) => order.do('readingOffersSettle', { drawingIds: [id], accept });
const list = (...rows: string[]) => ({ 'order.csv': ['File,Quantity,Name,Unit', ...rows].join('\n') });

const PATHS: Record<string, (drawingId: string) => Promise<unknown>> = {
  'the same file again': () => order.upload({ 'door.dxf': door() }),
  'a parts list': () => order.upload(list('door.dxf,3,,')),
  'the file again with a list': () => order.upload({ 'door.dxf': door(), ...list('door.dxf,3,,') }),
  'a list that is deleted': async () =>
    order.user.do('drawingDelete', { drawingId: (await order.upload(list('door.dxf,3,,')))[0].drawingId }),
  'deleting and restoring': async (drawingId) => {
    await order.user.do('drawingDelete', { drawingId });
    await order.do('drawingRestore', { drawingId });
  },
  'confirming the unit': (drawingId) =>
    order.do('drawingsReread', { drawings: [{ drawingId, unit: 'MM', gap: null }] }),
};

test.each(Object.keys(PATHS))('%s leaves the shapes, and the offer', async (path) => {
  const id = await store();
  const selection = 'readerVersion preview layers { name role } parts { id outline holes area }';
  const before = await get(id, selection);
  await PATHS[path](id);
  expect(await get(id, selection)).toEqual(before);
  expect([await holes(), await offered()]).toEqual([[1], ['door.dxf']]);
});

test('a list with more rows gives more of the stored shape, and its quantities count from the drawing', async () => {
  await store({ beside: list('door.dxf,4,,') });
  await order.upload(list('door.dxf,2,left,', 'door.dxf,5,right,'));
  expect([await order.quantities(), await holes()]).toEqual([{ left: 2, right: 5 }, [1, 1]]);
});

test.each([
  ['chosen', (drawingId) => order.user.do('drawingReread', { drawingId, unit: 'CM' })],
  ['listed', () => order.upload(list('door.dxf,7,,cm'))],
])('a unit that is %s only scales the parts', async (_, change) => {
  const id = await store({ file: door('POCKET_6MM', [], 0), readAs: door('PANEL', [], 0) });
  const [partId] = await order.setQuantities(7);
  await change(id);
  const { parts, preview, warnings } = await get(
    id,
    'preview warnings { code } parts { id quantity area document }',
  );
  expect(parts).toMatchObject([
    { id: partId, quantity: 7, area: expect.closeTo(100 * (400 * 300 - 280 * 180)) },
  ]);
  expect(parts[0].document.source.paths[0].curves.map(({ from }) => from)).toContainEqual([4000, 3000]);
  expect(preview[0].lines[0]).toContainEqual([4000, 3000]);
  expect(warnings).not.toContainEqual({ code: 'unit-assumed' });
  expect(await offered()).toEqual(['door.dxf']);
});

test("answering a revision's question leaves the shapes", async () => {
  const panels = (layer, size) =>
    drawingOf(
      [0, 1].flatMap((at) => [
        box('A', rectangle(size + 10 * at, 300, 1000 * at, 0)),
        box(layer, rectangle(99, 99, 1000 * at + 50, 50)),
      ]),
    );
  await order.upload({ 'door.dxf': panels('PANEL', 400) });
  const drawingId = await store({ file: panels('POCKET_6MM', 405), readAs: panels('PANEL', 405) });
  const [{ partId }] = (await get(drawingId, 'revision { changes { partId } }')).revision.changes;
  await order.user.do('revisionSettle', { drawingId, answers: [{ partId, isNew: true }] });
  expect(await order.parts('id')).not.toContainEqual({ id: partId });
  expect(await holes()).toEqual([1, 1]);
});

test('an offer is found once, shown, declined, and taken after all', async () => {
  const id = await store();
  const [partId] = await order.setQuantities(7);
  const before = await order.get('stamp updatedAt');
  expect(await get(id, 'readingStatus')).toEqual({ readingStatus: 'UNCHECKED' });
  expect(await offered()).toEqual(['door.dxf']);
  expect([await get(id, 'readingStatus'), await order.get('stamp updatedAt')]).toEqual([
    { readingStatus: 'OFFERED' },
    before,
  ]);
  expect(
    (await get(id, 'offeredReadings { isCurrent holeCount operations { operation depth } }')).offeredReadings,
  ).toEqual([
    { isCurrent: true, holeCount: 1, operations: [] },
    { isCurrent: false, holeCount: 0, operations: [{ operation: 'POCKET', depth: 6 }] },
  ]);

  await settle(id, false);
  await order.upload({ 'door.dxf': door() });
  expect([await offered(), await holes(), await get(id, 'readingStatus')]).toEqual([
    [],
    [1],
    { readingStatus: 'DECLINED' },
  ]);
  await settle(id, true);
  expect(await get(id, 'readingStatus offeredReadings { label } parts { id quantity holes }')).toEqual({
    readingStatus: 'CURRENT',
    offeredReadings: [],
    parts: [{ id: partId, quantity: 7, holes: [] }],
  });
});

test('nothing is offered where the parts are the same, also after edits, or where there would be none', async () => {
  const same = shapes([[100, 60], [100, 60], [70]]);
  const id = await store({ name: 'same.dxf', file: same, readAs: same, beside: list('same.dxf,3,,') });
  const [{ id: partId }, { id: other }] = await order.parts();
  await order.user.do('partReshape', { partId, outline: rectangle(90, 20) });
  await order.do('partsDelete', { partIds: [other] });
  const broken = await store({ file: 'no drawing' });
  expect(await offered()).toEqual([]);
  await settle(broken, true);
  for (const each of [id, broken])
    expect(await get(each, 'readingStatus error')).toEqual({ readingStatus: 'KEPT', error: null });
});

test("the roles that the release wrote down unasked hide no offer, and the user's own stay", async () => {
  const logo = [box('Logo', rectangle(20, 20, 10, 10))];
  const id = await store({ file: door('POCKET_6MM', logo) });
  const layerRoles = Object.entries({ OUTLINE: 'cut', POCKET_6MM: 'cut', Logo: 'ignore' }).map(
    ([name, role]) => ({ name, role }),
  );
  await service.backend.db.system.drawing.update({ where: { id }, data: { options: { layerRoles } } });
  await order.upload({ 'door.dxf': door('POCKET_6MM', logo) });
  expect(await offered()).toEqual(['door.dxf']);
  await settle(id, true);
  expect([await holes(), await get(id, 'roles { name role }')]).toEqual([
    [0],
    { roles: [{ name: 'Logo', role: 'IGNORE' }] },
  ]);
});

test('a file that was refused gives parts only once that is accepted', async () => {
  const id = await store({ readAs: 'no drawing' });
  await order.upload(list('door.dxf,2,left,', 'door.dxf,5,right,'));
  expect([await order.parts(), await offered()]).toEqual([[], ['door.dxf']]);
  expect((await get(id, 'error')).error).toContain('door.dxf');
  await settle(id, true);
  expect([await order.quantities(), await get(id, 'error')]).toEqual([
    { left: 2, right: 5 },
    { error: null },
  ]);
});

test('another setting is a request to read the file again', async () => {
  const drawingId = await store();
  await order.user.do('drawingReread', { drawingId, unit: 'MM', gap: 0.5 });
  expect([await holes(), await get(drawingId, 'readingStatus')]).toEqual([[0], { readingStatus: 'CURRENT' }]);
});
