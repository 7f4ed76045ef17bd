import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { poseRegion } from '../pose.ts';
import { shapeArea } from '../ring.ts';
import type { Point, Region } from '../types.ts';
import { NoFitPolygon } from './no-fit-polygon.ts';
import {
  clearance,
  combs,
  distanceToSegment,
  moved,
  polygon,
  rectangle,
  sharedArea,
  solid,
  stars,
} from './testing/shapes.ts';

const RUNS = { seed: 4, numRuns: 40 };
const coordinate = fc.integer({ min: -1500, max: 1500 }).map((value) => value / 100 + 0.0037);
const translations = fc.array(fc.tuple(coordinate, coordinate), { minLength: 20, maxLength: 20 });
const square = solid(rectangle(0, 0, 2, 2));

describe('NoFitPolygon', () => {
  it('contains exactly the translations at which concave shapes with holes overlap', () => {
    const property = fc.property(stars(12), stars(4), translations, (fixed, moving, points) => {
      const noFit = new NoFitPolygon(fixed, moving);
      for (const point of points) {
        expect(noFit.contains(point)).toBe(sharedArea(fixed, moved(moving, point)) > 0);
      }
    });
    fc.assert(property, RUNS);
  });

  it('keeps the gap at every contact, and hardly more', () => {
    const property = fc.property(stars(12), stars(4), fc.constantFrom(0, 0.5), (fixed, moving, gap) => {
      for (const { from, to } of new NoFitPolygon(fixed, moving, { gap }).contacts()) {
        const placed = moved(moving, [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]);
        expect(sharedArea(fixed, placed)).toBeLessThan(1e-4);
        expect(clearance(fixed, placed)).toBeGreaterThanOrEqual(gap - 1e-7);
        expect(clearance(fixed, placed)).toBeLessThanOrEqual(gap * 1.036 + 1e-7);
      }
    });
    fc.assert(property, { ...RUNS, numRuns: 20 });
  });

  it('gives spans that agree with single points and end on contacts', () => {
    const property = fc.property(stars(12), stars(4), coordinate, coordinate, (fixed, moving, y, angle) => {
      const noFit = new NoFitPolygon(fixed, moving);
      const at = (along: number): Point => [along * Math.cos(angle), y + along * Math.sin(angle)];
      const spans = noFit.spansAlong([0, y], [Math.cos(angle), Math.sin(angle)]);
      for (let along = -30; along < 30; along += 0.731) {
        expect(spans.some(([from, to]) => along > from && along < to)).toBe(noFit.contains(at(along)));
      }
      for (const end of spans.flat()) {
        const apart = noFit.contacts().map(({ from, to }) => distanceToSegment(at(end), from, to));
        expect(Math.min(...apart)).toBeLessThan(1e-6);
      }
    });
    fc.assert(property, RUNS);
  });

  it('finds every interlocking position of shapes on a grid, at any angle and scale', () => {
    const scales = fc.constantFrom(1e-3, 1, 1e4);
    const property = fc.property(combs, combs, fc.constantFrom(0, 37), scales, (a, b, rotation, scale) => {
      const view = ({ outline }: Region): Region =>
        poseRegion(solid(outline.map(([x, y]) => [x * scale, y * scale])), {
          x: 0,
          y: 0,
          rotation,
          mirrored: false,
        });
      const noFit = new NoFitPolygon(view(a), view(b));
      for (let cell = 0; cell < 121; cell++) {
        const point: Point = [(cell % 11) - 5, Math.floor(cell / 11) - 5];
        const [seen] = view(solid([point])).outline;
        const overlaps = sharedArea(a, moved(b, point)) > 0.5;
        const listed = noFit
          .contacts()
          .some(({ from, to }) => distanceToSegment(seen, from, to) < 1e-6 * scale);
        expect(noFit.contains(seen)).toBe(overlaps);
        expect(listed).toBe(!overlaps && clearance(a, moved(b, point)) < 1e-9);
      }
    });
    fc.assert(property, { ...RUNS, numRuns: 25 });
  });

  it('lists an exact fit in a hole as one point', () => {
    const frame = { outline: rectangle(0, 0, 6, 6), holes: [rectangle(2, 2, 2, 2).toReversed()] };
    const contacts = new NoFitPolygon(frame, square).contacts();
    expect(contacts).toHaveLength(5);
    expect(contacts).toContainEqual({ from: [2, 2], to: [2, 2] });
  });

  it('lists a slide with no play as two opposite contacts', () => {
    const fork = solid(polygon(0, 0, 6, 0, 6, 6, 4, 6, 4, 1, 2, 1, 2, 6, 0, 6));
    const contacts = new NoFitPolygon(fork, square).contacts();
    expect(contacts).toContainEqual({ from: [2, 1], to: [2, 6] });
    expect(contacts).toContainEqual({ from: [2, 6], to: [2, 1] });
  });

  it('has a hole where a shape fits in a cave that it cannot enter', () => {
    const cave = solid(polygon(0, 0, 7, 0, 7, 7, 4, 7, 4, 5, 5, 5, 5, 2, 2, 2, 2, 5, 3, 5, 3, 7, 0, 7));
    const regions = new NoFitPolygon(cave, square).regions();
    expect(regions.map((region) => region.holes.length)).toEqual([1]);
    expect(shapeArea(regions[0])).toBeCloseTo(81 - 1, 5);
  });
});
