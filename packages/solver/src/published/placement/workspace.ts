import { boxDiagonal, type Degrees, ringBounds, type SimplifyLimits } from '@offcut/geometry';
import { Decomposition, type NoFit, Segment } from '@offcut/geometry/no-fit';
import { type Job, jobTolerance, memoize, type Part, type Stock } from '@offcut/model';
import { Catalog } from '../../problem/shapes/catalog.ts';
import { orientationOf } from '../../problem/shapes/orientation.ts';
import { distinctShapes, type OrientedShape } from '../../problem/shapes/oriented-shape.ts';
import { STEPS_TO_SIMPLIFY } from '../../problem/shapes/working-shape.ts';
import { isEndless } from '../../problem/supply.ts';
import type { Budget } from '../../run/budget.ts';
import { topUpShare } from '../../run/top-up-share.ts';
import { Collisions, type Obstacle, obstacleAt } from './collisions.ts';
import { Meter } from './meter.ts';
import { NoFitCache } from './no-fit-cache.ts';

/** The work on a no-fit polygon grows with the fourth power of the vertices, and their number with the parts squared. */
function detailFor({ parts }: Job): SimplifyLimits {
  return { slack: 0.01, maxVertices: parts.length <= 4 ? 56 : parts.length <= 20 ? 36 : 24 };
}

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
  readonly collisions: Collisions;
  private readonly noFits: NoFitCache;

  constructor(
    readonly job: Job,
    readonly budget: Budget,
  ) {
    this.catalog = new Catalog(job, detailFor(job), (steps) => this.meter.charge(steps));
    this.tolerance = 0.3 * jobTolerance(job);
    this.horizon = horizonOf(job);
    this.meter = new Meter(
      budget,
      Math.min(budget.secondsLeft, Number.MAX_SAFE_INTEGER) * 1e6 * topUpShare(job),
    );
    this.noFits = new NoFitCache(this.tolerance, this.meter);
    this.collisions = new Collisions(this.noFits, new Segment(this.tolerance), this.meter);
  }

  /** The listed angles, or for a free part the quarter turns and its longest edges laid straight. No two look alike. */
  readonly orientations = memoize((part: Part): readonly OrientedShape[] => {
    const { orientations } = this.catalog.outline(part.id);
    this.meter.charge(STEPS_TO_SIMPLIFY * part.outline.length);
    return distinctShapes(orientations.map(({ rotation, mirrored }) => this.shape(part, rotation, mirrored)));
  });

  /** At any angle, allowed or not. */
  shape(part: Part, rotation: Degrees, mirrored = false): OrientedShape {
    return this.catalog.working(part.id).at(orientationOf(rotation, mirrored));
  }

  /** The positions of `moving` that are too close to `fixed` at (0, 0). */
  noFit(fixed: OrientedShape, moving: OrientedShape): NoFit {
    return this.noFits.of(fixed.spaced, moving.spaced);
  }

  /** The hazards of shaped stock. */
  readonly obstacles = memoize((stock: Stock): readonly Obstacle[] =>
    this.catalog
      .obstacles(stock.id)
      .map(({ spaced, obstacleQuality }) =>
        obstacleAt(new Decomposition(spaced, spaced), 0, 0, obstacleQuality),
      ),
  );
}
