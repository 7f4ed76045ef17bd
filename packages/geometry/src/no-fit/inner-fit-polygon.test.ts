import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { shapeArea } from '../ring.ts';
import { InnerFitPolygon } from './inner-fit-polygon.ts';
import { areaOutside, clearance, moved, rectangle, solid, stars } from './testing/shapes.ts';

const plate = solid(rectangle(0, 0, 10, 4));

describe('InnerFitPolygon', () => {
  it('contains exactly the translations that stay on the container', () => {
    const property = fc.property(
      stars(30),
      stars(2),
      fc.integer({ min: -20, max: 20 }),
      (container, part, y) => {
        const innerFit = new InnerFitPolygon(container, part);
        const spans = innerFit.spansAlong([0, y + 0.013], [1, 0]);
        for (let x = -35; x < 35; x += 2.377) {
          const fits = areaOutside(moved(part, [x, y + 0.013]), container) === 0;
          expect(innerFit.contains([x, y + 0.013])).toBe(fits);
          expect(spans.some(([from, to]) => x >= from && x <= to)).toBe(fits);
        }
      },
    );
    fc.assert(property, { seed: 5, numRuns: 40 });
  });

  it('keeps the gap from the edge and the holes at every contact', () => {
    const property = fc.property(stars(30), stars(2), (container, part) => {
      for (const { from } of new InnerFitPolygon(container, part, { gap: 0.4 }).contacts()) {
        expect(areaOutside(moved(part, from), container)).toBe(0);
        expect(clearance(container, moved(part, from))).toBeCloseTo(0.41, 1);
      }
    });
    fc.assert(property, { seed: 6, numRuns: 20 });
  });

  it('is one point for a part as large as the container', () => {
    const innerFit = new InnerFitPolygon(plate, plate);
    expect(innerFit.contains([0, 0])).toBe(true);
    expect(innerFit.contacts()).toEqual([{ from: [0, 0], to: [0, 0] }]);
    expect(innerFit.regions()).toEqual([]);
  });

  it('is a slide for a part as wide as the container', () => {
    const innerFit = new InnerFitPolygon(plate, solid(rectangle(0, 0, 3, 4)));
    expect(innerFit.spansAlong([0, 0], [1, 0])).toEqual([[0, 7]]);
    expect(innerFit.contacts()).toHaveLength(2);
  });

  it('has an area when the part has play, and is empty when the part is too large', () => {
    expect(shapeArea(new InnerFitPolygon(plate, solid(rectangle(0, 0, 3, 1))).regions()[0])).toBeCloseTo(
      21,
      5,
    );
    const oversize = new InnerFitPolygon(plate, solid(rectangle(0, 0, 3, 5)));
    expect([oversize.contacts(), oversize.regions(), oversize.spansAlong([0, 0], [1, 0])]).toEqual([
      [],
      [],
      [],
    ]);
  });
});
