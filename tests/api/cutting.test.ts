import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { COUNTS, openFloor } from './testing/floor.ts';
import { Service } from './testing/service.ts';
import { nest, SMALL_JOB } from './testing/work.ts';

const service = Service.forTests({ worker: true });
const row = (part: string, length: number): string[] => Array(length).fill(part);
const errorsOf = async (answers: Promise<{ userErrors: object[] }>[]) =>
  (await Promise.all(answers)).flatMap(({ userErrors }) => userErrors);

/** Nine rails on three like sheets, of which North's four come first. Each sheet leaves 700 mm. */
async function rails(quantity: number | null = 5) {
  const floor = await openFloor(service);
  const projectId = await floor.project('Gates');
  const plate = await floor.stock('Plate', { quantity });
  const north = await floor.line(projectId, 'rail', 4, { customer: 'North' });
  const south = { ...(await floor.line(projectId, 'rail-2', 5, { customer: 'South' })), part: 'rail' };
  const plan = { lines: [north, south], sheets: [{ item: plate, parts: row('rail', 3), repeat: 3 }] };
  const layoutId = await floor.plant(projectId, plan);
  const at = (repeat: number, more = {}) => ({ layoutId, pattern: 0, repeat, ...more });
  /** Another project's layout of one part on this item. */
  async function rival(item: string, name = 'Fences') {
    const id = await floor.project(name);
    const lines = [await floor.line(id, 'post', 1)];
    return { projectId: id, layoutId: await floor.plant(id, { lines, sheets: [{ item, parts: ['post'] }] }) };
  }
  return { ...floor, projectId, plate, north, south, plan, layoutId, at, rival };
}

test('a line goes from left through nested and cut to spoiled, and all the way back', async () => {
  const { api, projectId, plate, north, south, layoutId, at, countsOf, shelf } = await rails();
  await api.do('layoutAccept', { layoutId });
  expect(await shelf(plate)).toEqual([5, 3]);
  expect(await countsOf(south)).toEqual({ ordered: 5, nested: 5, cut: 0, spoiled: 0, left: 0, extra: 0 });

  const selection =
    'sheet { number cutAt lines { customer orderLetter placements } remnants { id length quantity } }';
  const { sheet } = await api.do('sheetMarkCut', at(1), selection);
  expect(sheet).toMatchObject({
    number: 2,
    lines: [
      { customer: 'North', orderLetter: 'A', placements: [0] },
      { customer: 'South', orderLetter: 'B', placements: [1, 2] },
    ],
    remnants: [{ length: expect.closeTo(700, 0), quantity: 1 }],
  });
  expect(await shelf(plate)).toEqual([4, 2]);
  const spoil = async (input) =>
    (await api.do('sheetSpoil', at(1, input), 'sheet { spoiled }')).sheet.spoiled;
  expect(await spoil({ placements: [2, 2] })).toEqual([2]);
  expect(await spoil({ line: south.id, copies: 1 })).toEqual([2]);
  expect(await spoil({ line: north.id, copies: 1 })).toEqual([0, 2]);
  expect(await spoil({ placements: [0], spoiled: false })).toEqual([2]);
  expect(
    await api.get(
      'project',
      projectId,
      `counts { ${COUNTS} } customerCounts { customer counts { left } } acceptedLayouts { sheetsCut nextSheetNumber(after: 1) }
       lineProgress(customer: "South", unfinished: true) { nodes { name } }`,
    ),
  ).toEqual({
    counts: { ordered: 9, nested: 6, cut: 3, spoiled: 1, left: 1, extra: 0 },
    customerCounts: [
      { customer: 'North', counts: { left: 0 } },
      { customer: 'South', counts: { left: 1 } },
    ],
    acceptedLayouts: [{ sheetsCut: 1, nextSheetNumber: 3 }],
    lineProgress: { nodes: [{ name: 'rail-2' }] },
  });

  await api.do('sheetUnmarkCut', at(1));
  await api.do('sheetUnmarkCut', at(1));
  expect(await shelf(plate)).toEqual([5, 3]);
  expect(await api.get('stockItem', sheet.remnants[0].id, 'id')).toBeNull();
  await api.do('layoutRelease', { layoutId });
  expect(await shelf(plate)).toEqual([5, 0]);
  expect(await countsOf(south)).toMatchObject({ nested: 0, cut: 0, spoiled: 0, left: 5 });
  const { auditLog } = await api.get('organization', api.organizationId, 'auditLog { nodes { action } }');
  expect(auditLog.nodes.map(({ action }) => action).filter((name) => /^(sheet|layout)/.test(name))).toEqual([
    ...['layout.release', 'sheet.uncut', 'sheet.unspoil', 'sheet.spoil', 'sheet.spoil'],
    ...['sheet.cut', 'layout.accept'],
  ]);
});

test('a wrong sheet, line or number is named, and changes nothing', async () => {
  const { api, north, south, plate, at, shelf } = await rails();
  const fieldOf = async (name, input) => (await api.try(name, input)).userErrors[0];
  for (const [field, name, input] of [
    ['repeat', 'sheetMarkCut', at(3)],
    ['repeat', 'sheetUnmarkCut', at(-1)],
    ['pattern', 'sheetMarkCut', at(0, { pattern: 1 })],
    ['minRemnantSide', 'sheetMarkCut', at(0, { minRemnantSide: -1 })],
    ['placements', 'sheetSpoil', at(0)],
    ['placements', 'sheetSpoil', at(0, { placements: [3] })],
    ['line', 'sheetSpoil', at(0, { line: south.id, copies: 1 })],
    ['copies', 'sheetSpoil', at(0, { line: north.id, copies: 4 })],
    ['copies', 'sheetSpoil', at(0, { line: north.id })],
  ])
    expect(await fieldOf(name, input)).toMatchObject({ code: 'INVALID', field });
  expect(await fieldOf('sheetSpoil', at(0, { placements: [0] }))).toMatchObject({ code: 'NOT_CUT' });
  expect(await shelf(plate)).toEqual([5, 0]);
});

test('of several who accept one piece at once, one wins, and the others learn who holds it', async () => {
  const { api, stock, rival, shelf } = await rails();
  const remnant = await stock('Offcut 7', { quantity: 1 });
  const rivals = [];
  for (const name of ['A', 'B', 'C', 'D']) rivals.push({ name, ...(await rival(remnant, name)) });
  const answers = await Promise.all(rivals.map(({ layoutId }) => api.try('layoutAccept', { layoutId })));
  const [[winner, ...otherWinners], [loser]] = [0, 1].map((count) =>
    rivals.filter((_, at) => answers[at].userErrors.length === count),
  );
  expect(otherWinners).toEqual([]);
  const message = expect.stringMatching(
    new RegExp(`Offcut 7.* reserved for the project .${winner.name}.\\.`),
  );
  expect(await errorsOf(answers)).toMatchObject(Array(3).fill({ code: 'OUT_OF_STOCK', message }));
  const { layoutId } = loser;
  expect(await api.refusal('layoutMarkCut', { layoutId })).toBe('OUT_OF_STOCK');
  expect(await api.refusal('sheetMarkCut', { layoutId, pattern: 0, repeat: 0 })).toBe('OUT_OF_STOCK');

  await api.do('projectDelete', { projectId: winner.projectId });
  expect(await shelf(remnant)).toEqual([1, 0]);
  await api.do('layoutAccept', { layoutId });
});

test('two operators cut a sheet once, and different sheets both', async () => {
  const { api, db, plate, layoutId, at, shelf } = await rails();
  const mate = await service.colleagueOf(api, 'MEMBER');
  const marks = [0, 1, 2].flatMap((repeat) => [api, mate].map((who) => who.try('sheetMarkCut', at(repeat))));
  expect(await errorsOf(marks)).toMatchObject(Array(3).fill({ code: 'ALREADY_CUT' }));
  expect(await shelf(plate)).toEqual([2, 0]);
  expect(await db.stockItem.count({ where: { sourceLayoutId: layoutId } })).toBe(3);
  expect((await api.get('layout', layoutId, 'cutAt')).cutAt).not.toBeNull();
  expect(await errorsOf([api, mate].map((who) => who.try('sheetUnmarkCut', at(0))))).toEqual([]);
  expect(await shelf(plate)).toEqual([3, 1]);
  expect(await api.get('layout', layoutId, 'cutAt sheetsCut')).toEqual({ cutAt: null, sheetsCut: 2 });
});

test('several layouts are accepted together or not at all', async () => {
  const { api, projectId, plate, layoutId, line, plant, rival, shelf } = await rails(3);
  const lines = [await line(projectId, 'hinge', 1)];
  const second = await plant(projectId, { lines, sheets: [{ item: plate, parts: ['hinge'] }] });
  const input = { projectId, layoutIds: [layoutId, second] };
  expect(await api.refusal('layoutsAccept', input)).toBe('OUT_OF_STOCK');
  expect(await shelf(plate)).toEqual([3, 0]);
  const foreign = (await rival(plate)).layoutId;
  expect(await api.refusal('layoutsAccept', { projectId, layoutIds: [foreign] })).toBe('NOT_FOUND');
  await api.do('stockItemUpdate', { stockItemId: plate, quantity: 4 });
  await api.do('layoutsAccept', input);
  expect(await shelf(plate)).toEqual([4, 4]);
});

test('an acceptance moves to another version on request, until a sheet is cut', async () => {
  const { api, plate, layoutId, north, at, countsOf, shelf } = await rails(3);
  const { sheets } = (await api.get('layout', layoutId, 'document')).document;
  const edited = (await api.do('layoutSave', { layoutId, sheets }, 'layout { id }')).layout.id;
  await api.do('layoutAccept', { layoutId: edited });
  for (const name of ['layoutAccept', 'layoutMarkCut'])
    expect(await api.refusal(name, { layoutId })).toBe('ALREADY_ACCEPTED');
  await api.do('sheetMarkCut', at(0, { move: true }));
  expect(await api.get('layout', edited, 'acceptedAt')).toEqual({ acceptedAt: null });
  expect([await shelf(plate), await countsOf(north)]).toMatchObject([[2, 2], { nested: 1, cut: 3 }]);
  await api.do('layoutRelease', { layoutId });
  expect(await api.refusal('layoutAccept', { layoutId: edited, move: true })).toBe('ALREADY_CUT');
});

test('a second run of the same lines is accepted only if the extra copies are meant', async () => {
  const { api, projectId, plan, layoutId, north, plant, countsOf } = await rails(null);
  const [second, third] = [await plant(projectId, plan), await plant(projectId, plan)];
  await api.do('layoutAccept', { layoutId });
  expect((await api.try('layoutAccept', { layoutId: second })).userErrors).toMatchObject([
    {
      code: 'MORE_THAN_LEFT',
      message: expect.stringMatching(/4 of .rail. for North, and the order has 0 left/),
    },
  ]);
  await api.do('layoutAccept', { layoutId: second, allowExtra: true });
  await api.do('layoutMarkCut', { layoutId: third });
  expect(await countsOf(north)).toEqual({ ordered: 4, nested: 8, cut: 4, spoiled: 0, left: 0, extra: 8 });
});

test('fillers and filled sheets are extra on purpose, and the totals add up', async () => {
  const { api, project, stock, line, plant } = await openFloor(service);
  const [projectId, item] = [await project(), await stock('Plate')];
  const lines = [await line(projectId, 'lid', 2), await line(projectId, 'tag', 50, { filler: true })];
  const sheets = [{ item, parts: [...row('lid', 6), ...row('tag', 4)] }];
  const layoutId = await plant(projectId, { lines, sheets, fill: true });
  await api.do('sheetMarkCut', { layoutId, pattern: 0, repeat: 0 });
  await api.do('sheetSpoil', { layoutId, pattern: 0, repeat: 0, placements: [0, 9] });
  expect(
    await api.get('project', projectId, `counts { ${COUNTS} } parts { nodes { counts { left } } }`),
  ).toEqual({
    counts: { ordered: 2, nested: 0, cut: 6, spoiled: 1, left: 0, extra: 3 },
    parts: { nodes: [{ counts: { left: 0 } }, { counts: { left: 47 } }] },
  });
});

test('a roll is reserved, cut and returned by its length', async () => {
  const { api, project, stock, line, plant, shelf } = await openFloor(service);
  const projectId = await project();
  const item = await stock('Denim', { kind: 'ROLL', lengthOnHand: 1000 });
  const sheets = [{ item, parts: row('leg', 4), repeat: 2 }];
  const plan = { lines: [await line(projectId, 'leg', 16)], sheets, roll: true };
  const [layoutId, second] = [await plant(projectId, plan), await plant(projectId, plan)];
  await api.do('sheetSpoil', { layoutId, pattern: 0, repeat: 1, whole: true });
  expect(await shelf(item)).toEqual([600, 400]);
  await api.do('stockItemUpdate', { stockItemId: item, lengthOnHand: 1100 });
  expect((await api.try('layoutAccept', { layoutId: second })).userErrors).toMatchObject([
    { message: expect.stringMatching(/takes 800 mm of .Denim.*with 400 mm reserved/) },
  ]);
  await api.do('sheetUnmarkCut', { layoutId, pattern: 0, repeat: 1 });
  expect(await shelf(item)).toEqual([1500, 800]);
});

test('a sheet cannot be taken back while its remnant is reserved or cut', async () => {
  const { api, at, rival } = await rails();
  const { sheet } = await api.do('sheetMarkCut', at(0), 'sheet { remnants { id } }');
  const { layoutId } = await rival(sheet.remnants[0].id);
  await api.do('layoutAccept', { layoutId });
  expect(await api.refusal('sheetUnmarkCut', at(0))).toBe('REMNANT_USED');
  await api.do('layoutMarkCut', { layoutId });
  expect(await api.refusal('sheetUnmarkCut', at(0))).toBe('REMNANT_USED');
  await api.do('sheetUnmarkCut', { layoutId, pattern: 0, repeat: 0 });
  await api.do('layoutRelease', { layoutId });
  await api.do('sheetUnmarkCut', at(0));
  expect((await api.try('layoutAccept', { layoutId })).userErrors).toMatchObject([
    { code: 'OUT_OF_STOCK', message: expect.stringContaining('was deleted') },
  ]);
});

test('layoutMarkCut marks the sheets that remain, with like remnants as one item', async () => {
  const { api, plate, layoutId, at, shelf } = await rails();
  await api.do('sheetMarkCut', at(1, { keepRemnants: false }));
  const { layout, remnants } = await api.do(
    'layoutMarkCut',
    { layoutId },
    'layout { cutAt } remnants { id quantity }',
  );
  expect([layout, remnants]).toMatchObject([{ cutAt: expect.any(String) }, [{ quantity: 2 }]]);
  expect(await api.refusal('layoutMarkCut', { layoutId })).toBe('ALREADY_CUT');
  await api.do('sheetUnmarkCut', at(2));
  expect([await shelf(plate), await shelf(remnants[0].id)]).toEqual([
    [3, 1],
    [1, 0],
  ]);
});

test('a layout that a release marked shows as cut, and its parts can be spoiled but its stock stays', async () => {
  const { api, db, plate, north, layoutId, at, countsOf, shelf } = await rails();
  const cutAt = '2026-03-04T05:06:07.000Z';
  await db.layout.update({ where: { id: layoutId }, data: { cutAt } });
  const state = () =>
    api.get('layout', layoutId, 'cutAt sheetsCut nextSheetNumber sheet(number: 3) { cutAt }');
  const allCut = { cutAt, sheetsCut: 3, nextSheetNumber: null, sheet: { cutAt } };
  expect([await state(), await countsOf(north)]).toMatchObject([allCut, { cut: 4, left: 0 }]);
  expect(await api.refusal('sheetMarkCut', at(0))).toBe('ALREADY_CUT');
  expect(await api.refusal('sheetUnmarkCut', at(0))).toBe('CUT_BEFORE_LEDGER');
  await api.do('sheetSpoil', at(0, { whole: true }));
  expect(await api.refusal('sheetUnmarkCut', at(1))).toBe('CUT_BEFORE_LEDGER');
  expect([await state(), await countsOf(north)]).toMatchObject([allCut, { cut: 4, spoiled: 3, left: 3 }]);
  expect(await shelf(plate)).toEqual([5, 0]);
});

test('the lines of a job from before they were recorded are found by name', async () => {
  const { api, db, plate, north, layoutId, countsOf } = await rails();
  const { jobId } = await db.layout.findFirst({ where: { id: layoutId } });
  const origins = { stock: [{ id: plate, stockItemId: plate, priceCents: null }], partsValueCents: null };
  await db.jobInput.updateMany({ where: { jobId }, data: { origins } });
  await api.do('layoutMarkCut', { layoutId });
  expect(await countsOf(north)).toMatchObject({ cut: 9, extra: 5 });
});

test("a job from a document is cut sheet by sheet, and counts for none of the project's lines", async () => {
  const { api, projectId, north, countsOf } = await rails();
  const document = { ...SMALL_JOB, parts: [{ ...SMALL_JOB.parts[0], id: north.id }] };
  const { id: layoutId } = await nest(api, { projectId, document });
  const { sheet } = await api.do(
    'sheetMarkCut',
    { layoutId, pattern: 0, repeat: 0 },
    'sheet { remnants { name } }',
  );
  expect(sheet.remnants).toEqual([{ name: 'plate (remnant)' }]);
  expect(await countsOf(north)).toMatchObject({ cut: 0, left: 4 });
});

test('a sheet has its own cut file and labels, and all of it is in the export', async () => {
  const { api, layoutId, at } = await rails();
  const selection = 'sheet { url labelsUrl downloadUrl(format: JSON) }';
  const { sheet } = await api.do('sheetMarkCut', at(1), selection);
  expect(sheet.url).toBe(`${api.url}/sheet/${layoutId}/2`);
  const file = await api.fetch(sheet.downloadUrl);
  expect(file.headers.get('content-disposition')).toContain('Gates-sheet-2.json');
  expect(await file.json()).toMatchObject({
    sheets: [{ repeat: 1, placements: { length: 3 } }],
    unplaced: [],
  });
  expect((await api.fetch(sheet.labelsUrl)).headers.get('content-type')).toBe('application/pdf');
  for (const url of [sheet.downloadUrl, sheet.labelsUrl])
    expect((await api.fetch(url.replace('sheet=2', 'sheet=4'))).status).toBe(400);

  const exported = await api.fetch(`/api/organizations/${api.organizationId}/export`);
  const tables = unzipSync(new Uint8Array(await exported.arrayBuffer()));
  const rowsOf = (name) => JSON.parse(Buffer.from(tables[`tables/${name}.json`]).toString()).length;
  expect(['reservation', 'cutSheet', 'lineTally'].map(rowsOf)).toEqual([1, 1, 2]);
});

test("one sheet's cut file is captioned with its number in the whole layout", async () => {
  const { api, layoutId } = await rails();
  for (const format of ['dxf', 'svg']) {
    const file = await api.fetch(`/api/layouts/${layoutId}/download?format=${format}&sheet=2`);
    expect(await file.text()).toContain('Sheet 2 of 3');
  }
});

test('stock that is cut while it is deleted comes back without that piece, and hands on its material', async () => {
  const { api, plate, layoutId, at, shelf } = await rails();
  await api.do('stockItemUpdate', { stockItemId: plate, material: 'Oak', thickness: 18 });
  await api.do('layoutAccept', { layoutId });
  await api.do('stockItemUpdate', { stockItemId: plate, quantity: 2 });
  await api.do('stockItemDelete', { stockItemId: plate });
  const { sheet } = await api.do('sheetMarkCut', at(0), 'sheet { remnants { name material } }');
  expect(sheet.remnants).toEqual([{ name: 'Plate (remnant)', material: 'Oak' }]);
  await api.do('layoutMarkCut', { layoutId });
  await api.do('stockItemRestore', { organizationId: api.organizationId, stockItemId: plate });
  expect(await shelf(plate)).toEqual([0, 0]);
  for (const repeat of [0, 1, 2]) await api.do('sheetUnmarkCut', at(repeat));
  expect(await shelf(plate)).toEqual([2, 3]);
});

test('an acceptance moves between a run and those that continue it', async () => {
  const { api, db, projectId, plate, south, plan, plant, layoutId, countsOf, shelf } = await rails();
  async function continued(startLayoutId: string): Promise<string> {
    const id = await plant(projectId, plan);
    await db.job.updateMany({ where: { layouts: { some: { id } } }, data: { startLayoutId } });
    return id;
  }
  const [longest, other] = [await continued(await continued(layoutId)), await continued(layoutId)];
  await api.do('layoutAccept', { layoutId });
  for (const id of [longest, other, layoutId]) {
    expect(await api.refusal('layoutAccept', { layoutId: id })).toBe('ALREADY_ACCEPTED');
    await api.do('layoutAccept', { layoutId: id, move: true });
    expect([await shelf(plate), await countsOf(south)]).toMatchObject([[5, 3], { nested: 5 }]);
  }
  expect(await api.refusal('layoutsAccept', { projectId, layoutIds: [longest, other], move: true })).toBe(
    'INVALID',
  );
  // What is cut stays so, and a second set is then an extra.
  await api.do('layoutMarkCut', { layoutId });
  await api.do('stockItemReceive', { stockItemId: plate, pieces: 1 });
  expect(await api.refusal('layoutAccept', { layoutId: longest, move: true })).toBe('MORE_THAN_LEFT');
});

test('thousands of sheets in many patterns are booked one by one', async () => {
  const { api, db, project, stock, line, plant, shelf } = await openFloor(service);
  const [projectId, plate] = [await project(), await stock('Plate', { quantity: 10_001 })];
  const sheets = Array.from({ length: 500 }, () => ({ item: plate, parts: ['rail'], repeat: 20 }));
  const layoutId = await plant(projectId, { lines: [await line(projectId, 'rail', 10_000)], sheets });
  const { remnants } = await api.do('layoutMarkCut', { layoutId }, 'remnants { quantity }');
  expect(remnants).toEqual(Array(500).fill({ quantity: 20 }));
  await api.do('sheetUnmarkCut', { layoutId, pattern: 499, repeat: 19 });
  expect(await shelf(plate)).toEqual([2, 1]);
  expect(await db.stockMovement.count({ where: { layoutId } })).toBe(20_002);
});
