import { InputError } from '@offcut/model';

/** Far above any real drawing. They exist so that a wrong or hostile file is refused quickly. */
export const DRAWING_LIMITS = {
  fileBytes: 100_000_000,
  /** Entities, elements and curves, counting every copy that a block, array or `use` makes. */
  entities: 500_000,
  /** Levels of SVG elements, or of blocks inside blocks. */
  depth: 200,
  /** Points of the lines and arcs that stand in for all curves together. */
  points: 5_000_000,
  /** Pairs of lines, contours or style rules that are compared. Only a heap of crossing lines comes near. */
  comparisons: 50_000_000,
  /** Characters that XML entities add to a file. */
  entityText: 5_000_000,
  /** Millimetres from the origin. */
  coordinate: 1e11,
} as const;

/** Counts work against a limit, and refuses the file when the limit is passed. */
export class Allowance {
  private left: number;
  private readonly refusal: string;

  constructor(limit: number, refusal: string) {
    this.left = limit;
    this.refusal = refusal;
  }

  spend(amount = 1): void {
    this.left -= amount;
    if (!(this.left >= 0)) throw new InputError(this.refusal);
  }
}
