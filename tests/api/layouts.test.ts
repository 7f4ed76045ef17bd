import { parseJob, parseLayout, verifyLayout } from '@offcut/model';
import { unzipSync } from 'fflate';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { Sandbox } from '../../apps/api/src/sandbox/sandbox.ts';
import type { Caller } from './testing/caller.ts';
import { Service } from './testing/service.ts';
import { layoutOf, nest, newProject, rectangle } from './testing/work.ts';

const service = Service.forTests({ worker: true });
let user: Caller;
let projectId: string;
let stockItemId: string;
let first: { id: string; jobId: string };

const faultsOf = ({ jobDocument, document }) =>
  verifyLayout(parseJob(jobDocument), parseLayout(document)).faults;
const tileAt = (x, y) => ({ part: 'tile', x, y, rotation: 0, mirrored: false });
const sheetOf = (...placements) => [{ stock: 'Steel', repeat: 1, placements }];

beforeAll(async () => {
  user = await service.signUp();
  projectId = await newProject(user, 'Tiles "A"/B');
  const steel = {
    name: 'Steel',
    kind: 'SHEET',
    length: 600,
    width: 300,
    quantity: 1,
    priceCents: 4321,
    material: 'S235',
  };
  stockItemId = (
    await user.do('stockItemCreate', { organizationId: user.organizationId, ...steel }, 'stockItem { id }')
  ).stockItem.id;
  await user.do('partCreate', { projectId, name: 'tile', outline: rectangle(100, 60), quantity: 3 });
  await user.do('projectUpdate', { projectId, stock: [{ stockItemId }], spacing: 4 });
  first = await nest(user, { projectId });
}, 120_000);

test("a job is made from the project's settings, and then frozen", async () => {
  await user.do('projectUpdate', { projectId, margin: 9 });
  expect(await user.get('project', projectId, 'settings { spacing margin }')).toEqual({
    settings: { spacing: 4, margin: 9 },
  });
  expect((await user.get('job', first.jobId, 'document')).document).toMatchObject({
    spacing: 4,
    margin: 5,
    stock: [{ id: 'Steel', quantity: 1, cost: 43.21 }],
  });
  const layout = await user.get(
    'layout',
    first.id,
    'materialCostCents measures { sheets placed unplaced } cuttingOrder(sheet: 0) none: cuttingOrder(sheet: 1)',
  );
  expect(layout).toMatchObject({
    materialCostCents: 4321,
    measures: { sheets: 1, placed: 3, unplaced: 0 },
    cuttingOrder: { cutLength: 960, pierces: 3 },
    none: null,
  });
  for (const wrong of [{ seconds: 0 }, { fanOut: 1000 }, { strategy: 'luck' }, { spacing: -1 }])
    expect((await user.try('jobSubmit', { projectId, ...wrong })).userErrors).toMatchObject([
      { code: 'INVALID', field: Object.keys(wrong)[0] },
    ]);
});

test('every format downloads, with its options', async () => {
  const download = (query) => user.fetch(`/api/layouts/${first.id}/download?${query}`);
  const openings = {
    dxf: /SECTION/,
    svg: /<svg/,
    pdf: /^%PDF/,
    csv: /^record,/,
    hpgl: /IN;/,
    lightburn: /<LightBurnProject/,
    json: /"sheets"/,
    job: /"parts"/,
  };
  for (const [format, opening] of Object.entries(openings))
    expect(await (await download(`format=${format}`)).text()).toMatch(opening);
  const { downloadUrl } = await user.get(
    'layout',
    first.id,
    'downloadUrl(format: DXF, dxfVersion: R12, perSheet: true, commonLine: true)',
  );
  const response = await user.fetch(downloadUrl);
  expect(JSON.parse(decodeURIComponent(response.headers.get('offcut-warnings')))).toMatchObject([
    { code: 'run-stale' },
    { code: 'common-line-spacing', parameters: { spacing: expect.any(Number) } },
  ]);
  const files = unzipSync(new Uint8Array(await response.arrayBuffer()));
  expect(Buffer.from(files['Tiles -A-B-1-x1.dxf']).toString()).toContain('AC1009');
  expect((await download('format=exe')).status).toBe(400);
});

test('every format that the service lists downloads under its name and type', async () => {
  const query = '{ service { fileFormats { format name extension contentType } } }';
  const { fileFormats } = (await service.nobody().data(query)).service;
  expect(fileFormats).toContainEqual({
    format: 'HPGL',
    name: 'hpgl',
    extension: 'plt',
    contentType: 'application/octet-stream',
  });
  for (const { format, name, extension, contentType } of fileFormats) {
    const { downloadUrl } = await user.get('layout', first.id, `downloadUrl(format: ${format})`);
    const { status, headers } = await user.fetch(downloadUrl);
    expect([
      status,
      new URL(downloadUrl).searchParams.get('format'),
      headers.get('content-type').split(';')[0],
    ]).toEqual([200, name, contentType]);
    expect(headers.get('content-disposition')).toContain(`.${extension}"`);
  }
  const zipped = await user.fetch(`/api/layouts/${first.id}/download?format=svg&perSheet=true`);
  expect(zipped.headers.get('content-type')).toBe('application/zip');
});

test('an edit is saved as a new version only if it is valid', async () => {
  const layoutId = first.id;
  const { userErrors } = await user.try('layoutSave', {
    layoutId,
    sheets: sheetOf(tileAt(10, 10), tileAt(50, 10), tileAt(590, 10)),
  });
  expect(userErrors).toMatchObject([{ code: 'INVALID_LAYOUT' }, { code: 'INVALID_LAYOUT' }]);
  for (const sheets of [[], 'x', sheetOf({ ...tileAt(10, 10), part: 'other' }), sheetOf(tileAt('10', 10))])
    expect(await user.refusal('layoutSave', { layoutId, sheets })).toBe('INVALID');
  const sheets = [...sheetOf(tileAt(10, 10), tileAt(200, 100)), ...sheetOf()];
  const { layout } = await user.do(
    'layoutSave',
    { layoutId, sheets },
    'layout { version document jobDocument job { layouts { version } } }',
  );
  expect(layout).toMatchObject({
    version: 2,
    document: { sheets: [sheets[0]], unplaced: [{ quantity: 1 }] },
    job: { layouts: [{ version: 1 }, { version: 2 }] },
  });
  expect(faultsOf(layout)).toEqual([]);
});

test('pinned parts stay while the rest is nested again, and can later be moved by hand', async () => {
  const sheets = sheetOf(tileAt(400, 200), tileAt(10, 10), tileAt(20, 20));
  const pins = (...placements) => placements.map((placement) => ({ sheet: 0, placement }));
  for (const wrong of [pins(1, 2), pins(3)])
    expect(await user.refusal('jobContinue', { layoutId: first.id, sheets, pins: wrong })).toBe('INVALID');
  const { job } = await user.do('jobContinue', { layoutId: first.id, sheets, pins: pins(0) }, 'job { id }');
  const pinned = await layoutOf(user, job.id);
  expect(pinned.document.sheets[0].placements).toHaveLength(3);
  expect(pinned.document.sheets[0].placements).toContainEqual(tileAt(400, 200));

  const longer = await user.do('jobContinue', { layoutId: pinned.id }, 'job { document startLayout { id } }');
  expect(longer.job).toEqual({ document: pinned.jobDocument, startLayout: { id: pinned.id } });
  const moved = await user.do(
    'layoutSave',
    { layoutId: pinned.id, sheets: sheetOf(tileAt(10, 10)) },
    'layout { document jobDocument }',
  );
  expect(faultsOf(moved.layout)).toEqual([]);
});

test('a share link shows no price, and ends when it is revoked or expires', async () => {
  const visitor = service.nobody();
  const share = async (input) => {
    const { shareLink } = await user.do(
      'shareLinkCreate',
      { layoutId: first.id, ...input },
      'shareLink { id url }',
    );
    const token = shareLink.url.split('/').at(-1);
    return {
      id: shareLink.id,
      view: async () =>
        (
          await visitor.data(
            `{ sharedLayout(token: "${token}") { document jobDocument downloadUrl(format: DXF) } }`,
          )
        ).sharedLayout,
      download: (format) => visitor.fetch(`/api/shared/${token}/download?format=${format}`),
    };
  };
  const [looking, taking] = [
    await share({ expiresAt: '2999-01-01T00:00:00Z' }),
    await share({ allowDownloads: true }),
  ];
  const shown = await looking.view();
  expect(faultsOf(shown)).toEqual([]);
  expect(shown.jobDocument.stock).toEqual([{ id: 'Steel', kind: 'sheet', length: 600, width: 300 }]);
  expect([shown.downloadUrl, (await looking.download('dxf')).status]).toEqual([null, 403]);
  expect(await (await user.fetch(`/api/layouts/${first.id}/download?format=csv`)).text()).toContain('43.21');
  expect(await (await taking.download('csv')).text()).toMatch(/^record,(?!.*43\.21)/s);

  await user.do('shareLinkRevoke', { shareLinkId: taking.id });
  await service.backend.db.system.shareLink.update({
    where: { id: looking.id },
    data: { expiresAt: new Date(0) },
  });
  for (const link of [looking, taking])
    expect([await link.view(), (await link.download('dxf')).status]).toEqual([null, 404]);
  expect(await user.refusal('shareLinkCreate', { layoutId: first.id, expiresAt: '2001-01-01' })).toBe(
    'INVALID',
  );
});

test("visitors' downloads do not wait in the organization's line", async () => {
  const { shareLink } = await user.do(
    'shareLinkCreate',
    { layoutId: first.id, allowDownloads: true },
    'shareLink { url }',
  );
  const owners = [];
  const spy = vi.spyOn(Sandbox.prototype, 'for').mockImplementation((owner) => async () => {
    owners.push(owner);
    return { name: 'a.dxf', bytes: '', warnings: Array(5).fill({ code: 'long', message: '円'.repeat(300) }) };
  });
  onTestFinished(() => spy.mockRestore());
  await user.fetch(`/api/layouts/${first.id}/download?format=dxf`);
  const { headers } = await service
    .nobody()
    .fetch(`/api/shared/${shareLink.url.slice(-43)}/download?format=dxf`);
  expect(new Set(owners).size).toBe(2);
  // More would be too much for a proxy.
  const warnings = JSON.parse(decodeURIComponent(headers.get('offcut-warnings')));
  expect(warnings.filter(({ code }) => code === 'long')).toHaveLength(1);
});

test('a report shows no cost for stock that has no price, and a sweep is named in the unit that is shown', async () => {
  const shop = await service.signUp();
  const { organizationId } = shop;
  const add = async (fields) => ({
    stockItemId: (
      await shop.do('stockItemCreate', { organizationId, kind: 'SHEET', ...fields }, 'stockItem { id }')
    ).stockItem.id,
  });
  const stock = [
    await add({ name: 'Small', length: 10, width: 10, priceCents: 7 }),
    await add({ name: 'Large', length: 300, width: 100 }),
  ];
  const own = await newProject(shop);
  await shop.do('partCreate', { projectId: own, name: 'tile', outline: rectangle(100, 60) });
  const { id } = await nest(shop, { projectId: own, stock });
  const download = async (format) =>
    (await shop.fetch(`/api/layouts/${id}/download?format=${format}`)).text();
  expect(JSON.parse(await download('job')).stock[1].cost).toBe(21);
  expect((await download('csv')).split(/[,\r\n]/).map(Number)).not.toContain(21);

  await shop.do('organizationUpdate', { organizationId, unit: 'INCH' });
  const { sweep } = await shop.do(
    'sweepSubmit',
    { projectId: own, widths: [914.4], seconds: 1 },
    'sweep { trials { job { name } } }',
  );
  expect(sweep.trials[0].job.name).toBe('Roll of 36 in');
});

test('a sweep is a job for each width, is not paid twice, and names the best', async () => {
  const input = { projectId, widths: [170, 62, 30], seconds: 1, margin: 0, idempotencyKey: 'sweep' };
  const { sweep } = await user.do('sweepSubmit', input, 'sweep { id trials { width job { id } } }');
  expect((await user.do('sweepSubmit', input, 'sweep { id }')).sweep.id).toBe(sweep.id);
  for (const { width, job } of sweep.trials)
    expect((await layoutOf(user, job.id)).jobDocument.stock).toMatchObject([{ width }]);
  expect((await user.get('project', projectId, 'sweeps { nodes { best { width } } }')).sweeps.nodes).toEqual([
    { best: { width: 62 } },
  ]);
});

test('marking as cut takes the sheet once and shelves a remnant that can be nested on', async () => {
  const rival = await nest(user, { projectId });
  const mark = () =>
    user.try('layoutMarkCut', { layoutId: first.id }, 'remnants { id name material priceCents area }');
  const [{ remnants }, again] = (await Promise.all([mark(), mark()])).sort(
    (a, b) => a.userErrors.length - b.userErrors.length,
  );
  expect(again.userErrors).toMatchObject([{ code: 'ALREADY_CUT' }]);
  expect(remnants).toMatchObject([
    {
      name: 'Steel (remnant)',
      material: 'S235',
      priceCents: expect.closeTo((4321 * remnants[0].area) / 180_000, -0.3),
    },
  ]);
  expect(await user.get('stockItem', stockItemId, 'quantity')).toEqual({ quantity: 0 });
  expect(await user.refusal('layoutMarkCut', { layoutId: rival.id })).toBe('OUT_OF_STOCK');
  expect(await user.refusal('jobSubmit', { projectId })).toBe('NO_STOCK');
  const reused = await nest(user, { projectId, stock: [{ stockItemId }, { stockItemId: remnants[0].id }] });
  expect(reused.document).toMatchObject({ sheets: [{ stock: 'Steel (remnant)' }], unplaced: [] });
});

test.each(['SHEET_METAL', 'GARMENT', 'LEATHER'])('the sample %s runs as it is', async (kind) => {
  const { project } = await user.do(
    'sampleProjectCreate',
    { organizationId: user.organizationId, kind },
    'project { id drawings { nodes { error } } }',
  );
  expect(project.drawings.nodes.filter(({ error }) => error)).toEqual([]);
  const layout = await nest(user, { projectId: project.id }, 'materialCostCents measures { unplaced }');
  expect(layout.measures.unplaced).toBe(0);
  expect(layout.materialCostCents).toBeGreaterThan(0);
});
