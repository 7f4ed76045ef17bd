/** With more sums than this they lie too close together to be of use. */
const MOST_SUMS = 400;

/** The totals that any number of some sizes can make. A row of rectangles can end nowhere else. */
export class Sums {
  private constructor(
    private readonly rising: Float64Array,
    private readonly rounding: number,
  ) {}

  /** Undefined if there are too many up to `limit`. */
  static of(sizes: readonly number[], limit: number, rounding: number): Sums | undefined {
    const distinct = [...new Set(sizes)];
    if (distinct.length > MOST_SUMS / 10) return undefined;
    const sums = [0];
    const next = distinct.map(() => 0);
    while (sums.length < MOST_SUMS) {
      const sum = Math.min(...distinct.map((size, at) => sums[next[at]] + size));
      if (sum > limit + rounding || sum === Infinity) return new Sums(Float64Array.from(sums), rounding);
      sums.push(sum);
      for (const [at, size] of distinct.entries()) if (sums[next[at]] + size <= sum + rounding) next[at]++;
    }
    return undefined;
  }

  atMost(limit: number): number {
    const { rising, rounding } = this;
    let low = 0;
    for (let high = rising.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (rising[middle] <= limit + rounding) low = middle;
      else high = middle - 1;
    }
    return rising[low];
  }

  atLeast(least: number): number | undefined {
    return this.rising.find((sum) => sum >= least);
  }
}
