import { expect, test } from 'vitest';
import { Order, tile } from './testing/order.ts';
import { Service } from './testing/service.ts';
import { eventually, layoutOf, nest, svg, zip } from './testing/work.ts';

const service = Service.forTests({ worker: true });
const order = new Order(service);
const { upload, quantities } = order;

const OPEN = svg('<path d="M0 0H50V30"/>');
const SHORTFALLS = 'shortfalls { kind name quantity isCertain }';
const shortfalls = async () => (await order.get(SHORTFALLS)).shortfalls;
const refusal = async (name = 'jobSubmit', input = {}) =>
  (await order.try(name, { seconds: 1, ...input })).userErrors[0];
const copiesOf = ({ document }) => document.parts.map(({ id, quantity }) => `${quantity} ${id}`);

/** An upload whose last byte is held back. */
async function heldUpload(files: Record<string, string>) {
  const form = new FormData();
  for (const [name, text] of Object.entries(files)) form.append('files', new Blob([text]), name);
  const whole = new Response(form);
  const headers = { 'content-type': whole.headers.get('content-type') };
  const bytes = new Uint8Array(await whole.arrayBuffer());
  const { readable, writable } = new TransformStream();
  const [writer, leaving] = [writable.getWriter(), new AbortController()];
  const init = { method: 'POST', headers, body: readable, duplex: 'half', signal: leaving.signal };
  const answer = order.user.fetch(`/api/projects/${order.projectId}/uploads`, init).catch(() => undefined);
  await writer.write(bytes.subarray(0, -10));
  await eventually(async () =>
    expect((await order.get('uploads { isUnderWay }')).uploads).toEqual([{ isUnderWay: true }]),
  );
  return {
    breakOff: () => leaving.abort(),
    finish: () => Promise.all([writer.write(bytes.subarray(-10)), writer.close(), answer]),
  };
}

test('what a list asks of a drawing that cannot be read is missing before the run, on it, and in its files', async () => {
  await order.addStock();
  await upload({ 'tile.svg': tile(50), 'open.svg': OPEN, 'list.csv': 'File,Qty\ntile.svg,2\nopen.svg,30' });
  const missing = [{ kind: 'UNREADABLE', name: 'open.svg', quantity: 30, isCertain: true }];
  expect(await shortfalls()).toEqual(missing);
  const short = {
    code: 'SHORT_ORDER',
    message: expect.stringContaining('open.svg gives no parts, and 30 are ordered'),
  };
  expect(await refusal()).toMatchObject(short);
  expect(await refusal('sweepSubmit', { widths: [200] })).toMatchObject(short);
  expect(await refusal('comparisonSubmit', { strategies: [{}] })).toMatchObject(short);

  const { jobId, id } = await nest(order.user, { projectId: order.projectId, acceptShort: true });
  const response = await order.user.fetch(`/api/layouts/${id}/download?format=dxf`);
  expect(JSON.parse(decodeURIComponent(response.headers.get('offcut-warnings')))).toMatchObject([
    { code: 'order-short' },
  ]);
  await upload({ 'open.svg': tile(20) });
  expect([await shortfalls(), await quantities()]).toEqual([[], { tile: 2, open: 30 }]);
  expect((await order.user.get('job', jobId, SHORTFALLS)).shortfalls).toEqual(missing);
});

test('a revision that cannot be read is missing too, but a file that nothing asks for holds up no job', async () => {
  await order.addStock();
  await upload({
    'a.svg': tile(50),
    'b.svg': tile(60),
    'sketch.svg': OPEN,
    'prices.csv': 'Name,Price\nSteel,12',
  });
  expect(await quantities()).toEqual({ a: 1, b: 1 });
  expect(await shortfalls()).toMatchObject([
    { name: 'sketch.svg', isCertain: false },
    { name: 'prices.csv', isCertain: false },
  ]);
  expect(await refusal()).toBeUndefined();
  await order.setQuantities(3, 12);
  await upload({ 'b.svg': OPEN });
  expect(await refusal()).toMatchObject({
    code: 'SHORT_ORDER',
    message: expect.stringContaining('12 are ordered'),
  });
});

test('the drawings of a refused list are not cut once each', async () => {
  await upload({ 'a.svg': tile(50), 'b.svg': tile(60), 'list.csv': 'File,Qty\na.svg,some\nb.svg,3' });
  expect(await quantities()).toEqual({ a: 0, b: 0 });
  expect(await refusal()).toMatchObject({ code: 'SHORT_ORDER' });
  await upload({ 'list.csv': 'File,Qty\na.svg,2\nb.svg,3' });
  expect([await shortfalls(), await quantities()]).toEqual([[], { a: 2, b: 3 }]);
});

test('a list whose drawing is not there is followed as far as it can be, and then without undoing an edit', async () => {
  await upload({ 'a.svg': tile(50), 'list.csv': 'File,Qty\na.svg,2\nb.svg,3' });
  expect(await quantities()).toEqual({ a: 2 });
  expect(await shortfalls()).toMatchObject([{ kind: 'MISSING_DRAWING', name: 'b.svg', quantity: 3 }]);
  await order.setQuantities(9);
  await upload({ 'b.svg': tile(60) });
  expect([await shortfalls(), await quantities()]).toEqual([[], { a: 9, b: 3 }]);
});

test('a job waits for an upload that is under way', async () => {
  await order.addStock();
  await upload({ 'a.svg': tile(50) });
  const held = await heldUpload({ 'b.svg': tile(60), 'list.csv': 'File,Qty\na.svg,2\nb.svg,3' });
  const submitted = order.do('jobSubmit', { seconds: 1 }, 'job { document }');
  await order.do('partCreate', {
    name: 'later',
    outline: [
      [0, 0],
      [9, 0],
      [0, 9],
    ],
  });
  await held.finish();
  expect(copiesOf((await submitted).job)).toEqual(['2 a', '1 later', '3 b']);
});

test('an upload that breaks off keeps nothing, and is missing until its files have come', async () => {
  await order.addStock();
  await upload({ 'a.svg': tile(50) });
  const files = { 'b.svg': tile(60), 'c.svg': tile(70) };
  (await heldUpload(files)).breakOff();
  expect(await refusal()).toMatchObject({
    code: 'SHORT_ORDER',
    message: expect.stringContaining('b.svg, c.svg'),
  });
  expect(await quantities()).toEqual({ a: 1 });
  await upload(files);
  expect(await shortfalls()).toEqual([]);
});

test('an upload of several requests is one, also for its list, and is missing once its server has gone silent', async () => {
  await order.addStock();
  const names = ['x/a.svg', 'y/a.svg', 'b.svg', 'list.csv', 'c.dwg'];
  const uploadId = (await order.do('uploadBegin', { names }, 'upload { id }')).upload.id;
  const part = (files) => order.send(files, `?upload=${uploadId}&ask=true`);
  await part({ 'x/a.svg': tile(50), 'b.svg': tile(60) });
  expect(await part({ 'y/a.svg': tile(70) })).toMatchObject({ files: [{ replaced: false }] });

  await service.backend.db.system.upload.update({
    where: { id: uploadId },
    data: { leaseEndsAt: new Date() },
  });
  expect(await refusal()).toMatchObject({
    code: 'SHORT_ORDER',
    message: expect.stringContaining('list.csv, c.dwg'),
  });
  await part({ 'list.csv': 'File,Qty\nx/a.svg,2\ny/a.svg,3', 'c.dwg': 'AC1032' });
  expect(await quantities()).toEqual({ a: 2, b: 0, 'a-2': 3 });
  expect(await shortfalls()).toMatchObject([{ kind: 'UPLOAD_BROKEN', name: 'c.dwg' }]);
  await order.user.do('uploadEnd', { uploadId, dismiss: true });
  expect(await refusal()).toBeUndefined();
});

test('a cut file that was saved in the folder is not cut again', async () => {
  await order.addStock();
  await upload({ 'job/a.svg': tile(50) });
  const { job } = await order.do('jobSubmit', { seconds: 1 }, 'job { id }');
  const cut = await (
    await order.user.fetch(`/api/layouts/${(await layoutOf(order.user, job.id)).id}/download?format=svg`)
  ).text();
  await upload({ 'job/a.svg': tile(50), 'job/nest.svg': cut });
  expect(await quantities()).toEqual({ a: 1, 'a-2': 0 });
});

test('a listed drawing that is deleted and sent again, or mended after its list came, has the count of the list', async () => {
  const [{ drawingId }] = await upload({
    'a.svg': OPEN,
    'b.svg': tile(60),
    'list.csv': 'File,Qty\na.svg,30\nb.svg,1',
  });
  await order.user.do('drawingDelete', { drawingId });
  await order.setQuantities(5);
  await upload({ 'a.svg': tile(50) });
  expect(await quantities()).toEqual({ a: 30, b: 5 });
  await upload({ 'b.svg': OPEN, 'list.csv': 'File,Qty\na.svg,30\nb.svg,12' });
  expect(await shortfalls()).toMatchObject([{ name: 'b.svg', quantity: 12 }]);
  await upload({ 'b.svg': tile(60) });
  expect(await quantities()).toEqual({ a: 30, b: 12 });
});

test('a list that is tried again applies just what it has not applied', async () => {
  await upload({ 'a.svg': tile(50), 'z.svg': tile(10), 'list.csv': 'File,Qty\na.svg,3\nz.svg,2' });
  const [{ drawingId }] = await upload({
    'x/b.svg': tile(60),
    'y/b.svg': tile(70),
    'list.csv': 'File,Qty\na.svg,30\nb.svg,4\nc.svg,5',
  });
  expect(await shortfalls()).toMatchObject([{ kind: 'LIST_REFUSED' }]);
  await order.user.do('drawingDelete', { drawingId });
  await upload({ 'd.svg': tile(20) });
  expect(await quantities()).toEqual({ a: 30, z: 0, b: 4, d: 0 });
  await upload({ 'other.csv': 'File,Qty\na.svg,0\nd.svg,1' });
  await upload({ 'c.svg': tile(80) });
  expect([await quantities(), await shortfalls()]).toEqual([{ a: 0, z: 0, b: 4, d: 1, c: 5 }, []]);
});

test('of the tables that release 0.1.0 refused, only a real list holds up a job', async () => {
  const [, { drawingId: id }] = await upload({ 'a.svg': tile(50), 'table.csv': 'Name,Price\nSteel,12' });
  for (const [error, isCertain] of [
    ['table.csv has no quantity column. If it is "Price", head it "Quantity".', false],
    ['table.csv names drawings that are not in the order: "b.svg" (row 3).', true],
  ]) {
    await service.backend.db.system.drawing.update({ where: { id }, data: { error, findings: {} } });
    expect(await shortfalls()).toMatchObject([{ isCertain }]);
  }
});

test('a later request of an upload knows the earlier ones, and a CAD file in its ZIP is missing until its drawing comes', async () => {
  await upload({ 'left/plate.svg': tile(50) });
  const names = ['left/plate.svg', 'plate.svg', 'more.zip'];
  const query = `?upload=${(await order.do('uploadBegin', { names }, 'upload { id }')).upload.id}&ask=true`;
  await upload({ 'left/plate.svg': tile(55) }, query);
  const zipped = zip({ 'b.dwg': 'AC1032', 'c.dwg': 'AC1032', 'c.svg': tile(10) });
  await upload({ 'plate.svg': tile(90), 'more.zip': zipped }, query);
  expect(await order.parts('length')).toEqual([55, 90, 10].map((length) => ({ length })));
  expect(await shortfalls()).toMatchObject([{ name: 'more/b.dwg' }]);
  await upload({ 'b.svg': tile(20) });
  expect(await shortfalls()).toEqual([]);
});
