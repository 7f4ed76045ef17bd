// What the DXF and SVG readers hand on: everything drawn, in millimetres with y up, not yet sorted into parts.
import type { Degrees } from '@offcut/geometry';
import type { Matrix } from '@offcut/geometry/matrix';
import type { Curve, SourcePath, SourceText, Unit } from '@offcut/model';

export interface DrawingOptions {
  /** The unit of a file that declares none. A declared unit wins, with a warning if the two differ. */
  readonly unit?: Unit;
  /** Apply `unit` even to a file that declares another. */
  readonly forceUnit?: boolean;
  /** Loose ends this close are joined, in millimetres. The default is 0.1. */
  readonly gap?: number;
  /** Layer names or colours that are cut. When any is in the file, all others are marks. */
  readonly cut?: readonly string[];
  readonly mark?: readonly string[];
  readonly ignore?: readonly string[];
  /** Leave garment pieces as they are drawn, and list the rotations that put their grain along x. */
  readonly asDrawn?: boolean;
  /** Leave out a rectangle around everything, with its title block. If not given, a likely one gets a warning. */
  readonly dropBorder?: boolean;
  /** The sizes to read from a garment file. The default is all. */
  readonly sizes?: readonly string[];
}

/** One part, where the file says so itself: a placed copy in Offcut's own export, or a garment piece. */
export interface Group {
  readonly id: string;
  readonly garment?: GarmentPiece;
}

export interface GarmentPiece {
  readonly quantity: number;
  readonly mirroredQuantity: number;
  readonly grain?: Degrees;
}

export interface Provenance {
  readonly group?: Group;
  /** Switched off, frozen or not displayed. */
  readonly hidden?: boolean;
}

/** The area that one SVG element paints, when it has no stroke. */
export interface Fill {
  readonly nonzero: boolean;
}

/** Curves drawn in one go, each starting where the one before it ends. */
export interface Figure extends Provenance {
  readonly curves: readonly Curve[];
  readonly closed: boolean;
  /** As the file states it. */
  readonly role?: SourcePath['role'];
  readonly dashed?: boolean;
  readonly fill?: Fill;
  /** What it is, if it is cut only when nothing else makes a part: a hatch's boundary, or a shape without paint. */
  readonly standby?: 'hatch or solid fill' | 'shape without stroke or fill' | 'page background';
}

export interface Label extends Provenance {
  readonly text: SourceText;
}

export interface Scale {
  /** From the drawing's own coordinates to millimetres with y up. */
  readonly matrix: Matrix;
  /** The unit as a message names it. */
  readonly unit: string;
  readonly basis: 'declared' | 'given' | 'assumed';
}

export interface Sketch {
  readonly figures: readonly Figure[];
  readonly labels: readonly Label[];
  readonly scale: Scale;
}
