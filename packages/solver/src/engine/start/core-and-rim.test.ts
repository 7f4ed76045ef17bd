import { buildLayout, parseJob, usedLength, verifyLayout } from '@offcut/model';
import { expect, it } from 'vitest';
import { latticeLayouts } from '../../packers/lattice/lattice-layouts.ts';
import { finishedSheets } from '../../problem/plan.ts';
import { Budget } from '../../run/budget.ts';
import { Random } from '../../run/random.ts';
import { outline } from '../../testing/jobs.ts';
import { contextOf } from '../kernel/testing/context.ts';
import { coreAndRim, takeCrop } from './core-and-rim.ts';

it('beats the plain lattice on a roll that it does not fit, and keeps its crops as starts', () => {
  const kite = outline(0, 0, 30, 6, 52, 0, 40, 22, 44, 41, 22, 30, 3, 36, 11, 19);
  const parts = [{ id: 'kite', quantity: 50, outline: kite, rotations: 'free' }];
  const job = parseJob({ version: 1, parts, stock: [{ id: 'roll', kind: 'roll', width: 193 }] });
  const plain = usedLength(job, latticeLayouts(job, Budget.of({ steps: 3e5 }))[0]);
  const budget = Budget.of({ steps: 2e6 });
  const context = { ...contextOf(job, new Random(1)), spend: (steps: number) => budget.spend(steps) };
  const best = { plan: [], reach: plain };
  for (const task = coreAndRim(context, best); !budget.exhausted; ) task.next();
  expect(best.reach).toBeLessThan(0.99 * plain);
  const layout = buildLayout(job, finishedSheets(job, best.plan));
  expect([verifyLayout(job, layout).faults, layout.unplaced]).toEqual([[], []]);
  expect(takeCrop(context)).toBe(best.plan);
  expect(usedLength(job, takeCrop(context)[0])).toBeGreaterThan(best.reach);
});
