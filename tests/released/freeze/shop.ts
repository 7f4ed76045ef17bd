// A customer's use of the service, which leaves rows in every table and a value in every JSON column.
import { expect } from 'vitest';
import { Caller } from '../../api/testing/caller.ts';
import { tokenInOutbox } from '../../api/testing/outbox.ts';
import { eventually, layoutOf, nest, newProject, rectangle, SMALL_JOB } from '../../api/testing/work.ts';
import { mutation } from '../testing/answers.ts';
import { FILES } from './files.ts';

const [email, password] = ['owner@example.com', 'a long enough password'];
const filesOf = (...names: string[]) => Object.fromEntries(names.map((name) => [name, FILES[name]]));

/** The ids of a list's rows, by their names. */
async function idsOf(
  owner: Caller,
  field: string,
  id: string,
  list: string,
): Promise<Record<string, string>> {
  const { nodes } = (await owner.get(field, id, `${list} { nodes { id name } }`))[list];
  return Object.fromEntries(nodes.map((node) => [node.name, node.id]));
}

async function signUp({ url, dataDir }, { stripe, provider }) {
  const owner = new Caller(url);
  const account = { email, password, name: 'Owner', organizationName: 'North Works' };
  const { organizationId } = await owner.do('userSignUp', account, 'organizationId');
  owner.organizationId = organizationId;
  await owner.signIn(email, password);
  await owner.do('emailVerify', { token: await tokenInOutbox(dataDir, email, 'verify') });
  const colleague = new Caller(url);
  expect(await provider.signIn(colleague, { sub: '1', email: 'viewer@example.com' })).toBeNull();
  const invited = await owner.do(
    'invitationCreate',
    { organizationId, email: 'viewer@example.com', role: 'VIEWER' },
    'url',
  );
  await colleague.do('invitationAccept', { token: new URL(invited.url).searchParams.get('token') });
  await owner.do('organizationUpdate', { organizationId, unit: 'INCH' });
  await owner.do('spendingCapSet', { organizationId, monthlyCapCents: 50_000 });
  await owner.do('topUpCreate', { organizationId, amountCents: 1000 });
  const [body, signature] = stripe.event('checkout.session.completed', stripe.sessions[0]);
  await owner.fetch('/webhooks/stripe', { method: 'POST', body, headers: { 'stripe-signature': signature } });
  return owner;
}

async function stockTheShelf(owner: Caller) {
  const { organizationId } = owner;
  const add = (item) => owner.do('stockItemCreate', { organizationId, ...item });
  await add({
    kind: 'SHEET',
    name: 'Steel',
    material: 'S235',
    thickness: 3,
    length: 600,
    width: 400,
    quantity: 5,
    priceCents: 1200,
  });
  await add({ kind: 'SHEET', name: 'Unpriced', length: 500, width: 300 });
  await add({ kind: 'ROLL', name: 'Wool', width: 200, length: 300, priceCents: 900 });
  const { stockUploadUrl } = await owner.get('organization', organizationId, 'stockUploadUrl');
  await owner.upload(stockUploadUrl, filesOf('hide.svg'));
  return idsOf(owner, 'organization', organizationId, 'stockItems');
}

/** Drawings with options, warnings, a list and edits, nested on sheets. The layout is edited, cut and shared. */
async function cutAnOrder(owner: Caller, stock) {
  const projectId = await newProject(owner, 'Brackets');
  // Release 0.1.0 has no rules, and refuses this.
  await owner.ask(
    `mutation { readingRuleCreate(input: { organizationId: "${owner.organizationId}", by: LAYER, name: "Recess", role: POCKET, depth: 3 }) { __typename } }`,
  );
  const order = Object.keys(FILES).filter((name) => name.startsWith('order/'));
  await owner.upload(`/api/projects/${projectId}/uploads`, {
    ...filesOf(...order),
    'quote.pdf': '%PDF-1.7\n',
  });
  const drawings = await idsOf(owner, 'project', projectId, 'drawings');
  const drawing = (name) => Object.entries(drawings).find(([path]) => path.endsWith(name))[1];
  const [bracket, cover] = [drawing('bracket.dxf'), drawing('cover.svg')];
  await owner.do('drawingReread', {
    drawingId: bracket,
    unit: 'INCH',
    gap: 2,
    dropBorder: false,
    layerRoles: [{ name: 'Notes', role: 'IGNORE' }],
  });
  await owner.do('drawingReread', { drawingId: cover, layerRoles: [{ name: 'ETCH', role: 'MARK' }] });
  const partsOf = async (id) => (await owner.get('drawing', id, 'parts { id }')).parts.map((part) => part.id);
  const [[edited], [reshaped, removed]] = [await partsOf(bracket), await partsOf(cover)];
  await owner.do('partUpdate', { partId: edited, name: 'Träger <1>', quantity: 3, tilt: 1.5 });
  await owner.do('partsDelete', { projectId, partIds: [removed] });
  await owner.do('partCreate', {
    projectId,
    name: 'disc',
    outline: [
      [-20, 0, 1],
      [20, 0, 1],
    ],
    freeRotation: true,
    minQuality: 1,
  });
  const choices = [{ stockItemId: stock.Steel, quantity: 2 }];
  await owner.do('projectUpdate', { projectId, spacing: 2, margin: 4, seconds: 1, seed: 7, stock: choices });

  const submission = { projectId, name: 'First', fanOut: 2, seconds: 1, idempotencyKey: 'order 1' };
  const first = await nest(owner, submission);
  const { layout } = await owner.do(
    'layoutSave',
    { layoutId: first.id, sheets: first.document.sheets },
    'layout { id measures { placed } }',
  );
  await owner.do('layoutMarkCut', { layoutId: layout.id, minRemnantSide: 50 });
  const share = async (input) =>
    (await owner.do('shareLinkCreate', { layoutId: layout.id, ...input }, 'shareLink { id url }')).shareLink;
  const { url } = await share({ allowDownloads: true, expiresAt: '2999-01-01T00:00:00.000Z' });
  await owner.do('shareLinkRevoke', { shareLinkId: (await share({})).id });
  const again = {
    layoutId: layout.id,
    seconds: 1,
    pins: [{ sheet: 0, placement: 0 }],
    idempotencyKey: 'order 2',
  };
  const uncut = await layoutOf(owner, (await owner.do('jobContinue', again, 'job { id }')).job.id);
  await owner.do('partReshape', { partId: reshaped, outline: rectangle(70, 45) });

  const kept = 'drawing { warnings { code message points } parts { id name quantity tilt reshaped length } }';
  return {
    layoutId: layout.id,
    copies: layout.measures.placed,
    shareToken: url.split('/').at(-1),
    repeats: [mutation('jobContinue', again, 'job { id }')],
    changes: [
      mutation('drawingReread', { drawingId: bracket, gap: 3 }, kept),
      mutation('drawingReread', { drawingId: cover, gap: 1 }, kept),
      mutation(
        'layoutMarkCut',
        { layoutId: uncut.id, keepRemnants: false },
        'layout { stockUse { pieces stockItem { id quantity } } }',
      ),
    ],
  };
}

/** Bundles of a job file and of the project, a width sweep, and a comparison that one strategy refuses. */
async function planGarments(owner: Caller, stock) {
  const projectId = await newProject(owner, 'Vests');
  await owner.upload(`/api/projects/${projectId}/uploads`, filesOf('vests.json', 'cuff.dxf'));
  const { 'cuff.dxf': drawingId } = await idsOf(owner, 'project', projectId, 'drawings');
  await owner.do('drawingReread', { drawingId, sizes: ['M'] });
  const [cuff] = (await owner.get('drawing', drawingId, 'parts { id }')).parts;
  await owner.do('bundleSet', {
    projectId,
    name: 'cuffs',
    quantity: 1,
    sameDirection: true,
    pieces: [{ partId: cuff.id, count: 2 }],
  });
  await owner.do('projectUpdate', {
    projectId,
    seconds: 1,
    stock: [{ stockItemId: stock.Wool }],
    strategy: 'rule-ga',
    strategyOptions: { ordering: 'all' },
    polish: true,
  });

  const sweep = { projectId, widths: [254, 200], idempotencyKey: 'sweep 1' };
  const comparison = {
    projectId,
    stock: [{ stockItemId: stock.hide }],
    strategies: [
      {},
      { strategy: 'rectangles' },
      { strategy: 'rule-ga', strategyOptions: { ordering: 'all' }, polish: true },
    ],
    idempotencyKey: 'comparison 1',
  };
  const repeats = [
    mutation('sweepSubmit', sweep, 'sweep { id trials { width job { id } } }'),
    mutation('comparisonSubmit', comparison, 'comparison { id jobs { id } refusals { strategy reason } }'),
  ];
  for (const {
    query,
    variables: [variables],
  } of repeats)
    expect(Object.values(await owner.data(query, variables))[0].userErrors).toEqual([]);
  for (const { id } of (await owner.get('project', projectId, 'jobs { nodes { id } }')).jobs.nodes)
    await layoutOf(owner, id);
  return repeats;
}

/** Leaves one job running, and behind it a sweep with one trial canceled and a comparison. */
async function leaveWorkOpen(owner: Caller, stock) {
  const projectId = await newProject(owner, 'Tiles');
  await owner.do('partCreate', {
    projectId,
    name: 'wedge',
    quantity: 7,
    outline: [
      [0, 0],
      [70, 9],
      [20, 43],
    ],
  });
  await owner.do('projectUpdate', { projectId, seconds: 1, stock: [{ stockItemId: stock.Unpriced }] });
  const submission = { projectId, document: SMALL_JOB, seconds: 1, idempotencyKey: 'tiles' };
  await nest(owner, submission);
  const { job } = await owner.do('jobSubmit', { projectId, seconds: 5 }, 'job { id }');
  const { sweep } = await owner.do(
    'sweepSubmit',
    { projectId, widths: [100, 150] },
    'sweep { trials { job { id } } }',
  );
  await owner.do('jobCancel', { jobId: sweep.trials[0].job.id });
  await owner.do('comparisonSubmit', { projectId, strategies: [{ strategy: 'constructive' }] });
  await eventually(async () =>
    expect(await owner.get('job', job.id, 'status preview')).toEqual({
      status: 'RUNNING',
      preview: expect.anything(),
    }),
  );
  return mutation('jobSubmit', submission, 'job { id }');
}

/** Returns what a test needs to get in, requests that repeat an earlier one, and changes that read stored data. */
export async function useTheService(service, mocks) {
  const owner = await signUp(service, mocks);
  const { organizationId } = owner;
  const { secret: apiKey } = await owner.do('apiKeyCreate', { organizationId, name: 'ERP' }, 'secret');
  const stock = await stockTheShelf(owner);
  const order = await cutAnOrder(owner, stock);
  const repeats = [
    ...order.repeats,
    ...(await planGarments(owner, stock)),
    await leaveWorkOpen(owner, stock),
  ];
  return { email, password, apiKey, organizationId, ...order, repeats };
}
