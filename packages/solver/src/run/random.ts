/** A small seeded generator (mulberry32). The same seed gives the same numbers on every machine. */
export class Random {
  private readonly state = new Uint32Array(1);

  constructor(seed: number) {
    this.state[0] = Math.imul(seed ^ (seed >>> 15), 0x85ebca6b) + 0x9e3779b9;
  }

  /** From 0 up to but not including 1. */
  next(): number {
    this.state[0] += 0x6d2b79f5;
    let mixed = this.state[0];
    mixed = Math.imul(mixed ^ (mixed >>> 15), mixed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  /** A whole number from 0 up to but not including `count`. */
  below(count: number): number {
    return Math.floor(this.next() * count);
  }

  between(low: number, high: number): number {
    return low + (high - low) * this.next();
  }

  pick<T>(values: readonly T[]): T {
    return values[this.below(values.length)];
  }

  /** Early values are the likelier. Undefined if there are none. */
  pickEarly<T>(values: readonly T[]): T | undefined {
    return values[Math.floor(this.next() ** 2.5 * values.length)];
  }

  /** A seed for another generator. */
  seed(): number {
    return this.below(2 ** 31);
  }

  /** Shuffles the first `count` values in place. */
  shuffle<T>(values: { [index: number]: T; length: number }, count = values.length): void {
    for (let last = count - 1; last > 0; last--) {
      const other = this.below(last + 1);
      const value = values[last];
      values[last] = values[other];
      values[other] = value;
    }
  }
}
