import { type Job, type Placement, usedLength } from '@offcut/model';
import { describe, expect, it } from 'vitest';
import { Budget } from '../../run/budget.ts';
import { Random } from '../../run/random.ts';
import { disc, faultsOf, onePart, outline, plate, sheetOf, star } from '../../testing/jobs.ts';
import { effort } from './effort.ts';
import { PartLattices } from './part-lattices.ts';

/** Fills the job's stock with its part, and checks the result. */
function fill(job: Job, budget = Budget.of({})): Placement[] {
  const [[part], [stock]] = [job.parts, job.stock];
  const work = effort(budget, 1, 150_000);
  const { placements } = new PartLattices(job, part, work.portion(0.5)).block(stock, part.quantity, work);
  expect(faultsOf(job, placements.length > 0 ? [{ stock: stock.id, repeat: 1, placements }] : [])).toEqual(
    [],
  );
  return placements;
}

interface Known {
  readonly part: object;
  readonly quantity: number;
  readonly size: [number, number];
}

/** Cases built from a known layout, on a sheet with no slack, with rows along either axis. */
function expectKnownLayouts(seed: number, build: (random: Random, spacing: number) => Known): void {
  const random = new Random(seed);
  for (let trial = 0; trial < 16; trial++) {
    const [spacing, margin] = [random.pick([0, 0, 0.2, 3, 7]), random.pick([0, 6.5])];
    const { part, quantity, size } = build(random, spacing);
    const stock = sheetOf(size[0] + 2 * margin, size[1] + 2 * margin);
    const job = onePart({ ...part, quantity }, stock, { spacing, margin });
    expect(fill(job), JSON.stringify(job)).toHaveLength(quantity);
  }
}

describe('a block of one part', () => {
  it('fills exact grids of rectangles', () => {
    expectKnownLayouts(1, (random, spacing) => {
      const [length, width] = [random.between(20, 300), random.between(20, 300)];
      const [columns, rows] = [1 + random.below(12), 1 + random.below(12)];
      return {
        part: { outline: random.pick([plate(length, width), plate(width, length)]) },
        quantity: columns * rows,
        size: [columns * (length + spacing) - spacing, rows * (width + spacing) - spacing],
      };
    });
  });

  it('fills exact hexagonal grids of discs', () => {
    expectKnownLayouts(2, (random, spacing) => {
      const [diameter, columns, rows] = [random.between(10, 150), 2 + random.below(14), 2 + random.below(14)];
      const pitch = diameter + spacing;
      const equalRows = random.next() < 0.5;
      const along = diameter + (columns - (equalRows ? 0.5 : 1)) * pitch;
      const across = diameter + ((rows - 1) * pitch * Math.sqrt(3)) / 2;
      return {
        part: { outline: disc(diameter / 2), rotations: random.pick([[0], 'free', [0, 90, 180, 270]]) },
        quantity: columns * rows - (equalRows ? 0 : Math.floor(rows / 2)),
        size: random.next() < 0.5 ? [along, across] : [across, along],
      };
    });
  });

  it('fills exact grids of triangles head to tail, whichever way the pair is parted', () => {
    expectKnownLayouts(3, (random, spacing) => {
      const [a, b] = [random.between(30, 200), random.between(30, 200)];
      const [columns, rows] = [1 + random.below(10), 1 + random.below(10)];
      const share = random.pick([0, 1, b ** 2 / (a ** 2 + b ** 2)]);
      const parted = spacing * Math.hypot(a, b);
      return {
        part: { outline: outline(0, 0, a, 0, 0, b), rotations: [0, 180] },
        quantity: 2 * columns * rows,
        size: [
          columns * (a + (share * parted) / b + spacing) - spacing,
          rows * (b + ((1 - share) * parted) / a + spacing) - spacing,
        ],
      };
    });
  });

  it('counts the half pair at the end of each row', () => {
    const job = onePart(
      { outline: outline(0, 0, 60, 0, 30, 40), rotations: [0, 180], quantity: 99 },
      sheetOf(300, 120),
    );
    expect(fill(job)).toHaveLength(27);
  });

  it('pairs mirror images only where the part allows it', () => {
    const part = { outline: outline(0, 0, 100, 0, 0, 50), rotations: [0], quantity: 200 };
    const plain = fill(onePart(part, sheetOf(1000, 500)));
    expect(fill(onePart({ ...part, mirror: true }, sheetOf(1000, 500))).length).toBeGreaterThan(plain.length);
  });

  it('turns a free part square to the sheet', () => {
    const slanted = outline(0, 0, 80, 60, 50, 100, -30, 40);
    expect(
      fill(onePart({ outline: slanted, rotations: 'free', quantity: 99 }, sheetOf(500, 350))),
    ).toHaveLength(35);
  });

  it('fills a strip that is left over with turned copies', () => {
    expect(fill(onePart({ outline: plate(30, 20), quantity: 99 }, sheetOf(130, 60)))).toHaveLength(13);
  });

  it('takes the shortest run on a roll, in order along it', () => {
    const job = onePart(
      { outline: plate(30, 20), quantity: 40 },
      { id: 'roll', kind: 'roll', width: 104 },
      { margin: 2 },
    );
    const placements = fill(job);
    const ends = placements.map((placement) => usedLength(job, { placements: [placement] }));
    expect(ends.at(-1)).toBeCloseTo(244, 6);
    expect(ends.map(Math.round)).toEqual(ends.map(Math.round).sort((a, b) => a - b));
  });

  it('keeps off the holes of shaped stock, and off zones below the quality needed', () => {
    const at = (x: number, y: number): number[][] =>
      plate(40, 40).map((point) => [point[0] + x, point[1] + y]);
    const remnant = {
      id: 'remnant',
      kind: 'shape',
      outline: outline(0, 0, 400, 0, 400, 200, 200, 200, 200, 400, 0, 400),
      holes: [at(130, 130)],
      zones: [{ quality: 1, outline: at(330, 30) }],
    };
    const tile = { outline: plate(100, 100), quantity: 99 };
    expect(fill(onePart(tile, remnant))).toHaveLength(10);
    expect(fill(onePart({ ...tile, minQuality: 1 }, remnant))).toHaveLength(11);
  });

  it('places nothing of a part that is too large, on a roll too', () => {
    expect(fill(onePart({ outline: plate(90, 90), quantity: 5 }, sheetOf(500, 80)))).toEqual([]);
    expect(
      fill(onePart({ outline: plate(90, 90), quantity: 5 }, { id: 'roll', kind: 'roll', width: 80 })),
    ).toEqual([]);
  });

  it('is valid for random parts, poses, stock and scales', () => {
    const random = new Random(4);
    for (let trial = 0; trial < 14; trial++) {
      const size = random.pick([0.1, 50, 4000]);
      const ring = star(random, size).map(([x, y]) => [x, y, random.pick([0, 0, 0, 0.03, -0.03])]);
      const rotations = random.pick([[0], [0, 180], [0, 90, 180, 270], [17, 197, 60], 'free']);
      const stock = random.pick([
        sheetOf(14 * size, 7 * size),
        { id: 'roll', kind: 'roll', width: 6 * size },
        { id: 'hide', kind: 'shape', outline: disc(6 * size), holes: [disc(size / 2)] },
      ]);
      const part = {
        outline: ring,
        rotations,
        tilt: random.pick([0, 4]),
        mirror: random.next() < 0.5,
        quantity: 60,
      };
      const rules = { spacing: random.pick([0, size / 20]), margin: random.pick([0, size / 10]) };
      expect(fill(onePart(part, stock, rules)).length).toBeGreaterThan(10);
    }
  });

  it('does not take a slot that is slightly too tight for an exact fit', () => {
    const random = new Random(6);
    const comb = outline(
      0,
      0,
      4,
      0,
      4,
      2,
      3,
      2,
      3,
      3,
      2,
      3,
      2,
      5,
      -2,
      5,
      -2,
      4,
      0,
      4,
      0,
      3,
      -1,
      3,
      -1,
      2,
      0,
      2,
    );
    for (let trial = 0; trial < 12; trial++) {
      const ring = comb.map((corner) => corner.map((value) => value + 2e-7 * random.next()));
      expect(fill(onePart({ outline: ring, quantity: 60 }, sheetOf(60, 30))).length).toBeGreaterThan(50);
    }
  });

  it('repeats exactly, and stays near a step budget', () => {
    const job = onePart(
      { outline: star(new Random(5), 50), rotations: 'free', quantity: 500 },
      sheetOf(900, 600),
    );
    const budget = Budget.of({ steps: 20_000 });
    expect(fill(job, budget)).toEqual(fill(job, Budget.of({ steps: 20_000 })));
    expect(budget.stepsSpent).toBeLessThan(30_000);
  });
});
