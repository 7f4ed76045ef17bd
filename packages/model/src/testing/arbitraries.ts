import { type Pose, type Ring, vertex } from '@offcut/geometry';
import fc from 'fast-check';

/** Evenly spread, where `fc.double` would crowd round zero. */
export function between(low: number, high: number): fc.Arbitrary<number> {
  return fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((step) => low + ((high - low) * step) / 1e6);
}

export const scales = fc.constantFrom(1e-4, 1, 1e5);

export const turns: fc.Arbitrary<Pick<Pose, 'rotation' | 'mirrored'>> = fc.record({
  rotation: fc.oneof(fc.constantFrom(0, 90, 180, 270), between(-360, 360)),
  mirrored: fc.boolean(),
});

/** A concave ring of lines and arcs that holds the disc of radius 0.25 and stays in that of radius 1.2. */
export const stars: fc.Arbitrary<Ring> = fc
  .array(fc.tuple(between(0.6, 1), fc.oneof(fc.constant(0), between(-0.1, 0.1))), {
    minLength: 5,
    maxLength: 12,
  })
  .map((corners) =>
    corners.map(([reach, bulge], index) => {
      const angle = (2 * Math.PI * index) / corners.length;
      return vertex(reach * Math.cos(angle), reach * Math.sin(angle), bulge);
    }),
  );

export const scaled = (ring: Ring, by: number): Ring =>
  ring.map(([x, y, bulge]) => vertex(x * by, y * by, bulge ?? 0));

export const SEEDED = { seed: 7, numRuns: 100 };
