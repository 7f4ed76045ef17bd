import {
  groupRings,
  largestCircle,
  markAreas,
  materialOf,
  most,
  partPaths,
  pathPoints,
  regionOf,
} from '@offcut/cam';
import {
  boxDiagonal,
  boxPolygon,
  convexHull,
  counterClockwise,
  type Degrees,
  distance,
  flattenRing,
  IDENTITY_POSE,
  intersect,
  type Point,
  type Polygon,
  posePolygon,
  poser,
  type Region,
  ringBounds,
  ringEdges,
  shapeArea,
  subtract,
  toDegrees,
} from '@offcut/geometry';
import { distanceToSegment, heading, textPose } from '@offcut/geometry/curves';
import { memoize, type Part, type SourceText } from '@offcut/model';
import { textWidth } from '../text/text-width.ts';

/** A rectangle that lies wholly in a part's material, in part space. */
export interface Room {
  readonly center: Point;
  readonly height: number;
}

/** How much of its size a label gives up to be centred. */
const SLACK = 0.06;
const MOST_SLIDES = 60;
/** Where pockets leave less of a part than this, its label lies in one. */
const LEAST_FACE = 0.1;

/**
 * In a long arm or a ring, circles almost as large as the largest fit all along a line, and a label looks best
 * in the middle of it. Slides a circle along the unit vector, to halfway between where it is stopped.
 */
function centered(region: Region, center: Point, radius: number, [dx, dy]: Point): Point {
  const aside = (point: Point): number =>
    ((point[0] - center[0]) * dy - (point[1] - center[1]) * dx) / radius;
  const edges = [region.outline, ...region.holes]
    .flatMap((ring) => ringEdges(ring))
    .filter(([from, to]) => Math.min(aside(from), aside(to)) < 1 && Math.max(aside(from), aside(to)) > -1);
  const moved = (by: number): Point => [center[0] + by * dx, center[1] + by * dy];
  const isClear = (point: Point): boolean =>
    edges.every(([from, to]) => distanceToSegment(point, from, to) >= radius);
  const reach = (sign: number): number => {
    let clear = 0;
    // No step is longer than the radius, so none jumps an edge.
    for (let step = radius, tries = 0; step > radius / 20 && tries < MOST_SLIDES; tries++) {
      if (isClear(moved(clear + sign * step))) clear += sign * step;
      else step /= 2;
    }
    return clear;
  };
  const middle = moved((reach(1) + reach(-1)) / 2);
  return isClear(middle) ? middle : center;
}

function textBox(text: SourceText): Region {
  const { height, anchor = 'start' } = text;
  const length = height * textWidth(text.text);
  const minX = -length * { start: 0, middle: 0.5, end: 1 }[anchor];
  const box = boxPolygon({ minX, minY: -0.3 * height, maxX: minX + length, maxY: 1.1 * height });
  return { outline: posePolygon(box, textPose(text)), holes: [] };
}

/** The largest stretch of material that the part's own texts, pockets and filled engraving leave free. */
const freeMaterial = memoize((part: Part): Region => {
  const tolerance = 5e-4 * boxDiagonal(ringBounds(part.outline));
  const largest = (regions: readonly Region[], otherwise: Region): Region =>
    most(regions, shapeArea) ?? otherwise;
  const without = (region: Region, covered: readonly Region[]): Region =>
    covered.length > 0 ? largest(subtract([region], covered), region) : region;
  // A group's material includes what joins its shapes.
  const shapes = groupRings(part).map((ring) => ({
    outline: flattenRing(counterClockwise(ring), tolerance),
    holes: [],
  }));
  const joined = materialOf(part);
  const material = shapes.length > 0 ? largest(intersect([joined], shapes), joined) : joined;
  const clear = without(material, (part.source?.texts ?? []).map(textBox));
  const face = without(
    clear,
    markAreas(partPaths(part)).flatMap((area) => area.map((path) => regionOf(path, tolerance))),
  );
  return shapeArea(face) >= LEAST_FACE * shapeArea(clear) ? face : clear;
});

/** Marks as holes without area, which run out along the mark and back. */
export const markSlits = memoize((part: Part): Polygon[] => {
  const tolerance = 2e-3 * boxDiagonal(ringBounds(part.outline));
  return partPaths(part)
    .filter(({ role }) => role === 'mark')
    .map((mark) => pathPoints(mark, tolerance))
    .map((points) => [...points, ...points.toReversed()]);
});

function longestSide(polygon: Polygon): Degrees {
  const [from, to] = most(ringEdges(polygon), (edge) => distance(...edge));
  return toDegrees(heading(from, to));
}

/** The directions worth trying for a label: the part's axes, and its longest side if that is slanted. */
export const labelDirections = memoize((part: Part): Degrees[] => {
  const slant = longestSide(convexHull(materialOf(part).outline));
  return Math.abs(slant - 90 * Math.round(slant / 90)) > 5 ? [0, 90, slant] : [0, 90];
});

/**
 * Room for a rectangle `aspect` times as long as it is high. Squeezed by `aspect` along the direction, the
 * rectangle is a square, and the largest circle in the squeezed part holds one.
 */
export function roomFor(part: Part, aspect: number, direction: Degrees, crossesMarks: boolean): Room {
  const level = poser({ ...IDENTITY_POSE, rotation: -direction });
  const squeeze = (polygon: Polygon): Polygon => polygon.map(level).map(([x, y]) => [x / aspect, y]);
  const { outline, holes } = freeMaterial(part);
  const squeezed = {
    outline: squeeze(outline),
    holes: [...holes, ...(crossesMarks ? [] : markSlits(part))].map(squeeze),
  };
  const largest = largestCircle(squeezed);
  const radius = (1 - SLACK) * largest.radius;
  const center = centered(squeezed, centered(squeezed, largest.center, radius, [0, 1]), radius, [1, 0]);
  const turnBack = poser({ ...IDENTITY_POSE, rotation: direction });
  return {
    center: turnBack([center[0] * aspect, center[1]]),
    height: radius * Math.SQRT2,
  };
}
