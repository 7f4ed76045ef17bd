import { checkBooks } from '@offcut/billing';
import { assignmentOf, claimRun, endRun, saveBest } from '@offcut/jobs';
import { unzipSync } from 'fflate';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import type { Caller } from './testing/caller.ts';
import { Service } from './testing/service.ts';
import { newProject, rectangle, SMALL_JOB } from './testing/work.ts';

// With no worker, a job waits until the test claims it.
const service = Service.forTests({ env: { OFFCUT_WAITING_JOBS: '7' } });

const KINDS = [
  { view: 'sweep', other: 'comparison', three: { widths: [100, 200, 300] }, two: { widths: [100, 200] } },
  {
    view: 'comparison',
    other: 'sweep',
    three: { document: SMALL_JOB, strategies: [{}, { strategy: 'neat' }, { strategy: 'gravity' }] },
    two: { document: SMALL_JOB, strategies: [{}, { strategy: 'neat' }] },
  },
];

describe.each(KINDS)('a $view', ({ view, other, three, two }) => {
  const name = `${view}Submit`;
  let user: Caller;
  let input: object;
  let quote: number;
  const own = () => service.backend.db.organization(user.organizationId);
  const account = () => service.backend.billing.account(user.organizationId);
  const stored = () =>
    Promise.all(
      ['jobGroup', 'job', 'jobInput', 'ledgerEntry', 'auditEvent'].map((table) => own()[table].count()),
    );
  const submit = async (more = {}) =>
    (await user.do(name, { ...input, ...more }, `${view} { id quoteCents jobs { id } }`))[view];
  const claim = () => claimRun(service.backend.db, service.backend.settings, 'worker');
  const end = async (ending, jobGroupId) =>
    (await user.do(ending, { jobGroupId }, 'jobGroup { jobs { status chargeCents } }')).jobGroup.jobs;

  beforeEach(async () => {
    user = await service.signUp();
    const projectId = await newProject(user);
    await user.do('partCreate', { projectId, name: 'tile', outline: rectangle(50, 30) });
    input = { projectId, seconds: 60, ...three };
    quote = (await user.data('{ jobQuoteCents(seconds: 60) }')).jobQuoteCents;
  });
  afterEach(async () => {
    expect(await checkBooks(service.backend.db)).toEqual([]);
    await service.backend.queue.deleteOrganization(user.organizationId);
    expect(await service.backend.db.system.jobGroup.count()).toBe(0);
  });

  test('is a group under the same id, with one quote', async () => {
    const group = await submit();
    expect([group.quoteCents, (await account()).reservedCents]).toEqual([3 * quote, 3 * quote]);
    const { id, jobs } = group;
    expect(await user.get('jobGroup', id, 'id quoteCents jobs { id } kind')).toEqual({
      ...group,
      kind: view.toUpperCase(),
    });
    expect(await user.get(other, id, 'id')).toBeNull();
    expect(await user.get('job', jobs[0].id, `group { id } ${view} { id } ${other} { id }`)).toEqual({
      group: { id },
      [view]: { id },
      [other]: null,
    });
    expect(
      await user.get('project', input.projectId, `${view}s { totalCount } ${other}s { totalCount }`),
    ).toEqual({ [`${view}s`]: { totalCount: 1 }, [`${other}s`]: { totalCount: 0 } });
    expect((await assignmentOf(service.backend.db, (await claim()).lease)).groupKind).toBe(
      view.toUpperCase(),
    );

    const response = await user.fetch(`/api/organizations/${user.organizationId}/export`);
    const files = unzipSync(new Uint8Array(await response.arrayBuffer()));
    const table = (name) => JSON.parse(Buffer.from(files[`tables/${name}.json`]).toString());
    expect([table('jobGroup'), table(view), table(other)]).toMatchObject([[{ id }], [{ id }], []]);
    expect(table('job')[0]).toMatchObject({ groupId: id, [`${view}Id`]: id, [`${other}Id`]: null });
  });

  test('that lacks a cent leaves nothing behind, and is told its whole price', async () => {
    const grant = (amountCents) =>
      service.backend.billing.grant({ organizationId: user.organizationId, amountCents });
    await grant(3 * quote - 1 - (await account()).balanceCents);
    const before = await stored();
    const [whole, balance] = [3 * quote, 3 * quote - 1].map((cents) => (cents / 100).toFixed(2));
    expect((await user.try(name, { ...input, idempotencyKey: 'k' })).userErrors).toMatchObject([
      {
        code: 'INSUFFICIENT_CREDIT',
        message: expect.stringContaining(`These 3 jobs may cost $${whole}, and the balance is $${balance}.`),
      },
    ]);
    expect(await stored()).toEqual(before);
    await grant(1);
    await submit({ idempotencyKey: 'k' });
    expect((await account()).balanceCents).toBe(0);
  });

  test('for which the queue has no room leaves nothing behind', async () => {
    await submit();
    await submit();
    const before = await stored();
    expect((await user.try(name, input)).userErrors).toMatchObject([
      { code: 'TOO_MANY_JOBS', message: expect.stringContaining('room for 1 more') },
    ]);
    expect(await stored()).toEqual(before);
  });

  test('is made once for a key, also by requests at once, and the key is refused with other input', async () => {
    const [first, ...repeats] = await Promise.all([1, 2, 3, 4].map(() => submit({ idempotencyKey: 'k' })));
    expect([...repeats, await submit({ idempotencyKey: 'k' })]).toEqual(Array(4).fill(first));
    expect(await own().auditEvent.count({ where: { action: 'job.submit' } })).toBe(3);
    for (const change of [{ seconds: 59 }, { seed: 2 }, two])
      expect((await user.try(name, { ...input, ...change, idempotencyKey: 'k' })).userErrors).toMatchObject([
        { code: 'IDEMPOTENCY_CONFLICT', field: 'idempotencyKey' },
      ]);
    expect([await own().jobGroup.count(), (await account()).reservedCents]).toEqual([1, 3 * quote]);
  });

  /** Leaves the first job done, the second running with a layout, and the third waiting. */
  async function underWay() {
    const { db } = service.backend;
    const best = { layout: '{}', utilization: 0.5, trimmedUtilization: 0.5, foundAt: 0, usedSeconds: 30 };
    const [{ lease: done }, { lease: running }] = [await claim(), await claim()];
    for (const lease of [done, running]) await saveBest(db, lease, { ...best, isBetterThan: () => true });
    await endRun(db, done, 60, { kind: 'done' });
    return running;
  }

  test('is canceled as a whole, and pays for the time used', async () => {
    const { balanceCents } = await account();
    const { id } = await submit();
    await underWay();
    const bystander = await submit();
    const half = (await user.data('{ jobQuoteCents(seconds: 30) }')).jobQuoteCents;
    const ended = [
      { status: 'SUCCEEDED', chargeCents: quote },
      { status: 'CANCELED', chargeCents: half },
      { status: 'CANCELED', chargeCents: 0 },
    ];
    expect(await Promise.all([end('jobGroupCancel', id), end('jobGroupCancel', id)])).toEqual([ended, ended]);
    expect(await account()).toMatchObject({
      balanceCents: balanceCents - quote - half - bystander.quoteCents,
      reservedCents: bystander.quoteCents,
    });
    expect(await own().auditEvent.count({ where: { action: 'job.cancel' } })).toBe(2);
  });

  test('is stopped as a whole, and keeps what was found', async () => {
    const { id } = await submit();
    const running = await underWay();
    const statuses = async () => (await end('jobGroupStop', id)).map(({ status }) => status);
    expect(await statuses()).toEqual(['SUCCEEDED', 'RUNNING', 'CANCELED']);
    await endRun(service.backend.db, running, 30, { kind: 'handed-back' });
    expect(await statuses()).toEqual(['SUCCEEDED', 'SUCCEEDED', 'CANCELED']);
    expect((await account()).reservedCents).toBe(0);
  });
});
