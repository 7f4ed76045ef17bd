// What should hold of any good nester. A search is a matter of luck, so each holds within `TOLERANCE` of the material.
import { type Job, netArea, trimmedUtilization } from '@offcut/model';
import { describe, expect, it } from 'vitest';
import { solve } from '../solve.ts';
import { plate, sheetOf } from '../testing/jobs.ts';
import { shopOrder, shopParts } from '../testing/shop-orders.ts';

const TOLERANCE = 0.025;
const STEPS = 1.5e6;
const ROLL = { id: 'roll', kind: 'roll', width: 625 };

/** The area of stock used, without the unused end of the last sheet. Shaped stock is measured as `like`. */
async function material(job: Job, steps = STEPS, like = job): Promise<number> {
  const { layout, rejected } = await solve(job, { steps, threads: 2 });
  expect([rejected, layout.unplaced]).toEqual([0, []]);
  const area = job.parts.reduce((sum, part) => sum + part.quantity * netArea(part), 0);
  return area / trimmedUtilization(like, layout);
}

describe('one more part saves no material', () => {
  // These lie on the edges of what is repeated, planned as patterns and searched in pieces.
  it.each([
    [1, 40, 10, sheetOf(1250, 625)],
    [2, 12, 8, sheetOf(600, 400)],
    [3, 119, 1, sheetOf(1250, 625)],
    [4, 40, 10, ROLL],
  ])('seed %d, with %d kinds by %d', async (seed, kinds, quantity, stock) => {
    const parts = shopParts(seed, kinds, quantity);
    const more = [...parts, { id: 'one more', quantity: 1, outline: plate(30, 30) }];
    const ratio = (await material(shopOrder(more, stock))) / (await material(shopOrder(parts, stock)));
    expect(Math.abs(ratio - 1)).toBeLessThan(TOLERANCE);
  });
});

describe('a larger order is no looser', () => {
  it.each([
    [5, 10, sheetOf(1250, 625)],
    [6, 137, sheetOf(1250, 625)],
    [7, 10, ROLL],
  ])('seed %d, %d times', async (seed, times, stock) => {
    const once = await material(shopOrder(shopParts(seed, 80), stock));
    expect((await material(shopOrder(shopParts(seed, 80, times), stock), 2 * STEPS)) / times).toBeLessThan(
      once * (1 + TOLERANCE),
    );
  });

  it.each([sheetOf(1250, 625), ROLL])('with ten times the kinds, on a $kind', async (stock) => {
    const density = async (kinds: number) => {
      const job = shopOrder(shopParts(8, kinds), stock);
      return job.parts.reduce((sum, part) => sum + netArea(part), 0) / (await material(job));
    };
    expect(await density(800)).toBeGreaterThan((await density(80)) * (1 - TOLERANCE));
  });
});

it.each([
  [9, 70, 1],
  [10, 400, 1],
  [11, 50, 10],
])(
  'a sheet given as a shape does as well as the sheet: seed %d, with %d kinds by %d',
  async (seed, kinds, quantity) => {
    const parts = shopParts(seed, kinds, quantity);
    const onSheets = shopOrder(parts);
    const onShapes = shopOrder(parts, { id: 'sheet', kind: 'shape', outline: plate(1250, 625) });
    expect(await material(onShapes, STEPS, onSheets)).toBeLessThan(
      (await material(onSheets)) * (1 + TOLERANCE),
    );
  },
);

it.each([
  [12, 50, ROLL],
  [13, 400, sheetOf(1250, 625)],
])('more freedom is no worse: seed %d, with %d kinds', async (seed, kinds, stock) => {
  let least = Infinity;
  for (const rules of [{ rotations: [0] }, {}, { mirror: true }, { mirror: true, rotations: 'free' }]) {
    const used = await material(
      shopOrder(
        shopParts(seed, kinds).map((part) => ({ ...part, ...rules })),
        stock,
      ),
    );
    expect(used, JSON.stringify(rules)).toBeLessThan(least * (1 + TOLERANCE));
    least = Math.min(least, used);
  }
});

it.each([
  [14, 30, 1, ROLL],
  [15, 400, 1, ROLL],
  [16, 400, 1, sheetOf(1250, 625)],
  [17, 40, 10, sheetOf(1250, 625)],
])('more steps are better: seed %d, with %d kinds by %d', async (seed, kinds, quantity, stock) => {
  const job = shopOrder(shopParts(seed, kinds, quantity), stock);
  const [none, few, many] = [
    await material(job, 0),
    await material(job, STEPS / 3),
    await material(job, 3 * STEPS),
  ];
  expect(few).toBeLessThan(none);
  expect(many).toBeLessThan(few);
});
