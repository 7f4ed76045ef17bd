// What the reader of each format hands on: everything drawn, in millimetres with y up, not yet sorted into parts.
import type { Box, Degrees } from '@offcut/geometry';
import type { Matrix } from '@offcut/geometry/matrix';
import type { Curve, PartSource, RoleRule, SourcePath, SourceText, Unit, Use } from '@offcut/model';
import type { Answers } from '@offcut/model/warnings';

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
  /** Uses by layer, colour or line type. Unlike `cut`, a rule leaves other lines alone. The last that matches wins. */
  readonly roles?: readonly RoleRule[];
  /** In millimetres: the depth of each pocket, groove and blind hole that has none. */
  readonly pocketDepth?: number;
  /** Answers to doubts, as a warning's `choices` give them. A doubt that is answered is not raised. */
  readonly read?: Answers;
  /** Pixels to the inch, for an SVG that gives no physical size. */
  readonly dpi?: number;
  /** The pages to read from a PDF, counted from 1. The default is all. */
  readonly pages?: readonly number[];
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

/** The area that one element paints. Its subpaths share the very same object. */
export interface Fill {
  readonly nonzero: boolean;
}

/** Only what lies in one of the shapes shows. Figures that are clipped alike share the very same object. */
export interface Clip {
  readonly shapes: readonly { readonly subpaths: readonly (readonly Curve[])[]; readonly nonzero: boolean }[];
}

/** What an editor moves as one: a group, or a copy of a block. Its figures share the very same object. */
export interface Cluster {
  /** The one that it lies in. */
  readonly outer?: Cluster;
}

/** What a line is for. */
export interface Meaning {
  readonly use: Use;
  /** In millimetres. */
  readonly depth?: number;
}

/** Curves drawn in one go, each starting where the one before it ends. */
export interface Figure extends Provenance {
  readonly curves: readonly Curve[];
  readonly closed: boolean;
  /** As the file states it. */
  readonly role?: SourcePath['role'];
  /** As the file states it. This wins over the conventions, and the user's rules win over it. */
  readonly meaning?: Meaning;
  /** Set if it is only filled. The curves then have the fill's colour. */
  readonly fill?: Fill;
  /** Of its stroke, in millimetres. A part is cut along the middle, but a defect is as wide as it is drawn. */
  readonly width?: number;
  /** The fill inside a stroke. */
  readonly backing?: Fill & { readonly color: string };
  /** It shows only where all of them let it. */
  readonly clips?: readonly Clip[];
  readonly cluster?: Cluster;
  /** The file puts markers on its ends, which are not among the figures. */
  readonly hasArrowheads?: boolean;
  /** What it is, if it is cut only when nothing else makes a part: a hatch's boundary, or a shape without paint. */
  readonly standby?: 'hatch' | 'solid fill' | 'shape without stroke or fill' | 'page background';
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
  /** Where the size of a pixel is in doubt: the other likely numbers to the inch. */
  readonly otherResolutions?: readonly number[];
}

export interface Sketch {
  /** In the order of painting. */
  readonly figures: readonly Figure[];
  readonly labels: readonly Label[];
  readonly scale: Scale;
  /** Set for artwork, which is read as it looks. In millimetres, and empty if the file gives no size. */
  readonly pages?: readonly Box[];
  /** More that each part keeps in its source. */
  readonly kept?: Omit<PartSource, 'file' | 'paths' | 'texts'>;
}
