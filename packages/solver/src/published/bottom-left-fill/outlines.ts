// A job's true shapes as bands. The fixed shape carries the whole gap, so that the free one needs none.
import { type Box, poseShape, ringBounds, type Shape, shapeArea } from '@offcut/geometry';
import { jobTolerance, memoize, netArea, type Stock } from '@offcut/model';
import { hazardsOf } from '../../problem/shapes/hazards.ts';
import type { OrientedShape, Placer } from '../placement/index.ts';
import { type Band, bandsOf } from './bands.ts';
import { type Fixed, type Free, fix } from './column.ts';

/** In the job's tolerances: how deep an overlap still counts as touching. */
const TOUCHING = 0.02;

export class Outlines {
  readonly tolerance: number;

  constructor(readonly placer: Placer) {
    this.tolerance = TOUCHING * jobTolerance(placer.job);
  }

  private readonly posed = memoize((shape: OrientedShape): Shape => {
    const { part } = shape;
    const holesAreApart = netArea(part) <= (1 + 1e-9) * shapeArea(part);
    const holes = holesAreApart ? this.placer.catalog.usableHoles(part.id) : [];
    return poseShape({ outline: part.outline, holes }, shape.placementAt(0, 0));
  });

  private bands(shape: Shape, gap: number): Band[] {
    this.placer.meter.charge(10 * [shape.outline, ...shape.holes].flat().length);
    return bandsOf(shape, gap, this.tolerance);
  }

  readonly free = memoize(
    (shape: OrientedShape): Free => ({
      bands: this.bands(this.posed(shape), 0),
      length: shape.length,
      width: shape.width,
    }),
  );

  readonly spaced = memoize((shape: OrientedShape): readonly Band[] => {
    const { spacing } = this.placer.job;
    return spacing > 0 ? this.bands(this.posed(shape), spacing) : this.free(shape).bands;
  });

  readonly holes = memoize((shape: OrientedShape): Box[] => this.posed(shape).holes.map(ringBounds));

  /** The hazards of shaped stock, sorted by least y. */
  readonly obstacles = memoize((stock: Stock): readonly Fixed[] =>
    hazardsOf(stock, this.placer.job.margin)
      .flatMap((hazard) =>
        this.bands(hazard, hazard.clearance).map((band) => fix(band, 0, 0, hazard.quality)),
      )
      .sort((a, b) => a.minY - b.minY),
  );
}
