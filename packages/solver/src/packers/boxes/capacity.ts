import { ROUNDING } from '@offcut/model/ranking';
import { type Bin, fits, type Problem } from './problem.ts';
import { Sums } from './sums.ts';

/** With more sums than this they lie too close together to tighten a bound. */
const MOST_SUMS = 400;

/** What one bin can hold at most. Once slid to the origin, rectangles reach only to sums of their sizes. */
export class Capacity {
  readonly area: number;
  /** Of the shortest rectangle that fits. */
  private readonly shortest: number;
  private readonly width: number;
  private readonly lengths: Sums | undefined;

  constructor(
    private readonly problem: Problem,
    readonly bin: Bin,
    /** No plan needs more of the bin than this. */
    longest: number,
  ) {
    const { kinds, rounding } = problem;
    const footprints = kinds.flatMap((kind) => kind.footprints).filter((footprint) => fits(footprint, bin));
    const sums = (side: 'length' | 'width', limit: number): Sums | undefined =>
      Sums.of(
        footprints.map((footprint) => footprint[side]),
        limit,
        rounding,
        MOST_SUMS,
      );
    const length = Math.min(bin.length, longest);
    this.lengths = sums('length', length);
    this.width = sums('width', bin.width)?.atMost(bin.width) ?? bin.width;
    this.shortest = footprints.reduce((least, footprint) => Math.min(least, footprint.length), Infinity);
    const area = (this.lengths?.atMost(length) ?? length) * this.width;
    this.area =
      kinds.length === 1 ? Math.floor((area / kinds[0].area) * (1 + ROUNDING)) * kinds[0].area : area;
  }

  /** No packing of this much area is shorter. */
  lengthFor(area: number): number {
    const length = Math.max(this.shortest, area / this.width);
    return this.lengths?.atLeast(length - this.problem.near) ?? length;
  }
}
