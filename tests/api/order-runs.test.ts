import { readFileSync } from 'node:fs';
import { orderMarker, readNestLines } from '@offcut/formats';
import { range } from 'es-toolkit';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { ell } from '../testing/workshop.ts';
import { OrderBook } from './testing/order-book.ts';
import { Service } from './testing/service.ts';
import { eventually, layoutOf, nest, rectangle, SMALL_JOB } from './testing/work.ts';

const service = Service.forTests({ worker: true });
const newShop = async () => OrderBook.of(await service.signUp());
const unzipped = async (response: Response) => unzipSync(new Uint8Array(await response.arrayBuffer()));

const PURCHASES = 'purchases { label { name } copies items { name amount costCents } beyond { name } }';
const QUOTE = `quote {
  total { quantity sheetsCents toBuyCents priceCents weight } estimatedCopies
  customers { customer lineCount total { quantity priceCents } }
  gaps { warning { parameters } material { name } }
}`;

/** Steel for two customers, of which a sheet holds two copies, and oak for one. */
async function joinery() {
  const shop = await newShop();
  const [steel, oak] = [await shop.material('S235'), await shop.material('Oak')];
  await shop.sheets(steel, [1000, 500], { quantity: 5, priceCents: 3001 });
  const board = await shop.sheets(oak, [600, 600], { priceCents: 2000 });
  const north = await shop.line('plate', steel, [400, 400, 3], { customer: 'North', orderNumber: '17' });
  await shop.line('plate', steel, [400, 400, 1], { customer: 'South' });
  const door = await shop.line('door', oak, [500, 500, 1], { customer: 'South' });
  return { shop, caller: shop.caller, projectId: shop.projectId, steel, oak, board, north, door };
}

test('an order is previewed, priced once and run once, and names the materials that cannot run', async () => {
  const { shop, caller, projectId, oak } = await joinery();
  const [brass, zinc] = [await shop.material('Brass'), await shop.material('Zinc')];
  await shop.sheets(brass, [300, 300], { quantity: 0, priceCents: 900 });
  await shop.sheets(zinc, [100, 100]);
  await shop.line('badge', brass, [200, 200, 2]);
  await shop.line('roof', zinc, [900, 900, 1]);
  const { orderPreview, ...before } = await shop.project(
    `orderPreview { quoteCents(seconds: 1) materials { label { name } lines copies runs stock { quantity } warnings { parameters } } } ${PURCHASES}`,
  );
  expect(orderPreview.materials).toMatchObject([
    { label: { name: 'S235' }, lines: 2, copies: 4, runs: true, stock: [{ quantity: 5 }], warnings: [] },
    { label: { name: 'Oak' }, runs: true, stock: [{ quantity: null }] },
    { runs: false, warnings: [{ parameters: { kind: 'used-up' } }] },
    { runs: false, warnings: [{ parameters: { kind: 'too-small' } }] },
  ]);
  const purchases = [
    {
      label: { name: 'Brass' },
      copies: 2,
      items: [{ name: '300 x 300', amount: 2, costCents: 1800 }],
      beyond: [],
    },
    { label: { name: 'Zinc' }, copies: 1, items: [], beyond: [{ name: 'roof' }] },
  ];
  expect(before.purchases).toEqual(purchases);

  const run = await shop.run({ idempotencyKey: 'monday' });
  expect(run).toMatchObject({
    quoteCents: orderPreview.quoteCents,
    materials: [
      {
        costCents: 6002,
        layout: { measures: { sheets: 2, placed: 4 } },
        job: { document: { parts: [{ quantity: 4 }] } },
      },
      { costCents: 2000, job: { document: { stock: [{ id: '600 x 600' }] } } },
      { job: null, copies: 2 },
      { job: null, copies: 1 },
    ],
  });
  expect(await shop.project(PURCHASES)).toEqual({ purchases });
  expect((await shop.run({ idempotencyKey: 'monday' })).id).toBe(run.id);
  const again = { projectId, idempotencyKey: 'monday', materialIds: [oak] };
  expect(await caller.refusal('orderRun', again)).toBe('IDEMPOTENCY_CONFLICT');
  expect((await shop.run({ materialIds: [oak] })).materials).toMatchObject([
    { label: { text: 'Oak, 3 mm' } },
  ]);
  expect(await caller.refusal('orderRun', { projectId, materialIds: [brass, zinc] })).toBe('NO_STOCK');
});

test('with no stock at all there is a purchase list and a quote, and nothing to pay', async () => {
  const shop = await newShop();
  const steel = await shop.material('S235');
  await shop.sheets(steel, [1000, 500], { quantity: 0, priceCents: 3000 });
  await shop.line('plate', steel, [400, 400, 3]);
  const { orderPreview, purchases, quote, papersUrl } = await shop.project(
    `orderPreview { quoteCents } ${PURCHASES} ${QUOTE} papersUrl`,
  );
  expect([orderPreview, purchases]).toMatchObject([{ quoteCents: 0 }, [{ items: [{ amount: 2 }] }]]);
  expect(quote.total).toMatchObject({ toBuyCents: 6000, priceCents: 6000 });
  expect(await (await shop.caller.fetch(`${papersUrl}?paper=purchases.csv`)).text()).toContain('S235');
  expect((await shop.caller.fetch(`${papersUrl}?paper=labels.pdf`)).status).toBe(400);
});

test('a spoiled part returns to the next run, which neither replaces nor inflates the quote', async () => {
  const { shop, caller, projectId, steel, north } = await joinery();
  const first = await shop.run();
  const { quote } = await shop.project(QUOTE);
  expect(quote).toMatchObject({ total: { quantity: 5, priceCents: 8002 }, estimatedCopies: 0, gaps: [] });
  const second = await shop.run();
  await shop.accept(first);
  expect(await shop.changes(second.materials[1].job.id)).toEqual(['NESTED_ELSEWHERE door']);
  expect(await caller.refusal('orderRun', { projectId })).toBe('NOTHING_LEFT');

  const sheet = { layoutId: first.materials[0].layout.id, pattern: 0, repeat: 0 };
  await caller.do('sheetMarkCut', { ...sheet, keepRemnants: false });
  await caller.do('sheetSpoil', { ...sheet, placements: [0] });
  const recut = await shop.run();
  expect(recut.materials).toMatchObject([{ copies: 1, job: { document: { stock: [{ quantity: 3 }] } } }]);
  expect((await shop.project(QUOTE)).quote).toEqual(quote);
  await shop.accept(recut);
  expect((await shop.project(QUOTE)).quote).toEqual(quote);
  for (const { materials } of [first, recut]) expect(await shop.changes(materials[0].job.id)).toEqual([]);

  await shop.edit(north, { quantity: 4 });
  await shop.line('gusset', steel, [400, 400, 1], { customer: 'West' });
  expect((await shop.project(QUOTE)).quote).toMatchObject({ estimatedCopies: 1, total: { quantity: 7 } });
  const { headers } = await caller.fetch(`/api/projects/${projectId}/papers?paper=quote.csv`);
  expect(headers.get('Offcut-Warnings')).toContain('quote-estimated');
  await shop.run();
  expect((await shop.project(QUOTE)).quote).toMatchObject({
    estimatedCopies: 0,
    customers: [{ total: { quantity: 4 } }, quote.customers[1], { customer: 'West', total: { quantity: 1 } }],
  });
});

test('a line that is raised after its layout was accepted is quoted once, with one set-up', async () => {
  const { shop, caller, door } = await joinery();
  const terms = { setupCents: 500, markup: 0.1, quantities: [10] };
  await caller.do('quoteTermsUpdate', { organizationId: caller.organizationId, ...terms });
  await shop.accept(await shop.run());
  await shop.edit(door, { quantity: 3 });
  await shop.run();
  const { quote } = await shop.project(`quote {
    total { setupCents } lines { name quantity setupCents priceCents otherQuantities { priceCents } }
  }`);
  expect(quote.lines.filter(({ name }) => name === 'door')).toEqual([
    {
      name: 'door',
      quantity: 3,
      setupCents: 500,
      priceCents: 7150,
      otherQuantities: [{ priceCents: 22_550 }],
    },
  ]);
  expect(quote.total.setupCents).toBe(1500);
});

test('a line with another shape is not quoted from a run of the old one, unless that is accepted', async () => {
  const { shop, caller, door, north } = await joinery();
  const brass = await shop.material('Brass');
  await shop.sheets(brass, [300, 300], { quantity: 0, priceCents: 900 });
  const badge = await shop.line('badge', brass, [20, 20, 2]);
  const { materials } = await shop.run();
  await shop.accept({ materials: [materials[0]] });
  await shop.edit(door, { customer: 'East' });
  expect((await shop.project(QUOTE)).quote.estimatedCopies).toBe(2);
  for (const partId of [north, door, badge])
    await caller.do('partReshape', { partId, outline: rectangle(200, 200) });
  const { quote } = await shop.project('quote { estimatedCopies lines { name length toBuyCents } }');
  expect(quote).toMatchObject({
    estimatedCopies: 3,
    lines: [
      { length: 400 },
      { length: 400 },
      { name: 'door', length: 200 },
      { name: 'badge', length: 200, toBuyCents: 1800 },
    ],
  });
});

test('a run of a material that is merged away is priced as the one that it became', async () => {
  const { shop, caller, steel, oak } = await joinery();
  const moved = await shop.line('tab', oak, [20, 20, 1]);
  await shop.line('knob', oak, [20, 20, 1]);
  const { id } = await shop.run({ materialIds: [oak] });
  await shop.edit(moved, { materialId: steel });
  await caller.do('materialMerge', { materialId: oak, intoMaterialId: await shop.material('Quercus') });
  const { quote } = await shop.project('quote { lines { name label { name } } }');
  expect(quote.lines.map(({ name, label }) => `${name} ${label.name}`)).toEqual([
    'plate S235',
    'plate S235',
    'tab S235',
    'door Quercus',
    'knob Quercus',
  ]);
  expect(await unzipped(await caller.fetch(`/api/order-runs/${id}/papers`))).toHaveProperty([
    'Quercus 3mm/labels.pdf',
  ]);
});

test('an order keeps its letter in every run and download, whoever is added later', async () => {
  const { shop, caller, oak } = await joinery();
  const first = await shop.run();
  const letterOn = async ({ id }) =>
    (await caller.get('layout', id, 'sheet(number: 1) { lines { orderLetter } }')).sheet.lines[0].orderLetter;
  const { job } = await caller.do('jobContinue', { layoutId: first.materials[1].layout.id }, 'job { id }');
  const longer = await layoutOf(caller, job.id);
  await shop.line('lid', await shop.material('Ash'), [10, 10, 1], { customer: 'Able' });
  const again = await shop.run({ materialIds: [oak] });
  for (const layout of [first.materials[1].layout, longer, again.materials[0].layout])
    expect(await letterOn(layout)).toBe('B');
  for (const path of [`order-runs/${first.id}`, `order-runs/${again.id}`, `layouts/${longer.id}`]) {
    const files = await unzipped(await caller.fetch(`/api/${path}/papers`));
    const saved = readNestLines(files['Oak 3mm/lines.json'], 'lines.json', first.materials[1].job.document);
    expect(orderMarker([{ ...saved, layout: longer.document }])(saved.lines[0]).letter).toBe('B');
  }
});

test('one download keeps apart the materials and the many customers whose files would be namesakes', async () => {
  const shop = await newShop();
  const customers = ['A/B', ...range(100).map((number) => `Firm ${number}`), 'A:B'];
  for (const name of ['Oak/Ash', 'Oak:Ash']) await shop.sheets(await shop.material(name), [500, 500]);
  const rows = customers.map((customer, at) => `tab,20,20,1,Oak${at ? ':' : '/'}Ash,3,${customer}`);
  const text = ['Name,Length,Width,Qty,Material,Thickness,Customer', ...rows].join('\n');
  await shop.caller.do('listPaste', { projectId: shop.projectId, text });
  const { id } = await shop.run();
  const names = Object.keys(await unzipped(await shop.caller.fetch(`/api/order-runs/${id}/papers`)));
  expect(names.filter((name) => name.startsWith('quotes/'))).toHaveLength(102);
  expect(names).toEqual(
    expect.arrayContaining([
      ...['Oak-Ash 3mm/Oak-Ash 3mm.dxf', 'Oak-Ash 3mm (2)/Oak-Ash 3mm (2).dxf'],
      ...['quotes/A-B.pdf', 'quotes/A-B (2).pdf'],
    ]),
  );
});

test('the terms, a mended material and a renamed customer show in the quote without another run', async () => {
  const { shop, caller, oak, steel, board, door } = await joinery();
  const { organizationId } = caller;
  await caller.do('stockItemUpdate', { stockItemId: board, priceCents: null });
  const { materials } = await shop.run();
  await caller.do('quoteTermsUpdate', {
    organizationId,
    hourlyCents: 6000,
    setupCents: 100,
    markup: 0.5,
    quantities: [10],
  });
  const gaps = async () =>
    (await shop.project(QUOTE)).quote.gaps.map(
      ({ warning, material }) => `${material.name} ${warning.parameters.kind}`,
    );
  expect(await gaps()).toEqual(['S235 speed', 'Oak price', 'Oak speed']);
  await caller.do('materialUpdate', { materialId: steel, cutSpeed: 1600, density: 8000 });
  await caller.do('materialUpdate', { materialId: oak, cutSpeed: 1000, pricePer: 'SHEET', priceCents: 1000 });
  await shop.edit(door, { customer: 'East' });
  expect(await gaps()).toEqual([]);
  const { sheet } = await caller.get(
    'layout',
    materials[1].layout.id,
    'sheet(number: 1) { lines { customer orderLetter } }',
  );
  expect(sheet.lines).toEqual([{ customer: 'East', orderLetter: 'C' }]);

  const { quote } = await shop.project(`quote {
    total { priceCents } all: lines { priceCents weight } second: lines(first: 1, skip: 1) { customer }
    east: lines(customer: "east ") { name machineSeconds costCents priceCents otherQuantities { priceCents } }
  }`);
  // 2,000 mm at 1,000 mm/min are $2.00, beside a sheet of $10.00 and $1.00 of set-up.
  expect(quote.east).toEqual([
    {
      name: 'door',
      machineSeconds: 120,
      costCents: 1300,
      priceCents: 1950,
      otherQuantities: [{ priceCents: 18_150 }],
    },
  ]);
  expect(quote.second).toEqual([{ customer: 'South' }]);
  expect(quote.all[0].weight).toBeCloseTo(11.52);
  expect(quote.all.reduce((sum, { priceCents }) => sum + priceCents, 0)).toBe(quote.total.priceCents);

  const terms = (input) => caller.refusal('quoteTermsUpdate', { organizationId, ...input });
  expect(await terms({ markup: 0.2, was: { markup: 0 } })).toBe('CONFLICT');
  for (const bad of [
    { markup: -1 },
    { quantities: [0] },
    { quantities: [1, 2, 3, 4, 5] },
    { address: 'a\n'.repeat(9) },
  ])
    expect(await terms(bad)).toBe('INVALID');
});

test('the overview follows "Run longer" and edits, and one download has everything by material', async () => {
  const { shop, caller } = await joinery();
  const run = await shop.run();
  const { job } = await caller.do('jobContinue', { layoutId: run.materials[0].layout.id }, 'job { id }');
  const longer = await layoutOf(caller, job.id);
  const { layout } = await caller.do(
    'layoutSave',
    { layoutId: longer.id, sheets: longer.document.sheets },
    'layout { id }',
  );
  expect((await shop.finished(run.id)).materials[0]).toMatchObject({ job, layout });
  const { quote } = await caller.get('layout', layout.id, QUOTE);
  expect(quote).toMatchObject({
    total: { sheetsCents: 6002 },
    customers: [{ customer: 'North' }, { customer: 'South' }],
  });

  const { papersUrl } = await caller.get('orderRun', run.id, 'papersUrl');
  const files = await unzipped(await caller.fetch(`${papersUrl}?format=svg`));
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining([
      ...['S235 3mm/S235 3mm.svg', 'S235 3mm/labels.pdf', 'S235 3mm/sorting.pdf', 'Oak 3mm/Oak 3mm.svg'],
      ...['quotes/North.pdf', 'quotes/South.pdf', 'quote.xlsx', 'overview.pdf'],
    ]),
  );
  expect(strFromU8(files['quote.csv'])).toMatch(/North.*plate/);
  for (const paper of ['labels.pdf&labelSize=dymo-89x36', 'sorting.pdf', 'quote.pdf&customer=south'])
    expect(await (await caller.fetch(`${papersUrl}?paper=${paper}`)).text()).toMatch(/^%PDF/);
  for (const paper of ['labels.pdf&labelSize=tiny', 'quote.pdf', 'quote.pdf&customer=Nobody', 'invoice.pdf'])
    expect((await caller.fetch(`${papersUrl}?paper=${paper}`)).status, paper).toBe(400);
});

test('the examples in the manual work', async () => {
  const { caller, projectId } = await joinery();
  const [, code] = /```graphql\n(.*?)```/s.exec(
    readFileSync(new URL('../../docs/order-runs.md', import.meta.url), 'utf8'),
  );
  const [preview, start, overview, quote] = code.split('\n\n');
  const { quoteCents } = (await caller.data(preview, { projectId })).project.orderPreview;
  const { orderRun } = (await caller.data(start, { projectId })).orderRun;
  await caller.do('jobGroupCancel', { jobGroupId: orderRun.id });
  expect(orderRun.quoteCents).toBe(quoteCents);
  expect((await caller.data(overview, { orderRunId: orderRun.id })).orderRun.materials).toHaveLength(2);
  expect((await caller.data(quote, { projectId })).project.quote.gaps).toEqual([]);
});

test('a material has a picture of its first sheet while it is nested, and afterwards', async () => {
  const shop = await newShop();
  const { caller, projectId } = shop;
  const steel = await shop.material('S235');
  await shop.sheets(steel, [600, 300]);
  await shop.line('ell', steel, [1, 1, 90], { outline: ell('ell', 1).outline });
  const { orderRun } = await caller.do(
    'orderRun',
    { projectId, seconds: 200 },
    'orderRun { id jobs { id } }',
  );
  const picture = { job: { parts: [{ id: 'ell' }] }, layout: { sheets: [{ stock: '600 x 300' }] } };
  await eventually(async () =>
    expect(await caller.get('job', orderRun.jobs[0].id, 'previewPicture')).toMatchObject({
      previewPicture: picture,
    }),
  );
  await caller.do('jobGroupStop', { jobGroupId: orderRun.id });
  expect(await layoutOf(caller, orderRun.jobs[0].id, 'picture')).toMatchObject({ picture });
});

test('a job of a document has a quote too', async () => {
  const { caller, projectId } = await newShop();
  const { quote } = await nest(caller, { projectId, document: SMALL_JOB }, QUOTE);
  expect(quote.total).toMatchObject({ quantity: 3, priceCents: 1234 });
});

test('an order of more materials than a sweep may have is submitted as a whole, or not at all', async () => {
  const shop = await newShop();
  const { caller, projectId } = shop;
  for (let thickness = 1; thickness <= 22; thickness++) {
    const material = await shop.material('S235', { thickness });
    await shop.sheets(material, [500, 500]);
    await shop.line('tab', material, [40, 40, 1]);
  }
  expect(await caller.refusal('orderRun', { projectId, seconds: 600 })).toBe('INSUFFICIENT_CREDIT');
  expect(await shop.project('jobs { totalCount } orderRuns { totalCount }')).toEqual({
    jobs: { totalCount: 0 },
    orderRuns: { totalCount: 0 },
  });
  const { orderRun } = await caller.do(
    'orderRun',
    { projectId, seconds: 1 },
    'orderRun { id jobs { name } }',
  );
  await caller.do('jobGroupCancel', { jobGroupId: orderRun.id });
  expect(orderRun.jobs.map(({ name }) => name)).toEqual(
    Array.from({ length: 22 }, (_, at) => `S235, ${at + 1} mm`),
  );
});
