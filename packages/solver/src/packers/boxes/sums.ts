/** The totals that any number of some sizes can make. A row of rectangles can end nowhere else. */
export class Sums {
  private constructor(
    readonly rising: Float64Array,
    private readonly rounding: number,
  ) {}

  /** Undefined if there would be `most` or more up to `limit`. */
  static of(sizes: readonly number[], limit: number, rounding: number, most: number): Sums | undefined {
    const distinct = [...new Set(sizes)];
    if (distinct.length > most / 10) return undefined;
    const sums = [0];
    const next = distinct.map(() => 0);
    while (sums.length < most) {
      const sum = Math.min(...distinct.map((size, at) => sums[next[at]] + size));
      if (sum > limit + rounding || sum === Infinity) return new Sums(Float64Array.from(sums), rounding);
      sums.push(sum);
      for (const [at, size] of distinct.entries()) if (sums[next[at]] + size <= sum + rounding) next[at]++;
    }
    return undefined;
  }

  atMost(limit: number): number {
    return this.rising[this.indexAtMost(limit)];
  }

  indexAtMost(limit: number): number {
    const { rising, rounding } = this;
    let low = 0;
    for (let high = rising.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (rising[middle] <= limit + rounding) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  atLeast(least: number): number | undefined {
    return this.rising.find((sum) => sum >= least);
  }
}
