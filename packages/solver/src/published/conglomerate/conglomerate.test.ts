import { boxLength, boxWidth } from '@offcut/geometry';
import { buildLayout, type Job, measureLayout, parseJob } from '@offcut/model';
import { describe, expect, it } from 'vitest';
import { Budget } from '../../run/budget.ts';
import { Random } from '../../run/random.ts';
import { solve } from '../../solve.ts';
import { faultsOf, outline, plate, sheetOf } from '../../testing/jobs.ts';
import { Placer, positionsAround, startCluster } from '../placement/index.ts';
import { CodeInterval } from './codes.ts';
import { compromise, WEIGHTS } from './compromise.ts';
import conglomerate from './conglomerate.ts';
import { Contour } from './contour.ts';
import { couple } from './couple.ts';
import { growFreely } from './free-growth.ts';
import { conglomerateOf } from './group.ts';
import { Neighbours } from './neighbours.ts';
import { Population } from './population.ts';
import { engaged, mayCouple, zonesOf } from './zones.ts';

/** A 10 by 10 block with a right-angled notch, 6 wide and 3 deep, in its top. */
const NOTCHED = outline(0, 0, 10, 0, 10, 10, 8, 10, 5, 7, 2, 10, 0, 10);
const ELL = outline(0, 0, 20, 0, 20, 10, 10, 10, 10, 20, 0, 20);
/** A triangle that stands on its tip. */
const wedge = (half: number, height: number) => outline(half, 0, 2 * half, height, 0, height);

const jobOf = (parts: object[], stock: object = sheetOf(100, 100)): Job =>
  parseJob({ version: 1, parts, stock: [stock] });
const placerOf = (job: Job) => new Placer(job, Budget.of({ steps: 1e7 }));

describe('zones', () => {
  const notch = zonesOf(NOTCHED).filter(({ concave }) => concave);
  const tipOf = (half: number, height: number) => zonesOf(wedge(half, height))[0];

  it('have an amplitude, a depth and an angle of attack', () => {
    expect(notch).toMatchObject([{ amplitude: 6, depth: 3, attack: 90 }]);
    expect(zonesOf(plate(4, 3)).map(({ concave, amplitude, depth }) => [concave, amplitude, depth])).toEqual(
      Array(4).fill([false, 5, 2.4]),
    );
  });

  it('match only a convex zone with a concave one that opens as wide', () => {
    expect(mayCouple(notch[0], tipOf(3, 3))).toBe(true);
    expect(mayCouple(tipOf(1, 3), notch[0])).toBe(true);
    expect(mayCouple(notch[0], tipOf(6, 3))).toBe(false);
    expect(mayCouple(notch[0], notch[0])).toBe(false);
    expect(mayCouple(tipOf(3, 3), tipOf(1, 3))).toBe(false);
  });

  it('are engaged while the tip is in the notch, whichever part moves', () => {
    const [block, tip] = [zonesOf(NOTCHED), zonesOf(wedge(3, 3))];
    expect(engaged(block, tip, 2, 7)).toBe(true);
    expect(engaged(tip, block, -2, -7)).toBe(true);
    expect(engaged(block, tip, 6, 10)).toBe(false);
  });
});

describe('the shared perimeter', () => {
  const square = new Contour([plate(10, 10)]);

  it.each([
    ['a whole side', 10, 0, 10],
    ['part of a side', 10, 6, 4],
    ['a corner', 10, 10, 0],
    ['a side at half the reach', 11, 0, 5],
    ['a side out of reach', 12, 0, 0],
  ])('of two squares that meet at %s', (_, x, y, length) => {
    expect(square.sharedWith(square, x, y, 2)).toBeCloseTo(length);
  });

  it('takes in both flanks of a wedge in its notch', () => {
    const shared = new Contour([NOTCHED]).sharedWith(new Contour([wedge(3, 3)]), 2, 7, 0.1);
    expect(shared).toBeCloseTo(6 * Math.SQRT2);
  });

  it('fades along a gap that opens', () => {
    // The gap grows from 0 to 4 over a length of 10, so half of it is within reach, and that counts half.
    expect(square.sharedWith(new Contour([outline(0, 0, 10, 4, 0, 4)]), 0, 10, 2)).toBeCloseTo(2.5);
  });
});

it('weighs the two indicators by the larger distance from the ideal', () => {
  const indicators = { coincidence: 0.25, enclosure: 0.5 };
  expect(compromise(indicators, WEIGHTS.text(0.2))).toBeCloseTo(0.8 * 0.75, 2);
  expect(compromise(indicators, WEIGHTS.equation(0.2))).toBeCloseTo(0.8 * 0.5, 2);
});

describe('coupling', () => {
  function coupled(first: object, second: object) {
    const job = jobOf(
      [first, second].map((part, at) => ({ id: `${at}`, quantity: 1, rotations: [0], ...part })),
    );
    const placer = placerOf(job);
    const room = placer.catalog.room('sheet');
    const single = conglomerateOf(startCluster(placer, placer.shape(job.parts[0], 0), room), new Map());
    const site = {
      neighbours: new Neighbours(),
      positions: ({ nest, box }, shape) => positionsAround(nest, box, shape, room),
      enclosing: () => 400,
      weight: () => 1,
    } satisfies Parameters<typeof couple>[2];
    return couple(single, job.parts[1], site, 1);
  }

  it('puts a square into the corner of an L, where they share 20 of 120', () => {
    const coupling = coupled({ outline: ELL }, { outline: plate(10, 10) });
    expect(coupling?.spot).toMatchObject({ x: 10, y: 10 });
    expect(coupling?.cost).toBeCloseTo(1 - 20 / 120, 2);
  });

  it('prefers a matching zone to a longer contact between convex ones', () => {
    // Back to back the wedge would share its base of 20 with the block's 10. In the notch it shares 8.5.
    const coupling = coupled({ outline: NOTCHED }, { outline: wedge(10, 10) });
    expect([coupling?.spot.x, coupling?.spot.y]).toEqual([expect.closeTo(-5), expect.closeTo(7)]);
    expect(coupling?.shared).toBeLessThan(10);
  });

  it('tries the whole contour when neither part has a concave zone', () => {
    expect(coupled({ outline: plate(20, 5) }, { outline: plate(20, 5) })?.shared).toBeCloseTo(20);
  });
});

describe('the population search', () => {
  it('drops the end of the interval beyond the worse code, and reopens it at two codes', () => {
    const interval = new CodeInterval(10);
    const after = (better: number, worse: number) => {
      interval.narrow(better, worse);
      return [interval.low, interval.high];
    };
    expect([after(2, 7), after(5, 1), after(3, 4)]).toEqual([
      [0, 6],
      [2, 6],
      [0, 9],
    ]);
  });

  it('lets a newcomer in while there is room, then only in place of a worse one, and never a twin', () => {
    const population = new Population(2);
    expect([5, 3, 7, 4, 3].map((cost) => population.offer({ cost, key: cost }))).toEqual([
      true,
      true,
      false,
      true,
      false,
    ]);
    expect(population.members.map(({ cost }) => cost)).toEqual([3, 4]);
  });

  it('grows conglomerates in the open until they span the sheet, and no further', () => {
    const job = jobOf(
      [20, 10].map((length) => ({ id: `${length}`, quantity: 25, outline: plate(length, 10) })),
      sheetOf(100, 35),
    );
    const placer = placerOf(job);
    const search = { random: new Random(1), size: 3, patience: 2 };
    const grown = growFreely(
      placer,
      placer.catalog.room('sheet'),
      new Map(job.parts.map((part) => [part, 25])),
      () => 0.5,
      search,
    );
    expect(grown.length).toBeGreaterThan(1);
    expect(boxWidth(grown[0].box)).toBeCloseTo(30);
    expect(boxLength(grown[0].box)).toBeLessThan(90);
    for (const { box } of grown) expect([boxLength(box) <= 100, boxWidth(box) <= 35]).toEqual([true, true]);
  });
});

it('reuses the regions that a conglomerate leaves over', () => {
  const job = jobOf(
    [
      { id: 'frame', quantity: 2, outline: plate(30, 30), holes: [outline(5, 5, 25, 5, 25, 25, 5, 25)] },
      { id: 'tile', quantity: 8, outline: plate(10, 10) },
    ],
    sheetOf(60, 30),
  );
  const options = { population: 2, patience: 3, weight: 'text' } as const;
  const run = { budget: Budget.of({ steps: 100_000 }), random: new Random(1), options };
  const layouts = [...(conglomerate.search(job, run) as Iterable<Parameters<typeof faultsOf>[1]>)];
  expect(layouts.flatMap((sheets) => faultsOf(job, sheets))).toEqual([]);
  expect(Math.max(...layouts.map((sheets) => buildLayout(job, sheets).utilization))).toBeCloseTo(1);
});

it('offers a ranked set of alternatives', async () => {
  const parts = [ELL, NOTCHED, wedge(6, 9)].map((ring, at) => ({ id: `${at}`, quantity: 4, outline: ring }));
  const job = jobOf(parts, { id: 'roll', kind: 'roll', width: 43 });
  const settings = { strategy: 'conglomerate', steps: 200_000, threads: 1, alternatives: 3 };
  const { layout, alternatives } = await solve(job, settings);
  const lengths = [layout, ...alternatives].map((each) => Number(measureLayout(job, each).length.toFixed(3)));
  expect(lengths).toHaveLength(4);
  expect(lengths).toEqual(lengths.toSorted((a, b) => a - b));
  expect(alternatives.flatMap(({ sheets }) => faultsOf(job, sheets))).toEqual([]);
});
