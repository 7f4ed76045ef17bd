import { boxDiagonal, boxPolygon, growBox } from './box.ts';
import { encloseShape } from './flatten.ts';
import { grown } from './grow.ts';
import { convexHull } from './polygon.ts';
import { ringBounds, ringPerimeter, shapeArea } from './ring.ts';
import { type SimplifyLimits, simplifyOutward } from './simplify.ts';
import type { Region, Shape } from './types.ts';

export interface EnvelopeOptions extends SimplifyLimits {
  /** The least distance from the shape to the envelope's boundary. */
  readonly grow: number;
}

/** A simple polygon with holes that contains the shape grown by `grow`, for use in its place. */
export function envelope(shape: Shape, { grow, slack, maxVertices }: EnvelopeOptions): Region {
  const perimeter = [shape.outline, ...shape.holes].reduce((sum, ring) => sum + ringPerimeter(ring), 0);
  const finest = 1e-6 * boxDiagonal(ringBounds(shape.outline));
  const sag = Math.max(finest, (slack * shapeArea(shape)) / perimeter / 4);
  const enclosed = encloseShape(shape, sag);
  if (grow === 0) return simplifyOutward(enclosed, { slack, maxVertices });

  // Growing is the slow step, so it gets a polygon that is already thinned.
  const thinned = simplifyOutward(enclosed, { slack: slack / 4, maxVertices: 4 * maxVertices });
  const cornerSag = 2 * sag + (slack * grow) / 4 + 1e-5 * grow;
  const region =
    grown(thinned, grow, cornerSag) ??
    grown({ outline: convexHull(thinned.outline), holes: [] }, grow, cornerSag);
  // A shape that is a speck beside `grow` has no edges left to move.
  if (!region) return { outline: boxPolygon(growBox(ringBounds(shape.outline), grow)), holes: [] };
  return simplifyOutward(region, { slack: (slack * 3) / 4, maxVertices });
}
