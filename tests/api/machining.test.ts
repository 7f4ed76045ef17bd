import { expect, test } from 'vitest';
import { boredPlate, box, circle, door, drawingOf, groovedSide } from './testing/drawings.ts';
import { Order } from './testing/order.ts';
import { Service } from './testing/service.ts';
import { nest, rectangle } from './testing/work.ts';

const order = new Order(Service.forTests({ worker: true }));
const WARNINGS = 'warnings { code parameters }';

test('an overrun is known before a run, and a layout warns only where it collides', async () => {
  const { user, projectId } = order;
  await order.upload({ 'side.dxf': groovedSide(), 'door.dxf': door() });
  await order.setQuantities(2, 0);
  expect((await order.get('overruns { reach part { name } }')).overruns).toEqual([
    { reach: 10, part: { name: 'side' } },
  ]);
  await order.do('projectUpdate', {
    stock: [{ stockItemId: await order.addStock() }],
    spacing: 10,
    margin: 10,
  });
  const run = await nest(user, { projectId }, `id document ${WARNINGS}`);
  expect(run.warnings).toEqual([]);

  const [sheet] = run.document.sheets;
  await order.do('projectUpdate', { spacing: 3 });
  const tight = await nest(user, { projectId }, 'id jobDocument');
  const [minX, minY] = [0, 1].map((axis) =>
    Math.min(...tight.jobDocument.parts[0].outline.map((at) => at[axis])),
  );
  const placements = [20, 225].map((x) => ({
    part: 'side',
    x: x - minX,
    y: 20 - minY,
    rotation: 0,
    mirrored: false,
  }));
  const { layout } = await user.do(
    'layoutSave',
    { layoutId: tight.id, sheets: [{ ...sheet, repeat: 1, placements }] },
    `layout { id ${WARNINGS} }`,
  );
  const collides = [{ code: 'overrun-collides', parameters: { kind: 'neighbour', part: 'side', reach: 10 } }];
  expect(layout.warnings).toMatchObject(collides);
  const { shareLink } = await user.do(
    'shareLinkCreate',
    { layoutId: layout.id, allowDownloads: true },
    'shareLink { url }',
  );
  const { data } = await user.ask(
    `{ sharedLayout(token: "${shareLink.url.split('/').at(-1)}") { warnings } }`,
  );
  expect(data.sharedLayout.warnings).toMatchObject(collides);

  await order.upload({ 'side.dxf': groovedSide(5) });
  expect((await user.get('job', tight.jobId, 'changesSince { message }')).changesSince).toEqual([
    { message: '"side" has another depth.' },
  ]);
});

test('counterbores take a depth, which leaves a stated one alone and can be taken back', async () => {
  const files = await order.upload({ 'plate.dxf': boredPlate(), 'door.dxf': door() });
  const reread = (pocketDepth) =>
    order.try('drawingsReread', { drawings: files.map(({ drawingId }) => ({ drawingId, pocketDepth })) });
  const depths = async () =>
    (await order.parts('operations { depth }')).map(({ operations }) => operations[0].depth);
  await reread(4);
  expect(await depths()).toEqual([4, 6]);
  expect((await reread(-1)).userErrors).toMatchObject([{ field: 'pocketDepth' }]);
  expect(await order.user.get('drawing', files[0].drawingId, 'pocketDepth')).toEqual({ pocketDepth: 4 });
  await reread(null);
  expect(await depths()).toEqual([null, 6]);
});

test("a thumbnail's marks are bounded, and many holes crowd out no pocket", async () => {
  const holes = Array.from({ length: 90 }, (_, at) => circle('DRILL_3x12', 10 + 4 * at, 20, 1.5));
  const entities = [
    box('OUTLINE', rectangle(400, 300)),
    ...holes,
    box('POCKET_6MM', rectangle(280, 180, 60, 60)),
  ];
  await order.upload({ 'door.dxf': drawingOf(entities) });
  const [{ thumbnailMarks }] = await order.parts('thumbnailMarks');
  expect(thumbnailMarks.slice(0, 2)).toMatchObject([
    { operation: 'pocket', closed: true },
    { operation: 'drill' },
  ]);
  expect(thumbnailMarks.flatMap(({ line }) => line).length).toBeLessThanOrEqual(160);
});
