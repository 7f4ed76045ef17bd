import { poseRing, type Ring } from '@offcut/geometry';
import {
  buildLayout,
  compareLayouts,
  type Job,
  type Layout,
  measureLayout,
  type Part,
  type Stock,
  usedLength,
  verifyLayout,
} from '@offcut/model';
import { describe, expect, it } from 'vitest';
import { Budget } from '../../run/budget.ts';
import { Random } from '../../run/random.ts';
import { packRectangles } from './pack.ts';
import { cabinetPanels, cutUp, jobOf, panel, sheet } from './testing/orders.ts';

/** Every layout that a test looks at is verified first. */
function pack(job: Job, budget: number | Budget = 20_000): Layout {
  const sheets = packRectangles(
    job,
    budget instanceof Budget ? budget : Budget.of({ steps: budget }),
    new Random(1),
  );
  const layout = buildLayout(job, sheets);
  expect(verifyLayout(job, layout).faults).toEqual([]);
  return layout;
}

const measure = (job: Job, budget?: number | Budget): ReturnType<typeof measureLayout> =>
  measureLayout(job, pack(job, budget));
const seeds = (count: number): number[] => Array.from({ length: count }, (_, seed) => seed);
const roll = (width: number, more = {}): Stock => ({ id: 'roll', kind: 'roll', width, ...more });

describe('exact fits', () => {
  it.each(seeds(12))('fills a grid without slack, and knows that it is done (seed %i)', (seed) => {
    const random = new Random(seed);
    const [length, width, spacing, margin] = [3000, 2000, 70, 90].map(
      (most) => (1 + random.below(most)) / 30,
    );
    const [columns, rows] = [1 + random.below(9), 1 + random.below(9)];
    const span = (side: number, count: number): number => count * side + (count - 1) * spacing + 2 * margin;
    const parts = [panel('tile', width, length, { quantity: 2 * columns * rows })];
    const budget = Budget.of({ steps: 100_000 });
    const job = jobOf(parts, [sheet('ply', span(length, columns), span(width, rows))], { spacing, margin });
    expect(measure(job, budget)).toMatchObject({ sheets: 2, unplaced: 0 });
    expect(budget.exhausted).toBe(false);
  });

  it('leaves out a part that is too long by more than the tolerance, and shaped stock', () => {
    const hide: Stock = {
      id: 'hide',
      kind: 'shape',
      outline: panel('', 900, 900).outline,
      holes: [],
      zones: [],
    };
    const job = jobOf(
      [panel('long', 600.001, 400), panel('exact', 400, 600)],
      [hide, sheet('ply', 600, 400)],
      { spacing: 5 },
    );
    expect(pack(job).unplaced.map(({ part }) => part)).toEqual(['long']);
  });

  it('squares up a rectangle that is drawn at a slant', () => {
    const outline = poseRing(panel('', 300, 100).outline, {
      x: 1e4,
      y: -70,
      rotation: 23.7,
      mirrored: false,
    });
    const job = jobOf(
      [panel('slanted', 1, 1, { outline, quantity: 6, rotations: 'free' })],
      [sheet('ply', 600, 300)],
    );
    expect(measure(job)).toMatchObject({ sheets: 1, unplaced: 0 });
  });
});

it.each(seeds(20))('fits as many of one panel as the best two grids side by side (seed %i)', (seed) => {
  const random = new Random(seed);
  const sides = [(600 + random.below(2500)) / 10, (500 + random.below(800)) / 10];
  const grid = (length: number, width: number): number =>
    Math.max(...[0, 1].map((way) => Math.floor(length / sides[way]) * Math.floor(width / sides[1 - way])));
  const cuts = sides.flatMap((side) => seeds(50).map((count) => count * side + 1e-9));
  const most = Math.max(
    ...cuts.filter((x) => x <= 2440).map((x) => grid(x, 1220) + grid(2440 - x, 1220)),
    ...cuts.filter((y) => y <= 1220).map((y) => grid(2440, y) + grid(2440, 1220 - y)),
  );
  const job = jobOf([panel('tile', sides[0], sides[1], { quantity: 3 * most })], [sheet('ply', 2440, 1220)]);
  expect(measure(job).sheets).toBeLessThanOrEqual(3);
});

describe('a sheet cut into 30 pieces goes back on one 5% longer', () => {
  for (const whole of [true, false]) {
    for (const split of ['largest', 'random'] as const) {
      it.each([true, false])(`whole numbers ${whole}, splitting the ${split}, turns %s`, (turns) => {
        const parts = cutUp({ length: 1000, width: 600, pieces: 30, whole, split, turns }, new Random(7));
        expect(measure(jobOf(parts, [sheet('ply', 1050, 600)]), 200_000).sheets).toBe(1);
      });
    }
  }
});

describe('mixed stock', () => {
  it.each(seeds(25))('finds the cheapest mix for square tiles (seed %i)', (seed) => {
    const random = new Random(seed);
    const quantity = 3 + random.below(150);
    const offers = seeds(2 + random.below(3)).map((at) => {
      const [columns, rows] = [1 + random.below(5), 1 + random.below(3)];
      const cost = Math.round(columns * rows * random.between(8, 12) + random.below(10));
      return { columns, rows, cost, quantity: at > 0 && random.next() < 0.5 ? 1 + random.below(4) : 200 };
    });
    let cheapest = seeds(quantity + 1).map((tiles) => (tiles === 0 ? 0 : Infinity));
    for (const offer of offers) {
      for (let copy = 0; copy < offer.quantity; copy++) {
        cheapest = cheapest.map((cost, tiles, known) =>
          Math.min(cost, offer.cost + known[Math.max(0, tiles - offer.columns * offer.rows)]),
        );
      }
    }
    const stock = offers.map(({ columns, rows, ...more }, at) =>
      sheet(`size-${at}`, 500 * columns, 500 * rows, more),
    );
    const job = jobOf([panel('tile', 480, 480, { quantity })], stock, { spacing: 5 });
    expect(measure(job)).toMatchObject({ unplaced: 0, cost: cheapest[quantity] });
  });

  it('saves the only large sheet for the part that needs it', () => {
    const parts = [panel('block', 500, 500, { quantity: 4 }), panel('rail', 1000, 100)];
    const stock = [
      sheet('large', 1000, 1000, { quantity: 1, cost: 1 }),
      sheet('small', 500, 500, { cost: 5 }),
    ];
    expect(measure(jobOf(parts, stock))).toMatchObject({ unplaced: 0, cost: 11 });
  });

  it('ends with the shortest sheet, packed to one end', () => {
    const job = jobOf([panel('tile', 200, 100, { quantity: 29 })], [sheet('ply', 1000, 500)]);
    expect(pack(job).sheets.map((one) => usedLength(job, one))).toEqual(
      [1000, 200].map((length) => expect.closeTo(length, 6)),
    );
  });
});

describe('when stock runs short', () => {
  it('places higher priorities first, though the sheet is less full', () => {
    const parts = [
      panel('whole', 100, 100),
      panel('urgent', 60, 60, { priority: 2 }),
      panel('next', 40, 100, { priority: 1, quantity: 2 }),
    ];
    const { unplaced } = pack(jobOf(parts, [sheet('ply', 100, 100, { quantity: 1 })]));
    expect(unplaced).toMatchObject([{ part: 'whole' }, { part: 'next', quantity: 1 }]);
  });

  it('otherwise places the most area', () => {
    const parts = [panel('large', 70, 100), panel('half', 50, 100, { quantity: 2 })];
    expect(pack(jobOf(parts, [sheet('ply', 100, 100, { quantity: 1 })])).unplaced).toMatchObject([
      { part: 'large' },
    ]);
  });
});

describe('rolls', () => {
  it('finds the pinwheel that no straight cut divides', () => {
    const parts = [panel('blade', 30, 20, { quantity: 4 }), panel('hub', 10, 10)];
    expect(measure(jobOf(parts, [roll(50)])).length).toBeCloseTo(50, 6);
  });

  it('keeps markers within their length, and their total least', () => {
    const job = jobOf(
      [panel('piece', 60, 50, { quantity: 6, rotations: [0] })],
      [roll(100, { maxLength: 130 })],
    );
    expect(measure(job)).toMatchObject({ unplaced: 0, length: expect.closeTo(180, 6) });
  });
});

describe('the budget', () => {
  const job = jobOf(cabinetPanels(80, false, new Random(1)), [sheet('ply', 2440, 1220)], {
    spacing: 4,
    margin: 10,
  });

  it('repeats exactly, and buys a better layout', () => {
    const searched = pack(job, 50_000);
    expect(pack(job, 50_000)).toEqual(searched);
    expect(compareLayouts(job, searched, pack(job, 0))).toBeLessThan(0);
  });

  it('may be nothing, even for 20,000 parts', () => {
    const parts = job.parts.map((part) => ({ ...part, quantity: Math.ceil(20_000 / job.parts.length) }));
    const measures = measure({ ...job, parts }, 0);
    expect(measures.unplaced).toBe(0);
    expect(measures.patterns).toBeLessThan(100);
  });
});

describe('any job', () => {
  function anyPart(id: string, scale: number, random: Random): Part {
    const [length, width] = [scale * random.between(0.05, 0.6), (scale * (1 + random.below(4))) / 10];
    const outline = random.pick<Ring>([
      panel(id, length, width).outline,
      [
        [0, 0],
        [length, 0, 0.2],
        [length / 3, width],
      ],
      [
        [0, 0, 1],
        [width, 0, 0.5],
      ],
    ]);
    return panel(id, 1, 1, {
      outline: poseRing(outline, { x: scale, y: -scale, rotation: random.pick([0, 0, 17]), mirrored: false }),
      quantity: 1 + random.below(8),
      rotations: random.pick<Part['rotations']>([[0], [0, 90], [30, 200], 'free']),
      tilt: random.pick([0, 0, 20]),
      mirror: random.next() < 0.5,
      priority: random.below(3),
    });
  }

  it.each(seeds(60))('is packed validly, and no worse for searching (seed %i)', (seed) => {
    const random = new Random(seed);
    const scale = 10 ** random.between(0, 4);
    const side = (): number => scale * random.between(0.5, 2);
    const limit = (): object => random.pick([{}, { quantity: 1 + random.below(2) }]);
    const sheets = seeds(1 + random.below(4)).map((at) =>
      sheet(`size-${at}`, side(), side(), { ...limit(), ...random.pick([{}, { cost: random.below(4) }]) }),
    );
    const stock = random.pick([
      sheets,
      sheets,
      [roll(side())],
      [roll(side(), { maxLength: side(), ...limit() })],
    ]);
    const parts = seeds(1 + random.below(8)).map((at) => anyPart(`part-${at}`, scale, random));
    const job = jobOf(parts, stock, {
      spacing: random.pick([0, scale / 70]),
      margin: random.pick([0, scale / 30]),
    });
    expect(compareLayouts(job, pack(job, 12_000), pack(job, 0))).toBeLessThanOrEqual(0);
  });
});
