import { type Point, poser, signedArea } from '@offcut/geometry';
import { buildLayout, parseJob } from '@offcut/model';
import { describe, expect, it } from 'vitest';
import { Budget } from '../../run/budget.ts';
import { Random } from '../../run/random.ts';
import { solve } from '../../solve.ts';
import { faultsOf, outline, plate, sheetOf } from '../../testing/jobs.ts';
import { jigsawFrame, packJigsaw } from './jigsaw.ts';

/** A polygon cut between two of its edges: along a line, or with a bend if it is the last cut. */
function cutInTwo(polygon: Point[], random: Random, bent: boolean): Point[][] {
  const first = random.below(polygon.length - 1);
  const second = first + 1 + random.below(polygon.length - 1 - first);
  const [a, b] = [first, second].map((edge): Point => {
    const [from, to, share] = [polygon[edge], polygon[(edge + 1) % polygon.length], random.between(0.3, 0.7)];
    return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
  });
  const corner = polygon[first + 1];
  const bend: Point[] = bent
    ? [[0.4 * (a[0] + b[0]) + 0.2 * corner[0], 0.4 * (a[1] + b[1]) + 0.2 * corner[1]]]
    : [];
  return [
    [a, ...polygon.slice(first + 1, second + 1), b, ...bend],
    [b, ...polygon.slice(second + 1), ...polygon.slice(0, first + 1), a, ...bend],
  ];
}

/** So many sheets of 900 by 600, each cut in eight, with every piece turned as the rules allow. */
function jigsaw(
  seed: number,
  sheets: number,
  rules: { rotations?: 'free'; mirror?: boolean },
  stock = sheetOf(900, 600),
) {
  const random = new Random(seed);
  const pieces = Array.from({ length: sheets }).flatMap(() => {
    const convex = [plate(900, 600)];
    while (convex.length < 6) {
      convex.sort((a, b) => signedArea(a) - signedArea(b));
      convex.push(...cutInTwo(convex.pop(), random, false));
    }
    return convex.flatMap((piece, at) => (at < 2 ? cutInTwo(piece, random, true) : [piece]));
  });
  random.shuffle(pieces);
  const parts = pieces.map((piece, id) => {
    const rotation = rules.rotations ? random.between(0, 360) : 90 * random.below(4);
    const mirrored = rules.mirror === true && random.next() < 0.5;
    return {
      id: `${id}`,
      quantity: 1,
      outline: piece.map(poser({ x: 7, y: -30, rotation, mirrored })),
      ...rules,
    };
  });
  return parseJob({ version: 1, parts, stock: [stock] });
}

describe('packJigsaw', () => {
  it.each([
    ['quarter turns', 5, {}],
    ['mirrored pieces', 3, { mirror: true }],
    ['any angle', 2, { rotations: 'free' as const }],
  ])('puts sheets together again, with %s', (_, count, rules) => {
    for (const seed of [1, 2, 3]) {
      const job = jigsaw(seed, count, rules);
      const sheets = packJigsaw(job, Budget.of({ steps: 3e6 }), new Random(1));
      expect([faultsOf(job, sheets), buildLayout(job, sheets).unplaced, sheets.length]).toEqual([
        [],
        [],
        count,
      ]);
    }
  });

  it('finds the length of a roll from the area', () => {
    const job = jigsaw(4, 1, {}, { id: 'roll', kind: 'roll', width: 600 });
    expect(
      buildLayout(job, packJigsaw(job, Budget.of({ steps: 1e6 }), new Random(1))).utilization,
    ).toBeCloseTo(1, 6);
  });

  it('ends at once where the area is right and the shapes are not', () => {
    const parts = [{ id: 'slanted', quantity: 2, outline: outline(0, 0, 50, 0, 60, 100, 10, 100) }];
    const budget = Budget.of({ steps: 1e6 });
    expect(
      packJigsaw(parseJob({ version: 1, parts, stock: [sheetOf(100, 100)] }), budget, new Random(1)),
    ).toEqual([]);
    expect(budget.stepsSpent).toBeLessThan(1000);
  });

  it('does not take a job with waste or spacing for one', () => {
    const job = jigsaw(1, 2, {});
    expect(
      [job, { ...job, spacing: 1 }, { ...job, parts: job.parts.slice(1) }].map(
        (one) => jigsawFrame(one) !== undefined,
      ),
    ).toEqual([true, false, false]);
  });
});

it('is used by solve, which then stops and says that the layout is the best there is', async () => {
  const { layout, optimal, steps } = await solve(jigsaw(5, 4, {}), { steps: 1e8, threads: 2 });
  expect([layout.sheets.length, optimal]).toEqual([4, true]);
  expect(steps).toBeLessThan(1e7);
});
