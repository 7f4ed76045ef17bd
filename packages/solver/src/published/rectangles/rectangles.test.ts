import { buildLayout, measureLayout, type Part, parseJob } from '@offcut/model';
import { describe, expect, it } from 'vitest';
import { Budget } from '../../run/budget.ts';
import { Random } from '../../run/random.ts';
import { faultsOf, outline, plate, sheetOf } from '../../testing/jobs.ts';
import { Placer } from '../placement/index.ts';
import { clustersFrom } from './clusters.ts';
import { cheapestCover } from './cover.ts';
import { posesOf } from './poses.ts';
import { chooseRectangles, chooseStrips, RECTANGLE_INDEX } from './programs.ts';
import { circumscribe } from './rectangle.ts';
import rectangles from './rectangles.ts';
import { indices, shortlist } from './shortlist.ts';

const TRIANGLE = outline(0, 0, 40, 0, 0, 30);
const budget = () => Budget.of({ steps: 1e7 });

function setUp(parts: object[], stock: object = sheetOf(200, 100)) {
  const job = parseJob({
    version: 1,
    parts: parts.map((part, at) => ({ id: `${at}`, quantity: 1, ...part })),
    stock: [stock],
  });
  const placer = new Placer(job, budget());
  const alone = job.parts.map((part) => circumscribe(placer, [{ shape: placer.shape(part, 0), x: 0, y: 0 }]));
  const clustering = {
    placer,
    random: new Random(1),
    demand: new Map(job.parts.map((part) => [part, part.quantity])),
    poses: (part: Part) => posesOf(placer, part),
    depth: 3,
  };
  const clusters = () =>
    clustersFrom(placer.shape(job.parts[0], 0), placer.catalog.room(job.stock[0].id), clustering);
  return { job, placer, alone, clusters, demand: clustering.demand };
}

it.each([
  ['a square', 1, { outline: plate(10, 10), mirror: true }],
  ['a rectangle', 2, { outline: plate(20, 10), mirror: true }],
  ['an even L', 4, { outline: outline(0, 0, 20, 0, 20, 10, 10, 10, 10, 20, 0, 20), mirror: true }],
  ['an uneven triangle', 8, { outline: TRIANGLE, mirror: true }],
  ['one that may not be mirrored', 4, { outline: TRIANGLE }],
  ['one that turns freely', 8, { outline: TRIANGLE, mirror: true, rotations: 'free' }],
  [
    'one with ten listed angles',
    8,
    { outline: TRIANGLE, rotations: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90] },
  ],
  ['one with a grain', 2, { outline: TRIANGLE, rotations: [0, 180] }],
])('%s has %d distinct poses', (_, count, part) => {
  const { job, placer } = setUp([part]);
  expect(posesOf(placer, job.parts[0])).toHaveLength(count);
});

describe('clustering', () => {
  it('joins two triangles, and stops since no error is left', () => {
    const { alone, clusters } = setUp([{ outline: TRIANGLE, quantity: 9 }]);
    expect(alone[0].error).toBeCloseTo(0.5);
    const found = clusters();
    expect(found).toMatchObject([{ area: expect.closeTo(1200), error: expect.closeTo(0) }]);
    expect(found[0].lies.map(({ spots }) => spots.length)).toEqual([2, 2]);
  });

  it('takes no more copies than are wanted, and keeps nothing that fits no better', () => {
    expect(setUp([{ outline: TRIANGLE, quantity: 1 }]).clusters()).toEqual([]);
    const diamond = outline(10, 0, 20, 10, 10, 20, 0, 10);
    expect(setUp([{ outline: diamond, quantity: 2 }]).clusters()).toEqual([]);
  });
});

describe('the index', () => {
  const demand = new Map([
    ['a', 4],
    ['b', 2],
  ]);
  const candidate = (error: number, holds: object) => ({ error, holds: new Map(Object.entries(holds)) });
  const all = [candidate(0.19, { a: 2, b: 1 }), candidate(0.09, { a: 2 }), candidate(0.39, { b: 1 })];

  it('is 0.7 for the fit and 0.3 for the proportion', () => {
    const expected = [0.7 / 2 + 0.3 * (1 - 5 / 20), 0.7 + 0.3 * (1 - 8 / 20), 0.7 / 4 + 0.3 * (1 - 17 / 20)];
    expect(indices(all, demand, RECTANGLE_INDEX)).toEqual(expected.map((value) => expect.closeTo(value)));
  });

  it('lists the first few, and then the best holder of a part that they lack', () => {
    expect(shortlist(all, demand, RECTANGLE_INDEX, 1)).toEqual([all[1], all[0]]);
  });
});

describe('the programs', () => {
  it('hold five triangles in three rectangles, two of them pairs', async () => {
    const { alone, clusters, demand } = setUp([{ outline: TRIANGLE, quantity: 5 }]);
    const [pair] = clusters();
    const chosen = await chooseRectangles([pair], new Map([[alone[0], 5]]), demand, 10, budget());
    expect([...chosen.values()].reduce((sum, times) => sum + times)).toBe(3);
    expect(chosen.get(pair)).toBeGreaterThanOrEqual(2);
  });

  it('improve on the choice that they start from, within the supply', async () => {
    const [dear, cheap] = [3, 2].map((price) => ({ price, holds: new Map([['a', 1]]) }));
    const cover = {
      candidates: [cheap],
      demand: new Map([['a', 5]]),
      start: new Map([[dear, 5]]),
      cost: ({ price }: typeof dear) => price,
      limits: [{ supply: 35, taken: (one: typeof dear) => (one === cheap ? 10 : 0) }],
    };
    const chosen = await cheapestCover(cover, budget());
    expect([chosen.get(cheap), chosen.get(dear)]).toEqual([3, 2]);
  });

  it('run lanes of 60 and 40 side by side on a width of 100', async () => {
    const { alone } = setUp(
      [plate(30, 60), plate(20, 40)].map((ring) => ({ outline: ring, rotations: [0] })),
    );
    const demand = new Map(alone.map((rectangle, at) => [rectangle, [4, 6][at]]));
    const web = { stock: 'roll', length: Infinity, width: 100, supply: Infinity, costPerLength: 1 };
    const forming = { budget: budget(), random: new Random(1), tolerance: 1e-6, draws: 6 };
    const chosen = [...(await chooseStrips(demand, [web], 50, forming))];
    expect(chosen.reduce((sum, [{ length }, times]) => sum + times * length, 0)).toBe(120);
    for (const [{ lanes }] of chosen) expect(lanes.map(({ lie }) => lie.width).sort()).toEqual([40, 60]);
  });
});

it('fills a sheet with triangles, where their boxes would need two', async () => {
  const { job } = setUp([{ outline: TRIANGLE, quantity: 12 }], sheetOf(120, 60));
  const run = {
    budget: Budget.of({ steps: 100_000 }),
    random: new Random(1),
    options: { depth: 3, shortlist: 50 },
  };
  const counts: number[] = [];
  for await (const sheets of rectangles.search(job, run)) {
    expect(faultsOf(job, sheets)).toEqual([]);
    counts.push(measureLayout(job, buildLayout(job, sheets)).sheets);
  }
  expect(counts[0]).toBeGreaterThan(1);
  expect(counts.at(-1)).toBe(1);
});
