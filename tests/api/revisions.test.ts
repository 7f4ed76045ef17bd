import { describe, expect, test } from 'vitest';
import { Order, shapes, tile } from './testing/order.ts';
import { Service } from './testing/service.ts';
import { closed, dxf, rectangle, svg, zip } from './testing/work.ts';

const service = Service.forTests();
const order = new Order(service);
const { upload, parts, quantities, send } = order;

const sizes = async () =>
  (await parts()).map(({ quantity, length }) => `${quantity} × ${Number(length.toFixed(3))}`);
const revisionOf = async (drawingId) =>
  (
    await order.user.get(
      'drawing',
      drawingId,
      'revision { at hasQuestions warnings { code parameters } changes { partId name couldBe wasEditedByHand before { length quantity } after { length quantity } } }',
    )
  ).revision;
const settle = (drawingId, ...answers) =>
  order.do('revisionsSettle', { revisions: [{ drawingId, answers }] });
const reread = (drawingId, input) => order.user.do('drawingReread', { drawingId, ...input });

/** Takes from the project's parts what release 0.1.0 did not store. */
async function asReleased() {
  const { part } = service.backend.db.system;
  for (const { id, origin } of await part.findMany({ where: { projectId: order.projectId } })) {
    const { traits, drawn, content, ...released } = origin;
    await part.update({ where: { id }, data: { origin: released, stamp: 0 } });
  }
}

describe('parts', () => {
  test.each([
    ['a larger one joins', [[90], [30]], [[150], [90], [30]], ['5 × 90', '7 × 30', '1 × 150']],
    [
      'the larger one goes',
      [
        [80, 80],
        [45, 45],
      ],
      [[45, 45]],
      ['7 × 45'],
    ],
    ['both grow a little', [[90], [30]], [[33], [99]], ['5 × 99', '7 × 33']],
    [
      'the sheet of another program has them the other way round',
      [
        [90, 40],
        [60, 50],
      ],
      [
        [50, 60],
        [40, 90],
      ],
      ['5 × 40', '7 × 50'],
    ],
    [
      'they were drawn in inches, and now are millimetres',
      [[4], [2]],
      [[101.6], [50.8]],
      ['5 × 101.6', '7 × 50.8'],
    ],
  ])('keep their own quantities and names when %s', async (_, first, second, expected) => {
    await upload({ 'set.dxf': shapes(first) });
    await order.setQuantities(5, 7);
    const before = await parts('id name');
    const [outcome] = await upload({ 'set.dxf': shapes(second) });
    expect(outcome).toEqual({ name: 'set.dxf', drawingId: expect.any(String), replaced: true, error: null });
    expect(await sizes()).toEqual(expected);
    for (const part of await parts('id name'))
      expect(part.name).toBe(before.find(({ id }) => id === part.id)?.name ?? 'set-3');
  });

  test('a revision says what it adds, changes and removes, until that is put away', async () => {
    const [{ drawingId }] = await upload({ 'set.dxf': shapes([[200, 20], [90], [30]]) });
    expect(await revisionOf(drawingId)).toBeNull();
    await order.setQuantities(2, 5, 7);
    await upload({ 'set.dxf': shapes([[95], [30]]) });
    expect(await revisionOf(drawingId)).toMatchObject({
      hasQuestions: false,
      changes: [
        { before: { length: 90, quantity: 5 }, after: { length: 95, quantity: 5 } },
        { before: { length: 200, quantity: 2 }, after: null },
      ],
    });
    await upload({ 'set.dxf': shapes([[95], [30], [10, 10]]) });
    expect((await revisionOf(drawingId)).changes).toMatchObject([
      { before: null, after: { length: 10, quantity: 1 } },
    ]);
    expect(await order.user.do('revisionSettle', { drawingId }, 'drawing { revision { at } }')).toMatchObject(
      {
        drawing: { revision: null },
      },
    );
  });

  test('where every size of a series may have grown by a step, it asks about them all', async () => {
    const series = (...lengths) => shapes([...lengths.map((length) => [length, 50]), [20]]);
    const [{ drawingId }] = await upload({ 'set.dxf': series(120, 110, 100) });
    const ids = await order.setQuantities(2, 3, 10, 7);
    expect(await upload({ 'set.dxf': series(130, 120, 110) })).toMatchObject([{ hasQuestions: true }]);
    const { changes } = await revisionOf(drawingId);
    const answers = [130, 120, 110].map((length, at) => ({
      partId: changes.find(({ after }) => after.length === length).partId,
      earlierPartId: ids[at],
    }));
    expect(changes).toHaveLength(3);
    await settle(drawingId, ...answers);
    expect(await sizes()).toEqual(['2 × 130', '3 × 120', '10 × 110', '7 × 20']);
  });

  test('a list says which typed quantities it replaces, and once revised, all that it changes', async () => {
    const list = (a, b) => ({ 'list.csv': `File,Qty\na.svg,${a}\nb.svg,${b}` });
    const recounts = async (files) =>
      (await revisionOf((await upload(files)).at(-1).drawingId))?.changes.map(
        ({ name, before, after }) => `${name} ${before.quantity} ${after.quantity}`,
      );
    await upload({ 'a.svg': tile(50), 'b.svg': tile(60) });
    await order.setQuantities(11);
    expect(await recounts(list(3, 4))).toEqual(['a 11 3']);
    expect(await recounts(list(3, 4))).toBeUndefined();
    await order.setQuantities(12);
    expect(await recounts({ 'a.svg': tile(50), ...list(3, 5) })).toEqual(['a 12 3', 'b 4 5']);
  });

  test('where two could each be either, it asks, and the answer moves the shapes under the quantities', async () => {
    const [{ drawingId }] = await upload({ 'set.dxf': shapes([[110], [100]]) });
    const [large, small] = await order.setQuantities(5, 7);
    expect(await upload({ 'set.dxf': shapes([[106], [104]]) })).toMatchObject([{ hasQuestions: true }]);
    expect(await sizes()).toEqual(['5 × 106', '7 × 104']);
    const { changes, at } = await revisionOf(drawingId);
    expect(changes.map(({ couldBe }) => couldBe)).toEqual([
      [large, small],
      [small, large],
    ]);
    const twice = [large, small].map((partId) => ({ partId, earlierPartId: small }));
    for (const wrong of [{ answers: twice }, { at: new Date(Date.parse(at) - 1) }])
      expect(
        (await order.try('revisionsSettle', { revisions: [{ drawingId, ...wrong }] })).userErrors,
      ).toMatchObject([{ code: 'INVALID' }]);
    await settle(drawingId, { partId: large, earlierPartId: small }, { partId: small, earlierPartId: large });
    expect(await sizes()).toEqual(['5 × 104', '7 × 106']);
    await reread(drawingId, { gap: 1 });
    expect(await sizes()).toEqual(['5 × 104', '7 × 106']);
  });

  test('one that is quite another is new, unless the answer says otherwise', async () => {
    const [{ drawingId }] = await upload({ 'set.dxf': shapes([[300, 20], [10]]) });
    const [bar] = await order.setQuantities(5, 7);
    await upload({ 'set.dxf': shapes([[100], [10]]) });
    expect(await sizes()).toEqual(['7 × 10', '1 × 100']);
    const [added] = (await revisionOf(drawingId)).changes;
    expect(added).toMatchObject({ before: null, couldBe: [bar] });
    await settle(drawingId, { partId: added.partId, earlierPartId: bar });
    expect(await sizes()).toEqual(['5 × 100', '7 × 10']);
  });

  test('a left and a right part stay apart when both are revised', async () => {
    const pair = (height) => svg(`<path d="M0 0H60L0 ${height}Z"/><path d="M100 0H160V${height}Z"/>`);
    await upload({ 'pair.svg': pair(100) });
    await order.setQuantities(5, 7);
    const isLeft = async () =>
      (await parts('outline')).map(({ outline }) => outline.filter(([x]) => x === 0).length === 2);
    const before = await isLeft();
    await upload({ 'pair.svg': pair(104).replace(/(<path.*?>)(<path.*?>)/, '$2$1') });
    expect([await isLeft(), await sizes()]).toEqual([before, ['5 × 60', '7 × 60']]);
  });

  test('closing a gap adds its part, and leaves the others alone', async () => {
    const open = [...rectangle(250, 250, 500), [500, 2]];
    const [{ drawingId }] = await upload({
      'a.dxf': dxf(['0', open], ['0', closed(rectangle(80, 80))], ['0', closed(rectangle(30, 30, 200))]),
    });
    await order.setQuantities(5, 7);
    await reread(drawingId, { gap: 3 });
    expect(await sizes()).toEqual(['5 × 80', '7 × 30', '1 × 250']);
    expect(await revisionOf(drawingId)).toBeNull();
  });

  test('a revision that cannot be read loses no quantity', async () => {
    await upload({ 'set.dxf': shapes([[90], [30]]) });
    await order.setQuantities(5, 7);
    await upload({ 'set.dxf': '' });
    await upload({ 'set.dxf': shapes([[92], [30]]) });
    expect(await sizes()).toEqual(['5 × 92', '7 × 30']);
  });

  test('rows that release 0.1.0 stored are known by their shapes', async () => {
    await upload({ 'set.dxf': shapes([[90], [30]]) });
    await order.setQuantities(5, 7);
    await asReleased();
    await upload({ 'set.dxf': shapes([[150], [90], [30]]) });
    expect(await sizes()).toEqual(['5 × 90', '7 × 30', '1 × 150']);
  });

  test('a part edited by hand takes its revision and says so, and can have the edit back', async () => {
    const [{ drawingId }] = await upload({ 'set.dxf': shapes([[100, 60], [30]]) });
    const [partId] = await order.setQuantities(5, 7);
    await order.user.do('partReshape', { partId, outline: rectangle(111, 60) });
    await upload({ 'set.dxf': shapes([[100, 60], [32]]) });
    expect(await sizes()).toEqual(['5 × 111', '7 × 32']);
    expect(await upload({ 'set.dxf': shapes([[105, 60], [32]]) })).toMatchObject([{ hasQuestions: true }]);
    await upload({ 'set.dxf': shapes([[106, 60], [32]]) });
    expect(await sizes()).toEqual(['5 × 106', '7 × 32']);
    expect((await revisionOf(drawingId)).changes).toMatchObject([
      { wasEditedByHand: true, before: { length: 111 } },
    ]);
    await settle(drawingId, { partId, keepHandShape: true });
    expect((await parts('length reshaped'))[0]).toEqual({ length: 111, reshaped: true });
  });
});

test.each([
  ['now declares its unit', shapes([[6, 3]], 0), shapes([[160, 80]]), 160, 'dropped'],
  ['declared the wrong unit, and was drawn again', shapes([[6, 3]]), shapes([[160, 80]]), 160, 'dropped'],
  ['still declares none', shapes([[6, 3]], 0), shapes([[7, 3]], 0), 177.8, 'kept'],
  ['still declares the wrong one', shapes([[6, 3]]), shapes([[7, 3]]), 177.8, 'kept'],
])('a unit was chosen for a file that %s', async (_, first, second, length, kind) => {
  const [{ drawingId }] = await upload({ 'lid.dxf': first });
  await reread(drawingId, { unit: 'INCH' });
  await order.setQuantities(9);
  await upload({ 'lid.dxf': second });
  expect(await sizes()).toEqual([`9 × ${length}`]);
  expect((await revisionOf(drawingId)).warnings).toMatchObject([
    { code: 'revision-unit', parameters: { kind } },
  ]);
});

describe('files', () => {
  const [first, second] = [0, 5].map((more) => ({ 'a.svg': tile(50 + more), 'b.svg': tile(80 + more) }));
  const inFolder = (folder, files) =>
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

  test.each([
    ['a folder, then alone', inFolder('job', first), second],
    ['a ZIP, then alone', { 'job.zip': zip(first) }, second],
    ['a ZIP, then another', { 'job.zip': zip(first) }, { 'job (1).zip': zip(second) }],
    ['a folder, then another', inFolder('March', first), inFolder('April', second)],
    ['no folder, then one', first, inFolder('April', second)],
  ])('that came in %s, are revised', async (_, earlier, later) => {
    await upload(earlier);
    await order.setQuantities(5, 7);
    expect(await upload(later)).toMatchObject([{ replaced: true }, { replaced: true }]);
    expect(await sizes()).toEqual(['5 × 55', '7 × 85']);
  });

  test("a revised folder's list finds the drawings of both, and one that it drops is no longer cut", async () => {
    await upload(
      inFolder('March', {
        ...first,
        'c.svg': tile(20),
        'd.svg': tile(25),
        'list.csv': 'File,Qty\na.svg,1\nb.svg,2\nc.svg,3\nd.svg,4',
      }),
    );
    await upload(
      inFolder('April', {
        ...second,
        'e.svg': tile(10),
        'list.csv': 'File,Qty\na.svg,5\nb.svg,6\nc.svg,7\ne.svg,8',
      }),
    );
    expect(await quantities()).toEqual({ a: 5, b: 6, c: 7, d: 0, e: 8 });
    expect((await order.get('shortfalls { name }')).shortfalls).toEqual([]);
  });

  test('one namesake in another folder is kept beside the first, with a warning, or asked about', async () => {
    await upload({ 'left/door.svg': tile(50) });
    const [{ drawingId, replaced }] = await upload({ 'right/door.svg': tile(60) });
    expect(replaced).toBe(false);
    expect((await order.user.get('drawing', drawingId, 'warnings { code }')).warnings).toEqual([
      { code: 'possible-revision' },
    ]);

    const candidates = ['left/door.svg', 'right/door.svg'];
    expect(await send({ 'door.svg': tile(70) }, '?ask=true')).toEqual({
      files: [],
      questions: [{ name: 'door.svg', candidates }],
    });
    expect(await order.get('uploads { id }')).toEqual({ uploads: [] });
    const body = new FormData();
    body.append('replaces', JSON.stringify({ 'door.svg': 'right/door.svg' }));
    body.append('files', new Blob([tile(70)]), 'door.svg');
    await order.user.fetch(`/api/projects/${order.projectId}/uploads?ask=true`, { method: 'POST', body });
    expect(await sizes()).toEqual(['1 × 50', '1 × 70']);
  });

  test.each([
    ['3" bracket.svg', '3" bracket.svg', '3" bracket'],
    ['Tu\u0308r.svg', 'T\u00fcr.svg', 'T\u00fcr'],
    ['Plate.svg', 'plate.SVG', 'Plate'],
  ])('%s has one name, in its list and its revision', async (name, respelled, part) => {
    const list = `File,Quantity\n"${respelled.replaceAll('"', '""')}",4`;
    expect(await upload({ [name]: tile(50), 'list.csv': list })).toMatchObject([
      { name: name.normalize() },
      { error: null },
    ]);
    await upload({ [respelled]: tile(55) });
    expect(await parts('name quantity length')).toEqual([{ name: part, quantity: 4, length: 55 }]);
  });

  test('two that differ only in case, in one upload, are two', async () => {
    await upload({ 'a.svg': tile(50), 'A.svg': tile(80), 'list.csv': 'File,Qty\na.svg,2\nA.svg,3' });
    await upload({ 'A.svg': tile(85) });
    expect(await sizes()).toEqual(['2 × 50', '3 × 85']);
  });

  test('many uploads at once to two servers each keep their file', async () => {
    const other = Object.assign(await service.keyOf(order.user), { url: await service.addApi() });
    const path = `/api/projects/${order.projectId}/uploads`;
    await Promise.all(
      [0, 1, 2, 3, 0, 1, 2, 3].map((number, at) =>
        (at < 4 ? other : order.user).upload(path, { [`p${number}.svg`]: tile(50) }),
      ),
    );
    expect(await quantities()).toEqual({ p0: 1, p1: 1, p2: 1, p3: 1 });
  });
});

describe('a shape that was edited by hand', () => {
  const reshape = (partId, length) =>
    order.user.do('partReshape', { partId, outline: rectangle(length, 30) });

  test('gives way to a revision that is read only once its gap is closed, and a later edit ends the question', async () => {
    const [{ drawingId }] = await upload({ 'a.dxf': dxf(['0', closed(rectangle(50, 30))]) });
    const [partId] = await order.setQuantities(5);
    await reshape(partId, 52);
    await upload({ 'a.dxf': dxf(['0', [...rectangle(80, 30), [0, 2]]]) });
    await reread(drawingId, { gap: 3 });
    expect(await sizes()).toEqual(['5 × 80']);
    expect((await revisionOf(drawingId)).changes).toMatchObject([
      { wasEditedByHand: true, after: { length: 80 } },
    ]);
    await reshape(partId, 82);
    expect((await revisionOf(drawingId)).hasQuestions).toBe(false);
  });

  test('stays with its line of a list, when the lines change places', async () => {
    await upload({ 'a.svg': tile(50), 'list.csv': 'File,Qty,Name\na.svg,3,Left\na.svg,4,Right' });
    await reshape((await parts())[0].id, 52);
    await upload({ 'list.csv': 'File,Qty,Name\na.svg,6,Right\na.svg,5,Left' });
    expect([await quantities(), await sizes()]).toEqual([{ Left: 5, Right: 6 }, ['5 × 52', '6 × 50']]);
  });

  test('under release 0.1.0 outlives another reading', async () => {
    const [{ drawingId }] = await upload({ 'set.dxf': shapes([[90], [40, 20]]) });
    const ids = await order.setQuantities(5, 7);
    for (const [at, id] of ids.entries()) await reshape(id, 300 + at);
    await asReleased();
    await reread(drawingId, { gap: 0.2 });
    expect([await sizes(), await revisionOf(drawingId)]).toEqual([['5 × 300', '7 × 301'], null]);
  });
});

test('a chosen unit is judged by the last parts that were read, also after a file that gave none', async () => {
  const [{ drawingId }] = await upload({ 'lid.dxf': shapes([[4, 2]], 0) });
  await reread(drawingId, { unit: 'INCH' });
  await upload({ 'lid.dxf': '' });
  await upload({ 'lid.dxf': shapes([[101.6, 50.8]], 0) });
  expect(await sizes()).toEqual(['1 × 101.6']);
});

test('new files that would be moved to one path stay two', async () => {
  await upload({ 'a.svg': tile(50), 'b.svg': tile(60) });
  await upload({
    'o.zip': zip({ 'x/a.svg': tile(51), 'x/n.svg': tile(10), 'y/b.svg': tile(61), 'y/n.svg': tile(20) }),
  });
  expect(await sizes()).toEqual(['1 × 51', '1 × 61', '1 × 10', '1 × 20']);
});

test('the same drawing in another archive, with another list, shows what that did to its quantity', async () => {
  const archive = (quantity) => zip({ 'plate.svg': tile(50), 'list.csv': `File,Qty\nplate.svg,${quantity}` });
  await upload({ 'one.zip': archive(10) });
  const [, { drawingId }] = await upload({ 'two.zip': archive(4) });
  expect((await revisionOf(drawingId)).changes).toMatchObject([
    { before: { quantity: 10 }, after: { quantity: 4 } },
  ]);
});
