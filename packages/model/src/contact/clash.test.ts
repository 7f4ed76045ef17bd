import { type Point, poseRing, type Ring, reverseRing } from '@offcut/geometry';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { between, SEEDED, scaled, scales, stars, turns } from '../testing/arbitraries.ts';
import { circle, polygon, rectangle } from '../testing/samples.ts';
import { findClash } from './clash.ts';
import { Solid } from './solid.ts';

const TOLERANCE = 1e-4;
const views = fc.record({
  scale: scales,
  turn: turns,
  x: between(-90, 90),
  y: between(-90, 90),
  reverse: fc.boolean(),
});

const moved = (ring: Ring, [x, y]: Point): Ring => poseRing(ring, { x, y, rotation: 0, mirrored: false });

/** Expects the same verdict however the pair is scaled, posed, wound and ordered. */
function expectClash(expected: boolean, a: Ring, side: 'inside' | 'outside', b: Ring, gap = 0): void {
  fc.assert(
    fc.property(views, ({ scale, turn, x, y, reverse }) => {
      const pose = { ...turn, x: x * scale, y: y * scale };
      const first = new Solid(scaled(reverse ? reverseRing(a) : a, scale), side, pose);
      const second = new Solid(poseRing(scaled(b, scale), pose), 'inside');
      expect(findClash(first, second, gap * scale, TOLERANCE * scale) !== undefined).toBe(expected);
      expect(findClash(second, first, gap * scale, TOLERANCE * scale) !== undefined).toBe(expected);
    }),
    { ...SEEDED, numRuns: 25 },
  );
}

const WALL = rectangle(10, 10, -10, -5);
const NOTCHED = polygon(-10, -5, 5, -5, 5, -1, 0, -1, 0, 1, 5, 1, 5, 5, -10, 5);
const TIP = polygon(0, 0, 4, -0.5, 4, 0.5);
const NEEDLE = polygon(0, 0, 4, -1e-5, 4, 1e-5);

// In each pair the second ring touches the first at x = 0, and is pushed in along x.
describe.each<[string, Ring, 'inside' | 'outside', Ring]>([
  ['two flats', WALL, 'inside', rectangle(4, 4, 0, -2)],
  ['two flats of one length', WALL, 'inside', rectangle(10, 10, 0, -5)],
  ['a tip and a flat', WALL, 'inside', TIP],
  ['a needle and a flat', WALL, 'inside', NEEDLE],
  ['a disc and a flat', WALL, 'inside', circle(2, 2, 0)],
  ['two discs', circle(7, -7, 0), 'inside', circle(2, 2, 0)],
  [
    'a tip and an almost straight arc',
    [
      [0, -5, 2e-7],
      [0, 5],
      [-9, 0],
    ],
    'inside',
    TIP,
  ],
  ['a tip and the bottom of a notch', NOTCHED, 'inside', TIP],
  ['a disc and a round hole', circle(3, 3, 0), 'outside', circle(2, 2, 0)],
  ['a box and a square hole', rectangle(9, 9, 0, -4), 'outside', rectangle(2, 2)],
])('%s', (_, a, side, b) => {
  test.each([0, 0.5])('with a gap of %d, the limit is one tolerance', (gap) => {
    for (const depth of [-3, 0, 0.79])
      expectClash(false, a, side, moved(b, [gap - depth * TOLERANCE, 0]), gap);
    for (const depth of [1.2, 9, 9000])
      expectClash(true, a, side, moved(b, [gap - depth * TOLERANCE, 0]), gap);
  });
});

test.each<[string, Ring, Ring]>([
  ['one inside the other', WALL, circle(1, -5, 0)],
  ['one inside the other, sharing edges', WALL, rectangle(5, 10, -5, -5)],
  ['the same disc', circle(3), circle(3)],
  [
    'the same disc, with other corners',
    circle(3),
    [
      [0, -3, 1],
      [0, 3, 1],
    ],
  ],
  ['crossed needles', NEEDLE, polygon(0.1, 0.1, 0.1 - 1e-5, -4, 0.1 + 1e-5, -4)],
  ['slivers end over end', rectangle(9, 1.5 * TOLERANCE), rectangle(9, 1.5 * TOLERANCE, 8, 0)],
  ['crossed bars with no corner inside', rectangle(9, 1, 0, 4), rectangle(1, 9, 4, 0)],
  ['crossing only at shared corners', polygon(0, 0, 4, -1, 8, 0, 4, 1), polygon(4, -1, 5, -9, 5, 9, 4, 1)],
])('%s overlap', (_, a, b) => expectClash(true, a, 'inside', b));

test.each<[string, Ring, 'inside' | 'outside', Ring]>([
  ['a tongue in its notch', NOTCHED, 'inside', rectangle(9, 2, 0, -1)],
  ['a disc in a hole of its size', circle(3), 'outside', circle(3)],
  ['boxes corner to corner', rectangle(1, 1), 'inside', rectangle(1, 1, 1, 1)],
  ['a needle along a flat', WALL, 'inside', polygon(0, 0, 0, 4, 1e-5, 4)],
  [
    'a disc in a round bite',
    [
      [-5, -2],
      [0, -2, -1],
      [0, 2],
      [-5, 2],
    ],
    'inside',
    circle(2),
  ],
])('%s only touch', (_, a, side, b) => expectClash(false, a, side, b));

test('any ring overlaps itself, and fits the hole that it leaves', () => {
  for (const star of fc.sample(stars, { ...SEEDED, numRuns: 12 })) {
    expectClash(true, star, 'inside', star);
    expectClash(false, star, 'outside', moved(star, [0.7 * TOLERANCE, 0]));
    expectClash(true, star, 'outside', moved(star, [2 * TOLERANCE, 0]));
  }
});
