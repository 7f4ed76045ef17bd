// Real workers and real solving, on both kinds of queue.
import { checkBooks } from '@offcut/billing';
import { compareLayouts, parseJob, parseLayout, verifyLayout } from '@offcut/model';
import { createMetrics } from '@offcut/runtime';
import { startWorker } from '@offcut/worker';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { rectangle } from '../testing/workshop.ts';
import { startBackend } from './testing/backend.ts';
import { ELLS, newCustomer } from './testing/customer.ts';
import { sql } from './testing/database.ts';
import { eventually, offcut, startRedis } from './testing/processes.ts';

const SOLVING = { status: 'RUNNING', utilization: expect.any(Number) };
const SUCCEEDED = { status: 'SUCCEEDED' };
/** Longer than any test, so a job that ends was stopped, and a run that starts came through the queue. */
const HOUR = 3600;

function expectDelivered({ layouts, chargeCents, quoteCents }, job = ELLS) {
  expect(layouts).toHaveLength(1);
  expect(verifyLayout(job, parseLayout(layouts[0].document)).faults).toEqual([]);
  expect(chargeCents).toBeGreaterThan(10);
  expect(chargeCents).toBeLessThanOrEqual(quoteCents);
}

describe.each(['Postgres', 'Redis'])('with the queue on %s', (kind) => {
  const rig = {};

  beforeAll(async () => {
    rig.redis = kind === 'Redis' ? await startRedis() : undefined;
    rig.backend = await startBackend({ env: { REDIS_URL: rig.redis?.url } });
  }, 120_000);
  afterEach(async () => expect(await checkBooks(rig.backend.db)).toEqual([]));
  afterAll(async () => {
    await rig.backend.close();
    await rig.redis?.close();
  }, 120_000);

  async function worker(options = {}) {
    const running = await startWorker({ ...rig.backend, metrics: createMetrics(), ...options });
    onTestFinished(running.close);
    return running;
  }

  test('jobs are delivered, outlast broken connections, and are stopped, continued, canceled and fanned out', async () => {
    const { queue, db, settings } = rig.backend;
    await worker({
      sweepMs: HOUR * 1000,
      settings: { ...settings, worker: { ...settings.worker, slots: 2 } },
    });
    const shop = await newCustomer(rig.backend);

    const long = await shop.submit({ seconds: HOUR });
    await shop.until(long, SOLVING);
    expect(verifyLayout(ELLS, await queue.preview(shop.id, long.id)).faults).toEqual([]);
    await sql(
      db.url,
      `SELECT pg_terminate_backend(pid) FROM pg_stat_activity
       WHERE datname = current_database() AND pid <> pg_backend_pid()`,
    );
    await eventually(() => queue.stop(shop.id, long.id));
    const stopped = await shop.until(long, SUCCEEDED);
    expectDelivered(stopped);
    expect(stopped.chargeCents).toBeLessThan(stopped.quoteCents);
    const samples = await shop.own.jobSample.findMany({ orderBy: { revision: 'asc' } });
    expect(samples.at(-1).utilization).toBe(stopped.utilization);

    const [{ id: startLayoutId, document }] = stopped.layouts;
    const continued = await shop.until(await shop.submit({ startLayoutId, fanOut: 3 }), SUCCEEDED);
    expectDelivered(continued);
    expect(compareLayouts(ELLS, continued.layouts[0].document, document)).toBeLessThanOrEqual(0);
    expect(continued.runs.map(({ usedSeconds }) => usedSeconds > 0)).toEqual([true, true, true]);

    // It takes both slots, so the next job runs only if canceling frees them.
    const unwanted = await shop.submit({ seconds: HOUR, fanOut: 2 });
    await shop.until(unwanted, { ...SOLVING, runs: [{ status: 'RUNNING' }, { status: 'RUNNING' }] });
    expect(await queue.cancel(shop.id, unwanted.id)).toMatchObject({ status: 'CANCELED' });
    const job = parseJob({ ...ELLS, parts: [rectangle('fits', 50, 50), rectangle('huge', 500, 500)] });
    // One rectangle has an optimum, so none of the hour is needed.
    const partial = await shop.until(await shop.submit({ job, seconds: HOUR, fanOut: 2 }), SUCCEEDED);
    expect(partial.layouts[0].document.unplaced).toMatchObject([{ part: 'huge' }]);
    expect(await shop.charges()).toHaveLength(4);
  });

  test("a killed worker's job resumes elsewhere from its best, and is charged once", async () => {
    const shop = await newCustomer(rig.backend);
    const settings = { OFFCUT_LOG_LEVEL: 'info', OFFCUT_LEASE_SECONDS: '3' };
    const doomed = offcut(['worker'], { ...rig.backend.env, ...settings });
    onTestFinished(() => doomed.end('SIGKILL'));
    await doomed.said(/Worker started/);
    const job = await shop.submit({ seconds: HOUR });
    await shop.until(job, SOLVING);
    await doomed.end('SIGKILL');
    const { utilization, runs } = await shop.read(job);

    const heir = await worker();
    await shop.until(job, { runs: [{ status: 'RUNNING', attempt: runs[0].attempt + 1 }] });
    await heir.close();
    expect(await shop.read(job)).toMatchObject({
      runs: [{ status: 'WAITING', crashes: runs[0].crashes + 1 }],
    });

    // With little time left, the next worker carries the job to its natural end.
    await shop.own.jobRun.updateMany({ data: { usedSeconds: HOUR - 0.5 } });
    await worker();
    const finished = await shop.until(job, SUCCEEDED);
    expectDelivered(finished);
    expect(finished.utilization).toBeGreaterThanOrEqual(utilization);
    expect(await shop.charges()).toMatchObject([{ amountCents: -finished.chargeCents }]);
  });

  test('wiping the queue loses no job, and doubling its tickets doubles no charge', async () => {
    const { queue, db } = rig.backend;
    const shop = await newCustomer(rig.backend);
    const jobs = [await shop.submit(), await shop.submit(), await shop.submit()];
    await eventually(async () => expect(await queue.tickets.waiting()).toBeGreaterThanOrEqual(3));
    if (rig.redis) {
      await rig.redis.close();
      await eventually(async () => expect(await queue.health()).toMatchObject({ ok: true, queue: false }));
      jobs.push(await shop.submit());
      rig.redis = await startRedis(rig.redis.port);
    } else {
      await sql(db.url, 'TRUNCATE bullmq.job CASCADE');
    }
    await eventually(async () => expect(await queue.tickets.waiting()).toBe(0));

    await worker();
    await shop.until(jobs[0], SUCCEEDED);
    await queue.tickets.issue(10);
    for (const job of jobs) expectDelivered(await shop.until(job, SUCCEEDED));
    await eventually(async () => expect(await queue.tickets.waiting()).toBe(0));
    expect(await shop.charges()).toHaveLength(jobs.length);
    await eventually(async () =>
      expect(await queue.health()).toMatchObject({ ok: true, database: true, queue: true }),
    );
  });
});
