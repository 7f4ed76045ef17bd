import { describe, expect, test } from 'vitest';
import { disc, outline, plate } from '../../testing/jobs.ts';
import { bandsOf } from './bands.ts';
import { fix, lowestInColumn } from './column.ts';
import { lift } from './lift.ts';
import { primitive, upsideDown } from './primitive.ts';

const dome = (x, y, radius) => primitive([x - radius, y], [x + radius, y], radius, [x, y]);
const bowl = (x, y, radius) => primitive([x - radius, y], [x + radius, y], -radius, [x, y]);
const line = (x0, y0, x1, y1) => primitive([x0, y0], [x1, y1]);
const liftOf = (free, fixed, shift = 0) => lift(upsideDown(free), fixed, shift);

describe('the lift that resolves a crossing', () => {
  test('line through line: the greatest distance at a point in range', () => {
    // The free line starts at (2, 0), where the fixed one is 2 high.
    expect(liftOf(line(2, 0, 6, 8), line(0, 3, 4, 1))).toBeCloseTo(2, 12);
    // The fixed line ends at (4, 5), where the free one is 1 high.
    expect(liftOf(line(2, 3, 6, -1), line(0, 0, 4, 5))).toBeCloseTo(4, 12);
  });

  test('line through arc: the tangent point, where the points in range are not enough', () => {
    // The slope is 3/4, so the tangent point is (-3, 4), above the line's -2.25. The arc's ends ask only for 3.75.
    expect(liftOf(line(-8, -6, 8, 6), dome(0, 0, 5))).toBeCloseTo(6.25, 12);
    // This line stops short of the tangent point, so its end decides: from (3, 2.25) to (3, 4).
    expect(liftOf(line(3, 2.25, 8, 6), dome(0, 0, 5))).toBeCloseTo(1.75, 12);
  });

  test('arc through line', () => {
    expect(liftOf(bowl(0, 0, 5), line(-8, -6, 12, 9))).toBeCloseTo(6.25, 12);
    expect(liftOf(bowl(0, 0, 5), line(-8, -6, 12, 9), 4)).toBeCloseTo(9.25, 12);
  });

  test('arc through arc, to touch from outside: the centres end the sum of the radii apart', () => {
    expect(liftOf(bowl(0, 1, 2), dome(0, 0, 3), 3)).toBeCloseTo(4 - 1, 12);
  });

  test('arc through arc, to touch from inside: the centres end the difference apart', () => {
    expect(liftOf(bowl(3, -6, 2), bowl(0, 0, 7))).toBeCloseTo(6 - 4, 12);
    expect(liftOf(dome(3, -6, 7), dome(0, 0, 2))).toBeCloseTo(6 - 4, 12);
  });
});

describe('a column', () => {
  const TOUCHING = 1e-9;
  const solid = (ring, ...holes) => ({ outline: ring, holes });
  const cornered = (radius) => disc(radius).map(([x, y, bulge]) => [x + radius, y + radius, bulge]);

  function lowest(ring, [length, width], x, fixed, { gap = 0, bottom = 0, top = 100 } = {}) {
    const free = { bands: bandsOf(solid(ring), 0, TOUCHING), length, width };
    const near = bandsOf(fixed, gap, TOUCHING).map((band) => fix(band, 0, 0));
    return lowestInColumn(
      free,
      x,
      [bottom, top],
      near.sort((a, b) => a.minY - b.minY),
      TOUCHING,
      { looks: 0 },
    );
  }

  test('lifts a shape that lies wholly inside another, round it, or on its twin', () => {
    expect(lowest(plate(2, 2), [2, 2], 4, solid(plate(10, 10)), { bottom: 3 })).toBe(10);
    expect(lowest(plate(30, 30), [30, 30], -5, solid(plate(10, 10)), { bottom: -5 })).toBe(10);
    expect(lowest(plate(10, 10), [10, 10], 0, solid(plate(10, 10)))).toBe(10);
  });

  test('slides past an upright edge that it only touches, and gives up above the top', () => {
    const step = solid(outline(0, 0, 10, 0, 10, 2, 4, 2, 4, 8, 0, 8));
    expect(lowest(plate(3, 3), [3, 3], 4, step)).toBe(2);
    expect(lowest(plate(3, 3), [3, 3], 3.999, step)).toBe(8);
    expect(lowest(plate(3, 3), [3, 3], 3.999, step, { top: 7 })).toBeUndefined();
  });

  test('stops in a hole', () => {
    // The centres end 8 - 2 - 1 = 5 apart and 3 aside, so the small disc's is at -4.
    expect(lowest(cornered(2), [4, 4], 1, solid(disc(10), disc(8)), { gap: 1, bottom: -10 })).toBeCloseTo(
      -6,
      9,
    );
  });

  test('keeps the gap round a corner as an arc', () => {
    expect(lowest(plate(2, 2), [2, 2], 13, solid(plate(10, 10)), { gap: 5 })).toBeCloseTo(14, 12);
  });

  test('rests on the rim of a notch that the gap closes', () => {
    const notched = solid([
      [0, 0],
      [10, 0],
      [10, 10],
      [8, 10, -1],
      [2, 10],
      [0, 10],
    ]);
    const spike = outline(0.1, 0, 0.2, 9, 0, 9);
    expect(lowest(spike, [0.2, 9], 4.9, notched, { gap: 5 })).toBeCloseTo(14, 12);
  });
});
