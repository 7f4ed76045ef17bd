/**
 * The front of what is packed, as steps across the bin's width. Packing advances along x.
 *
 *   y  ######|
 *      ######|___        step 1 starts at starts[1] and has reached levels[1]
 *      ##########|
 *      ##########|  x
 */
export class Skyline {
  /** One more than there are steps: the last is the bin's width. */
  starts = new Float64Array(64);
  levels = new Float64Array(64);
  count = 0;

  constructor(private readonly rounding: number) {}

  clear(width: number): void {
    this.count = 1;
    this.starts[0] = 0;
    this.starts[1] = width;
    this.levels[0] = 0;
  }

  copy(other: Skyline): void {
    this.reserve(other.count);
    this.count = other.count;
    for (let step = 0; step <= other.count; step++) {
      this.starts[step] = other.starts[step];
      this.levels[step] = other.levels[step];
    }
  }

  lowest(): number {
    const { levels, count } = this;
    let lowest = 0;
    for (let step = 1; step < count; step++) if (levels[step] < levels[lowest]) lowest = step;
    return lowest;
  }

  /** Slides a rectangle in from the far end, and returns the x at which it comes to rest. */
  drop(y: number, length: number, width: number): number {
    const { starts, levels, count, rounding } = this;
    let first = 0;
    for (let last = count - 1; first < last; ) {
      const middle = (first + last + 1) >> 1;
      if (starts[middle] <= y + rounding) first = middle;
      else last = middle - 1;
    }
    let x = levels[first];
    let last = first;
    while (last + 1 < count && starts[last + 1] < y + width - rounding) x = Math.max(x, levels[++last]);
    this.cover(first, last, y, y + width, x + length);
    return x;
  }

  /** Gives up the gap in front of a step, as far as its nearer neighbour. There must be one. */
  abandon(step: number): void {
    const { starts, levels, count } = this;
    const level = Math.min(
      step > 0 ? levels[step - 1] : Infinity,
      step + 1 < count ? levels[step + 1] : Infinity,
    );
    this.cover(step, step, starts[step], starts[step + 1], level);
  }

  /** Advances the front to `level` between `from`, which lies on step `first`, and `to`, on step `last`. */
  cover(first: number, last: number, from: number, to: number, level: number): void {
    this.reserve(this.count + 2);
    const { starts, levels, count, rounding } = this;
    const keepsFirst = from > starts[first] + rounding;
    const keepsLast = to < starts[last + 1] - rounding;
    let at = keepsFirst ? first + 1 : first;
    let next = keepsLast ? last : last + 1;
    let start = keepsFirst ? from : starts[first];
    let end = keepsLast ? to : starts[next];
    let reached = level;
    if (at > 0 && Math.abs(levels[at - 1] - level) <= rounding) {
      start = starts[--at];
      reached = Math.max(reached, levels[at]);
    }
    if (next < count && Math.abs(levels[next] - level) <= rounding) {
      reached = Math.max(reached, levels[next]);
      end = starts[++next];
    }
    this.shift(next, at + 1 - next);
    starts[at] = start;
    levels[at] = reached;
    starts[at + 1] = end;
  }

  /** Moves the steps from `first` on. A loop beats `copyWithin` on so few. */
  private shift(first: number, by: number): void {
    const { starts, levels, count } = this;
    if (by === 0) return;
    const direction = by > 0 ? -1 : 1;
    for (let step = by > 0 ? count : first; step >= first && step <= count; step += direction) {
      starts[step + by] = starts[step];
      levels[step + by] = levels[step];
    }
    this.count += by;
  }

  private reserve(steps: number): void {
    if (steps < this.starts.length) return;
    const { starts, levels } = this;
    this.starts = new Float64Array(2 * steps);
    this.levels = new Float64Array(2 * steps);
    this.starts.set(starts);
    this.levels.set(levels);
  }
}
