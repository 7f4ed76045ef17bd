import { toRadians } from '../angle.ts';
import { boxCenter, boxDiagonal, growBox, pointBounds } from '../box.ts';
import { unite } from '../clipping.ts';
import { convexPieces } from '../decompose.ts';
import { distance } from '../polygon.ts';
import type { Box, Degrees, Point, Polygon, Region } from '../types.ts';
import { type Boundary, boundaryOf, type Contact } from './contacts.ts';
import { halfTurned, type Piece, pieceOf } from './decomposition.ts';
import { growConvex } from './grow-convex.ts';
import { Segment } from './segment.ts';
import { type Span, uniteSpans } from './spans.ts';
import { recordOf, type Sums, sumPolygon, sumsContain } from './sums.ts';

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
  private readonly pieces: readonly Polygon[];
  private readonly records: readonly Sums[];
  private readonly segment: Segment;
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
    this.segment = new Segment(this.tolerance);
    const turned = piecesOf(moving).map((piece) => pieceOf(halfTurned(piece)));
    // The gap is added after summing, where it is exact along the edges of both shapes.
    const sumsWith = (piece: Piece): Polygon[] =>
      turned.map((other) => growConvex(sumPolygon(piece, other), gap, toRadians(cornerStep)));
    this.pieces = obstacles.flatMap(piecesOf).map(pieceOf).flatMap(sumsWith);
    this.records = this.pieces.map(recordOf);
  }

  /** How many convex pieces a query visits. */
  get size(): number {
    return this.pieces.length;
  }

  /** True if the shapes overlap at this translation. Touching is not overlap. */
  contains([x, y]: Point): boolean {
    return this.records.some((record) => sumsContain(record, x, y, this.tolerance));
  }

  /** The open spans of a line on which the shapes overlap, in order. The direction has length 1. */
  spansAlong([x, y]: Point, [dx, dy]: Point): Span[] {
    const reach = distance([x, y], boxCenter(this.bounds)) + 2 * boxDiagonal(this.bounds);
    this.segment.resetAlong(x, y, dx, dy, -reach, reach);
    const spans: Span[] = [];
    for (const record of this.records) {
      const span = this.segment.spanIn(record);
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
    return [...this.pieces];
  }

  /** The convex pieces that reach the boundary. They alone decide where a shape from far away first touches. */
  exposedPieces(): Polygon[] {
    return [...this.boundary().exposed];
  }

  /** As ordinary polygons, on the clipping grid. Slides and exact fits have no area: see `contacts`. */
  regions(): Region[] {
    return unite(this.allPieces().map((outline) => ({ outline, holes: [] })));
  }

  private boundary(): Boundary {
    this.traced ??= boundaryOf(this.pieces, this.records, this.segment);
    return this.traced;
  }
}
