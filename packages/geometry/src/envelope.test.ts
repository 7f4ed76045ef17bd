import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pointBounds } from './box.ts';
import { unite } from './clipping.ts';
import { convexPieces } from './decompose.ts';
import { envelope } from './envelope.ts';
import { flattenRing } from './flatten.ts';
import { areaOutside, clearance, combs, rectangle, solid, stars } from './no-fit/testing/shapes.ts';
import { turn } from './polygon.ts';
import { shapeArea, signedArea } from './ring.ts';
import { simplifyOutward } from './simplify.ts';
import type { Point } from './types.ts';

const settings = { seed: 7, numRuns: 60 };

/** A closed curve of 400 points with lobes and ripples, and a hole. */
const wavy = (size: number) =>
  fc.tuple(fc.integer({ min: 2, max: 9 }), fc.integer({ min: 11, max: 60 })).map(([lobes, ripples]) => {
    const ring = (scale: number) =>
      Array.from({ length: 400 }, (_, index): Point => {
        const angle = (index * Math.PI) / 200;
        const reach = scale * (1 + 0.4 * Math.sin(lobes * angle) + 0.03 * Math.sin(ripples * angle));
        return [reach * Math.cos(angle), reach * Math.sin(angle)];
      });
    return { outline: ring(size), holes: [ring(size / 2).toReversed()] };
  });

describe.each([1e-3, 1, 1e5])('at size %d', (size) => {
  it('simplifies outward only, within the slack and the bounding box', () => {
    fc.assert(
      fc.property(wavy(size), (region) => {
        const simple = simplifyOutward(region, { slack: 0.02, maxVertices: 800 });
        expect(areaOutside(region, simple)).toBeLessThan(1e-6 * size ** 2);
        expect(shapeArea(simple) / shapeArea(region)).toBeLessThan(1.0201);
        expect(simple.outline.length).toBeLessThan(250);
        expect(pointBounds(simple.outline).maxX / size).toBeCloseTo(
          pointBounds(region.outline).maxX / size,
          6,
        );
      }),
      { ...settings, numRuns: 10 },
    );
  });

  it('goes past the slack to meet a limit on vertices', () => {
    fc.assert(
      fc.property(wavy(size), (region) => {
        const simple = simplifyOutward(region, { slack: 0, maxVertices: 30 });
        expect([simple.outline, ...simple.holes].flat().length).toBeLessThanOrEqual(36);
        expect(areaOutside(region, simple)).toBeLessThan(1e-6 * size ** 2);
      }),
      { ...settings, numRuns: 10 },
    );
  });

  it('keeps an envelope at least as far out as asked', () => {
    fc.assert(
      fc.property(stars(size), fc.integer({ min: 1, max: 30 }), (region, percent) => {
        const grow = (size * percent) / 100;
        const grown = envelope(region, { grow, slack: 0.01, maxVertices: 100 });
        expect(areaOutside(region, grown)).toBe(0);
        expect(clearance(region, grown)).toBeGreaterThan(grow - 1e-6 * size);
        expect(clearance(region, grown)).toBeLessThan(grow + 0.02 * size);
      }),
      settings,
    );
  });

  it('rounds the corners of an envelope that is far out', () => {
    const square = solid([
      [0, 0],
      [size, 0],
      [size, size],
      [0, size],
    ]);
    const { outline } = envelope(square, { grow: 5 * size, slack: 0.002, maxVertices: 200 });
    expect(signedArea(outline) / ((1 + 20 + 25 * Math.PI) * size ** 2)).toBeCloseTo(1.005, 2);
  });

  it('cuts a region into convex pieces that tile it', () => {
    fc.assert(
      fc.property(fc.oneof(stars(size), combs), (region) => {
        const pieces = convexPieces(region);
        const area = shapeArea(region);
        for (const piece of pieces) {
          expect(
            piece.every((point, at) => turn(piece.at(at - 2) ?? point, piece.at(at - 1) ?? point, point) > 0),
          ).toBe(true);
          expect(areaOutside(solid(piece), region)).toBeLessThan(1e-6 * area);
        }
        expect(pieces.reduce((sum, piece) => sum + signedArea(piece), 0) / area).toBeCloseTo(1, 9);
        expect(unite(pieces.map(solid)).reduce((sum, one) => sum + shapeArea(one), 0) / area).toBeCloseTo(
          1,
          5,
        );
      }),
      settings,
    );
  });
});

it('contains the arcs of a shape', () => {
  const outline = [
    [0, 0],
    [10, 0, 1],
    [10, 10, -0.5],
    [0, 10],
  ] as const;
  const around = envelope({ outline, holes: [] }, { grow: 0, slack: 0.01, maxVertices: 100 });
  expect(areaOutside(solid(flattenRing(outline, 1e-4)), around)).toBeLessThan(1e-5);
});

it('leaves a plain polygon as it is, and cuts an L in two', () => {
  const plate = solid(rectangle(0, 0, 8, 4));
  expect(envelope(plate, { grow: 0, slack: 0.02, maxVertices: 100 })).toEqual(plate);
  expect(
    convexPieces(
      solid([
        [0, 0],
        [4, 0],
        [4, 1],
        [1, 1],
        [1, 4],
        [0, 4],
      ]),
    ),
  ).toHaveLength(2);
});

it('envelops a shape that is a speck beside the distance', () => {
  const speck = {
    outline: [
      [0, 0],
      [1, 0],
      [0, 1],
    ],
    holes: [],
  };
  const { outline } = envelope(speck, { grow: 1e11, slack: 0.01, maxVertices: 20 });
  expect(pointBounds(outline)).toEqual({ minX: -1e11, minY: -1e11, maxX: 1e11 + 1, maxY: 1e11 + 1 });
});
