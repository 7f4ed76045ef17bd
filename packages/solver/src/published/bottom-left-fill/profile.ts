import { lift } from './lift.ts';
import { type Primitive, topOf } from './primitive.ts';

/** One side of a shape: at each x, the highest of some primitives. */
export class Profile {
  readonly pieces: readonly Primitive[];
  readonly top: number;
  private readonly tops: Float64Array;
  /** The furthest right that any of the pieces up to each reaches. */
  private readonly reaches: Float64Array;

  constructor(pieces: readonly Primitive[]) {
    this.pieces = pieces.toSorted((a, b) => a.x0 - b.x0);
    this.tops = Float64Array.from(this.pieces, topOf);
    this.top = this.tops.reduce((top, other) => Math.max(top, other), -Infinity);
    this.reaches = Float64Array.from(this.pieces, ({ x1 }) => x1);
    for (let at = 1; at < pieces.length; at++) {
      this.reaches[at] = Math.max(this.reaches[at], this.reaches[at - 1]);
    }
  }

  get left(): number {
    return this.pieces[0].x0;
  }

  get right(): number {
    return this.reaches[this.reaches.length - 1];
  }

  /** The first piece that may reach past x. */
  private firstPast(x: number): number {
    let low = 0;
    for (let high = this.reaches.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.reaches[middle] > x) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /**
   * The lift at which this underside clears all of a fixed profile, or `least` if that is more.
   * Primitives that share no more than `tolerance` of x slide past each other.
   */
  liftOver(fixed: Profile, shift: number, least: number, tolerance: number, work: Work): number {
    const [mine, theirs] = [this.pieces, fixed.pieces];
    const end = fixed.right - shift - tolerance;
    let most = least;
    let first = fixed.firstPast(this.left + shift + tolerance);
    let looks = 1;
    for (let at = this.firstPast(fixed.left - shift + tolerance); at < mine.length; at++, looks++) {
      const piece = mine[at];
      if (piece.x0 >= end) break;
      const top = this.tops[at];
      if (top + fixed.top <= most) continue;
      const left = piece.x0 + shift + tolerance;
      const right = piece.x1 + shift - tolerance;
      while (first < theirs.length && fixed.reaches[first] <= left) first++;
      for (let other = first; other < theirs.length && theirs[other].x0 < right; other++, looks++) {
        if (top + fixed.tops[other] > most && theirs[other].x1 > left) {
          most = Math.max(most, lift(piece, theirs[other], shift));
        }
      }
    }
    work.looks += looks;
    return most;
  }
}

/** A count of the primitives and boxes looked at, to charge to the budget. */
export interface Work {
  looks: number;
}
