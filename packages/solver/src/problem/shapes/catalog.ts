import {
  type Box,
  boxArea,
  boxDiagonal,
  boxLength,
  boxWidth,
  envelope,
  growBox,
  type SimplifyLimits,
  signedArea,
} from '@offcut/geometry';
import {
  type Job,
  jobTolerance,
  netArea,
  type Part,
  partOf,
  posedBounds,
  type Sheet,
  type Stock,
  stockArea,
  stockBounds,
  stockOf,
} from '@offcut/model';
import { excess, orientationsOf, turnedBounds } from './allowed-orientations.ts';
import { type CollisionShape, groupedPieces, hullOf, measureHull, obstaclesOf } from './collision-shape.ts';
import { hazardsOf, qualityNeededBy } from './hazards.ts';
import { NO_TURN } from './orientation.ts';
import type { OrientedShape } from './oriented-shape.ts';
import { outlineArea } from './outline-area.ts';
import { WorkingShape } from './working-shape.ts';

/** Coarse shapes are quick to search with. Fine ones give back the last tenths of a percent at the end. */
export const COARSE: SimplifyLimits = { slack: 0.02, maxVertices: 120 };
export const FINE: SimplifyLimits = { slack: 0.001, maxVertices: 400 };

function cached<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, make(key));
    return values.get(key) as Value;
  };
}

/** A job's parts and stock as the search sees them, at one level of detail. Each is prepared on first use. */
export class Catalog {
  /** How deep an overlap the search accepts. The verifier allows a little more. */
  readonly tolerance: number;
  private smallestOutline: number | undefined;
  private readonly oriented = new Map<string, OrientedShape>();

  constructor(
    readonly job: Job,
    readonly detail: SimplifyLimits,
    /** Is told the work of preparing oriented shapes. */
    private readonly spend?: (steps: number) => void,
  ) {
    this.tolerance = 0.6 * jobTolerance(job);
  }

  readonly part = (id: string): Part => partOf(this.job, id);
  readonly stock = (id: string): Stock => stockOf(this.job, id);
  readonly area = (part: string): number => netArea(this.part(part));
  /** The area that parts can take at most. Infinity on an endless roll. */
  readonly capacity = cached((id: string): number => {
    const stock = this.stock(id);
    return stock.kind === 'shape' ? stockArea(stock) : boxArea(this.room(id));
  });
  /** The rectangle that parts must stay in. */
  readonly room = cached((stock: string): Box => growBox(stockBounds(this.stock(stock)), -this.job.margin));
  readonly obstacles = cached((stock: string) =>
    hazardsOf(this.stock(stock), this.job.margin).flatMap((hazard) => obstaclesOf(hazard, this.detail)),
  );

  /** The hull and the orientations, which cost less than the whole collision shape. */
  readonly outline = cached((id: string) => {
    const part = this.part(id);
    const hull = hullOf(part, Math.min(this.detail.slack, 0.002));
    const rooms = this.job.stock.map((stock) => this.room(stock.id));
    return { ...measureHull(hull), orientations: orientationsOf(part, hull, rooms, this.tolerance) };
  });

  /** The holes that some part might fit in. The others are as good as material. */
  readonly usableHoles = cached((id: string) => {
    this.smallestOutline ??= this.job.parts.reduce(
      (least, part) => Math.min(least, outlineArea(part)),
      Infinity,
    );
    const least = this.smallestOutline;
    return this.part(id).holes.filter((hole) => Math.abs(signedArea(hole)) >= least);
  });

  readonly working = cached((id: string): WorkingShape => {
    const part = this.part(id);
    const grown = cached((grow: number) =>
      envelope({ ...part, holes: this.usableHoles(id) }, { grow, ...this.detail }),
    );
    const growth = { spaced: this.job.spacing / 2, bare: 0 };
    return new WorkingShape(part, (kind) => grown(growth[kind]), this.spend, this.oriented);
  });

  readonly shape = cached((id: string): CollisionShape => {
    const { spacing, stock } = this.job;
    const { part, regionOf } = this.working(id);
    const meetsHazards = spacing > 0 && stock.some(({ kind }) => kind === 'shape');
    const outline = this.outline(id);
    return {
      ...outline,
      radius: outline.radius + spacing / 2,
      spaced: groupedPieces(regionOf('spaced')),
      bare: meetsHazards ? groupedPieces(regionOf('bare')) : undefined,
      needsQuality: qualityNeededBy(part),
    };
  });

  private readonly across = cached((part: string) =>
    boxDiagonal(posedBounds(this.part(part).outline, NO_TURN)),
  );

  private readonly leastLengths = cached((stock: string) =>
    cached((part: string): number => {
      const { hull, orientations, thickness } = this.outline(part);
      const fitting = orientations.filter(
        (orientation) => excess(hull, orientation, this.room(stock)) <= this.tolerance,
      );
      const { rotations } = this.part(part);
      // A part with more angles than are listed here may lie shorter than in any of them.
      const hasOthers = orientations.some(({ tilt }) => tilt > 0) || rotations.length > orientations.length;
      if (hasOthers && fitting.length > 0) return thickness;
      return Math.min(...fitting.map((orientation) => boxLength(turnedBounds(hull, orientation))));
    }),
  );

  /** The part takes at least this length of the stock. Infinity if it does not fit. */
  leastLength(part: string, stock: string): number {
    return this.leastLengths(stock)(part);
  }

  /** True if the part fits the stock's bounding rectangle at an allowed angle. */
  mayFit(part: string, stock: string): boolean {
    const room = this.room(stock);
    // Most parts fit at any angle, which saves working out their hulls.
    return (
      this.across(part) <= Math.min(boxLength(room), boxWidth(room)) ||
      this.leastLength(part, stock) < Infinity
    );
  }

  areaOn(sheet: Sheet): number {
    return sheet.placements.reduce((sum, { part }) => sum + this.area(part), 0);
  }

  /** The share of a sheet that its parts take. */
  fullness(sheet: Sheet): number {
    return this.areaOn(sheet) / this.capacity(sheet.stock);
  }
}
