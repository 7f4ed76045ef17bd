import { parseJob } from '@offcut/model';
import { describe, expect, test } from 'vitest';
import { Budget } from '../../run/budget.ts';
import { Random } from '../../run/random.ts';
import { disc, faultsOf, onePart, outline, plate } from '../../testing/jobs.ts';
import { Placer } from '../placement/index.ts';
import { byArea, fitnessScale, searchOrders } from '../search-orders.ts';
import { withGapsFilled } from './fill-gaps.ts';
import { centerHeight, lowestCenter } from './lowest-center.ts';

const roll = (width) => ({ id: 'roll', kind: 'roll', width });
const placerOf = (job) => new Placer(job, Budget.of({}));
const jobOf = (width, ...parts) =>
  parseJob({
    version: 1,
    stock: [roll(width)],
    parts: parts.map((part, index) => ({ id: `${index}`, quantity: 1, rotations: [0], ...part })),
  });

describe('the lowest centre of gravity', () => {
  function firstSpot(part, search = { angles: 8, subdivisions: 3 }) {
    const placer = placerOf(onePart({ quantity: 1, ...part }, roll(100)));
    return lowestCenter(placer, search)(placer.nest('roll'), placer.copies[0]);
  }

  test('stands a triangle on its base, though its box is the same either way', () => {
    const spot = firstSpot({ outline: outline(0, 5, 9, 0, 9, 10), rotations: [0, 180] });
    expect(spot.shape.rotation).toBe(180);
    expect(centerHeight(spot)).toBeCloseTo(3, 9);
  });

  test('finds in the second stage an angle between those of the first', () => {
    // A bar drawn at 30 degrees lies flat at 60, between the first stage's 45 and 90.
    const [cos, sin] = [Math.sqrt(3) / 2, 0.5];
    const bar = plate(40, 2).map(([x, y]) => [x * cos - y * sin, x * sin + y * cos]);
    const part = { outline: bar, rotations: 'free' };
    expect(firstSpot(part, { angles: 8, subdivisions: 1 }).shape.rotation % 180).toBe(45);
    expect(firstSpot(part).shape.rotation % 180).toBe(60);
    expect(centerHeight(firstSpot(part))).toBeCloseTo(1, 9);
  });

  test('tilts no further than is allowed', () => {
    expect(firstSpot({ outline: plate(40, 2), rotations: [80], tilt: 6 }).shape.rotation).toBe(86);
  });
});

describe('the filling of gaps', () => {
  function orderOf(job) {
    const placer = placerOf(job);
    const order = withGapsFilled(
      placer,
      lowestCenter(placer, { angles: 8, subdivisions: 3 }),
      byArea(placer),
      1,
    );
    return order.map((copy) => placer.copies[copy].id).join('');
  }

  /** A square with a bite out of its corner at the origin. */
  const bitten = (side, bite) => ({
    outline: outline(bite, 0, side, 0, side, side, 0, side, 0, bite, bite, bite),
  });

  test('turns the order round when each part leaves a gap for the next', () => {
    expect(orderOf(jobOf(20, bitten(20, 8), bitten(8, 3), { outline: plate(3, 3) }))).toBe('210');
  });

  test('keeps the order when the gap is too small', () => {
    expect(orderOf(jobOf(20, bitten(20, 2), { outline: plate(3, 3) }))).toBe('01');
  });

  test('leaves a part that fits a hole until the hole is there', () => {
    const frame = { outline: plate(20, 20), holes: [disc(4).map(([x, y, bulge]) => [x + 6, y + 10, bulge])] };
    expect(orderOf(jobOf(20, frame, { outline: plate(3, 3) }))).toBe('01');
  });
});

describe('the genetic ordering', () => {
  test('starts with a thin ring before the heavier disc that fits in it', () => {
    const job = jobOf(30, { outline: disc(8) }, { outline: disc(10), holes: [disc(9)] });
    expect(byArea(placerOf(job))).toEqual([1, 0]);
  });

  test('scales fitness to keep the mean, and leaves the least a tenth of it', () => {
    const scale = fitnessScale([4, 5, 9]);
    expect([4, 6, 9].map(scale)).toEqual([0.6, 6.6, 15.6]);
    expect(fitnessScale([5, 5])(5)).toBe(0.5);
  });

  test('improves on the order by area, and ends when no order is left to try', () => {
    // Largest first lays 5 + 4, 4 + 3 + 2 and 2 across the roll. Two rows of 5 + 3 + 2 and 4 + 4 + 2 are enough.
    const job = jobOf(
      10,
      ...[
        [5, 1],
        [4, 2],
        [3, 1],
        [2, 2],
      ].map(([width, quantity]) => ({ outline: plate(10, width), quantity })),
    );
    const placer = placerOf(job);
    const rule = lowestCenter(placer, { angles: 8, subdivisions: 3 });
    const options = { population: 8, mutation: 0.2 };
    const layouts = [...searchOrders(placer, rule, [() => byArea(placer)], options, new Random(1))];
    const lengths = layouts.map(([{ placements }]) => Math.max(...placements.map(({ x }) => x + 10)));
    expect(lengths[0]).toBeCloseTo(30, 4);
    expect(lengths.at(-1)).toBeCloseTo(20, 4);
    expect(faultsOf(job, layouts.at(-1))).toEqual([]);
  });
});
