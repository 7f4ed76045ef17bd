import { expect, onTestFinished, test } from 'vitest';
import { measureService } from '../../bench/src/service/measure.ts';
import { STEADY } from './testing/backend.ts';
import { startRedis } from './testing/processes.ts';

test('two API and two worker processes on Postgres and Redis lose no job, event or cent', async () => {
  const redis = await startRedis();
  onTestFinished(redis.close);
  const env = { ...STEADY, REDIS_URL: redis.url };
  const load = { jobs: 6, organizations: 3, subscribers: 12, seconds: 1, idleJobs: 1, env };
  const { faults, events, timings } = await measureService(load);
  expect(faults).toEqual([]);
  expect(events).toBeGreaterThanOrEqual(12 * 2);
  expect(timings.firstPreview.filter(Number.isFinite)).toHaveLength(1);
}, 300_000);
