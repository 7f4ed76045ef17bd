import { type Box, boxLength, boxWidth, poseRing, type Ring, ringBounds } from '@offcut/geometry';
import type { Part } from '@offcut/model';
import { expect, it } from 'vitest';
import { Random } from '../../run/random.ts';
import { posedBoxes, rectangularity } from './boxes.ts';
import { jobOf, panel, sheet } from './testing/orders.ts';

const rate = (...parts: Part[]): number => rectangularity(jobOf(parts, [sheet('ply', 1000, 1000)]));
const turned = (ring: Ring, rotation: number): Ring =>
  poseRing(ring, { x: 0, y: 0, rotation, mirrored: false });
const area = (box: Box): number => boxLength(box) * boxWidth(box);

it('rates outlines against their boxes, by quantity', () => {
  const disc = panel('disc', 1, 1, {
    outline: [
      [0, 0, 1],
      [10, 0, 1],
    ],
    quantity: 3,
  });
  expect(rate(panel('square', 10, 10))).toBe(1);
  expect(rate(disc)).toBeCloseTo(Math.PI / 4, 12);
  expect(rate(disc, panel('square', 10, 10))).toBeCloseTo((0.75 * Math.PI + 1) / 4, 12);
  expect(rate()).toBe(0);
});

it('squares up a slanted rectangle only by poses that are allowed', () => {
  const slanted = panel('slanted', 1, 1, { outline: turned(panel('', 80, 20).outline, 10), rotations: [0] });
  expect(rate(slanted)).toBeLessThan(0.6);
  expect(rate({ ...slanted, tilt: 5 })).toBeCloseTo(rate({ ...slanted, rotations: [-5] }), 9);
  expect(rate({ ...slanted, tilt: 12 })).toBeCloseTo(1, 9);
  expect(rate({ ...slanted, rotations: [10] })).toBeLessThan(0.6);
  expect(rate({ ...slanted, rotations: [10], mirror: true })).toBeCloseTo(1, 9);
});

it('finds a box as small as a sweep of angles does', () => {
  const random = new Random(1);
  for (let trial = 0; trial < 100; trial++) {
    const outline = Array.from(
      { length: 3 + random.below(9) },
      () => [random.below(30), random.below(20) + random.next()] as const,
    );
    const swept = Array.from({ length: 90 }, (_, angle) => area(ringBounds(turned(outline, angle))));
    const [least] = posedBoxes(panel('any', 1, 1, { outline, rotations: 'free' }));
    expect(area(least)).toBeLessThanOrEqual(Math.min(...swept) * (1 + 1e-8));
  }
});
