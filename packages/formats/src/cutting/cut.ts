import type { SourcePath, SourceText } from '@offcut/model';

/** Says which placed copy something belongs to. */
export interface Owned {
  /** The position in the sheet's `placements`. */
  readonly placement: number;
  readonly part: string;
}

/** One stroke of the tool without lifting it, in sheet space. Common-line cutting opens contours. */
export interface Cut extends SourcePath, Owned {}

export interface CutText extends SourceText, Owned {}

/** The work on one sheet, as plain data. Lengths are millimetres. */
export interface CutPlan {
  /** Engraved before anything is cut. */
  readonly texts: readonly CutText[];
  /** In cutting order. */
  readonly cuts: readonly Cut[];
  /** Of outlines and holes. */
  readonly cutLength: number;
  readonly markLength: number;
  /** With the tool lifted, from the stock's lower left corner to the start of the last cut. */
  readonly travel: number;
  /** How often the tool starts on an outline or a hole. */
  readonly pierces: number;
  readonly commonLineSaved: number;
}
