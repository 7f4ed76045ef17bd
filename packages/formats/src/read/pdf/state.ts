import type { Matrix } from '@offcut/geometry/matrix';
import { BLACK, type ColorSpace, GRAY, type Ink } from './colors.ts';
import type { Font } from './fonts.ts';
import type { Layer } from './layers.ts';
import type { Path } from './path.ts';

export interface ClipPath {
  readonly path: Path;
  readonly nonzero: boolean;
  readonly isRectangle: boolean;
}

export interface Brush {
  readonly space: ColorSpace;
  readonly ink: Ink;
  readonly alpha: number;
  /** It repeats a drawing, which is not read. */
  readonly isTiling?: boolean;
}

/** All that `q` saves and `Q` restores. */
export interface State {
  /** To millimetres from the page's lower left corner. */
  matrix: Matrix;
  clips: readonly ClipPath[];
  fill: Brush;
  stroke: Brush;
  lineWidth: number;
  dashes: readonly number[];
  isMasked: boolean;
  /** In a group that is wholly transparent. */
  isVeiled: boolean;
  font?: Font;
  fontSize: number;
  /** By the operators that set them: spacing of letters and words, stretch, leading, rise and mode. */
  text: Readonly<Record<'Tc' | 'Tw' | 'Tz' | 'TL' | 'Ts' | 'Tr', number>>;
}

const BRUSH: Brush = { space: GRAY, ink: BLACK, alpha: 1 };

export const initialState = (matrix: Matrix): State => ({
  matrix,
  clips: [],
  fill: BRUSH,
  stroke: BRUSH,
  lineWidth: 1,
  dashes: [],
  isMasked: false,
  isVeiled: false,
  font: undefined,
  fontSize: 0,
  text: { Tc: 0, Tw: 0, Tz: 100, TL: 0, Ts: 0, Tr: 0 },
});

/** Undefined if it leaves nothing to see. */
export const inkOf = ({ ink, alpha }: Brush, { isVeiled }: State): Ink | undefined =>
  isVeiled || alpha <= 0 || ink.spot === 'None' ? undefined : ink;

export interface Stroke {
  readonly ink: Ink;
  /** In millimetres, as are the dashes. */
  readonly width: number;
  readonly dashes?: readonly number[];
}

/** A path that is painted. With neither fill nor stroke, its paint is transparent. */
export interface Shape {
  readonly path: Path;
  readonly fill?: { readonly ink: Ink; readonly nonzero: boolean };
  readonly stroke?: Stroke;
  readonly clips: readonly ClipPath[];
  readonly layer: Layer;
}
