import { type Job, measureLayout, parseJob, placedCounts, trimmedUtilization } from '@offcut/model';
import { describe, expect, it } from 'vitest';
import { Random } from '../run/random.ts';
import { type SolveOptions, solveWith } from '../solve.ts';
import { disc, outline, plate, sheetOf, star } from '../testing/jobs.ts';
import { gear, shopOrder, shopParts } from '../testing/shop-orders.ts';
import { orderOf } from './divide/patterns/testing/orders.ts';

async function nest(job: Job, options: SolveOptions = {}) {
  const events = [];
  const solution = await solveWith({ trace: (event) => events.push(event) }, job, {
    steps: 1.5e6,
    threads: 2,
    ...options,
  });
  expect(solution.rejected).toBe(0);
  const named = (kind, name) => events.filter((event) => event.kind === kind && event.name === name);
  return {
    ...solution,
    ...measureLayout(job, solution.layout),
    ran: (name) => named('phase', name).length > 0,
    winners: (name) =>
      new Set(
        named('work', name)
          .filter(({ wins }) => wins > 0)
          .map(({ island }) => island),
      ).size,
  };
}

const ROLL = { id: 'roll', kind: 'roll', width: 625 };

describe('a plan that is too large to search whole', () => {
  it.each([
    ['cram', sheetOf(1250, 625)],
    ['window', ROLL],
    ['cram', { ...ROLL, maxLength: 1250 }],
  ])('gains by %s on both threads, and repeats exactly', async (move, stock) => {
    const job = shopOrder(shopParts(1, 450), stock);
    const { layout, winners, unplaced } = await nest(job);
    expect([winners(move), unplaced]).toEqual([2, 0]);
    expect((await nest(job)).layout).toEqual(layout);
  });

  it.each([ROLL, sheetOf(1250, 625)])('keeps its pins on a $kind', async (stock) => {
    const plain = shopOrder(
      [...shopParts(2, 450), { id: 'pin', quantity: 1, outline: plate(80, 80) }],
      stock,
    );
    const pin = { part: 'pin', x: 900, y: 300, rotation: 0, mirrored: false };
    const { layout, unplaced } = await nest({
      ...plain,
      pinned: [{ stock: plain.stock[0].id, placements: [pin] }],
    });
    expect(layout.sheets[0].placements).toContainEqual(pin);
    expect(unplaced).toBe(0);
  });

  it('goes on from an earlier layout', async () => {
    const job = shopOrder(shopParts(3, 450), ROLL);
    const first = await nest(job);
    expect((await nest(job, { start: first.layout })).length).toBeLessThan(first.length);
  });

  it('crams more onto stock that runs short, and never at the price of a higher priority', async () => {
    const stock = { ...sheetOf(1250, 625), quantity: 4 };
    const even = await nest(shopOrder(shopParts(4, 450), stock));
    expect([even.sheets, even.winners('cram')]).toEqual([4, 2]);
    const ranked = shopParts(4, 450).map((part, at) => ({ ...part, priority: at < 100 ? 1 : 0 }));
    const { layout } = await nest(shopOrder(ranked, stock));
    expect(ranked.slice(0, 100).filter(({ id }) => !placedCounts(layout.sheets).has(id))).toEqual([]);
  });
});

describe('an order with many copies', () => {
  it('is cut from few patterns, tightly', async () => {
    const job = shopOrder(shopParts(5, 100, 10));
    const { layout, patterns, sheets, unplaced } = await nest(job);
    expect(unplaced).toBe(0);
    expect(patterns).toBeLessThan(sheets / 2);
    expect(trimmedUtilization(job, layout)).toBeGreaterThan(0.7);
  });

  it('has every planner compete', async () => {
    const { ran, patterns, unplaced } = await nest(orderOf(20, [sheetOf(1500, 1000)]));
    expect([['repeats', 'patterns', 'whole'].every(ran), unplaced]).toEqual([true, 0]);
    expect(patterns).toBeLessThanOrEqual(11);
  });

  it('keeps to the stock that there is, and leaves out only what fits none', async () => {
    const stock = [
      { ...sheetOf(1250, 625), quantity: 7, cost: 1 },
      { ...sheetOf(900, 600), id: 'dear', cost: 5 },
    ];
    const parts = [...shopParts(6, 60, 12), { id: 'giant', quantity: 5000, outline: disc(700) }];
    const { layout } = await nest(parseJob({ version: 1, parts, stock, spacing: 3 }));
    expect(layout.unplaced).toMatchObject([{ part: 'giant', quantity: 5000 }]);
    expect(layout.sheets.reduce((sum, { stock, repeat }) => sum + (stock === 'sheet' ? repeat : 0), 0)).toBe(
      7,
    );
  });
});

describe('with no budget at all', () => {
  const angles = Array.from({ length: 36_000 }, (_, at) => at / 100);
  const random = new Random(1);
  it.each([
    ['a million copies', shopOrder(shopParts(7, 20, 50_000))],
    [
      'thousands of copies on shaped stock',
      shopOrder(shopParts(7, 30, 170), {
        id: 'plate',
        kind: 'shape',
        quantity: 200,
        outline: outline(0, 0, 2500, 0, 2300, 1200, 0, 1200),
      }),
    ],
    ['a thousand kinds', shopOrder(shopParts(7, 1000))],
    [
      'outlines of 2,000 edges',
      shopOrder(
        Array.from({ length: 30 }, (_, at) => ({
          id: `${at}`,
          quantity: 1,
          outline: gear(50 + at, 500),
          rotations: 'free',
        })),
      ),
    ],
    [
      '36,000 listed angles',
      shopOrder(
        Array.from({ length: 9 }, (_, at) => ({
          id: `${at}`,
          quantity: 2,
          outline: star(random, 90),
          rotations: angles,
        })),
      ),
    ],
  ])('%s are all placed, in few steps', async (_, job) => {
    const { unplaced, steps } = await nest(job, { steps: 0 });
    expect(unplaced).toBe(0);
    expect(steps).toBeLessThan(6e5);
  });

  it('a sheet is filled with tens of thousands of specks', async () => {
    const parts = [{ id: 'speck', quantity: 1, outline: outline(0, 0, 1, 0, 0, 1) }];
    const job = parseJob({ version: 1, parts, stock: [{ ...sheetOf(150, 120), quantity: 1 }], fill: true });
    const { placed, steps } = await nest(job, { steps: 0 });
    expect(placed).toBeGreaterThan(20_000);
    expect(steps).toBeLessThan(2e6);
  });
});

it('finds the one angle of a long list at which a bar fits, and keeps a pin at another', async () => {
  const rotations = Array.from({ length: 3600 }, (_, at) => at / 10);
  const parts = [
    { id: 'bar', quantity: 1, outline: plate(137.3, 4), rotations },
    { id: 'chip', quantity: 9, outline: plate(20, 9), rotations },
  ];
  const pinned = [
    { stock: 'sheet', placements: [{ part: 'chip', x: 60, y: 5, rotation: 13.7, mirrored: false }] },
  ];
  const { unplaced } = await nest(parseJob({ version: 1, parts, stock: [sheetOf(100, 100)], pinned }), {
    steps: 2e5,
  });
  expect(unplaced).toBe(0);
});

it('nests many copies at 36,000 listed angles as tightly as at four', async () => {
  const density = async (count: number) => {
    const rotations = Array.from({ length: count }, (_, at) => (360 * at) / count);
    const parts = [
      { id: 'hook', quantity: 24, outline: outline(0, 0, 60, 0, 60, 15, 20, 20, 10, 50), rotations },
    ];
    const job = parseJob({ version: 1, parts, stock: [{ ...ROLL, width: 200 }] });
    return (await nest(job)).utilization;
  };
  expect(await density(36_000)).toBeGreaterThan((await density(4)) - 0.05);
});

it('sets discs in rings when both have 36,000 listed angles', async () => {
  const rotations = Array.from({ length: 36_000 }, (_, at) => at / 100);
  const parts = [
    { id: 'ring', quantity: 2, outline: disc(50), holes: [disc(30)], rotations },
    { id: 'plug', quantity: 2, outline: disc(28), rotations },
  ];
  const job = parseJob({ version: 1, parts, stock: [sheetOf(204, 101)], spacing: 2 });
  expect(await nest(job, { steps: 0 })).toMatchObject({ sheets: 1, unplaced: 0 });
});

it('rounds the corners of a wide spacing, so that two parts share a sheet across its diagonal', async () => {
  // Side by side they need 110 by 10, and one above the other 30 by 70. Corner to corner, 50 is 39 by 31.3.
  const parts = [
    { id: 'tab', quantity: 6, outline: outline(0, 0, 30, 0, 30, 10, 15, 9, 0, 10), rotations: [0] },
  ];
  const job = parseJob({ version: 1, parts, stock: [sheetOf(99, 51.5)], spacing: 50 });
  expect((await nest(job, { steps: 3e5 })).sheets).toBe(3);
});

describe('a proof that the layout is the best there is', () => {
  const tiles = (quantity: number) => [{ id: 'tile', quantity, outline: plate(24, 24) }];
  const bar = { id: 'bar', quantity: 1, outline: plate(200, 10), rotations: [0] };
  it.each([
    [
      'by area',
      {
        parts: [{ id: 'half', quantity: 4, outline: outline(0, 0, 50, 0, 0, 40) }],
        stock: [{ ...ROLL, width: 40 }],
      },
    ],
    ['by area, on many sheets', { parts: tiles(16_000), stock: [sheetOf(96, 96)] }],
    ['by the sizes of rectangles', { parts: tiles(40), stock: [sheetOf(110, 110)] }],
    ['by the longest part', { parts: [bar, { id: 'disc', quantity: 3, outline: disc(9) }], stock: [ROLL] }],
  ])('%s stops the search', async (_, document) => {
    const { optimal, steps } = await nest(parseJob({ version: 1, ...document }), { steps: 1e8 });
    expect(optimal).toBe(true);
    expect(steps).toBeLessThan(3e7);
  });

  it.each([
    ['discs', { parts: [{ id: 'disc', quantity: 9, outline: disc(9) }], stock: [{ ...ROLL, width: 50 }] }],
    ['squares that can pass corner to corner', { parts: tiles(2), stock: [sheetOf(64, 64)], spacing: 20 }],
    ['a bar that may tilt', { parts: [{ ...bar, tilt: 30 }], stock: [{ ...ROLL, width: 60 }] }],
    [
      'rectangles that may turn freely',
      { parts: [{ ...bar, rotations: 'free' }], stock: [{ ...ROLL, width: 60 }] },
    ],
  ])('is not claimed for %s', async (_, document) => {
    expect((await nest(parseJob({ version: 1, ...document }), { steps: 2e5 })).optimal).toBe(false);
  });
});
