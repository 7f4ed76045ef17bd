// Each case has a known best answer, which the search must reach within a small step budget.
import { type Job, type Layout, measureLayout, parseJob, placedCounts, usedLength } from '@offcut/model';
import { describe, expect, it } from 'vitest';
import { Random } from '../run/random.ts';
import { solve } from '../solve.ts';
import { disc, outline, plate, sheetOf, star } from '../testing/jobs.ts';

async function nest(document: object, steps = 500_000, start?: Layout) {
  const job: Job = parseJob({ version: 1, ...document });
  const { layout, rejected } = await solve(job, { steps, threads: 2, start });
  expect(rejected).toBe(0);
  const placements = layout.sheets.flatMap((sheet) => sheet.placements);
  return {
    job,
    layout,
    placements,
    counts: Object.fromEntries(placedCounts(layout.sheets)),
    ...measureLayout(job, layout),
  };
}

const roll = (width: number, more = {}) => ({ id: 'roll', kind: 'roll', width, ...more });
const one = (stock: object) => ({ ...stock, quantity: 1 });
const ell = outline(0, 0, 20, 0, 20, 10, 10, 10, 10, 20, 0, 20);
const shifted = (points: readonly (readonly [number, number])[], dx: number, dy: number) =>
  points.map(([x, y]) => [x + dx, y + dy]);

describe('angles', () => {
  it('solves a jigsaw that leaves no slack', async () => {
    const pieces = [
      outline(0, 0, 50, 0, 35, 30, 0, 40),
      outline(50, 0, 100, 0, 100, 25, 35, 30),
      outline(0, 40, 35, 30, 60, 60, 0, 60),
      outline(35, 30, 100, 25, 100, 60, 60, 60),
    ];
    const parts = pieces.map((ring, id) => ({
      id: `${id}`,
      quantity: 1,
      outline: ring,
      rotations: [0, 180],
    }));
    expect((await nest({ parts, stock: [roll(60)] })).utilization).toBeGreaterThan(0.999);
  });

  it.each([
    ['free', 0],
    [[30], 20],
  ])('finds the diagonal with rotations %j and tilt %d', async (rotations, tilt) => {
    const parts = [{ id: 'bar', quantity: 1, outline: plate(137, 4), rotations, tilt }];
    expect((await nest({ parts, stock: [sheetOf(100, 100)] }, 1e4)).unplaced).toBe(0);
  });

  it('tilts a slanted part straight', async () => {
    const slanted = outline(0, 0, 100, 3, 99.7, 13, -0.3, 10);
    const parts = [{ id: 'strip', quantity: 3, outline: slanted, rotations: [0], tilt: 3 }];
    expect((await nest({ parts, stock: [roll(30.1)] })).length).toBeLessThan(100.2);
  });

  it.each([true, false])('mirrors a part only if it may: %s', async (mirror) => {
    const parts = [
      { id: 'hook', quantity: 1, outline: outline(0, 0, 90, 0, 90, 20, 20, 20, 20, 50, 0, 50), mirror },
    ];
    const stock = [
      {
        id: 'scrap',
        kind: 'shape',
        quantity: 1,
        outline: outline(0, 0, 92, 0, 92, 52, 70, 52, 70, 22, 0, 22),
      },
    ];
    const { placements } = await nest({ parts, stock }, 1e5);
    expect(placements.map(({ mirrored }) => mirrored)).toEqual(mirror ? [true] : []);
  });
});

describe('exact fits', () => {
  it('cuts a part as large as the sheet, whatever the spacing', async () => {
    const parts = [{ id: 'panel', quantity: 3, outline: plate(297.3, 841.7) }];
    expect(await nest({ parts, stock: [sheetOf(841.7, 297.3)], spacing: 9 }, 1e4)).toMatchObject({
      sheets: 3,
      patterns: 1,
    });
  });

  it('sets a disc in a ring with no slack', async () => {
    const parts = [
      { id: 'ring', quantity: 2, outline: disc(50), holes: [disc(33)] },
      { id: 'disc', quantity: 2, outline: disc(30) },
    ];
    expect(await nest({ parts, stock: [sheetOf(203, 100)], spacing: 3 }, 1e5)).toMatchObject({
      sheets: 1,
      placed: 4,
    });
  });

  it('nests many small parts in one hole', async () => {
    const parts = [
      { id: 'frame', quantity: 1, outline: plate(80, 60), holes: [shifted(plate(64, 44), 8, 8)] },
      { id: 'ell', quantity: 8, outline: ell },
    ];
    expect((await nest({ parts, stock: [roll(60)], spacing: 0.5 }, 2e6)).length).toBeCloseTo(80, 3);
  });
});

describe('stock', () => {
  it('empties a sheet that the greedy start needed', async () => {
    const parts = [
      { id: 'ell', quantity: 6, outline: ell },
      {
        id: 'tee',
        quantity: 4,
        outline: outline(0, 0, 30, 0, 30, 10, 20, 10, 20, 20, 10, 20, 10, 10, 0, 10),
      },
    ];
    expect((await nest({ parts, stock: [sheetOf(61, 31)] }, 4e6)).sheets).toBe(2);
  });

  it('buys the cheapest mix', async () => {
    const parts = [{ id: 'gusset', quantity: 10, outline: outline(0, 0, 48, 0, 0, 48) }];
    const stock = [
      { ...sheetOf(200, 100), id: 'large', cost: 70 },
      { ...sheetOf(100, 100), id: 'square', cost: 40 },
      { ...sheetOf(50, 50), id: 'small', cost: 14 },
    ];
    expect((await nest({ parts, stock }, 2e6)).cost).toBe(54);
  });

  it('keeps parts off flaws, and off zones below their quality', async () => {
    const parts = [
      { id: 'face', quantity: 1, outline: plate(9, 9) },
      { id: 'lining', quantity: 2, outline: plate(9, 9), minQuality: 1 },
    ];
    const zones = [{ quality: 1, outline: shifted(plate(19, 9), 0.5, 0.5) }];
    const stock = [
      {
        id: 'hide',
        kind: 'shape',
        quantity: 1,
        outline: plate(40, 10),
        holes: [shifted(plate(8, 2), 21, 4)],
        zones,
      },
    ];
    const { placements, unplaced } = await nest({ parts, stock, spacing: 0.5, margin: 0.25 });
    expect(unplaced).toBe(0);
    expect(placements.find(({ part }) => part === 'face')?.x).toBeGreaterThan(29);
  });

  it('splits a roll into markers', async () => {
    const { job, layout, length } = await nest(
      { parts: [{ id: 'ell', quantity: 12, outline: ell }], stock: [roll(20.2, { maxLength: 65 })] },
      2e6,
    );
    expect(Math.max(...layout.sheets.map((sheet) => usedLength(job, sheet)))).toBeLessThanOrEqual(65.0001);
    expect(length).toBeLessThan(181);
  });

  it('lays a long roll in blocks, with exact quantities', async () => {
    const random = new Random(5);
    const parts = [301, 197, 160, 3].map((quantity, id) => ({
      id: `p${id}`,
      quantity,
      outline: star(random, 30),
    }));
    const { counts, patterns, utilization } = await nest(
      { parts, stock: [roll(150)], spacing: 1, margin: 2 },
      3e6,
    );
    expect([counts, patterns]).toEqual([{ p0: 301, p1: 197, p2: 160, p3: 3 }, 1]);
    expect(utilization).toBeGreaterThan(0.55);
  });
});

describe('when stock runs short', () => {
  it('places higher priorities first, and says why the rest are left', async () => {
    const parts = [
      { id: 'big', quantity: 2, outline: plate(50, 40) },
      { id: 'urgent', quantity: 4, outline: outline(0, 0, 50, 0, 0, 19), priority: 2 },
    ];
    const { counts, layout } = await nest({ parts, stock: [one(sheetOf(101, 40))] });
    expect(counts).toEqual({ big: 1, urgent: 4 });
    expect(layout.unplaced).toEqual([{ part: 'big', quantity: 1, reason: 'the stock that it fits ran out' }]);
  });

  it('puts fillers only into waste', async () => {
    const parts = [
      { id: 'ell', quantity: 1, outline: ell },
      { id: 'chip', quantity: 50, outline: plate(4.9, 4.9), filler: true },
    ];
    const { counts, length } = await nest({ parts, stock: [roll(20)] });
    expect(counts).toEqual({ ell: 1, chip: 4 });
    expect(length).toBeCloseTo(20, 3);
  });

  it('fills the stock with as many as fit, in proportion', async () => {
    const stock = [one(sheetOf(60.5, 40.5))];
    expect(
      (await nest({ parts: [{ id: 'ell', quantity: 1, outline: ell }], stock, fill: true })).placed,
    ).toBe(8);
    const parts = [
      { id: 'ell', quantity: 1, outline: ell },
      { id: 'chip', quantity: 2, outline: plate(9, 4) },
    ];
    expect((await nest({ parts, stock, fill: true }, 2e6)).counts).toMatchObject({
      ell: 6,
      chip: expect.toSatisfy((n) => n >= 12 && n <= 14),
    });
  });
});

describe('pins and warm starts', () => {
  const pin = { part: 'ell', x: 37, y: 3, rotation: 90, mirrored: false };
  const parts = [{ id: 'ell', quantity: 6, outline: ell }];

  it('nests around a pinned part', async () => {
    const { placements, unplaced } = await nest({
      parts,
      stock: [roll(45)],
      pinned: [{ stock: 'roll', placements: [pin] }],
    });
    expect(placements).toContainEqual(pin);
    expect(unplaced).toBe(0);
  });

  it('refuses pins that overlap', async () => {
    const pinned = [{ stock: 'roll', placements: [pin, { ...pin, x: 39 }] }];
    await expect(nest({ parts, stock: [roll(45)], pinned })).rejects.toThrow(/pins on sheet 1.*overlap/);
  });

  it('continues from a layout, adds parts to it, and repairs it for a larger spacing', async () => {
    const random = new Random(2);
    const stars = Array.from({ length: 14 }, (_, id) => ({
      id: `p${id}`,
      quantity: 1,
      outline: star(random, 30),
    }));
    const first = await nest({ parts: stars, stock: [roll(90)] }, 2e6);
    expect((await nest({ parts: stars, stock: [roll(90)] }, 1, first.layout)).length).toBeLessThanOrEqual(
      first.length,
    );
    const more = await nest(
      { parts: [...stars.slice(1), ...parts], stock: [roll(90)], spacing: 2 },
      1e4,
      first.layout,
    );
    expect([more.placed, more.unplaced]).toEqual([19, 0]);
  });
});

it('lays each one-way garment in a single direction', async () => {
  const parts = [
    { id: 'back', outline: outline(0, 0, 60, 5, 60, 25, 0, 40), rotations: [0, 180] },
    { id: 'sleeve', outline: outline(0, 0, 45, 0, 30, 18), rotations: [0, 180] },
  ];
  const bundles = [
    {
      id: 'shirt',
      quantity: 3,
      sameDirection: true,
      pieces: [{ part: 'back' }, { part: 'sleeve', paired: true }],
    },
  ];
  const { placements } = await nest({ parts, bundles, stock: [roll(100)] });
  const garments = [1, 2, 3].map((number) => placements.filter(({ garment }) => garment?.number === number));
  expect(garments.map((pieces) => pieces.map(({ rotation }) => rotation))).toEqual([
    [0, 0, 0],
    [180, 180, 180],
    [0, 0, 0],
  ]);
});
