import { buildLayout, type Job, measureLayout, parseJob } from '@offcut/model';
import { describe, expect, it } from 'vitest';
import { Budget } from '../../run/budget.ts';
import { disc, faultsOf, outline, plate, sheetOf } from '../../testing/jobs.ts';
import { latticeLayouts } from './lattice-layouts.ts';

const PARTS = [
  { id: 'washer', quantity: 60, outline: disc(12) },
  { id: 'gusset', quantity: 150, outline: outline(0, 0, 90, 0, 0, 50) },
  { id: 'lid', quantity: 2, outline: plate(100, 100) },
];
const jobOn = (...stock: object[]): Job =>
  parseJob({ version: 1, parts: PARTS, stock, spacing: 2, margin: 3 });

describe('latticeLayouts', () => {
  it('does no work when no part is frequent', () => {
    const budget = Budget.of({});
    const job = parseJob({
      version: 1,
      parts: PARTS.map((part) => ({ ...part, quantity: 3 })),
      stock: [sheetOf(500, 300)],
    });
    expect(latticeLayouts(job, budget)).toBeUndefined();
    expect(budget.stepsSpent).toBe(0);
  });

  it.each([
    ['sheets', sheetOf(500, 300)],
    ['a roll', { id: 'roll', kind: 'roll', width: 300 }],
    ['markers', { id: 'roll', kind: 'roll', width: 300, maxLength: 500 }],
  ])('lays the frequent parts on %s, largest first', (_, stock) => {
    const job = jobOn(stock);
    const sheets = latticeLayouts(job, Budget.of({})) ?? [];
    expect(faultsOf(job, sheets)).toEqual([]);
    expect(sheets[0].placements[0].part).toBe('gusset');
    expect(buildLayout(job, sheets).unplaced.map(({ part }) => part)).toEqual(['lid']);
  });

  it('prefers the cheaper stock, and keeps to its quantity', () => {
    const job = jobOn(
      { ...sheetOf(500, 300), cost: 9, quantity: 1 },
      { ...sheetOf(500, 300), id: 'cheap', cost: 1, quantity: 1 },
    );
    const sheets = latticeLayouts(job, Budget.of({})) ?? [];
    expect(faultsOf(job, sheets)).toEqual([]);
    expect(sheets[0].stock).toBe('cheap');
    expect(measureLayout(job, buildLayout(job, sheets)).cost).toBe(10);
  });
});
