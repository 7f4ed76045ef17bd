import type { Random } from '../../run/random.ts';
import type { Spot } from './plan.ts';

/** The rectangles that are waiting for a place. */
export class Pool {
  readonly counts: Int32Array;
  /** The kinds of which there are any, in no order. */
  readonly kinds: number[] = [];
  private readonly positions: Int32Array;
  /** No kind below this one is here. */
  private first = 0;

  constructor(counts: readonly number[]) {
    this.counts = new Int32Array(counts.length);
    this.positions = new Int32Array(counts.length);
    for (const [kind, count] of counts.entries()) this.add(kind, count);
  }

  get empty(): boolean {
    return this.kinds.length === 0;
  }

  /** A negative count takes rectangles out. */
  add(kind: number, count: number): void {
    const { counts, kinds, positions } = this;
    if (count === 0) return;
    if (counts[kind] === 0) positions[kind] = kinds.push(kind) - 1;
    counts[kind] += count;
    this.first = Math.min(this.first, kind);
    if (counts[kind] > 0) return;
    const moved = kinds[kinds.length - 1];
    kinds[positions[kind]] = moved;
    positions[moved] = positions[kind];
    kinds.pop();
  }

  addAll(spots: readonly Spot[], times: number): void {
    for (const { footprint } of spots) this.add(footprint.kind, times);
  }

  /** Every kind, or if there are too many, some of the first and a random choice. May name a kind twice. */
  sample(most: number, random: Random): readonly number[] {
    const { counts, kinds } = this;
    if (kinds.length <= most) return kinds;
    while (counts[this.first] === 0) this.first++;
    const chosen: number[] = [];
    const end = Math.min(counts.length, this.first + 4 * most);
    for (let kind = this.first; kind < end && chosen.length < most / 3; kind++) {
      if (counts[kind] > 0) chosen.push(kind);
    }
    while (chosen.length < most) chosen.push(kinds[random.below(kinds.length)]);
    return chosen;
  }
}
