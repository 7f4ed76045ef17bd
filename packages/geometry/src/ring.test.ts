import { describe, expect, it } from 'vitest';
import { encloseShape, flattenRing, inscribeShape } from './flatten.ts';
import { poseRing } from './pose.ts';
import { reverseRing, ringBounds, ringPerimeter, shapeArea, signedArea } from './ring.ts';
import type { Ring } from './types.ts';

const disc = (radius: number): Ring => [
  [-radius, 0, 1],
  [radius, 0, 1],
];
/** A 10 by 10 square with a half-round bite out of its top and a half-round nose on its right. */
const bitten: Ring = [
  [0, 0],
  [10, 0, 1],
  [10, 10, -1],
  [0, 10],
];

describe('rings with arcs', () => {
  it('measures area, perimeter and bounds on the true arcs', () => {
    expect(signedArea(bitten)).toBeCloseTo(100, 12);
    expect(ringPerimeter(bitten)).toBeCloseTo(20 + 10 * Math.PI, 12);
    expect(ringBounds(bitten)).toEqual({ minX: 0, minY: 0, maxX: 15, maxY: 10 });
    expect(shapeArea({ outline: disc(10), holes: [reverseRing(disc(5))] })).toBeCloseTo(75 * Math.PI, 10);
  });

  it('keeps the shape when reversed or mirrored', () => {
    expect(signedArea(reverseRing(disc(2)))).toBeCloseTo(-4 * Math.PI, 12);
    expect(ringBounds(reverseRing(bitten))).toEqual(ringBounds(bitten));
    const posed = poseRing(bitten, { x: 100, y: 200, rotation: 90, mirrored: true });
    expect(ringBounds(posed)).toEqual({ minX: 90, minY: 185, maxX: 100, maxY: 200 });
  });

  it('keeps its precision far from the origin', () => {
    const far = poseRing(disc(1), { x: 1e9, y: -1e9, rotation: 0, mirrored: false });
    expect(signedArea(far)).toBeCloseTo(Math.PI, 9);
  });

  it('flattens to within the tolerance', () => {
    const points = flattenRing(disc(100), 0.01);
    const [a, b] = points;
    expect(100 - Math.hypot((a[0] + b[0]) / 2, (a[1] + b[1]) / 2)).toBeLessThanOrEqual(0.01);
    expect(points.length).toBeLessThan(260);
  });

  it('encloses and inscribes a ring with a hole, from either winding', () => {
    const washer = { outline: reverseRing(disc(10)), holes: [disc(5)] };
    const [outer, inner] = [encloseShape(washer, 0.01), inscribeShape(washer, 0.01)];
    expect(shapeArea(outer)).toBeGreaterThan(75 * Math.PI);
    expect(shapeArea(inner)).toBeLessThan(75 * Math.PI);
    expect(shapeArea(outer) - shapeArea(inner)).toBeLessThan(0.02 * 30 * Math.PI);
    expect(ringBounds(outer.outline).maxY).toBeCloseTo(10, 12);
    expect(signedArea(outer.outline)).toBeGreaterThan(0);
    expect(signedArea(inner.holes[0])).toBeLessThan(0);
  });
});
