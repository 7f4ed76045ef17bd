// Walks the schema and the routes, so that whatever is added to them is tried here too.
import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
} from 'graphql';
import { beforeAll, describe, expect, test } from 'vitest';
import { schema } from '../../apps/api/src/graphql/schema.ts';
import { routes } from '../../apps/api/src/http/route.ts';
import type { Caller } from './testing/caller.ts';
import { OrderBook } from './testing/order-book.ts';
import { Service } from './testing/service.ts';
import { eventually, layoutOf, newProject, rectangle, SMALL_JOB, svg } from './testing/work.ts';

/** What belongs to no organization. Anything else must name a row of one. */
const PUBLIC = [
  'viewer',
  'service',
  'priceList',
  'jobQuoteCents',
  'invitation',
  'sharedLayout',
  'userSignUp',
  'emailVerify',
  'emailChangeConfirm',
  'mailedLinkWorks',
  'passwordResetRequest',
  'passwordReset',
];
const SIGNED_IN = [
  'organizations',
  'userUpdate',
  'userDelete',
  'emailChangeRequest',
  'emailChangeCancel',
  'passwordChange',
  'emailVerificationSend',
  'organizationCreate',
  'invitationAccept',
];

/** The least role, said apart from the code that enforces it. Unless listed, reading takes a viewer and changing a member. */
const LEAST_ROLES = [
  [/^organizationDelete$/, 'OWNER'],
  [
    /^(organizationUpdate|quoteTermsUpdate|membership|invitation|apiKey|spendingCap|topUp)|\/(export|statement)$/,
    'ADMIN',
  ],
  [/^Organization\.(apiKeys|auditLog|invitations|ledger|statement)/, 'ADMIN'],
  [/^(Layout|Organization)\.shareLinks$/, 'MEMBER'],
  [/^organizationLeave$/, 'VIEWER'],
];
const ROLES = ['VIEWER', 'MEMBER', 'ADMIN', 'OWNER'];
const leastRole = (name, usual) => LEAST_ROLES.find(([pattern]) => pattern.test(name))?.[1] ?? usual;
const below = (role) => ROLES.slice(0, ROLES.indexOf(role));

const fieldsOf = (type) => Object.values(type.getFields());
const guarded = (type) => fieldsOf(type).filter(({ name }) => ![...PUBLIC, ...SIGNED_IN].includes(name));
const [queries, mutations, subscriptions] = ['Query', 'Mutation', 'Subscription'].map((name) =>
  guarded(schema.getType(name)),
);

const service = Service.forTests({ worker: true });
const team = {};
let ours: Record<string, string>;
let theirs: Record<string, string>;
let outsiders: Caller[];

/** One row of every kind. */
async function furnish(owner) {
  const { organizationId } = owner;
  const projectId = await newProject(owner);
  await owner.upload(`/api/projects/${projectId}/uploads`, {
    'tile.svg': svg('<rect width="50" height="30"/>'),
  });
  const { drawings, parts } = await owner.get(
    'project',
    projectId,
    'drawings { nodes { id } } parts { nodes { id } }',
  );
  const make = async (name, input, field) => (await owner.do(name, input, `${field} { id }`))[field].id;
  const { sweep } = await owner.do(
    'sweepSubmit',
    { projectId, widths: [100], seconds: 1 },
    'sweep { id trials { job { id } } }',
  );
  const { comparison } = await owner.do(
    'comparisonSubmit',
    { projectId, document: SMALL_JOB, strategies: [{}], seconds: 1 },
    'comparison { id jobs { id } }',
  );
  await layoutOf(owner, comparison.jobs[0].id, 'id');
  const shop = await OrderBook.of(owner);
  const felt = await shop.material('Felt');
  await shop.sheets(felt, [200, 100]);
  await shop.line('pad', felt, [50, 30, 1], { customer: 'North' });
  const orderRun = await shop.run();
  const job = sweep.trials[0].job.id;
  const layout = (await layoutOf(owner, job, 'id measures { placed }')).id;
  const { id: userId } = await service.backend.db.system.user.create({ data: { email: service.newEmail() } });
  return {
    ...{
      organization: organizationId,
      project: projectId,
      drawing: drawings.nodes[0].id,
      part: parts.nodes[0].id,
      sweep: sweep.id,
      jobGroup: orderRun.id,
      orderRun: orderRun.id,
      comparison: comparison.id,
      job,
      layout,
    },
    material: await make('materialCreate', { organizationId, name: 'Oak' }, 'material'),
    intoMaterial: await make('materialCreate', { organizationId, name: 'Birch' }, 'material'),
    stockItem: await make(
      'stockItemCreate',
      {
        organizationId,
        name: 'Plate',
        material: 'Oak',
        isRemnant: true,
        kind: 'SHEET',
        length: 200,
        width: 100,
      },
      'stockItem',
    ),
    upload: await make('uploadBegin', { projectId: await newProject(owner), names: ['late.svg'] }, 'upload'),
    readingRule: await make(
      'readingRuleCreate',
      { organizationId, by: 'LAYER', name: 'Notes', role: 'IGNORE' },
      'readingRule',
    ),
    listColumn: await make(
      'listColumnSet',
      { organizationId, header: 'Job', meaning: 'order' },
      'listColumn',
    ),
    shareLink: await make('shareLinkCreate', { layoutId: layout }, 'shareLink'),
    apiKey: await make('apiKeyCreate', { organizationId, name: 'Key' }, 'apiKey'),
    invitation: await make('invitationCreate', { organizationId, email: service.newEmail() }, 'invitation'),
    membership: (
      await service.backend.db.system.membership.create({ data: { organizationId, userId, role: 'VIEWER' } })
    ).id,
  };
}

beforeAll(async () => {
  team.OWNER = await service.signUp();
  for (const role of below('OWNER')) team[role] = await service.colleagueOf(team.OWNER, role);
  const rival = await service.signUp();
  // With several organizations, an id is looked up in another way.
  await rival.do('organizationCreate', { name: 'Second' });
  outsiders = [rival, await service.keyOf(rival, 'ADMIN')];
  [ours, theirs] = await Promise.all([furnish(team.OWNER), furnish(rival)]);
}, 120_000);

const SAMPLES = { String: '2026-01', Int: 1, Float: 100, Boolean: true, JSON: rectangle(10, 10) };

/** A value of a type, with only what is required, or also with all that holds an id. */
function sample(name, type, ids, withAllIds = false) {
  const bare = getNullableType(type);
  if (isListType(bare)) return [sample(name, bare.ofType, ids, withAllIds)];
  if (isEnumType(bare)) return bare.getValues()[0].name;
  if (!isInputObjectType(bare)) return bare.name === 'ID' ? idFor(name, ids) : SAMPLES[bare.name];
  const wanted = fieldsOf(bare).filter(
    (field) =>
      isNonNullType(field.type) ||
      (withAllIds && (idsIn(field).length > 0 || /^(length|width)$/.test(field.name))),
  );
  return Object.fromEntries(
    wanted.map((field) => [field.name, sample(field.name, field.type, ids, withAllIds)]),
  );
}

function idFor(name, ids) {
  const id =
    ids[name.replace(/Ids?$/, '').replace(/^(from|earlier)(.)/, (_, __, first) => first.toLowerCase())];
  expect(id, `Add a row for ${name} to furnish()`).toBeDefined();
  return id;
}

function idsIn({ name, type }) {
  const named = getNamedType(type);
  return isInputObjectType(named) ? fieldsOf(named).flatMap(idsIn) : named.name === 'ID' ? [name] : [];
}

/** A field with its required arguments, and all the plain values one step below it. */
function selection(field, ids, depth = 1) {
  const literal = ({ name, type }) => {
    const value = sample(name === 'id' ? field.name : name, type, ids);
    return `${name}: ${isEnumType(getNamedType(type)) ? value : JSON.stringify(value)}`;
  };
  const args = field.args.filter(({ name, type }) => isNonNullType(type) || name === 'first').map(literal);
  const call = field.name + (args.length > 0 ? `(${args})` : '');
  const type = getNamedType(field.type);
  if (isLeafType(type)) return call;
  const inner = fieldsOf(type).filter(
    (each) =>
      depth > 0 &&
      (isLeafType(getNamedType(each.type)) || each.name === 'nodes') &&
      !LEAST_ROLES.some(([pattern]) => pattern.test(`${type}.${each.name}`)),
  );
  return `${call} { __typename ${inner.map((each) => selection(each, ids, each.name === 'nodes' ? 1 : 0)).join(' ')} }`;
}

async function outcome(caller, { name, args: [{ type }] }, input) {
  const { data, errors } = await caller.ask(
    `mutation ($input: ${type}) { ${name}(input: $input) { userErrors { code } } }`,
    { input },
  );
  return errors?.[0].extensions.code ?? data[name].userErrors[0]?.code ?? 'GRANTED';
}

/** Every row of every table that our organization has. */
async function snapshot() {
  const { system } = service.backend.db;
  const tables =
    await system.$queryRaw`SELECT table_name::text FROM information_schema.columns WHERE column_name = 'organizationId' ORDER BY 1`;
  const rowsOf = ({ table_name }) =>
    system.$queryRawUnsafe(
      `SELECT t::text FROM "${table_name}" t WHERE "organizationId" = $1 ORDER BY 1`,
      ours.organization,
    );
  return [
    await system.organization.findUnique({ where: { id: ours.organization } }),
    await Promise.all(tables.map(rowsOf)),
  ];
}

describe('queries', () => {
  test.each(queries)("$name hides another organization's row, and wants a login", async (field) => {
    const query = `{ ${selection(field, ours, 0)} }`;
    expect((await team.VIEWER.data(query))[field.name]).not.toBeNull();
    for (const outsider of outsiders) expect(await outsider.data(query)).toEqual({ [field.name]: null });
    expect(await service.nobody().ask(query)).toMatchObject({
      data: { [field.name]: null },
      errors: [{ extensions: { code: 'UNAUTHENTICATED' } }],
    });
  });

  test.each(queries)('each field of $name is for its least role and above', async ({ name, type }) => {
    for (const field of fieldsOf(type)) {
      const role = leastRole(`${type}.${field.name}`, 'VIEWER');
      const query = `{ ${name}(id: "${ours[name]}") { ${selection(field, ours)} } }`;
      expect((await team[role].ask(query)).errors, query).toBeUndefined();
      for (const low of below(role))
        expect((await team[low].ask(query)).errors, query).toMatchObject([
          { extensions: { code: 'FORBIDDEN' } },
        ]);
    }
  });

  test("nothing public leads to an organization's types, but for the viewer's own", () => {
    const reached = new Set();
    const visit = (field) => {
      const type = getNamedType(field.type);
      if (isObjectType(type) && !reached.has(type.name) && reached.add(type.name))
        fieldsOf(type).forEach(visit);
    };
    const roots = [schema.getQueryType(), schema.getMutationType()].flatMap(fieldsOf);
    roots.filter(({ name }) => PUBLIC.includes(name) && name !== 'viewer').forEach(visit);
    expect([...reached].filter((name) => !name.endsWith('Payload')).sort()).toEqual([
      'Conflict',
      'FileFormatDetails',
      'InvitationPreview',
      'LayoutMeasures',
      'PriceList',
      'Service',
      'SharedLayout',
      'Strategy',
      'StrategyOption',
      'UserError',
    ]);
  });

  test.each(SIGNED_IN)('%s wants a login', async (name) => {
    const field = schema.getMutationType().getFields()[name];
    const nobody = service.nobody();
    const code = field?.args.length
      ? await outcome(nobody, field, sample('input', field.args[0].type, ours))
      : (await nobody.ask(`${field ? 'mutation' : ''} { ${name} { __typename } }`)).errors[0].extensions.code;
    expect(code).toBe('UNAUTHENTICATED');
  });
});

test.each(subscriptions)('the subscription $name is only for members', async (field) => {
  const query = `subscription { ${selection(field, ours)} }`;
  const isOfJobs = field.name === 'jobProgress';
  const focused = isOfJobs ? query.replace(')', `, jobId: "${ours.job}")`) : query;
  const allowed = team.VIEWER.subscribe(focused);
  const sideways = outsiders[0].subscribe(focused.replace(ours.organization, theirs.organization));
  for (const outsider of outsiders)
    expect(await outsider.subscribe(query).ended).toMatchObject([{ extensions: { code: 'NOT_FOUND' } }]);
  expect(await service.nobody().subscribe(query).ended).toMatchObject({ code: 4403 });
  const first = isOfJobs ? { status: 'SUCCEEDED' } : { projectId: null };
  await eventually(() => expect(allowed.events).toMatchObject([first]));
  if (isOfJobs) return expect(sideways.events).toEqual([]);
  await eventually(() => expect(sideways.events).toMatchObject([first]));
  await team.OWNER.do('projectUpdate', { projectId: ours.project });
  await outsiders[0].do('projectUpdate', { projectId: theirs.project });
  await eventually(() => expect(sideways.events).toMatchObject([first, { projectId: theirs.project }]));
});

describe('routes', () => {
  test('only the download of a share link is public', () => {
    expect(routes.filter(({ access }) => access === 'public').map(({ path }) => path)).toEqual([
      '/api/shared/:token/download',
    ]);
  });

  test.each(routes.filter(({ access }) => access !== 'public'))(
    '$method $path',
    async ({ method, path, access }) => {
      const url = `${path.replace(':id', ours[access.kind])}?format=dxf&month=2026-01`;
      const status = async (caller) =>
        (await (method === 'get' ? caller.fetch(url) : caller.upload(url, { 'notes.txt': 'x' }))).status;
      const role = leastRole(path, method === 'get' ? 'VIEWER' : 'MEMBER');
      expect(await status(service.nobody())).toBe(401);
      for (const outsider of outsiders) expect(await status(outsider)).toBe(404);
      for (const low of below(role)) expect(await status(team[low])).toBe(403);
      expect(await status(team[role])).toBe(200);
    },
  );
});

describe('mutations', () => {
  test('all are refused to outsiders, to low roles and without a login, and change nothing', async () => {
    const before = await snapshot();
    for (const field of mutations) {
      const input = sample('input', field.args[0].type, ours);
      expect(await outcome(service.nobody(), field, input), field.name).toBe('UNAUTHENTICATED');
      for (const outsider of outsiders)
        expect(await outcome(outsider, field, input), field.name).toBe('NOT_FOUND');
      for (const low of below(leastRole(field.name, 'MEMBER')))
        expect(await outcome(team[low], field, input), field.name).toBe('FORBIDDEN');
    }
    expect(await snapshot()).toEqual(before);
  });

  const withSeveralIds = mutations.filter(({ args }) => idsIn(args[0]).length > 1);
  test.each(withSeveralIds)(
    "$name takes no other organization's id beside the caller's own",
    async (field) => {
      const { kind } = field.extensions.access;
      const input = sample('input', field.args[0].type, { ...ours, [kind]: theirs[kind] }, true);
      expect(await outcome(outsiders[0], field, input)).toBe('NOT_FOUND');
    },
  );

  test('the same calls get past the check for the least role', async () => {
    const lastOnes = [
      'partsDelete',
      'drawingDelete',
      'materialDelete',
      'materialMerge',
      'stockItemDelete',
      'membershipDelete',
      'projectDelete',
      'organizationLeave',
      'organizationDelete',
    ];
    for (const field of mutations.toSorted((a, b) => lastOnes.indexOf(a.name) - lastOnes.indexOf(b.name))) {
      const input = {
        ...sample('input', field.args[0].type, ours),
        ...(/^(invitationCreate|membershipUpdate)$/.test(field.name) && { role: 'VIEWER' }),
      };
      const code = await outcome(team[leastRole(field.name, 'MEMBER')], field, input);
      expect(code, field.name).toMatch(/^(GRANTED|INVALID|IN_USE|NO_STOCK|NOTHING_LEFT|PAYMENTS_DISABLED)$/);
    }
  });
});
