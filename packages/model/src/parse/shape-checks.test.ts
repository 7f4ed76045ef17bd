import { type Ring, reverseRing } from '@offcut/geometry';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between, SEEDED, scaled, scales, stars } from '../testing/arbitraries.ts';
import { circle, polygon, rectangle } from '../testing/samples.ts';
import { parsePart, parseStock } from './parse.ts';

const outlineOf = (outline: Ring, ...holes: Ring[]): Ring => parsePart({ id: 'a', outline, holes }).outline;
const BOX = rectangle(10, 10);

test.each([
  ['a repeated last point', polygon(0, 0, 10, 0, 10, 10, 0, 10, 0, 0)],
  ['repeated points', polygon(0, 0, 0, 0, 10, 0, 10, 10, 10, 10, 10, 10, 0, 10)],
  ['a spike', polygon(0, 0, 10, 0, 10, 10, 15, 15, 20, 20, 10, 10, 0, 10)],
  ['a spike at the seam', polygon(-5, -5, 0, 0, 10, 0, 10, 10, 0, 10, 0, 0)],
])('removes %s', (_, ring) => {
  expect(outlineOf(ring).toSorted()).toEqual(BOX.toSorted());
});

test('a repeated point keeps the bulge of the edge that leaves it', () => {
  expect(outlineOf([[-4, 0], ...circle(4), [-4, 0, 0.3]])).toEqual(circle(4));
});

test.each<[string, Ring]>([
  ['at a shared corner', polygon(0, 0, 5, 5, 10, 0, 10, 10, 5, 5, 0, 10)],
  ['with a corner on an edge', polygon(0, 0, 10, 0, 10, 10, 5, 0, 0, 10)],
  ['along a slit', polygon(0, 0, 9, 0, 9, 9, 0, 9, 0, 3, 3, 3, 3, 6, 6, 6, 6, 3, 3, 3, 0, 3)],
  [
    'with an arc on an edge',
    [
      [0, 0],
      [10, 0],
      [10, 5, -1],
      [0, 5],
    ],
  ],
  ['with a loop too small to matter', polygon(0, 0, 10.0001, 0, 10, -0.0001, 10, 10, 0, 10)],
])('accepts a ring that touches itself %s', (_, ring) => {
  expect(outlineOf(ring)).toEqual(ring);
  expect(outlineOf(reverseRing(ring))).toHaveLength(ring.length);
});

test.each<[string, Ring, string]>([
  ['as a bow tie', polygon(0, 0, 10, 10, 10, 0, 0, 10), '(5, 5)'],
  ['through a corner', polygon(0, 0, 5, 5, 12, 12, 12, -2, 5, 5, 0, 10), '(5, 5)'],
  ['in a loop inward', polygon(0, 0, 6, 0, 6, 3, 4, 3, 4, -2, 10, -2, 10, 10, 0, 10), '(4, 0)'],
  [
    'with an arc',
    [
      [0, 0],
      [10, 0],
      [10, 4, -1],
      [0, 4],
    ],
    ', 0)',
  ],
  ['by going round twice', [...BOX, ...BOX], '('],
])('refuses a ring that crosses itself %s', (_, ring, where) => {
  expect(() => outlineOf(ring)).toThrow('outline crosses itself at (');
  expect(() => outlineOf(ring)).toThrow(where);
});

test.each([[polygon(0, 0, 5, 5)], [polygon(0, 0, 1, 1, 3, 3)], [polygon(2, 2, 2, 2, 2, 2)]])(
  'refuses %j for having no area',
  (ring) => expect(() => outlineOf(ring)).toThrow('outline encloses no area'),
);

test("a part's holes may touch its outline, but not leave it", () => {
  expect(outlineOf(BOX, circle(5, 5, 5))).toEqual(BOX);
  expect(() => outlineOf(BOX, circle(1, 5, 5), circle(1, 30, 5))).toThrow(
    'holes[1] is outside the outline at (29, 5)',
  );
  expect(() => outlineOf(BOX, circle(2, 9, 5))).toThrow('holes[0] is outside the outline');
  expect(() => outlineOf(BOX, BOX)).toThrow('holes leave no area');
});

test("a hide's holes may run over its edge", () => {
  const hide = (hole: Ring): object => parseStock({ id: 'hide', kind: 'shape', outline: BOX, holes: [hole] });
  expect(hide(circle(2, 9, 5))).toMatchObject({ holes: [circle(2, 9, 5)] });
  expect(() => hide(circle(2, 30, 5))).toThrow('holes[0] is outside the outline');
});

test('simple rings pass unchanged at any scale', () => {
  fc.assert(
    fc.property(stars, scales, (star, scale) => {
      const ring = scaled(star, scale);
      expect(outlineOf(ring, circle(0.2 * scale))).toEqual(ring);
    }),
    SEEDED,
  );
});

test('refuses thousands of points in no order', () => {
  const scribble = polygon(...fc.sample(between(0, 100), { ...SEEDED, numRuns: 20_000 }));
  expect(() => outlineOf(scribble)).toThrow('crosses itself');
});
