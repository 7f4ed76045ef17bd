import type { Ellipse } from '../ellipse.ts';
import type { Spline } from '../spline.ts';
import type { Degrees, Point } from '../types.ts';

export interface Style {
  readonly layer?: string;
  /** The colour as it was shown, `#rrggbb`. */
  readonly color?: string;
  /** The AutoCAD colour index, 1 to 255, where the drawing used one. */
  readonly colorIndex?: number;
  /** The name of a line type that has gaps, such as `DASHED` or `CENTER`. Absent for an unbroken line. */
  readonly lineType?: string;
  /** That line type's dashes and gaps in turn, in millimetres, where the drawing gives them. A dash of 0 is a dot. */
  readonly dashes?: readonly number[];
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
export interface EllipseCurve extends Ellipse, Style {
  readonly kind: 'ellipse';
  /** The first value of t. */
  readonly start: Degrees;
  /** How far t runs: negative is clockwise, and 360 is the whole ellipse. */
  readonly sweep: Degrees;
}

/** A Bézier curve is a spline of one span. */
export interface SplineCurve extends Spline, Style {
  readonly kind: 'spline';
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

/** Counts the work that a curve costs. It may throw, to stop what would take too long. */
export interface Meter {
  spend(amount: number): void;
}
