import { boxDiagonal } from './box.ts';
import { intersect, offsetMitred } from './clipping.ts';
import { enclosingBox } from './curves/box-index.ts';
import { encloseShape } from './flatten.ts';
import { type Gap, shortestGaps } from './gaps.ts';
import { convexHull, distance } from './polygon.ts';
import { ringBounds, ringPerimeter, shapeArea, signedArea } from './ring.ts';
import type { Point, Region, Shape } from './types.ts';

/** As a share of the whole's size: a few steps of the clipper's grid. */
const HAIR = 2e-7;
/** As a share of the whole's size. */
const WIDEST_BRIDGE = 1e-3;
/** The shares of the area that flattening the arcs, and the bridges, may add. */
const ARCS_ADD = 6e-4;
const BRIDGES_ADD = 2e-4;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** A strip along the gap, which reaches half its width past each end. */
function bridge([from, to]: Gap, width: number): Region {
  const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
  const [x, y] = [(width / 2) * Math.cos(angle), (width / 2) * Math.sin(angle)];
  const outline: Point[] = [
    [from[0] - x + y, from[1] - y - x],
    [to[0] + x + y, to[1] + y - x],
    [to[0] + x - y, to[1] + y + x],
    [from[0] - x - y, from[1] - y + x],
  ];
  return { outline, holes: [] };
}

/**
 * One shape that contains all of these, for pieces that must move as one. Thin bridges tie them across the shortest
 * gaps. Holes stay and arcs become lines. The area grows by about 0.1% at most, unless the pieces are specks beside the
 * gaps. A single shape comes back as it is.
 */
export function joinShapes(shapes: readonly Shape[]): Shape {
  if (shapes.length === 0) throw new RangeError('joinShapes needs at least one shape.');
  if (shapes.length === 1) return { outline: shapes[0].outline, holes: shapes[0].holes };
  const size = boxDiagonal(enclosingBox(shapes.map(({ outline }) => ringBounds(outline))));
  const hair = HAIR * size;
  const area = sum(shapes.map(shapeArea));
  const perimeter = sum(shapes.flatMap(({ outline, holes }) => [outline, ...holes].map(ringPerimeter)));
  // Between an arc and its chord lie two thirds of their box.
  const sag = Math.max(hair, (1.5 * ARCS_ADD * area) / perimeter);
  const pieces = shapes.map((shape) => encloseShape(shape, sag));
  // Growing by a hair makes up for rounding, and fuses pieces that touch at a point. The hull keeps the whole's size.
  const hull: Region = { outline: convexHull(pieces.flatMap(({ outline }) => outline)), holes: [] };
  let regions = intersect(offsetMitred(pieces, hair), [hull]);
  // Only if rounding breaks a bridge is there a second round.
  for (let least = 4 * hair; regions.length > 1; least *= 2) {
    const gaps = shortestGaps(regions);
    const affordable = (BRIDGES_ADD * area) / sum(gaps.map((gap) => distance(...gap) + WIDEST_BRIDGE * size));
    const width = Math.max(least, Math.min(WIDEST_BRIDGE * size, affordable));
    regions = intersect([...regions, ...gaps.map((gap) => bridge(gap, width))], [hull]);
  }
  const { outline, holes } = regions[0] ?? hull;
  return { outline, holes: holes.filter((hole) => -signedArea(hole) > hair * ringPerimeter(hole)) };
}
