import { expect, test } from 'vitest';
import { dwgPlate } from '../../packages/formats/src/read/dwg/samples.ts';
import { pdf } from '../../packages/formats/src/read/testing/pdf.ts';
import { boredPlate, box, circle, dividedPlate, door, drawingOf } from './testing/drawings.ts';
import { Order } from './testing/order.ts';
import { Service } from './testing/service.ts';
import { closed, dxf, rectangle, svg } from './testing/work.ts';

const service = Service.forTests();
const order = new Order(service);

const add = async (file: string | Uint8Array, name = 'plate.dxf') =>
  (await order.upload({ [name]: file }))[0].drawingId;
const reread = (drawingId: string, input: object) => order.user.do('drawingReread', { drawingId, ...input });
const get = (drawingId: string, selection: string) => order.user.get('drawing', drawingId, selection);
const questions = async (id: string) =>
  (await get(id, 'questions { key code choices { label flags options } }')).questions;
async function readings(id: string) {
  const [{ key }] = await questions(id);
  const fields = 'label isCurrent options copyCount holeCount area picture refusal { code }';
  return (await get(id, `readings(warningKey: "${key}") { ${fields} }`)).readings;
}

test('an ordinary drawing asks nothing', async () => {
  expect(await questions(await add(door()))).toEqual([]);
});

test('each reading has a picture, and picking one gives the parts that it shows', async () => {
  const id = await add(boredPlate());
  const [{ choices }] = await questions(id);
  const [current, other] = await readings(id);
  expect(current).toMatchObject({
    isCurrent: true,
    options: { read: { concentric: 'counterbore' } },
    copyCount: 1,
    holeCount: 2,
  });
  expect(current.picture).toMatchObject([
    { holes: [expect.any(Array), expect.any(Array)], marks: { length: 2 } },
  ]);
  expect(other).toMatchObject({ label: choices[0].label, options: choices[0].options, copyCount: 3 });

  const [plate] = await order.setQuantities(9);
  await reread(id, other.options);
  const parts = await order.parts('id quantity area');
  expect(parts).toMatchObject([{ id: plate, quantity: 9 }, { quantity: 2 }]);
  expect(parts[0].area + 2 * parts[1].area).toBeCloseTo(other.area);
  expect(await questions(id)).toEqual([]);
});

test('confirming is an answer too, which holds for a revision until it is withdrawn', async () => {
  const id = await add(boredPlate());
  await reread(id, (await readings(id))[0].options);
  await reread(id, { read: { groups: 'together' } });
  await add(boredPlate(210));
  expect(await get(id, 'questions { code } answers { doubt answer }')).toEqual({
    questions: [],
    answers: [
      { doubt: 'concentric', answer: 'counterbore' },
      { doubt: 'groups', answer: 'together' },
    ],
  });
  await reread(id, { read: { concentric: null } });
  expect(await get(id, 'questions { code } answers { doubt }')).toEqual({
    questions: [{ code: 'doubt' }],
    answers: [{ doubt: 'groups' }],
  });
});

test('a drawing without parts offers the reading that has some', async () => {
  const id = await add(
    dxf(['0', [...rectangle(300, 200), [0, 20]]], ['0', closed(rectangle(100, 60, 50, 50))]),
  );
  const { readings: all } = await get(
    id,
    'readings { isCurrent options copyCount picture refusal { code } }',
  );
  expect(all[0]).toMatchObject({ isCurrent: true, copyCount: 0, picture: [], refusal: { code: 'no-parts' } });
  await reread(id, all.find(({ options }) => options.read.enclosed === 'parts').options);
  expect(await get(id, 'error parts { length width }')).toEqual({
    error: null,
    parts: [{ length: 100, width: 60 }],
  });
});

test('a picture stays small, however much is drawn', async () => {
  const holes = Array.from({ length: 3000 }, (_, at) =>
    circle('0', 300 + 10 * (at % 60), 10 + 10 * Math.floor(at / 60), 4),
  );
  const others = Array.from({ length: 40 }, (_, at) =>
    box('0', rectangle(50 + at, 33 + 2 * at, 1000 + 150 * at, 700 + 170 * at)),
  );
  const pairs = [40, 160].flatMap((x) => [circle('0', x, 40, 9), circle('0', x, 40, 5.5)]);
  const [current] = await readings(
    await add(drawingOf([box('0', rectangle(950, 530)), ...pairs, ...holes, ...others])),
  );
  expect(current).toMatchObject({ copyCount: 41, holeCount: 3002, picture: { length: 24 } });
  expect(JSON.stringify(current.picture).length).toBeLessThan(200_000);
});

test('pixels take a dpi, and a group moves as one part on request', async () => {
  const pixels =
    '<svg xmlns="http://www.w3.org/2000/svg" xmlns:serif="http://www.serif.com/"><rect width="600" height="300" fill="none" stroke="red"/></svg>';
  const id = await add(pixels, 'tag.svg');
  expect((await readings(id))[0]).toMatchObject({ isCurrent: true, options: { dpi: 96 } });
  await reread(id, { dpi: 300 });
  expect(await get(id, 'dpi questions { code } parts { length }')).toEqual({
    dpi: 300,
    questions: [],
    parts: [{ length: expect.closeTo(50.8) }],
  });

  const letter = await add(
    svg('<g><circle cx="10" cy="10" r="5"/><rect x="5" y="20" width="10" height="40"/></g>'),
    'i.svg',
  );
  expect((await get(letter, 'parts { id }')).parts).toHaveLength(2);
  await reread(letter, { read: { groups: 'together' } });
  expect((await get(letter, 'parts { width }')).parts).toEqual([{ width: expect.closeTo(55) }]);
});

test("a PDF's pages are readings, and a page that it lacks loses no quantity", async () => {
  const ell = (size: number): string => `9 9 m ${size} 9 l ${size} 30 l 30 30 l 30 60 l 9 60 l s`;
  const id = await add(pdf([ell(99), ell(109)]), 'ell.pdf');
  const all = await readings(id);
  expect(all).toMatchObject([{ options: null, copyCount: 2 }, { copyCount: 1 }, { copyCount: 1 }]);
  const [, partId] = await order.setQuantities(3, 8);
  await reread(id, { pages: [5] });
  expect((await get(id, 'error')).error).toContain('has no page 5');
  await reread(id, all[2].options);
  expect(await get(id, 'format pages parts { id quantity }')).toEqual({
    format: 'pdf',
    pages: [2],
    parts: [{ id: partId, quantity: 8 }],
  });
});

test('holding tabs show in the picture, and cutting through them changes the part', async () => {
  const id = await add(svg('<path d="M49.5 0H0V60H49.5M50.5 60H100V0H50.5"/>'), 'tabs.svg');
  const [kept, cut] = await readings(id);
  expect([kept, cut].map(({ picture }) => picture[0].stops.length)).toEqual([4, 0]);
  const stock = [{ stockItemId: await order.addStock() }];
  const { job } = await order.do('jobSubmit', { stock, seconds: 1 }, 'job { id }');
  await reread(id, cut.options);
  expect(await order.user.get('job', job.id, 'changesSince { kind }')).toMatchObject({
    changesSince: expect.arrayContaining([{ kind: 'SHAPE' }]),
  });
});

test('a DWG file is read in the sandbox', async () => {
  expect(
    await get(await add(dwgPlate(), 'plate.dwg'), 'format error questions { code } parts { quantity }'),
  ).toEqual({ format: 'dwg', error: null, questions: [], parts: [{ quantity: 1 }] });
});

test('a dismissed warning is no file to check, until a revision changes what it says', async () => {
  const stock = [{ stockItemId: await order.addStock() }];
  const toCheck = async () =>
    (await order.do('jobSubmit', { stock, seconds: 1 }, 'job { filesToCheck { name } }')).job.filesToCheck;
  const drawingId = await add(boredPlate());
  const keys = (await questions(drawingId)).map(({ key }) => key);
  expect(await toCheck()).toEqual([{ name: 'plate.dxf' }]);
  await order.user.do('warningsDismiss', { drawingId, keys });
  expect([await toCheck(), await questions(drawingId)]).toEqual([[], []]);
  await order.user.do('warningsDismiss', { drawingId, keys, dismissed: false });
  expect(await questions(drawingId)).toHaveLength(1);

  await order.user.do('warningsDismiss', { drawingId, keys });
  await add(boredPlate(210));
  expect((await get(drawingId, 'warnings { code isDismissed }')).warnings).toContainEqual({
    code: 'doubt',
    isDismissed: true,
  });
  await add(
    boredPlate().replace('0\nENDSEC\n0\nEOF', `${circle('0', 100, 40, 9)}${circle('0', 100, 40, 5.5)}$&`),
  );
  expect(await toCheck()).toEqual([{ name: 'plate.dxf' }]);
  expect(await order.user.refusal('warningsDismiss', { drawingId, keys })).toBe('INVALID');
});

const REVISION = 'revision { at isReread changes { partId couldBe } }';

test('a typed quantity passes to a very different part only by an answer', async () => {
  const id = await add(dividedPlate(), 'grid.svg');
  await reread(id, { read: { dividers: 'cut' } });
  const [tile] = await order.setQuantities(24);
  await reread(id, { read: { dividers: 'mark' } });
  expect(await order.parts()).toMatchObject([{ length: 160, quantity: 1 }]);
  const { revision } = await get(id, REVISION);
  const [{ partId, couldBe }] = revision.changes.filter((change) => change.couldBe.length > 0);
  expect([revision.isReread, couldBe]).toEqual([true, [tile]]);
  await order.user.do('revisionSettle', { drawingId: id, answers: [{ partId, earlierPartId: tile }] });
  expect(await order.parts()).toMatchObject([{ length: 160, quantity: 24 }]);
});

test('taking such a reading back restores the quantity, and leaves no question', async () => {
  const id = await add(dividedPlate(), 'grid.svg');
  const [tile] = await order.setQuantities(24);
  await reread(id, { read: { dividers: 'mark' } });
  await reread(id, { read: null });
  expect(await order.parts()).toMatchObject([{ id: tile, length: 40, quantity: 24 }]);
  expect(await get(id, REVISION)).toEqual({ revision: null });
});

test('another reading asks nothing where nothing was typed, or the outline stays', async () => {
  const bars = svg('<g><rect width="20" height="110"/><rect x="30" width="25" height="100"/></g>');
  const [group, panel] = [await add(bars, 'bars.svg'), await add(door('PANEL'), 'door.dxf')];
  await order.setQuantities(1, 1, 7);
  await reread(group, { read: { groups: 'together' } });
  await reread(panel, { roles: [{ by: 'LAYER', name: 'PANEL', role: 'POCKET' }] });
  await reread(panel, { unit: 'CM' });
  for (const id of [group, panel]) expect(await get(id, REVISION)).toEqual({ revision: null });
  expect((await order.quantities()).door).toBe(7);
});

test("the readings of all a drawing's questions come together", async () => {
  const ring = [[3, 0], ...rectangle(200, 100).slice(1), [0, 0]];
  const id = await add(dxf(['0', ring], ['0', closed(rectangle(20, 20, 40, 40))]));
  expect(await questions(id)).toHaveLength(2);
  const { readings: all } = await get(id, 'readings { copyCount options }');
  expect(all.map(({ copyCount }) => copyCount)).toEqual([0, 1, 1]);
  await reread(id, all[0].options);
  expect(await questions(id)).toEqual([]);
});

test("a drawing's picture has its texts", async () => {
  const id = await add(
    svg(
      '<rect width="90" height="90"/><text x="20" y="50" font-size="16" fill="blue" stroke="none">Bob</text>',
    ),
    'a.svg',
  );
  const { preview } = await get(id, 'preview');
  expect(preview.flatMap(({ texts = [] }) => texts)).toMatchObject([{ text: 'Bob', at: [20, -50] }]);
});
