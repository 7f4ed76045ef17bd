import type { Edge } from '@offcut/geometry/curves';
import type { SourcePath, SourceText } from '@offcut/model';

/** Says which placed copy something belongs to. */
export interface Owned {
  /** The position in the sheet's `placements`. */
  readonly placement: number;
  readonly part: string;
}

/** One stroke of the tool without lifting it, in sheet space. Common-line cutting opens contours. */
export interface Cut extends SourcePath, Owned {
  /** Edges of the same copy that a neighbour cuts. Files note them in a tag, so that the part reads back whole. */
  readonly shared?: readonly Edge[];
}

export interface CutText extends SourceText, Owned {}

/** How much there is to do on one sheet. Lengths are millimetres. */
export interface Work {
  /** Of outlines and holes. */
  readonly cutLength: number;
  readonly markLength: number;
  /** How often the tool starts on an outline or a hole. */
  readonly pierces: number;
  readonly commonLineSaved: number;
}

/** The work on one sheet in order, as plain data. */
export interface CutPlan extends Work {
  /** Engraved before anything is cut. */
  readonly texts: readonly CutText[];
  readonly cuts: readonly Cut[];
  /** With the tool lifted, from the stock's lower left corner to the start of the last cut. */
  readonly travel: number;
}
