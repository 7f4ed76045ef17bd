import { checkBooks, priceOf, statementCsv } from '@offcut/billing';
import { claimRun, endRun } from '@offcut/jobs';
import { afterAll, afterEach, describe, expect, test } from 'vitest';
import { startBackend } from './testing/backend.ts';
import { newCustomer } from './testing/customer.ts';

// At 10 cents and 30 cents a minute, this costs 40.
const MINUTE = { seconds: 60 };

const backend = await startBackend();
const { db, billing, queue, settings } = backend;

afterEach(async () => {
  expect(await checkBooks(db)).toEqual([]);
  for (const job of await db.system.job.findMany({ where: { finishedAt: null } }))
    await queue.cancel(job.organizationId, job.id);
});
afterAll(async () => {
  await backend.close();
});

const codesOf = async (attempts) =>
  (await Promise.allSettled(attempts)).map(({ reason }) => (reason ? (reason.code ?? reason) : 'OK')).sort();
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

describe('a job', () => {
  test('is priced in whole cents, rounded up', () => {
    expect([0, 0.1, 2, 2.01, 60].map((seconds) => priceOf(settings.prices, seconds))).toEqual([
      10, 11, 11, 12, 40,
    ]);
    expect(priceOf({ baseCents: 0, centsPerMinute: 1.1 }, 3000)).toBe(55);
    expect(billing.quote({ seconds: 60, fanOut: 3 })).toBe(100);
  });

  test('reserves its quote, and costs nothing if canceled before it starts', async () => {
    const shop = await newCustomer(backend, 100);
    const job = await shop.submit(MINUTE);
    expect(await billing.account(shop.id)).toMatchObject({ balanceCents: 60, reservedCents: 40 });
    await Promise.all(times(5, () => queue.cancel(shop.id, job.id)));
    expect(await shop.read(job)).toMatchObject({ status: 'CANCELED', quoteCents: 40, chargeCents: 0 });
    expect(await billing.account(shop.id)).toMatchObject({ balanceCents: 100, reservedCents: 0 });
  });

  test('costs nothing if it fails', async () => {
    const shop = await newCustomer(backend, 100);
    await shop.submit(MINUTE);
    const { lease } = await claimRun(db, settings, 'test');
    const job = await endRun(db, lease, 30, { kind: 'failed', error: 'No.' });
    expect(job).toMatchObject({ status: 'FAILED', error: 'No.', chargeCents: 0 });
    expect(await shop.balance()).toBe(100);
  });

  test.each([
    [20, 20],
    [500, 40],
  ])('canceled after %d seconds pays %d cents, at the prices of its submission', async (used, cents) => {
    const shop = await newCustomer(backend, 100);
    const job = await shop.submit(MINUTE);
    const dearer = { ...settings, prices: { ...settings.prices, baseCents: 999 } };
    await endRun(db, (await claimRun(db, dearer, 'test')).lease, used, { kind: 'handed-back' });
    await Promise.all(times(5, () => queue.cancel(shop.id, job.id)));
    expect(await shop.charges()).toMatchObject([{ amountCents: -cents, jobId: job.id }]);
    expect(await shop.balance()).toBe(100 - cents);
  });

  test('that is submitted twenty times at once with one key is one job', async () => {
    const shop = await newCustomer(backend, 40);
    const jobs = await Promise.all(times(20, () => shop.submit({ ...MINUTE, idempotencyKey: 'order-7' })));
    expect(new Set(jobs.map(({ id }) => id)).size).toBe(1);
    expect(await shop.balance()).toBe(0);
    expect(await codesOf([shop.submit({ seconds: 5, idempotencyKey: 'order-7' })])).toEqual([
      'IDEMPOTENCY_CONFLICT',
    ]);
    const other = await newCustomer(backend);
    expect((await other.submit({ ...MINUTE, idempotencyKey: 'order-7' })).id).not.toBe(jobs[0].id);
  });

  test('gets the last credit alone, when twenty race for it', async () => {
    const shop = await newCustomer(backend, 79);
    const codes = await codesOf(times(20, () => shop.submit(MINUTE)));
    expect(codes).toEqual([...Array(19).fill('INSUFFICIENT_CREDIT'), 'OK']);
    expect([await shop.balance(), await shop.own.job.count()]).toEqual([39, 1]);
  });

  test("is refused past the cap, which counts reservations and this month's charges", async () => {
    const shop = await newCustomer(backend, 1000);
    const charge = { organizationId: shop.id, kind: 'CHARGE', amountCents: -30, description: 'Job' };
    await shop.own.ledgerEntry.create({ data: { ...charge, key: 'now' } });
    await shop.own.ledgerEntry.create({
      data: { ...charge, key: 'then', createdAt: new Date('2020-01-01') },
    });
    await billing.setMonthlyCap(shop.id, 110);
    const codes = await codesOf(times(5, () => shop.submit(MINUTE)));
    expect(codes).toEqual(['OK', 'OK', ...Array(3).fill('SPENDING_CAP_REACHED')]);
  });

  test('in a group is submitted only if all can be', async () => {
    const shop = await newCustomer(backend, 100);
    expect(await codesOf([shop.submitGroup([MINUTE, MINUTE, MINUTE])])).toEqual(['INSUFFICIENT_CREDIT']);
    expect([await shop.balance(), await shop.own.job.count()]).toEqual([100, 0]);
  });

  test.each([
    { seconds: 0 },
    { seconds: Number.NaN },
    { seconds: 1e9 },
    { fanOut: 0 },
    { fanOut: 1.5 },
    { seed: -1 },
    { strategy: 'magic' },
    { idempotencyKey: 'a\0b' },
    { projectId: 'none' },
    { startLayoutId: 'none' },
  ])('with %o is refused by its field', async (fault) => {
    const shop = await newCustomer(backend, 100);
    await expect(shop.submit(fault)).rejects.toMatchObject({ name: 'Refusal', field: Object.keys(fault)[0] });
    expect(await shop.balance()).toBe(100);
  });

  test('gives its reservation back when its project or organization is deleted', async () => {
    const [shop, closing] = [await newCustomer(backend, 100), await newCustomer(backend, 100)];
    await Promise.all([shop.submit(MINUTE), closing.submit(MINUTE)]);
    await expect(shop.own.project.deleteMany()).rejects.toThrow(/holds a reservation/);
    await queue.deleteProject(shop.id, shop.projectId);
    await queue.deleteOrganization(closing.id);
    expect(await shop.balance()).toBe(100);
    expect([await closing.own.jobInput.count(), await closing.own.organization.count()]).toEqual([0, 0]);
    expect(await closing.own.ledgerEntry.count()).toBe(3);
  });
});

describe('credit', () => {
  test('welcomes a person once, even after their organization is deleted', async () => {
    const { ownerId } = await newCustomer(backend);
    const first = await billing.createOrganization({ name: 'First', ownerId });
    expect((await billing.account(first.id)).balanceCents).toBe(500);
    await queue.deleteOrganization(first.id);
    const second = await billing.createOrganization({ name: 'Second', ownerId });
    expect((await billing.account(second.id)).balanceCents).toBe(0);
  });

  test('is granted once for a reference, and not taken back below zero', async () => {
    const shop = await newCustomer(backend, 0);
    const grant = (amountCents, reference?) =>
      billing.grant({ organizationId: shop.id, amountCents, reference });
    await Promise.all(times(5, () => grant(700, 'invoice 1')));
    expect(await codesOf([grant(800, 'invoice 1'), grant(-701), grant(1e9)])).toEqual([
      'IDEMPOTENCY_CONFLICT',
      'INVALID',
      'INVALID',
    ]);
    expect(await shop.balance()).toBe(700);
  });

  test('adds up on a statement, which leaves reservations out and text as text', async () => {
    const { id: organizationId, own } = await newCustomer(backend, 0);
    const entries = [
      ['GRANT', 1000, '2024-01-31T23:59:59.999Z', 'Credit'],
      ['GRANT', 250, '2024-02-01T00:00:00.000Z', '=SUM("A1")'],
      ['RESERVATION', -40, '2024-02-10T00:00:00.000Z', 'Reserved'],
      ['CHARGE', -35, '2024-02-29T23:59:59.999Z', 'Job'],
      ['CHARGE', -1, '2024-03-01T00:00:00.000Z', 'Job'],
    ];
    for (const [kind, amountCents, createdAt, description] of entries)
      await own.ledgerEntry.create({
        data: { organizationId, kind, amountCents, createdAt, description, key: createdAt },
      });
    const statement = await billing.statement(organizationId, '2024-02');
    expect(statement).toMatchObject({
      openingCents: 1000,
      creditedCents: 250,
      chargedCents: 35,
      closingCents: 1215,
    });
    expect(statementCsv(statement).split('\r\n').slice(2, 4)).toEqual([
      `2024-02-01T00:00:00.000Z,GRANT,"'=SUM(""A1"")",,2.50,12.50`,
      '2024-02-29T23:59:59.999Z,CHARGE,"Job",,-0.35,12.15',
    ]);
    expect(await billing.statementMonths(organizationId)).toEqual(['2024-03', '2024-02', '2024-01']);
    expect(await codesOf([billing.statement(organizationId, '2024-13')])).toEqual(['INVALID']);
  });

  test('is checked by books that notice a wrong charge', async () => {
    const shop = await newCustomer(backend);
    const { id } = await queue.cancel(shop.id, (await shop.submit()).id);
    await shop.own.job.update({ where: { id }, data: { chargeCents: 3 } });
    expect(await checkBooks(db)).toEqual([`Job ${id} was charged 0 cents and should be charged 3.`]);
    await queue.deleteProject(shop.id, shop.projectId);
  });
});
