import { expect, test } from 'vitest';
import { compareLayouts } from './compare.ts';
import type { Job } from './job.ts';
import type { Sheet } from './layout.ts';
import { buildLayout } from './measure.ts';
import { at, jobWith, PLATE, ROLL, rectangle, SQUARE, sheet } from './testing/samples.ts';

const BIG = { id: 'big', quantity: 1, outline: rectangle(40, 40) };
const squares = (stock: string, ...xs: number[]): Sheet =>
  sheet(
    stock,
    xs.map((x) => at('square', x, 0)),
  );

function expectBetter(job: Job, better: Sheet[], worse: Sheet[]): void {
  const [a, b] = [buildLayout(job, better), buildLayout(job, worse)];
  expect([compareLayouts(job, a, b), compareLayouts(job, b, a), compareLayouts(job, a, a)]).toEqual([
    -1, 1, 0,
  ]);
}

test('placing every part comes before saving stock', () => {
  expectBetter(jobWith(), [squares('plate', 0), squares('plate', 0)], [squares('plate', 0)]);
});

test('priority comes before area, and area before count', () => {
  const [small, big] = [[squares('plate', 0, 10)], [sheet('plate', [at('big', 0, 0)])]];
  expectBetter(jobWith({ parts: [SQUARE, BIG] }), big, small);
  expectBetter(jobWith({ parts: [{ ...SQUARE, priority: 1 }, BIG] }), small, big);
});

test('cost comes before the length of the last sheet', () => {
  const job = jobWith({
    stock: [
      { ...PLATE, cost: 5 },
      { ...PLATE, id: 'scrap', cost: 2 },
    ],
  });
  expectBetter(job, [squares('scrap', 0), squares('scrap', 90)], [squares('plate', 0, 10)]);
  expectBetter(job, [squares('scrap', 90), squares('scrap', 0)], [squares('scrap', 0), squares('scrap', 90)]);
});

test("a hide's used length runs from its own left edge", () => {
  const hide = (id: string, x: number): object => ({ id, kind: 'shape', outline: rectangle(99, 99, x, 0) });
  const job = jobWith({ stock: [hide('near', 0), hide('far', 500)] });
  expectBetter(job, [squares('far', 500, 510)], [squares('near', 0, 30)]);
});

test('fillers count only where they cost no stock, to within the tolerance', () => {
  const job = jobWith({ parts: [SQUARE, { ...SQUARE, id: 'shim', filler: true }], stock: [ROLL] });
  const bare = squares('roll', 0, 10);
  const withShim = (x: number): Sheet[] => [sheet('roll', [...bare.placements, at('shim', x, 50)])];
  expectBetter(job, withShim(10.00005), [bare]);
  expectBetter(job, [bare], withShim(10.1));
});

test('fewer patterns settle a tie', () => {
  expectBetter(
    jobWith(),
    [{ ...squares('plate', 0), repeat: 2 }],
    [squares('plate', 0), squares('plate', 0)],
  );
});

test('a fill job uses up limited stock, but takes no more of unlimited stock', () => {
  const [one, two] = [[squares('plate', 0, 10, 20)], [squares('plate', 0, 10, 20), squares('plate', 0)]];
  expectBetter(jobWith({ fill: true }), one, [squares('plate', 0, 10)]);
  expectBetter(jobWith({ fill: true }), one, two);
  expectBetter(jobWith({ fill: true, stock: [{ ...PLATE, quantity: 2 }] }), two, one);
});

test('a fill job uses the whole of a marker', () => {
  const job = jobWith({ fill: true, stock: [{ ...ROLL, maxLength: 50 }] });
  expectBetter(job, [squares('roll', 0, 10, 20)], [squares('roll', 0, 10)]);
});
