import { expect, test } from 'vitest';
import { pdf } from '../../packages/formats/src/read/testing/pdf.ts';
import { Order, tile } from './testing/order.ts';
import { Service } from './testing/service.ts';
import { zip } from './testing/work.ts';

const order = new Order(Service.forTests());
const { upload, quantities } = order;

/** A file's content decides how it is read, so one drawing serves for each extension. */
const files = (...names: string[]) => Object.fromEntries(names.map((name) => [name, tile(50)]));
const zipOf = (...names: string[]) => zip(files(...names));
const kept = (outcomes) => outcomes.flatMap(({ name, drawingId }) => (drawingId ? name : []));
const shortfalls = async () => (await order.get('shortfalls { name }')).shortfalls;
const begin = async (...names: string[]) =>
  `?upload=${(await order.do('uploadBegin', { names }, 'upload { id }')).upload.id}`;

test('prints, sources and backups are left out of an upload, with the reason', async () => {
  const outcomes = await upload({
    ...files('DXF/a.dxf', 'PDF/a.pdf', 'a.dwg', 'b.lbrn2', 'invoice.pdf'),
    'c.bak': 'AC1032',
  });
  expect(kept(outcomes)).toEqual(['DXF/a.dxf', 'b.lbrn2']);
  expect(outcomes[4].error).toMatch(/^invoice.pdf is left out: .* give it by itself/);
  expect([await quantities(), await shortfalls()]).toEqual([{ a: 1, b: 1 }, []]);
});

test('a PDF without a twin is remembered until it is added or dismissed, and holds up no run', async () => {
  const passedOver = async () => (await order.get('passedOver')).passedOver;
  await upload({ 'order.zip': zipOf('a.dxf', 'a.pdf', 'b.pdf', 'c.pdf', 'invoice.pdf') });
  expect([await passedOver(), await shortfalls()]).toEqual([
    ['order/b.pdf', 'order/c.pdf', 'order/invoice.pdf'],
    [],
  ]);
  await upload(files('b.pdf'));
  await upload(files('c.dxf'));
  expect(await passedOver()).toEqual(['order/invoice.pdf']);
  await order.do('passedOverDismiss', { names: ['order/invoice.pdf'] });
  expect([await passedOver(), await quantities()]).toEqual([[], { a: 1, b: 1, c: 1 }]);
});

test('a damaged DWG is kept, so it is not said to be absent', async () => {
  await upload({ 'a.dwg': 'AC1032' }, await begin('a.dwg'));
  expect((await order.get('shortfalls { message }')).shortfalls).toEqual([
    { message: expect.stringMatching(/^No parts could be read from "?a\.dwg/) },
  ]);
});

test('a PDF by itself is read, and so is its revision, but not the print of a drawing that is there', async () => {
  await upload(files('a.dxf'));
  expect(kept(await upload(files('a.pdf', 'b.pdf')))).toEqual(['b.pdf']);
  expect(kept(await upload(files('b.pdf', 'c.dxf')))).toEqual(['b.pdf', 'c.dxf']);
  expect(await quantities()).toEqual({ a: 1, b: 1, c: 1 });
});

test('the sandbox reads a true PDF, and says what is wrong with a damaged one', async () => {
  const plate = pdf('10 20 60 30 re S');
  const outcomes = await upload({ 'plate.pdf': plate, 'half.pdf': plate.subarray(0, 200) });
  expect(outcomes[1].error).toContain('the PDF is cut short');
  expect(await quantities()).toEqual({ plate: 1 });
});

test('the requests of one upload are one order, whichever comes first', async () => {
  const names = ['a.dwg', 'invoice.pdf', 'a.pdf', 'a.dxf', 'b.dxf', 'b.dwg'];
  const query = await begin(...names);
  for (const name of names) await upload(files(name), query);
  expect([await quantities(), await shortfalls()]).toEqual([{ a: 1, b: 1 }, []]);
});

test('a cut file in a later archive takes the place of its source', async () => {
  const query = await begin('dwg.zip', 'dxf.zip');
  await upload({ 'dwg.zip': zipOf('a.dwg') }, query);
  await upload({ 'dxf.zip': zipOf('a.dxf') }, query);
  expect(await quantities()).toEqual({ a: 0, 'a-2': 1 });
});

test('a list has a PDF read, also from an earlier request, and its bare name means the cut file', async () => {
  const query = await begin('list.csv', 'a.pdf', 'b.pdf', 'c.pdf', 'invoice.pdf', 'a.dxf');
  const first = await upload(
    { 'list.csv': 'File,Qty\na,2\nb,3\nc.pdf,4', ...files('a.pdf', 'b.pdf') },
    query,
  );
  const second = await upload(files('c.pdf', 'invoice.pdf', 'a.dxf'), query);
  expect(kept([...first, ...second])).toEqual(['list.csv', 'b.pdf', 'c.pdf', 'a.dxf']);
  expect([await quantities(), await shortfalls()]).toEqual([{ a: 2, b: 3, c: 4 }, []]);
});

test('stock is told what became of its defects, and has the area that is left', async () => {
  const { user } = order;
  const hide = tile(100, 60).replace('<rect', '<path d="M40 -9H60V20H40Z"/><rect');
  const response = await user.upload(`/api/organizations/${user.organizationId}/stock-uploads`, {
    'hide.svg': hide,
  });
  const [{ stockItemIds, warnings }] = (await response.json()).files;
  expect(warnings).toMatchObject([{ code: 'defect', parameters: { kind: 'over-edge' } }]);
  expect(await Promise.all(stockItemIds.map((id) => user.get('stockItem', id, 'area')))).toEqual([
    { area: expect.closeTo(5600, 1) },
  ]);
});
