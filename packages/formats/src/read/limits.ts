import { InputError } from '@offcut/model';

// These are far above any real file. They exist so that a wrong or hostile one is refused quickly.
export const DRAWING_LIMITS = {
  fileBytes: 100_000_000,
  /** What is unpacked from one compressed drawing. */
  unpackedBytes: 200_000_000,
  /** Entities, elements and curves, counting every copy that a block, array or `use` makes. */
  entities: 500_000,
  /** Levels of XML elements, of JSON lists, or of blocks inside blocks. */
  depth: 200,
  /** On one XML element. */
  attributes: 1000,
  /** The tags of a DXF that are kept for reading. */
  values: 8_000_000,
  /** Points of the lines and arcs that stand in for all curves together. */
  points: 5_000_000,
  /** Pairs of lines, contours or style rules that are compared. Only a heap of crossing lines comes near. */
  comparisons: 50_000_000,
  /** Characters that XML entities add to a file. */
  entityText: 5_000_000,
  /** Words and punctuation in an SVG's style sheets and long attributes, apart from path data. */
  styleWords: 500_000,
  /** Characters in the settings of a LightBurn project's layers, which every part keeps. */
  layerSettings: 100_000,
  /** Millimetres from the origin. */
  coordinate: 1e11,
} as const;

export const ORDER_LIMITS = {
  /** Files and folders in one folder tree or archive. */
  entries: 20_000,
  folderDepth: 32,
  /** All that is unpacked from one archive. */
  unpackedBytes: 500_000_000,
  /** A CSV file, or one unpacked part of a workbook. */
  tableBytes: 20_000_000,
  /** In one worksheet, counting a shared string each time that a cell shows it. */
  cellCharacters: 100_000_000,
  rows: 20_000,
  /** Cells further right than this are not read. */
  columns: 500,
} as const;

export const JSON_LIMITS = { containers: 10_000_000 } as const;

/** A whole number as messages write it. */
export const grouped = (count: number): string => count.toLocaleString('en');

/** Counts work against a limit, and refuses the file when the limit is passed. */
export class Allowance {
  private left: number;
  private readonly refusal: string;

  constructor(limit: number, refusal: string) {
    this.left = limit;
    this.refusal = refusal;
  }

  /** Refuses before work that is sure to come, and spends nothing. */
  foresee(amount: number): void {
    if (amount > this.left) throw new InputError(this.refusal);
  }

  spend(amount = 1): void {
    this.left -= amount;
    if (!(this.left >= 0)) throw new InputError(this.refusal);
  }
}
