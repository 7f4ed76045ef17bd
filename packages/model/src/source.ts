import type { Degrees, Point } from '@offcut/geometry';

/** The entities that a part was drawn with, in millimetres and in the same space as its outline. */
export interface PartSource {
  /** The drawing's name, for messages and reports. */
  readonly file?: string;
  readonly paths: readonly SourcePath[];
  readonly texts: readonly SourceText[];
}

/** Curves in cutting order, each starting where the one before it ends. */
export interface SourcePath {
  readonly role: 'outline' | 'hole' | 'mark';
  readonly closed: boolean;
  readonly curves: readonly Curve[];
}

export interface Style {
  readonly layer?: string;
  /** The colour as it was shown, `#rrggbb`. */
  readonly color?: string;
  /** The AutoCAD colour index, 1 to 255, where the drawing used one. */
  readonly colorIndex?: number;
}

export type Curve = LineCurve | ArcCurve | CircleCurve | EllipseCurve | SplineCurve | PointCurve;

export interface LineCurve extends Style {
  readonly kind: 'line';
  readonly from: Point;
  readonly to: Point;
}

export interface ArcCurve extends Style {
  readonly kind: 'arc';
  readonly from: Point;
  readonly to: Point;
  /** tan(sweep / 4), positive counter-clockwise. */
  readonly bulge: number;
}

export interface CircleCurve extends Style {
  readonly kind: 'circle';
  readonly center: Point;
  readonly radius: number;
}

/** The points `center + major cos t + ratio * left(major) sin t`, where `left` turns a quarter counter-clockwise. */
export interface EllipseCurve extends Style {
  readonly kind: 'ellipse';
  readonly center: Point;
  /** From the centre to one end of the major axis. */
  readonly major: Point;
  /** Minor over major, above 0 and at most 1. */
  readonly ratio: number;
  /** The first value of t. */
  readonly start: Degrees;
  /** How far t runs: negative is clockwise, and 360 is the whole ellipse. */
  readonly sweep: Degrees;
}

/** A clamped B-spline, rational if it has weights. A Bézier curve is a spline of one span. */
export interface SplineCurve extends Style {
  readonly kind: 'spline';
  readonly degree: number;
  readonly points: readonly Point[];
  readonly knots: readonly number[];
  readonly weights?: readonly number[];
}

/** A drill mark or a notch. */
export interface PointCurve extends Style {
  readonly kind: 'point';
  readonly at: Point;
}

export interface SourceText extends Style {
  readonly text: string;
  /** The point on the baseline that `anchor` names. */
  readonly at: Point;
  /** The height of a capital letter. */
  readonly height: number;
  readonly rotation: Degrees;
  /** Absent means `start`. */
  readonly anchor?: 'start' | 'middle' | 'end';
  /** The text reads backward: it is flipped about its anchor before it is rotated. */
  readonly mirrored?: boolean;
}
