// The search over the parts' codes: two random codes cut the interval, and the end beyond the worse is dropped.
import type { Random } from '../../run/random.ts';

export class CodeInterval {
  low = 0;
  high: number;

  constructor(private readonly count: number) {
    this.high = count - 1;
  }

  draw(random: Random): [number, number] {
    const code = (): number => this.low + random.below(this.high - this.low + 1);
    return [code(), code()];
  }

  /** Keeps the side of `worse` on which `better` lies. An interval of two codes or fewer opens fully again. */
  narrow(better: number, worse: number): void {
    if (better < worse) this.high = worse - 1;
    if (better > worse) this.low = worse + 1;
    if (this.high - this.low < 2) [this.low, this.high] = [0, this.count - 1];
  }
}
