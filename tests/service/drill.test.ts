// The drill's checks, shown to fail. The test plays the worker.

import { claimRun, endRun, saveBest } from '@offcut/jobs';
import { parseJob } from '@offcut/model';
import { afterAll, expect, test } from 'vitest';
import { audit, recordEnds } from '../../bench/src/drill/audit.ts';
import { Chance } from '../../bench/src/drill/chance.ts';
import { CREDIT_CENTS } from '../../bench/src/service/customers.ts';
import { rectangle } from '../testing/workshop.ts';
import { startBackend } from './testing/backend.ts';
import { newCustomer } from './testing/customer.ts';

const document = {
  version: 1,
  parts: [rectangle('tile', 10, 10, 2)],
  stock: [{ id: 'roll', kind: 'roll', width: 10 }],
};
const layoutAt = (...xs) => ({
  version: 1,
  sheets: [
    {
      stock: 'roll',
      repeat: 1,
      placements: xs.map((x) => ({ part: 'tile', x, y: 0, rotation: 0, mirrored: false })),
    },
  ],
  unplaced: [],
  utilization: 1,
});

const backend = await startBackend();
const { db, settings, billing } = backend;
afterAll(backend.close);
await recordEnds(db);
const shop = await newCustomer(backend, CREDIT_CENTS);
const { id } = await shop.submit({ job: parseJob(document) });
const order = { organizationId: shop.id, jobId: id, document, isCutShort: false };
const heard = (ends) => [{ organizationId: shop.id, ends: new Map(Object.entries(ends)) }];
const problems = async (orders = [order], subscribers = []) =>
  (await audit(db, orders, subscribers)).join('\n');

test('the audit passes a job that ended well, and names each thing that is then spoiled', async () => {
  expect(await problems()).toBe(`Job ${id} is still QUEUED.`);
  const { lease } = await claimRun(db, settings, 'test');
  const found = { utilization: 1, trimmedUtilization: 1, foundAt: Date.now(), usedSeconds: 0.3 };
  await saveBest(db, lease, { ...found, layout: JSON.stringify(layoutAt(0, 10)), isBetterThan: () => true });
  await endRun(db, lease, 0.3, { kind: 'done' });
  expect(await problems([order], heard({ [id]: new Set(['SUCCEEDED']) }))).toBe('');

  expect(await problems([order, { ...order, jobId: 'other' }])).toBe('Job other is lost.');
  expect(await problems([])).toMatch('is one too many');
  expect(await problems([order], heard({}))).toMatch('a subscriber heard nothing');
  expect(await problems([order], heard({ [id]: new Set(['SUCCEEDED', 'FAILED']) }))).toMatch(
    'SUCCEEDED and FAILED',
  );
  expect(await problems([order], heard({ other: new Set(['FAILED']) }))).toMatch('not its own');

  const spoilers = [
    ['has an invalid layout', () => shop.own.layout.updateMany({ data: { document: layoutAt(0, 5) } })],
    ['is SUCCEEDED with 0 layouts', () => shop.own.layout.deleteMany()],
    ['left a run', () => shop.own.jobRun.updateMany({ data: { status: 'RUNNING' } })],
    ['cents, not 999989', () => billing.grant({ organizationId: shop.id, amountCents: 1 })],
    ['should be charged 5', () => shop.own.job.updateMany({ data: { chargeCents: 5 } })],
    ['ended 2 times', () => shop.own.job.updateMany({ data: { status: 'SUCCEEDED' } })],
    ['canceled unasked', () => shop.own.job.updateMany({ data: { status: 'CANCELED' } })],
    [
      /before its third try.*is FAILED and costs 5/s,
      () => shop.own.job.updateMany({ data: { status: 'FAILED' } }),
    ],
  ];
  let before = '';
  for (const [problem, spoil] of spoilers) {
    expect(before).not.toMatch(problem);
    await spoil();
    before = await problems();
    expect(before).toMatch(problem);
  }
});

test('a seed deals the same faults every time, and every kind', () => {
  const deal = (seed) => new Chance(seed).deal([...'abcd'], 12).join('');
  expect(deal('1')).toBe(deal('1'));
  expect(deal('1')).not.toBe(deal('2'));
  expect([...deal('1')].sort().join('')).toBe('aaabbbcccddd');
});
