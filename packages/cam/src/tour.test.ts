import { distance, type Point } from '@offcut/geometry';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shortTour } from './tour.ts';

const tour = (points: readonly Point[]): Point[] => shortTour(points, (point) => point, [0, 0]);

const lengthOf = (points: readonly Point[]): number =>
  points.reduce((sum, point, index) => sum + distance(points[index - 1] ?? [0, 0], point), 0);

test('visits every stop once, also where stops coincide', () => {
  const point = fc.tuple(fc.nat(9), fc.nat(9));
  fc.assert(
    fc.property(fc.array(point, { maxLength: 80, size: 'max' }), (points) => {
      expect(tour(points).toSorted()).toEqual(points.toSorted());
    }),
    { seed: 1 },
  );
});

test('does not leave a stop behind as the nearest neighbour would', () => {
  const points = [1, -1.5, 3, 5, 7].map((x): Point => [x, 0]);
  expect(tour(points).map(([x]) => x)).toEqual([-1.5, 1, 3, 5, 7]);
});

test('comes within 8% of the shortest way through a shuffled grid', () => {
  const points = Array.from({ length: 2500 }, (_, index): Point => {
    const cell = (index * 997) % 2500;
    return [cell % 50, Math.floor(cell / 50)];
  });
  expect(lengthOf(tour(points))).toBeLessThan(1.08 * 2499);
});
