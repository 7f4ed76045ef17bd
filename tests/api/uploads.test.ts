import { zipSync } from 'fflate';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { sheetRow, workbookOf } from '../../packages/formats/src/read/inputs/testing/orders.ts';
import type { Caller } from './testing/caller.ts';
import { Service } from './testing/service.ts';
import { closed, dxf, example, newProject, rectangle, svg } from './testing/work.ts';

const service = Service.forTests();
let user: Caller;
let projectId: string;

beforeAll(async () => {
  user = await service.signUp();
});
beforeEach(async () => {
  projectId = await newProject(user);
});

const upload = async (files) =>
  (await (await user.upload(`/api/projects/${projectId}/uploads`, files)).json()).files;
const parts = async (selection = 'name quantity') =>
  (await user.get('project', projectId, `parts { nodes { ${selection} } }`)).parts.nodes;
const reread = async (drawingId, input, selection = 'error') =>
  (await user.do('drawingReread', { drawingId, ...input }, `drawing { ${selection} }`)).drawing;

const TILE = svg('<rect width="50" height="30"/>');
const DISC = svg('<circle cx="50" cy="50" r="20"/>');

test('each file is answered for, and a faulty one does not hold up the others', async () => {
  const files = await upload({
    'Größe.svg': TILE,
    'manual.pdf': '%PDF-1.7',
    'empty.dxf': '',
    'job.json': '{',
    'cut.zip': 'PK\x03\x04',
  });
  expect(files.map(({ name, drawingId, error }) => [name, drawingId !== null, error])).toEqual([
    ['Größe.svg', true, null],
    ['manual.pdf', false, expect.stringContaining('PDF')],
    ['empty.dxf', true, expect.stringContaining('empty')],
    ['job.json', true, expect.stringContaining('not valid JSON')],
    ['cut.zip', false, expect.stringContaining('damaged')],
  ]);
  expect(await parts('name length width area')).toEqual([
    { name: 'Größe', length: 50, width: 30, area: 1500 },
  ]);
  const original = await user.fetch(`/api/drawings/${files[0].drawingId}/file`);
  expect(original.headers.get('content-disposition')).toMatch(/^attachment/);
  expect(await original.text()).toBe(TILE);
});

test('a ZIP is unpacked, and its list sets quantities and rules', async () => {
  const list =
    'File,Quantity,Rotation,Name\ntile.svg,4,0 180,\ntile.svg,3,0 180,\ntile.svg,2,free,loose tile';
  const zip = zipSync({
    'parts.csv': Buffer.from(list),
    'tile.svg': Buffer.from(TILE),
    'disc.svg': Buffer.from(DISC),
  });
  const files = await upload({ 'order.zip': zip });
  expect(files.map(({ name }) => name)).toEqual(['order/disc.svg', 'order/parts.csv', 'order/tile.svg']);
  expect(await parts('name quantity rotations freeRotation')).toEqual([
    { name: 'disc', quantity: 0, rotations: [0, 90, 180, 270], freeRotation: false },
    { name: 'tile', quantity: 7, rotations: [0, 180], freeRotation: false },
    { name: 'loose tile', quantity: 2, rotations: [], freeRotation: true },
  ]);
  expect((await user.get('drawing', files[1].drawingId, 'warnings { code }')).warnings).toEqual([
    { code: 'drawing-not-listed' },
  ]);
});

test('a workbook is read as a parts list, and not unpacked as a ZIP', async () => {
  const rows = sheetRow('File', 'Qty', 'Mirror') + sheetRow('tile.svg', 4, 'yes') + sheetRow('disc.svg', 6);
  const files = await upload({
    'order.xlsx': workbookOf([['name="Parts"', rows]]),
    'tile.svg': TILE,
    'disc.svg': DISC,
  });
  expect(files).toMatchObject(['order.xlsx', 'tile.svg', 'disc.svg'].map((name) => ({ name, error: null })));
  expect(await user.get('drawing', files[0].drawingId, 'kind')).toEqual({ kind: 'PARTS_LIST' });
  expect(await parts('name quantity mirror')).toEqual([
    { name: 'tile', quantity: 4, mirror: true },
    { name: 'disc', quantity: 6, mirror: false },
  ]);
});

test('a list may come after its drawings or before them', async () => {
  await upload({ 'tile.svg': TILE });
  const [tile] = await parts('id');
  await user.do('partUpdate', { partId: tile.id, quantity: 50, mirror: true });
  const [list] = await upload({ 'list.csv': 'File,Quantity\ntile.svg,4\ndisc.svg,6' });
  expect(list.error).toContain('"disc.svg"');
  await upload({ 'disc.svg': DISC });
  expect(await parts('name quantity mirror')).toEqual([
    { name: 'tile', quantity: 4, mirror: true },
    { name: 'disc', quantity: 6, mirror: false },
  ]);
  expect(await user.get('drawing', list.drawingId, 'error')).toEqual({ error: null });
});

test('an open contour is shown where it is, and a wider gap mends it', async () => {
  const open = dxf(['CUT', [...rectangle(100, 60, 10, 10), [10, 13]]]);
  const [{ drawingId, error }] = await upload({ 'open.dxf': open, 'list.csv': 'File,Quantity\nopen.dxf,5' });
  expect(error).toMatch(/no closed contour.*raise the gap tolerance/);
  const { warnings, preview } = await user.get('drawing', drawingId, 'warnings { code points } preview');
  expect(warnings.find(({ code }) => code === 'open-contour').points.sort()).toEqual([
    [10, 10],
    [10, 13],
  ]);
  expect(preview).toMatchObject([{ name: 'CUT', role: 'cut', lines: { length: 4 } }]);
  expect(await reread(drawingId, { gap: 4 }, 'error gap parts { quantity }')).toEqual({
    error: null,
    gap: 4,
    parts: [{ quantity: 5 }],
  });
});

test('a warning and an error come as data, and advice names settings while names stay as they are', async () => {
  const [{ drawingId, error }] = await upload({
    'a --cut.dxf': dxf(['CUT', [...rectangle(100, 60, 10, 10), [10, 13]]]),
  });
  const sentence =
    'left out 1 open contour. Join the ends, or raise the gap tolerance from 0.1 mm. At (10, 10) to (10, 13).';
  const open = {
    code: 'open-contour',
    parameters: { kind: 'left-out', file: 'a --cut.dxf', count: 1, gap: 0.1 },
  };
  expect(error).toBe(`a --cut.dxf: the drawing has no closed contour to cut. Offcut ${sentence}`);
  const fields = '{ code message parameters }';
  expect(await user.get('drawing', drawingId, `error refusal ${fields} warnings ${fields}`)).toMatchObject({
    error,
    refusal: { code: 'no-parts', message: error, parameters: { causes: [open] } },
    warnings: [{ code: 'doubt' }, { ...open, message: `a --cut.dxf: ${sentence}` }],
  });
  expect(await reread(drawingId, { gap: 4 }, 'error refusal { code }')).toEqual({
    error: null,
    refusal: null,
  });
});

test('what release 0.1.0 stored has no parameters, and names no flag', async () => {
  const [{ drawingId }] = await upload({ 'a.svg': TILE });
  const message = 'a.svg: left out 1 open contour. Join the ends, or raise --gap from 0.1 mm.';
  const data = { error: message, warnings: [{ code: 'open-contour', message }] };
  await service.backend.db.system.drawing.update({ where: { id: drawingId }, data });
  const shown = 'a.svg: left out 1 open contour. Join the ends, or raise the gap tolerance from 0.1 mm.';
  expect(
    await user.get('drawing', drawingId, 'error refusal { code } warnings { message parameters }'),
  ).toEqual({
    error: shown,
    refusal: null,
    warnings: [{ message: shown, parameters: null }],
  });
});

test('names that are no proper text are kept in parameters', async () => {
  const insert = (name) => `0\nINSERT\n2\n${name}\n10\n0\n20\n0\n`;
  const drawing = `0\nSECTION\n2\nENTITIES\n${['a\\U+0000b', 'c\\U+D800d', 'e\0f', '😀'.repeat(500)].map(insert).join('')}0\nENDSEC\n0\nEOF\n`;
  const [{ drawingId }] = await upload({ 'odd.dxf': drawing });
  const { warnings } = await user.get('drawing', drawingId, 'warnings { parameters }');
  expect(warnings.map(({ parameters }) => parameters.name)).toEqual([
    'a\0b',
    'c\ud800d',
    'e\0f',
    '😀'.repeat(127),
  ]);
  const list = Buffer.from('\ufeffFile,Quantity,half \ud800\na.svg,1,x', 'utf16le');
  const [saved] = await upload({ 'list.csv': list, 'a.svg': TILE });
  expect((await user.get('drawing', saved.drawingId, 'warnings { parameters }')).warnings).toMatchObject([
    { parameters: { columns: [expect.stringMatching(/^half .$/)] } },
  ]);
});

test('a stock drawing that is refused names no flag either', async () => {
  const hide = dxf(
    ['CUT', closed(rectangle(100, 60))],
    [
      'Quality 1',
      [
        [10, 10],
        [50, 10],
        [50, 40],
      ],
    ],
  );
  const response = await user.upload(`/api/organizations/${user.organizationId}/stock-uploads`, {
    'hide.dxf': hide,
  });
  expect((await response.json()).files[0].error).toBe(
    'hide.dxf: a zone on the layer "Quality 1" is not closed. Close it, or raise the gap tolerance.',
  );
});

test('warnings are in the millimetres of the preview, whatever the unit and the way up', async () => {
  const [{ drawingId }] = await upload({
    'a.svg': svg('<rect width="50" height="30"/><path d="M100 20H150V60"/>'),
  });
  for (const unit of [null, 'CM']) {
    const { warnings, preview } = await reread(drawingId, { unit }, 'warnings { code points } preview');
    const drawn = preview.flatMap(({ lines }) => lines.flat());
    const { points } = warnings.find(({ code }) => code === 'open-contour');
    expect(points).toHaveLength(2);
    for (const [x, y] of points) expect(drawn).toContainEqual([expect.closeTo(x), expect.closeTo(y)]);
  }
});

test('edits outlive another unit, other layer roles and a new revision', async () => {
  const triangle = closed([
    [200, 0],
    [260, 0],
    [200, 40],
  ]);
  const drawing = (length) =>
    dxf(['A', closed(rectangle(length, 60))], ['B', triangle], ['B', closed(rectangle(10, 30, 300))]);
  const [{ drawingId }] = await upload({ 'set.dxf': drawing(100) });
  const [plate, gusset, strip] = await parts('id');
  await user.do('partUpdate', { partId: gusset.id, name: 'gusset', quantity: 12, rotations: [0] });
  await user.do('partUpdate', { partId: plate.id, priority: 3 });
  await user.do('partsDelete', { projectId, partIds: [strip.id] });
  const edited = { id: gusset.id, name: 'gusset', quantity: 12, rotations: [0] };
  const selection = 'id name quantity rotations priority length';

  expect(await user.get('drawing', drawingId, 'unitAssumed')).toEqual({ unitAssumed: true });
  await reread(drawingId, { unit: 'CM' });
  expect(await parts(selection)).toMatchObject([
    { id: plate.id, length: 1000 },
    { ...edited, length: 600 },
  ]);
  const { layers } = await reread(
    drawingId,
    { layerRoles: [{ name: 'A', role: 'IGNORE' }] },
    'layers { name role }',
  );
  expect(layers).toEqual([
    { name: 'A', role: 'IGNORE' },
    { name: 'B', role: 'CUT' },
  ]);
  expect(await parts(selection)).toMatchObject([{ ...edited, length: 600 }]);
  await reread(drawingId, { layerRoles: [{ name: 'A', role: 'CUT' }], unit: null });
  expect(await upload({ 'set.dxf': drawing(120) })).toMatchObject([{ drawingId, replaced: true }]);
  expect(await parts(selection)).toMatchObject([
    { id: plate.id, priority: 3, length: 120 },
    { ...edited, length: 60 },
  ]);
});

test('parts are drawn, reshaped and checked', async () => {
  const ring = {
    projectId,
    name: 'ring',
    outline: [
      [-20, 0, 1],
      [20, 0, 1],
    ],
    holes: [
      [
        [-10, 0, 1],
        [10, 0, 1],
      ],
    ],
  };
  const { part } = await user.do('partCreate', ring, 'part { id area }');
  expect(part.area).toBeCloseTo(300 * Math.PI);
  expect(await user.do('partCreate', ring, 'part { name }')).toEqual({ part: { name: 'ring-2' } });
  const bowTie = [
    [0, 0],
    [10, 10],
    [10, 0],
    [0, 20],
  ];
  expect((await user.try('partReshape', { partId: part.id, outline: bowTie })).userErrors).toMatchObject([
    { code: 'INVALID', field: 'outline' },
  ]);
  for (const change of [
    { name: 'ring-2' },
    { name: ' ' },
    { quantity: -1 },
    { rotations: [] },
    { tilt: 200 },
  ])
    expect(await user.refusal('partUpdate', { partId: part.id, ...change })).toBe('INVALID');

  const [{ drawingId }] = await upload({ 'tile.svg': TILE });
  const partId = (await parts('id'))[2].id;
  await user.do('partReshape', { partId, outline: rectangle(70, 30) });
  expect((await reread(drawingId, { gap: 1 }, 'parts { length reshaped }')).parts).toEqual([
    { length: 70, reshaped: true },
  ]);
  const { blankStrip } = await user.get(
    'part',
    partId,
    'blankStrip(web: 2, angles: 0) { pitch width downloadUrl(format: SVG) }',
  );
  expect(blankStrip).toMatchObject({ pitch: expect.closeTo(72), width: 34 });
  expect(await (await user.fetch(blankStrip.downloadUrl)).text()).toContain('<svg');
});

test('an uploaded job keeps its stock, distances and garments', async () => {
  const [{ drawingId }] = await upload({ 'shirts.json': example('shirts.json') });
  const submitted = async () =>
    (await user.do('jobSubmit', { projectId, seconds: 1 }, 'job { document }')).job.document;
  const before = await submitted();
  const direct = await user.do(
    'jobSubmit',
    { projectId, seconds: 1, document: JSON.parse(example('shirts.json')) },
    'job { document }',
  );
  expect(before).toEqual(direct.job.document);

  const [{ id: name, quantity }] = before.bundles;
  await user.do('bundleUpdate', { drawingId, name, quantity: 2 * quantity });
  const after = await submitted();
  expect(after.bundles[0].quantity).toBe(2 * quantity);
  expect(after.parts.map((part) => part.quantity)).toEqual(before.parts.map((part) => 2 * part.quantity));
});

test('parts are bundled into garments, whose number their quantities follow', async () => {
  await upload({ 'back.svg': TILE, 'cuff.svg': DISC });
  const [back, cuff] = (await parts('id')).map(({ id }) => id);
  const pieces = [{ partId: back }, { partId: cuff, count: 2 }];
  const set = (name, quantity, more = {}) =>
    user.do('bundleSet', { projectId, name, quantity, pieces, ...more });
  const quantities = async () => (await parts()).map(({ quantity }) => quantity);

  await set('Shirt', 6, { sameDirection: true });
  expect(await quantities()).toEqual([6, 12]);
  await user.do('partUpdate', { partId: cuff, quantity: 13 });
  await set('Shirt', 2, { sameDirection: true });
  await set('Vest', 3, { pieces: [{ partId: back }] });
  expect(await quantities()).toEqual([5, 5]);

  await user.do('bundleDelete', { projectId, name: 'Vest' });
  const { organizationId } = user;
  const { stockItem } = await user.do(
    'stockItemCreate',
    { organizationId, name: 'Cloth', kind: 'ROLL', width: 500 },
    'stockItem { id }',
  );
  const { job } = await user.do(
    'jobSubmit',
    { projectId, seconds: 1, stock: [{ stockItemId: stockItem.id }] },
    'job { id document }',
  );
  await user.do('jobCancel', { jobId: job.id });
  expect(job.document.bundles).toEqual([
    {
      id: 'Shirt',
      quantity: 2,
      sameDirection: true,
      pieces: [
        { part: 'back', count: 1 },
        { part: 'cuff', count: 2 },
      ],
    },
  ]);

  expect(
    await user.refusal('bundleSet', {
      projectId,
      name: 'Twice',
      quantity: 1,
      pieces: [pieces[0], pieces[0]],
    }),
  ).toBe('INVALID');
  await user.do('partsDelete', { projectId, partIds: [back] });
  expect(
    (await user.get('project', projectId, 'bundles { pieces { part { name } count } }')).bundles,
  ).toEqual([{ pieces: [{ part: { name: 'cuff' }, count: 2 }] }]);
});

test('stock comes from a drawing or from sizes, and takes defects', async () => {
  const { organizationId } = user;
  const response = await user.upload(`/api/organizations/${organizationId}/stock-uploads`, {
    'hide.svg': example('leather/hide.svg'),
    'a.dxf': 'x',
  });
  const [hide, broken] = (await response.json()).files;
  expect(broken.error).toContain('a.dxf');
  expect(await user.get('stockItem', hide.stockItemIds[0], 'kind zones { quality }')).toMatchObject({
    kind: 'SHAPE',
    zones: expect.arrayContaining([{ quality: 1 }]),
  });

  const sheet = {
    organizationId,
    name: 'Ply',
    kind: 'SHEET',
    length: 200,
    width: 100,
    quantity: 3,
    priceCents: 900,
  };
  expect(await user.refusal('stockItemCreate', { ...sheet, length: 0 })).toBe('INVALID');
  const stockItemId = (await user.do('stockItemCreate', sheet, 'stockItem { id }')).stockItem.id;
  const update = async (input) =>
    (
      await user.do(
        'stockItemUpdate',
        { stockItemId, ...input },
        'stockItem { kind area quantity priceCents }',
      )
    ).stockItem;
  expect(await update({ width: 50, quantity: null })).toEqual({
    kind: 'SHEET',
    area: 10_000,
    quantity: null,
    priceCents: 900,
  });
  expect(await update({ holes: [rectangle(10, 10, 20, 20)] })).toMatchObject({ kind: 'SHAPE', area: 9900 });
  expect(await update({ zones: [{ quality: 2, outline: rectangle(10, 10) }] })).toMatchObject({ area: 9900 });
});

test('an upload that is too large, or that is no form, is refused', async () => {
  const strict = Object.assign(await service.keyOf(user), {
    url: await service.addApi({ OFFCUT_UPLOAD_MB: '1' }),
  });
  const path = `/api/projects/${projectId}/uploads`;
  expect((await strict.upload(path, { 'big.dxf': new Uint8Array(1_100_000) })).status).toBe(413);
  const bomb = await strict.upload(path, { 'bomb.zip': zipSync({ 'a.dxf': new Uint8Array(4e6) }) });
  expect((await bomb.json()).files[0].error).toContain('unpacks to more than');
  for (const type of ['text/plain', 'multipart/form-data; boundary=b'])
    expect(
      (await strict.fetch(path, { method: 'POST', body: '--b\r\nbroken', headers: { 'content-type': type } }))
        .status,
    ).toBe(400);
});
