import { boxDiagonal, type Degrees, ringBounds, type SimplifyLimits } from '@offcut/geometry';
import { Decomposition, type NoFit, Segment } from '@offcut/geometry/no-fit';
import { type Job, jobTolerance, listedAnglesAt, memoize, type Part, type Stock } from '@offcut/model';
import { Catalog } from '../../problem/shapes/catalog.ts';
import { isEndless } from '../../problem/supply.ts';
import type { Budget } from '../../run/budget.ts';
import { topUpShare } from '../../run/top-up-share.ts';
import { Meter } from './meter.ts';
import { NoFitCache } from './no-fit-cache.ts';
import { OrientedShape, type Spot } from './oriented-shape.ts';
import { type Fixture, fixture, Scene } from './scene.ts';
import { detailFor, Shapes } from './shapes.ts';

/** Farther than any layout of the job reaches. */
function horizonOf({ parts, spacing, margin, pinned = [], stock }: Job): number {
  if (!stock.some(isEndless)) return Infinity;
  const boxes = parts.map(({ outline }) => ringBounds(outline));
  const row = parts.reduce(
    (sum, part, at) => sum + (part.quantity + 1) * (boxDiagonal(boxes[at]) + spacing),
    0,
  );
  const pins = pinned.flatMap(({ placements }) => placements);
  const offset = boxes.reduce((far, box) => Math.max(far, Math.hypot(box.minX, box.minY)), 0);
  return margin + 4 * row + pins.reduce((far, { x }) => Math.max(far, x + offset), 0);
}

/** What all sheets of one search share: the job's shapes, their no-fit polygons, and the meter that pays for them. */
export class Workspace {
  readonly catalog: Catalog;
  /** Overlap no deeper than this counts as touching. */
  readonly tolerance: number;
  /** Where an endless roll is taken to end. Infinity for other stock. */
  readonly horizon: number;
  readonly meter: Meter;
  readonly scene: Scene;
  private readonly shapes: Shapes;
  private readonly noFits: NoFitCache;

  constructor(
    readonly job: Job,
    readonly budget: Budget,
    detail: SimplifyLimits = detailFor(job),
  ) {
    this.catalog = new Catalog(job, detail);
    this.tolerance = 0.3 * jobTolerance(job);
    this.horizon = horizonOf(job);
    this.meter = new Meter(
      budget,
      Math.min(budget.secondsLeft, Number.MAX_SAFE_INTEGER) * 1e6 * topUpShare(job),
    );
    this.shapes = new Shapes(this.catalog, this.meter);
    this.noFits = new NoFitCache(this.tolerance, this.meter);
    this.scene = new Scene(this.noFits, new Segment(this.tolerance), this.meter);
  }

  /** The listed angles, or for a free part the quarter turns and its longest edges laid straight. No two look alike. */
  orientations(part: Part): readonly OrientedShape[] {
    return this.shapes.usual(part);
  }

  /** At any angle, allowed or not. */
  shape(part: Part, rotation: Degrees, mirrored = false): OrientedShape {
    return this.shapes.at(part, rotation, mirrored);
  }

  allows(part: Part, rotation: Degrees, mirrored = false): boolean {
    return (part.mirror || !mirrored) && listedAnglesAt(part, rotation)?.length !== 0;
  }

  /** A rigid group that is placed like one shape. */
  cluster(members: readonly Spot[]): OrientedShape {
    return OrientedShape.cluster(members);
  }

  /** The positions of `moving` that are too close to `fixed` at (0, 0). */
  noFit(fixed: OrientedShape, moving: OrientedShape): NoFit {
    return this.noFits.of(fixed.spaced, moving.spaced);
  }

  /** The edges and flaws of shaped stock. */
  readonly obstacles = memoize((stock: Stock): readonly Fixture[] =>
    this.catalog
      .obstacles(stock.id)
      .map(({ spaced, obstacleQuality }) =>
        fixture(new Decomposition(spaced, spaced), 0, 0, obstacleQuality),
      ),
  );
}
