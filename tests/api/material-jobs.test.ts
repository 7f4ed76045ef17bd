import { expect, test } from 'vitest';
import { OrderBook } from './testing/order-book.ts';
import { Service } from './testing/service.ts';
import { nest } from './testing/work.ts';

const service = Service.forTests({ worker: true });
const newShop = async () => OrderBook.of(await service.signUp());

/** The job that a submission makes, which is not left to run. */
async function jobOf({ caller, projectId }: OrderBook, input = {}) {
  const { job } = await caller.do('jobSubmit', { projectId, seconds: 1, ...input }, 'job { id document }');
  await caller.do('jobCancel', { jobId: job.id });
  return job.document;
}

const stockIn = ({ stock }) => stock.map(({ id, quantity }) => [id, quantity]);

test('several materials are refused by name, and one is nested on its own stock, by its own rules', async () => {
  const shop = await newShop();
  const { caller, projectId } = shop;
  const [oak, steel] = [await shop.material('Oak', { grain: true, spacing: 8 }), await shop.material('S235')];
  const board = await shop.sheets(oak, [2000, 1000], { priceCents: 8000 });
  await shop.sheets(oak, [1000, 500], { quantity: 1, isRemnant: true });
  const [plate, unnamed] = [await shop.sheets(steel, [3000, 1500]), await shop.sheets(undefined, [900, 900])];
  await shop.line('door', oak, [400, 300, 2]);
  await shop.line('foot', steel, [50, 50, 4]);
  const asks = { jobSubmit: {}, sweepSubmit: { widths: [900] }, comparisonSubmit: { strategies: [{}] } };
  for (const [name, input] of Object.entries(asks)) {
    const [{ code, message }] = (await caller.try(name, { projectId, ...input })).userErrors;
    expect(code).toBe('SEVERAL_MATERIALS');
    expect(message).toMatch(/"Oak, 3 mm".*"S235, 3 mm".*materialId.*orderRun/);
  }

  expect(await jobOf(shop, { materialId: oak })).toMatchObject({
    parts: [{ id: 'door', rotations: [0, 180] }],
    stock: [{ cost: 80 }, { cost: 20, quantity: 1 }],
    ...{ spacing: 8, margin: 5 },
  });
  expect((await jobOf(shop, { materialId: oak, spacing: 1 })).spacing).toBe(1);
  await shop.tick(board, plate);
  expect(stockIn(await jobOf(shop, { materialId: oak }))).toEqual([['2000 x 1000', undefined]]);
  await shop.tick(plate, unnamed);
  expect(stockIn(await jobOf(shop, { materialId: oak }))).toEqual([['900 x 900', undefined]]);
  const onSteel = { projectId, materialId: oak, stock: [{ stockItemId: plate }] };
  expect(await caller.refusal('jobSubmit', onSteel)).toBe('INVALID');
  expect(await caller.refusal('jobSubmit', { projectId, materialId: 'none' })).toBe('NO_PARTS');
  const sweep = await caller.do(
    'sweepSubmit',
    { projectId, materialId: oak, widths: [900], seconds: 1 },
    'sweep { jobs { document } }',
  );
  expect(sweep.sweep.jobs[0].document).toMatchObject({ parts: [{ id: 'door' }], spacing: 8 });
});

test('like lines are nested as one, a run is stale only by its own lines, and a link names no customer', async () => {
  const shop = await newShop();
  const { caller, projectId } = shop;
  const [oak, steel] = [await shop.material('Oak', { grain: true }), await shop.material('S235')];
  await shop.sheets(oak, [2000, 1000], { priceCents: 8000 });
  await shop.sheets(oak, [1000, 500], { quantity: 1, isRemnant: true });
  const north = await shop.line('shelf', oak, [400, 300, 2], {
    customer: 'Northwind',
    orderNumber: 'PO-771',
  });
  const south = await shop.line('shelf', oak, [400, 300, 3], { customer: 'Southgate' });
  await shop.line('shelf', oak, [200, 100, 1], { customer: 'Eastway' });
  const foot = await shop.line('foot', steel, [50, 50, 4]);
  const { id, jobId, jobDocument } = await nest(caller, { projectId, materialId: oak });
  expect(jobDocument.parts).toMatchObject([
    { id: 'shelf', quantity: 5 },
    { id: 'shelf-2', quantity: 1 },
  ]);

  await shop.edit(foot, { quantity: 9 });
  await shop.edit(north, { orderNumber: 'PO-772' });
  expect(await shop.changes(jobId)).toEqual([]);
  await shop.edit(south, { quantity: 4 });
  await shop.edit(north, { materialId: steel });
  expect(await shop.changes(jobId)).toEqual(['MATERIAL shelf', 'QUANTITY shelf']);
  await shop.edit(south, { quantity: 3 });
  await shop.edit(north, { materialId: oak });
  expect(await shop.changes(jobId)).toEqual([]);
  await caller.do('materialUpdate', { materialId: oak, grain: false, margin: 20 });
  expect(await shop.changes(jobId)).toEqual([...Array(3).fill('RULES shelf'), 'DISTANCES margin']);

  const { shareLink } = await caller.do(
    'shareLinkCreate',
    { layoutId: id, allowDownloads: true },
    'shareLink { url }',
  );
  const token = shareLink.url.split('/').at(-1);
  const visitor = service.nobody();
  const shown = [
    JSON.stringify(
      await visitor.data(
        `{ sharedLayout(token: "${token}") { title cautions warnings document jobDocument } }`,
      ),
    ),
  ];
  for (const format of ['job', 'json', 'dxf', 'svg', 'csv']) {
    const response = await visitor.fetch(`/api/shared/${token}/download?format=${format}`);
    shown.push(JSON.stringify([...response.headers]) + (await response.text()));
  }
  for (const text of shown) {
    expect(text).toContain('shelf');
    expect(text).not.toMatch(/Northwind|Southgate|Eastway|PO-77/);
  }
});

test('runs count only on free stock, and an accepted layout can still be run longer', async () => {
  const shop = await newShop();
  const { caller, projectId } = shop;
  await shop.tick(await shop.sheets(undefined, [500, 500], { quantity: 3 }));
  await shop.line('lid', undefined, [400, 400, 2]);
  const [first, second] = [await nest(caller, { projectId }), await nest(caller, { projectId })];
  await caller.do('layoutAccept', { layoutId: first.id });
  expect(stockIn(await jobOf(shop))).toEqual([['500 x 500', 1]]);
  expect([await shop.changes(first.jobId), await shop.changes(second.jobId)]).toEqual([
    [],
    ['STOCK_QUANTITY 500 x 500'],
  ]);
  expect(await caller.refusal('jobContinue', { layoutId: second.id })).toBe('OUT_OF_STOCK');
  const { job } = await caller.do('jobContinue', { layoutId: first.id }, 'job { document }');
  expect(stockIn(job.document)).toEqual([['500 x 500', 3]]);
});

test("a roll's job keeps to the length on hand", async () => {
  const shop = await newShop();
  const felt = await shop.material('Felt');
  await shop.sheets(felt, [undefined, 500], { name: 'Roll', kind: 'ROLL', lengthOnHand: 1000 });
  await shop.line('pad', felt, [400, 400, 3]);
  const { jobId, measures } = await nest(shop.caller, { projectId: shop.projectId }, 'measures { placed }');
  expect([measures.placed, await shop.changes(jobId)]).toEqual([2, []]);
});

test('a run follows its material through merges, and takes on no other when that is deleted', async () => {
  const shop = await newShop();
  const { caller, projectId } = shop;
  const ids: string[] = [];
  for (const name of ['Brass', 'Eiche', 'Chene', 'Oak']) ids.push(await shop.material(name));
  const [brass, eiche, chene, oak] = ids;
  const stockItemId = await shop.sheets(eiche, [1000, 500], { priceCents: 5000 });
  const [door, knob] = [
    await shop.line('door', eiche, [90, 90, 1]),
    await shop.line('knob', eiche, [40, 40, 1]),
  ];
  const run = await shop.run();
  const [{ job, layout }] = run.materials;
  const materialNow = async () =>
    (await caller.get('orderRun', run.id, 'materials { material { id } }')).materials[0].material;
  await shop.edit(knob, { materialId: brass });
  await caller.do('materialMerge', { materialId: eiche, intoMaterialId: chene });
  await caller.do('materialMerge', { materialId: chene, intoMaterialId: oak });
  expect([await shop.changes(job.id), await materialNow()]).toEqual([['MATERIAL knob'], { id: oak }]);

  await caller.do('layoutsAccept', { projectId, layoutIds: [layout.id] });
  await caller.do('stockItemDelete', { stockItemId });
  await service.backend.db.system.stockItem.delete({ where: { id: stockItemId } });
  const first = { layoutId: layout.id, pattern: 0, repeat: 0 };
  const { sheet } = await caller.do('sheetMarkCut', first, 'sheet { remnants { materialId } }');
  expect(sheet.remnants).toEqual([{ materialId: oak }]);

  await caller.do('sheetUnmarkCut', first);
  await shop.edit(door, { materialId: brass });
  await caller.do('materialDelete', { materialId: oak });
  expect(await shop.changes(job.id)).toEqual(['MATERIAL door', 'MATERIAL knob', 'STOCK_REMOVED 1000 x 500']);
  expect(await materialNow()).toBeNull();
  // The sheet of oak is no price for parts of brass.
  await shop.sheets(brass, [1000, 500], { priceCents: 9000 });
  expect(await shop.project('quote { estimatedCopies total { priceCents } }')).toEqual({
    quote: { estimatedCopies: 2, total: { priceCents: 9000 } },
  });
  await caller.do('sheetMarkCut', first);
});
