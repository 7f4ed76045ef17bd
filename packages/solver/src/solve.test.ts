import { compareLayouts, type Layout, measureLayout, parseJob, verifyLayout } from '@offcut/model';
import { describe, expect, it } from 'vitest';
import { Random } from './run/random.ts';
import { solve } from './solve.ts';
import { outline, plate, sheetOf, star } from './testing/jobs.ts';
import { randomJob } from './testing/random-jobs.ts';

function stars(count: number) {
  const random = new Random(3);
  const parts = Array.from({ length: count }, (_, id) => ({
    id: `star ${id}`,
    quantity: 2,
    outline: star(random, 50),
  }));
  return parseJob({ version: 1, parts, stock: [{ id: 'roll', kind: 'roll', width: 200 }], spacing: 1 });
}

describe('random jobs', () => {
  it.each(Array.from({ length: 36 }, (_, seed) => seed))('job %d gives only valid layouts', async (seed) => {
    const job = randomJob(seed);
    const seen: Layout[] = [];
    const { layout, rejected } = await solve(job, {
      steps: 150_000,
      threads: 1,
      seed,
      onLayout: (one) => seen.push(one),
    });
    expect(rejected).toBe(0);
    expect(seen.at(-1)).toBe(layout);
    for (const one of seen) expect(verifyLayout(job, one).faults).toEqual([]);
    if (job.stock.every((stock) => stock.kind !== 'shape' && stock.quantity === undefined)) {
      expect(
        layout.unplaced.filter(({ reason }) => !/larger than every stock|optional/.test(reason)),
      ).toEqual([]);
    }
  });
});

describe('solve', () => {
  it.each([1, 2])('repeats exactly with a seed and a step budget, on %d threads', async (threads) => {
    const run = (seed: number) => solve(stars(8), { steps: 600_000, threads, seed });
    const [first, again, other] = [await run(1), await run(1), await run(2)];
    expect(again.layout).toEqual(first.layout);
    expect(other.layout).not.toEqual(first.layout);
  });

  it('reports a first layout, then better ones', async () => {
    const job = stars(10);
    const seen: Layout[] = [];
    const { layout } = await solve(job, { steps: 3e6, threads: 2, onLayout: (one) => seen.push(one) });
    expect(seen.slice(1).map((one, at) => compareLayouts(job, one, seen[at]))).toEqual(
      seen.slice(1).map(() => -1),
    );
    expect(seen[0].unplaced).toEqual([]);
    expect(layout.utilization).toBeGreaterThan(seen[0].utilization + 0.05);
  });

  it('returns the best so far when it is stopped, even before the first', async () => {
    const job = stars(10);
    const stopper = new AbortController();
    const stopped = await solve(job, {
      seconds: 3600,
      signal: stopper.signal,
      onLayout: () => stopper.abort(),
    });
    const early = await solve(job, { seconds: 3600, signal: AbortSignal.abort() });
    for (const { layout } of [stopped, early]) expect(measureLayout(job, layout).placed).toBe(20);
  });

  it('gives the reason for a part that fits no stock, and nests the rest', async () => {
    const parts = [
      { id: 'door', quantity: 2, outline: plate(50, 120), rotations: [0] },
      { id: 'tab', quantity: 3, outline: outline(0, 0, 30, 0, 0, 20) },
    ];
    const { layout } = await solve(parseJob({ version: 1, parts, stock: [sheetOf(200, 100)] }), {
      steps: 1e4,
    });
    expect(layout.sheets[0].placements).toHaveLength(3);
    expect(layout.unplaced).toEqual([
      { part: 'door', quantity: 2, reason: expect.stringMatching(/larger than every stock.*50 x 120 mm/) },
    ]);
  });

  it('names the strategies when asked for an unknown one', async () => {
    await expect(solve(stars(1), { strategy: 'luck' })).rejects.toThrow(/"luck".*separation/);
  });
});

it.each([
  ['seconds', Number.NaN],
  ['steps', Number.NaN],
  ['threads', 0],
  ['threads', Number.NaN],
])('refuses %s of %d, which no search could keep to', async (name, value) => {
  await expect(solve(stars(1), { [name]: value })).rejects.toThrow(`The option ${name} is ${value}.`);
});
