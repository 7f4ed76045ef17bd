import { SAME } from './plan.ts';
import { type Bin, fits, type Lay, type Problem } from './problem.ts';

/** With more sums than this they lie too close together to tighten a bound. */
const MOST_SUMS = 400;

/** In rising order, the totals up to `limit` of any number of these sizes. Undefined if there are too many. */
function sumsOf(sizes: readonly number[], limit: number, rounding: number): number[] | undefined {
  const distinct = [...new Set(sizes)];
  if (distinct.length > MOST_SUMS / 10) return undefined;
  const sums = [0];
  const next = distinct.map(() => 0);
  while (sums.length < MOST_SUMS) {
    const sum = Math.min(...distinct.map((size, at) => sums[next[at]] + size));
    if (sum > limit || sum === Infinity) return sums;
    sums.push(sum);
    for (const [at, size] of distinct.entries()) if (sums[next[at]] + size <= sum + rounding) next[at]++;
  }
  return undefined;
}

/** What one bin can hold at most. Once slid to the origin, rectangles reach only to sums of their sizes. */
export class Capacity {
  readonly area: number;
  /** Of the shortest rectangle that fits. */
  private readonly shortest: number;
  private readonly width: number;
  private readonly lengths: readonly number[] | undefined;

  constructor(
    private readonly problem: Problem,
    readonly bin: Bin,
    /** No plan needs more of the bin than this. */
    longest: number,
  ) {
    const lays: Lay[] = [];
    for (const kind of problem.kinds) for (const lay of kind.lays) if (fits(lay, bin)) lays.push(lay);
    const sums = (side: 'length' | 'width', limit: number): number[] | undefined =>
      sumsOf(
        lays.map((lay) => lay[side]),
        limit + problem.rounding,
        problem.rounding,
      );
    const length = Math.min(bin.length, longest);
    this.lengths = sums('length', length);
    this.width = sums('width', bin.width)?.at(-1) ?? bin.width;
    this.shortest = lays.reduce((least, lay) => Math.min(least, lay.length), Infinity);
    const area = (this.lengths?.at(-1) ?? length) * this.width;
    const unit = problem.kinds[0].area;
    this.area = problem.kinds.length === 1 ? Math.floor((area / unit) * (1 + SAME)) * unit : area;
  }

  /** No packing of this much area is shorter. */
  lengthFor(area: number): number {
    const length = Math.max(this.shortest, area / this.width);
    return this.lengths?.find((sum) => sum >= length - this.problem.near) ?? length;
  }
}
