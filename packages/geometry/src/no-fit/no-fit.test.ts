import fc from 'fast-check';
import { expect, it } from 'vitest';
import { convexPieces } from '../decompose.ts';
import { ringPerimeter } from '../ring.ts';
import type { Region } from '../types.ts';
import { Decomposition, NoFit, Segment } from './index.ts';
import { NoFitPolygon } from './no-fit-polygon.ts';
import { moved, sharedArea, stars } from './testing/shapes.ts';

const RUNS = { seed: 2, numRuns: 15 };
const decomposed = (region: Region) =>
  new Decomposition(convexPieces(region), [region.outline, ...region.holes]);
const noFitOf = (fixed: Region, moving: Region) =>
  new NoFit(decomposed(fixed), decomposed(moving), { segment: new Segment(1e-7), count() {} });

it('contains exactly the positions at which two solids overlap', () => {
  const property = fc.property(stars(12), stars(4), (fixed, moving) => {
    const noFit = noFitOf(fixed, moving);
    for (let x = -15.003; x < 15; x += 1.7) {
      expect(noFit.contains(x, x / 3)).toBe(sharedArea(fixed, moved(moving, [x, x / 3])) > 0);
    }
  });
  fc.assert(property, RUNS);
});

it('traces by convolution the boundary that uniting the sums gives', () => {
  const property = fc.property(stars(12), stars(4), (fixed, moving) => {
    const { edges } = noFitOf(fixed, moving);
    let length = 0;
    for (let at = 0; at < edges.length; at += 4)
      length += Math.hypot(edges[at + 2] - edges[at], edges[at + 3] - edges[at + 1]);
    const rings = new NoFitPolygon(fixed, moving)
      .regions()
      .flatMap(({ outline, holes }) => [outline, ...holes]);
    expect(length).toBeCloseTo(
      rings.reduce((sum, ring) => sum + ringPerimeter(ring), 0),
      2,
    );
  });
  fc.assert(property, RUNS);
});
