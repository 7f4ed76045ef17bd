// A working shape or a hazard in the form in which overlap is measured: small groups of convex pieces, and a hull.
import {
  boxDiagonal,
  centroid,
  convexHull,
  convexPieces,
  counterClockwise,
  distance,
  encloseRing,
  envelope,
  type Point,
  type Polygon,
  pointBounds,
  type Region,
  ringBounds,
  ringEdges,
  ringPerimeter,
  type Shape,
  type SimplifyLimits,
  signedArea,
  simplifyOutward,
  turn,
} from '@offcut/geometry';
import type { AllowedOrientation } from './allowed-orientations.ts';
import type { Hazard } from './hazards.ts';
import { NO_TURN } from './orientation.ts';

const PIECES_PER_OBSTACLE = 8;

export interface CollisionShape {
  /** Convex pieces of the shape grown by half the spacing. */
  readonly spaced: readonly Polygon[];
  /** Convex pieces of the shape itself, where it has to meet shaped stock and there is spacing. */
  readonly bare?: readonly Polygon[];
  readonly hull: Polygon;
  /** The point that the kernel turns the shape about. */
  readonly center: Point;
  /** The square root of the hull's area. */
  readonly size: number;
  /** The hull's least width. */
  readonly thickness: number;
  readonly radius: number;
  readonly orientations: readonly AllowedOrientation[];
  readonly needsQuality: number;
  /** Set on a piece of stock that parts must avoid, unless they accept this quality. */
  readonly obstacleQuality?: number;
}

/** Neighbouring pieces end up close in the list, so that the kernel's groups of four are compact. */
function inSpatialGroups(pieces: readonly Polygon[], groupSize: number): Polygon[][] {
  if (pieces.length <= groupSize) return [[...pieces]];
  const centers = new Map(pieces.map((piece) => [piece, centroid(piece)]));
  const box = pointBounds(centers.values());
  const axis = box.maxX - box.minX >= box.maxY - box.minY ? 0 : 1;
  const sorted = [...centers].sort((a, b) => a[1][axis] - b[1][axis]).map(([piece]) => piece);
  const half = groupSize * Math.ceil(pieces.length / groupSize / 2);
  return [
    ...inSpatialGroups(sorted.slice(0, half), groupSize),
    ...inSpatialGroups(sorted.slice(half), groupSize),
  ];
}

export const groupedPieces = (region: Region): Polygon[] => inSpatialGroups(convexPieces(region), 4).flat();

/** A hull with the same bounding box as the true outline, so that exact fits between straight edges are kept. */
export function hullOf(shape: Shape, slack: number): Polygon {
  const outline = counterClockwise(shape.outline);
  const finest = 1e-6 * boxDiagonal(ringBounds(outline));
  const sag = Math.max(finest, (slack * signedArea(outline)) / ringPerimeter(outline) / 16);
  const hull = { outline: convexHull(encloseRing(outline, sag)), holes: [] };
  return convexHull(simplifyOutward(hull, { slack, maxVertices: Infinity }).outline);
}

function leastWidth(hull: Polygon): number {
  let least = Infinity;
  for (const [a, b] of ringEdges(hull)) {
    least = Math.min(
      least,
      hull.reduce((far, point) => Math.max(far, turn(a, b, point)), 0) / distance(a, b),
    );
  }
  return least;
}

export function measureHull(
  hull: Polygon,
): Pick<CollisionShape, 'hull' | 'center' | 'size' | 'thickness' | 'radius'> {
  const center = centroid(hull);
  return {
    hull,
    center,
    size: Math.sqrt(signedArea(hull)),
    thickness: leastWidth(hull),
    radius: hull.reduce((far, point) => Math.max(far, distance(center, point)), 0),
  };
}

export function obstaclesOf(hazard: Hazard, { slack, maxVertices }: SimplifyLimits): CollisionShape[] {
  // A flaw is small beside the stock, so a larger share of its own area can be given up.
  const limits =
    hazard.kind === 'edge'
      ? { slack: slack / 2, maxVertices: 8 * maxVertices }
      : { slack: 8 * slack, maxVertices };
  const pieces = groupedPieces(envelope(hazard, { grow: hazard.clearance, ...limits }));
  return inSpatialGroups(pieces, PIECES_PER_OBSTACLE).map((spaced) => ({
    ...measureHull(convexHull(spaced.flat())),
    spaced,
    orientations: [{ ...NO_TURN, tilt: 0 }],
    needsQuality: Infinity,
    obstacleQuality: hazard.quality,
  }));
}
