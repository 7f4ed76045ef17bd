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
  /** The layers of the LightBurn project that it was read from. A curve is on the one that has its colour. */
  readonly lightburn?: readonly LightBurnLayer[];
}

/** What a setting's name must be like, since it is written as the name of an XML element. */
export const LIGHTBURN_NAME = /^[A-Za-z][\w.-]*$/;

/** One run of the laser over a layer's shapes, in the file's own words. */
export interface LightBurnPass {
  /** `Cut` is the mode Line, and `Scan` is Fill. */
  readonly type: string;
  readonly settings: Readonly<Record<string, string>>;
}

export interface LightBurnLayer extends LightBurnPass {
  /** From 0 to 29. It fixes the layer's colour. */
  readonly index: number;
  readonly subLayers?: readonly LightBurnPass[];
}

/** What a mark is for. A mark without one is only drawn on the part. */
export const OPERATIONS = ['pocket', 'groove', 'drill', 'engrave', 'bend', 'seam'] as const;

export type Operation = (typeof OPERATIONS)[number];

/** Curves in cutting order, each starting where the one before it ends. */
export interface SourcePath {
  /** Only an outline or a hole goes through the material. */
  readonly role: 'outline' | 'hole' | 'mark';
  readonly operation?: Operation;
  /** In millimetres below the face, where the drawing gives it. */
  readonly depth?: number;
  /** The closed marks of a part that have the same number bound one filled area, by the even-odd rule. */
  readonly fill?: number;
  readonly closed: boolean;
  readonly curves: readonly Curve[];
}
