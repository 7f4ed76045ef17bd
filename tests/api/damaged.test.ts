// Stored JSON that no release could have written, as after an operator's slip in SQL.
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { startBackend } from '../service/testing/backend.ts';
import type { Caller } from './testing/caller.ts';
import { Service } from './testing/service.ts';
import { eventually, layoutOf, newProject, rectangle, SMALL_JOB, svg } from './testing/work.ts';

const service = Service.forTests({ env: { OFFCUT_LOG_LEVEL: 'silent' } });
let owner: Caller;
beforeAll(async () => {
  owner = await service.signUp();
});

const damage = (table, where, data) => service.backend.db.system[table].updateMany({ where, data });
const place = (table, column, id, key = 'id') =>
  expect.stringContaining(`table ${table}, column ${column}, the row with ${key} ${id}.`);
const failure = (...where) => [{ message: place(...where), extensions: { code: 'DAMAGED_DATA' } }];

async function addPart(projectId, name) {
  return (await owner.do('partCreate', { projectId, name, outline: rectangle(20, 10) }, 'part { id }')).part
    .id;
}

async function submit(projectId) {
  return (await owner.do('jobSubmit', { projectId, document: SMALL_JOB, seconds: 1 }, 'job { id }')).job.id;
}

async function startWorker() {
  onTestFinished((await startBackend({ env: service.backend.env, worker: true })).close);
}

test('a damaged part is blank in its list, refused in a job, and can be given a new shape', async () => {
  const projectId = await newProject(owner);
  const [bad] = [await addPart(projectId, 'bad'), await addPart(projectId, 'good')];
  await damage('part', { id: bad }, { shape: { outline: 'lost', holes: [] } });

  const list = `{ project(id: "${projectId}") { parts { nodes { name outline area } } } }`;
  const nodes = [
    { name: 'bad', outline: [], area: 0 },
    { name: 'good', outline: rectangle(20, 10), area: 200 },
  ];
  expect(await owner.ask(list)).toEqual({
    data: { project: { parts: { nodes } } },
    extensions: { damaged: [place('Part', 'shape', bad)] },
  });
  for (const query of [
    `{ part(id: "${bad}") { area } }`,
    `mutation { jobSubmit(input: { projectId: "${projectId}" }) { job { id } } }`,
  ])
    expect((await owner.ask(query)).errors).toMatchObject(failure('Part', 'shape', bad));

  await owner.do('partReshape', { partId: bad, outline: rectangle(5, 5) });
  expect(await owner.ask(list)).toEqual({
    data: { project: { parts: { nodes: [{ name: 'bad', outline: rectangle(5, 5), area: 25 }, nodes[1]] } } },
  });
});

test('lists keep their rows, whichever column is damaged', async () => {
  const other = await service.signUp();
  const { organizationId } = other;
  const projectId = await newProject(other);
  await other.upload(`/api/projects/${projectId}/uploads`, {
    'a.svg': svg('<circle cx="50" cy="50" r="20"/>'),
  });
  await other.do('stockItemCreate', {
    organizationId,
    name: 'hide',
    kind: 'SHAPE',
    outline: rectangle(9, 9),
  });
  const { job } = await other.do('jobSubmit', { projectId, document: SMALL_JOB }, 'job { id }');
  const columns = {
    auditEvent: ['details'],
    project: ['settings', 'bundles'],
    drawing: ['options', 'warnings', 'findings'],
    part: ['shape', 'rotations'],
    stockItem: ['shape'],
    job: ['strategyOptions'],
    jobInput: ['document'],
  };
  for (const [table, names] of Object.entries(columns))
    await damage(table, { organizationId }, Object.fromEntries(names.map((name) => [name, 7])));

  const { data, errors, extensions } = await other.ask(`{ organization(id: "${organizationId}") {
    auditLog(first: 1) { nodes { details } }
    stockItems { nodes { name width holes zones { quality } document } }
    jobs(first: 2) { nodes { strategyOptions document } }
    projects(first: 2) { nodes { name settings { seconds } bundles { name }
      drawings { nodes { name dropBorder warnings { code } layers { name } } }
      parts { nodes { length holes document freeRotation rotations } } } } } }`);
  expect(errors).toBeUndefined();
  const one = { nodes: [expect.anything()] };
  const projects = { nodes: [{ drawings: one, parts: one }] };
  expect(data.organization).toMatchObject({ auditLog: one, stockItems: one, jobs: one, projects });
  expect(extensions.damaged).toHaveLength(Object.values(columns).flat().length);

  expect(
    (await (await other.fetch(`/api/organizations/${organizationId}/export`)).blob()).size,
  ).toBeGreaterThan(1000);
  await other.do('jobCancel', { jobId: job.id });
});

test('a damaged job fails for nothing, and its worker goes on to the next', async () => {
  const projectId = await newProject(owner);
  const [first, second, sound] = [await submit(projectId), await submit(projectId), await submit(projectId)];
  await damage('jobInput', { jobId: first }, { document: { ...SMALL_JOB, parts: null } });
  await damage('job', { id: second }, { strategyOptions: [] });
  await startWorker();
  await layoutOf(owner, sound);
  for (const id of [first, second])
    await eventually(async () =>
      expect(await owner.get('job', id, 'status chargeCents')).toEqual({ status: 'FAILED', chargeCents: 0 }),
    );
});

test('damaged measures are worked out again, and a damaged layout is not written', async () => {
  await startWorker();
  const { id, measures } = await layoutOf(
    owner,
    await submit(await newProject(owner)),
    'id measures { placed }',
  );
  await damage('layout', { id }, { figures: { placed: 99 } });
  expect(await owner.get('layout', id, 'measures { placed }')).toEqual({ measures });

  await damage('layout', { id }, { document: { sheets: [] } });
  const response = await owner.fetch(`/api/layouts/${id}/download?format=dxf`);
  expect(response.status).toBe(500);
  expect((await response.json()).errors).toEqual(failure('Layout', 'document', id));
});
