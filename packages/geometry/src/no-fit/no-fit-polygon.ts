import { toRadians } from '../angle.ts';
import { boxDiagonal, growBox, pointBounds } from '../box.ts';
import { unite } from '../clipping.ts';
import { convexPieces } from '../decompose.ts';
import type { Box, Degrees, Point, Polygon, Region } from '../types.ts';
import { type Boundary, boundaryOf, type Contact } from './contacts.ts';
import { ConvexPiece } from './convex-piece.ts';
import { convexSum, growConvex } from './convex-sum.ts';
import { type Span, uniteSpans } from './spans.ts';

export interface FitOptions {
  /** The least distance between the two shapes. Exact along edges, and a little more round corners. */
  readonly gap?: number;
  /** The gap's round corners become tangents this far apart. The default of 30 adds at most 3.5% to it. */
  readonly cornerStep?: Degrees;
  /** Overlap no deeper than this counts as touching. By default a billionth of the shapes' size. */
  readonly tolerance?: number;
}

const decompositions = new WeakMap<Region, Polygon[]>();

function piecesOf(region: Region): Polygon[] {
  const pieces = decompositions.get(region) ?? convexPieces(region);
  decompositions.set(region, pieces);
  return pieces;
}

/**
 * The translations of `moving` at which it overlaps `fixed`, which may be several regions. Holes count.
 *
 * It is kept as the sums of the two shapes' convex pieces, each without its boundary, and never merged
 * into one outline. So a position with no area round it, such as a key in its slot, stays free.
 */
export class NoFitPolygon {
  readonly bounds: Box;
  readonly tolerance: number;
  private readonly pieces: readonly ConvexPiece[];
  private traced: Boundary | undefined;

  constructor(fixed: Region | readonly Region[], moving: Region, options: FitOptions = {}) {
    const { gap = 0, cornerStep = 30, tolerance } = options;
    const obstacles = [fixed].flat();
    const a = growBox(pointBounds(obstacles.flatMap((region) => region.outline)), gap);
    const b = pointBounds(moving.outline);
    this.bounds = {
      minX: a.minX - b.maxX,
      minY: a.minY - b.maxY,
      maxX: a.maxX - b.minX,
      maxY: a.maxY - b.minY,
    };
    this.tolerance = tolerance ?? 1e-9 * boxDiagonal(this.bounds);
    const turned = piecesOf(moving).map((piece) => piece.map(([x, y]): Point => [-x, -y]));
    // The gap is added after summing, where it is exact along the edges of both shapes.
    this.pieces = obstacles.flatMap(piecesOf).flatMap((piece) =>
      turned.map((other) => {
        const sum = growConvex(convexSum(piece, other), gap, toRadians(cornerStep));
        return new ConvexPiece(sum, this.tolerance);
      }),
    );
  }

  /** How many convex pieces a query visits. */
  get size(): number {
    return this.pieces.length;
  }

  /** True if the shapes overlap at this translation. Touching is not overlap. */
  contains(translation: Point): boolean {
    return this.pieces.some((piece) => piece.contains(translation));
  }

  /** The open spans of a line on which the shapes overlap, in order. The direction has length 1. */
  spansAlong([x, y]: Point, [dx, dy]: Point): Span[] {
    const spans: Span[] = [];
    for (const piece of this.pieces) {
      const span = piece.spanAlong(x, y, dx, dy);
      if (span) spans.push(span);
    }
    return uniteSpans(spans, this.tolerance);
  }

  /** Every translation at which the shapes touch: the outline, the holes, slides and exact fits. */
  contacts(): readonly Contact[] {
    return this.boundary().contacts;
  }

  /** Counter-clockwise polygons whose insides together make up the no-fit polygon. */
  allPieces(): Polygon[] {
    return this.pieces.map((piece) => piece.corners);
  }

  /** The convex pieces that reach the boundary. They alone decide where a shape from far away first touches. */
  exposedPieces(): Polygon[] {
    return this.boundary().exposed.map((piece) => piece.corners);
  }

  /** As ordinary polygons, on the clipping grid. Slides and exact fits have no area: see `contacts`. */
  regions(): Region[] {
    return unite(this.allPieces().map((outline) => ({ outline, holes: [] })));
  }

  private boundary(): Boundary {
    this.traced ??= boundaryOf(this.pieces, this.tolerance);
    return this.traced;
  }
}
