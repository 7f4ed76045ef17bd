declare global {
  /** A program that declares `angleUnits: true` in this, as type-checks.d.ts does, cannot mix degrees and radians. */
  interface OffcutTypeChecks {}
}

/**
 * No number has a `unit`: it only tells the compiler the two apart. Since it is optional, a plain number serves as
 * either. It must be asked for, because it would break `Record<Degrees, T>` and mapped types that recurse into a job.
 */
type AngleUnit<Name> = OffcutTypeChecks extends { angleUnits: true } ? { readonly unit?: Name } : unknown;

/** Counter-clockwise, with y pointing up. Jobs and layouts use degrees. */
export type Degrees = number & AngleUnit<'degrees'>;
export type Radians = number & AngleUnit<'radians'>;

export type Point = readonly [x: number, y: number];

/** The bulge bends the edge that starts here: tan(sweep / 4), positive counter-clockwise. */
export type Vertex = Point | readonly [x: number, y: number, bulge: number];

/** A closed contour of lines and arcs, in either winding, without a repeated last point. */
export type Ring = readonly Vertex[];

/** A ring of straight edges only. */
export type Polygon = readonly Point[];

/** A true shape, arcs included. */
export interface Shape {
  readonly outline: Ring;
  readonly holes: readonly Ring[];
}

/** A shape of straight edges. The outline runs counter-clockwise and the holes clockwise. */
export interface Region {
  readonly outline: Polygon;
  readonly holes: readonly Polygon[];
}

export interface Box {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

/** From part space to sheet space: mirror (x becomes -x), rotate about the origin, then move. */
export interface Pose {
  readonly x: number;
  readonly y: number;
  readonly rotation: Degrees;
  readonly mirrored: boolean;
}
