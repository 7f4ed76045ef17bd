import {
  buildLayout,
  compareLayouts,
  type Job,
  type Layout,
  measureLayout,
  parseJob,
  usedLength,
} from '@offcut/model';
import { describe, expect, it } from 'vitest';
import { Budget } from '../../../run/budget.ts';
import { Random } from '../../../run/random.ts';
import { disc, faultsOf, outline, plate, sheetOf } from '../../../testing/jobs.ts';
import { TUNING } from '../../tuning.ts';
import { Order } from './order.ts';
import { planPatterns } from './plan-patterns.ts';
import { orderOf } from './testing/orders.ts';
import { idleTools } from './testing/tools.ts';
import type { Tools } from './tools.ts';

/** The last plan, having checked that it is valid and that each was better than the one before. */
async function plan(job: Job, budget = Budget.of({ steps: 400_000 }), tools = idleTools): Promise<Layout> {
  const layouts: Layout[] = [];
  for await (const sheets of planPatterns(new Order(job, TUNING.patterns), tools, budget, new Random(1)))
    layouts.push(buildLayout(job, sheets));
  for (const [index, layout] of layouts.slice(1).entries())
    expect(compareLayouts(job, layout, layouts[index])).toBe(-1);
  const last = layouts[layouts.length - 1];
  expect(faultsOf(job, last.sheets)).toEqual([]);
  return last;
}

describe('planPatterns', () => {
  it('cuts exact quantities from few dense patterns, the shortest last', async () => {
    const job = orderOf(100, [sheetOf(1500, 1000)]);
    const { sheets, unplaced, utilization } = await plan(job);
    expect(unplaced).toEqual([]);
    expect(sheets.length).toBeLessThanOrEqual(11);
    expect(utilization).toBeGreaterThan(0.78);
    const lengths = sheets.map((sheet) => usedLength(job, sheet));
    expect(lengths.at(-1)).toBe(Math.min(...lengths));
  });

  it('finds the mix of strips that leaves no waste', async () => {
    const parts = [45, 30, 25].map((length) => ({
      id: `${length}`,
      quantity: 200,
      outline: plate(length, 50),
      rotations: [0],
    }));
    const { sheets } = await plan(parseJob({ version: 1, parts, stock: [sheetOf(100, 100)] }));
    expect(sheets.map(({ repeat }) => repeat)).toEqual([100]);
  });

  it('uses up the cheap stock before the dear', async () => {
    const stock = [
      { ...sheetOf(1500, 1000), cost: 100 },
      { ...sheetOf(1000, 800), id: 'bargain', cost: 20, quantity: 7 },
    ];
    const { sheets, unplaced } = await plan(orderOf(20, stock));
    expect(unplaced).toEqual([]);
    expect(sheets.reduce((count, sheet) => count + (sheet.stock === 'bargain' ? sheet.repeat : 0), 0)).toBe(
      7,
    );
  });

  it('serves the highest priority when stock runs short', async () => {
    const job = orderOf(20, [{ ...sheetOf(1500, 1000), quantity: 5 }], { priority: 1 });
    const layout = await plan(job);
    expect(measureLayout(job, layout).sheets).toBe(5);
    expect(layout.unplaced.map(({ part }) => part)).not.toContain('cap');
  });

  it('leaves out only a part that fits nowhere', async () => {
    const { unplaced } = await plan(orderOf(5, [sheetOf(900, 600)], { outline: disc(400) }));
    expect(unplaced).toMatchObject([{ part: 'cap', quantity: 185 }]);
  });

  it('repeats patterns on shaped stock', async () => {
    const blank = { id: 'blank', kind: 'shape', outline: outline(0, 0, 900, 0, 700, 600, 0, 600) };
    expect((await plan(orderOf(10, [blank]))).unplaced).toEqual([]);
  });

  it('gives a complete plan even when stopped at once', async () => {
    const budget = Budget.of({ seconds: 60 });
    budget.stop();
    expect((await plan(orderOf(10, [sheetOf(1500, 1000)]), budget)).unplaced).toEqual([]);
  });

  it('repeats exactly under a step budget', async () => {
    const job = orderOf(7, [sheetOf(900, 600)]);
    expect(await plan(job)).toEqual(await plan(job));
  });

  it('cuts the patterns that the search tops up', async () => {
    const parts = [
      { id: 'plate', quantity: 100, outline: disc(50) },
      { id: 'plug', quantity: 100, outline: disc(8) },
    ];
    const job = parseJob({ version: 1, parts, stock: [sheetOf(100, 100)] });
    const inCorner = { part: 'plug', x: 8, y: 8, rotation: 0, mirrored: false };
    const tools: Tools = {
      ...idleTools,
      topUp: async (sheet) =>
        sheet.placements.map(({ part }) => part).join() === 'plate'
          ? { ...sheet, placements: [...sheet.placements, inCorner] }
          : sheet,
    };
    expect((await plan(job, Budget.of({ steps: 1e6 }), tools)).sheets.map(({ repeat }) => repeat)).toEqual([
      100,
    ]);
  });
});
