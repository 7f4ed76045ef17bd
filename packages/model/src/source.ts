import type { Curve, SourceText } from '@offcut/geometry/curves';

export type {
  ArcCurve,
  CircleCurve,
  Curve,
  EllipseCurve,
  LineCurve,
  PointCurve,
  SourceText,
  SplineCurve,
  Style,
} from '@offcut/geometry/curves';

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
