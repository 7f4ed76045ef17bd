import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { box, door, drawingOf } from './testing/drawings.ts';
import { Order } from './testing/order.ts';
import { Service } from './testing/service.ts';
import { rectangle } from './testing/work.ts';

const service = Service.forTests();
const order = new Order(service);

const add = async (file: string, name = 'door.dxf') => (await order.upload({ [name]: file }))[0].drawingId;
const reread = (drawingId: string, input: object) => order.user.do('drawingReread', { drawingId, ...input });
const get = (drawingId: string, selection: string) => order.user.get('drawing', drawingId, selection);
/** Of the only part: its holes, and each operation with its depth. */
async function work(drawingId: string) {
  const [{ holes, operations }] = (await get(drawingId, 'parts { holes operations { operation depth } }'))
    .parts;
  return [holes.length, ...operations.map(({ operation, depth }) => `${operation} ${depth}`)];
}
const LOGO = box('Logo', rectangle(20, 20, 10, 10));

test('a pocket is a mark with an operation and a depth, on its layer and on its part', async () => {
  const id = await add(door());
  const { layers, format, parts } = await get(
    id,
    'format layers { name role operation depth uses } parts { document }',
  );
  expect(format).toBe('dxf');
  expect(layers).toEqual([
    { name: 'OUTLINE', role: 'CUT', operation: null, depth: null, uses: ['CUT'] },
    { name: 'POCKET_6MM', role: 'MARK', operation: 'POCKET', depth: 6, uses: ['POCKET'] },
  ]);
  expect(parts[0].document.source.paths).toContainEqual(
    expect.objectContaining({ role: 'mark', operation: 'pocket', depth: 6 }),
  );
});

test('a revision that changes only a depth is noticed, and the part keeps its quantity', async () => {
  const id = await add(door());
  await order.setQuantities(7);
  await add(door('POCKET_9MM'));
  expect(
    await get(
      id,
      'revision { changes { before { operations { depth } } after { operations { depth } } } } parts { quantity }',
    ),
  ).toEqual({
    revision: {
      changes: [{ before: { operations: [{ depth: 6 }] }, after: { operations: [{ depth: 9 }] } }],
    },
    parts: [{ quantity: 7 }],
  });
  expect(await work(id)).toEqual([0, 'POCKET 9']);
});

test.each([
  ['LAYER', 'panel'],
  ['COLOR', '#0000ff'],
  ['LINE_TYPE', 'Dashed'],
])('a role is given by %s, and taken back', async (by, name) => {
  const panel = box('Panel', rectangle(100, 100, 50, 50), '6\nDASHED\n62\n5\n');
  const id = await add(drawingOf([box('0', rectangle(400, 300)), panel]));
  const before = await work(id);
  await reread(id, { roles: [{ by, name, role: 'GROOVE', depth: 4.5 }] });
  expect(await work(id)).toEqual([0, 'GROOVE 4.5']);
  expect((await get(id, 'pens { name operation }')).pens).toContainEqual({
    name: '#0000ff',
    operation: 'GROOVE',
  });
  await reread(id, { roles: [{ by, name: name.toUpperCase() }] });
  expect([await work(id), await get(id, 'roles { name }')]).toEqual([before, { roles: [] }]);
});

test.each([
  { roles: [{ by: 'LAYER', name: 'OUTLINE', role: 'CUT', depth: 3 }] },
  { roles: [{ by: 'LAYER', name: 'OUTLINE', role: 'POCKET', depth: -1 }] },
  { roles: [{ by: 'LAYER', name: ' ', role: 'CUT' }] },
  { read: { groups: 'maybe' } },
  { read: { constructor: 'name' } },
  { read: ['groups'] },
  { dpi: 0 },
  { pages: [0] },
])('%j is refused', async (input) => {
  expect(await order.user.refusal('drawingReread', { drawingId: await add(door()), ...input })).toBe(
    'INVALID',
  );
});

test('layerRoles strips no operation, and still holds back the layers of a revision', async () => {
  const id = await add(door('POCKET_6MM', [LOGO]));
  const layerRoles = [
    { name: 'Logo', role: 'IGNORE' },
    { name: 'POCKET_6MM', role: 'MARK' },
  ];
  await reread(id, { layerRoles });
  expect(await work(id)).toEqual([0, 'POCKET 6']);
  await add(door('POCKET_6MM', [LOGO, box('Lock', rectangle(20, 20, 370, 140))]));
  expect(await work(id)).toEqual([0, 'POCKET 6']);
  expect((await get(id, 'revision { warnings { code } }')).revision.warnings).toEqual([
    { code: 'revision-layers' },
  ]);
  await reread(id, { layerRoles: null });
  expect(await work(id)).toEqual([2, 'POCKET 6']);
});

test('a download is never a page or a script', async () => {
  const { fileUrl } = await get(await add(door(), 'door.html'), 'fileUrl');
  expect((await order.user.fetch(fileUrl)).headers.get('content-type')).toBe('application/octet-stream');
});

describe('rules', () => {
  const rule = async (input: object) =>
    (
      await order.user.do(
        'readingRuleCreate',
        { organizationId: order.user.organizationId, by: 'LAYER', ...input },
        'readingRule { id }',
      )
    ).readingRule.id;

  test('are copied into the next uploads, and no later change of them reaches those', async () => {
    const earlier = await add(door('Panel'), 'earlier.dxf');
    await rule({ name: 'Unused', role: 'IGNORE' });
    await rule({ name: 'panel', role: 'POCKET', depth: 5 });
    const id = await add(door('Panel'));
    expect(await get(id, 'roles { name isFromRule } warnings { code }')).toEqual({
      roles: [
        { name: 'Unused', isFromRule: true },
        { name: 'panel', isFromRule: true },
      ],
      warnings: expect.not.arrayContaining([{ code: 'no-such-layer' }]),
    });
    const readingRuleId = await rule({ name: 'PANEL', role: 'ENGRAVE' });
    const { readingRules } = await order.user.get(
      'organization',
      order.user.organizationId,
      'readingRules { name }',
    );
    expect(readingRules).toEqual([{ name: 'Unused' }, { name: 'PANEL' }]);
    await order.upload({ 'door.dxf': door('Panel', [LOGO]), 'earlier.dxf': door('Panel') });
    await order.user.do('readingRuleDelete', { readingRuleId });
    await reread(id, { roles: null });
    expect([await work(earlier), await work(id)]).toEqual([[1], [1, 'POCKET 5']]);
    await reread(id, { roles: [{ by: 'LAYER', name: 'Panel' }] });
    expect(await work(id)).toEqual([2]);
  });

  test('are in the audit log and the export, and stay in their organization', async () => {
    const { user } = order;
    await rule({ name: 'Recess', role: 'POCKET' });
    const { auditLog } = await user.get(
      'organization',
      user.organizationId,
      'auditLog(first: 1) { nodes { action } }',
    );
    expect(auditLog.nodes).toEqual([{ action: 'reading-rule.create' }]);
    const zip = await (await user.fetch(`/api/organizations/${user.organizationId}/export`)).arrayBuffer();
    expect(Buffer.from(unzipSync(new Uint8Array(zip))['tables/readingRule.json']).toString()).toContain(
      '"Recess"',
    );
    const other = await service.signUp();
    expect(await other.get('organization', other.organizationId, 'readingRules { id }')).toEqual({
      readingRules: [],
    });
  });
});
