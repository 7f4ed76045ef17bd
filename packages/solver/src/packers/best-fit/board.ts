// The sheet that is being packed, as the free spans of each row. It is filled from left to right.
import type { Polygon } from '@offcut/geometry';
import { Glow } from './glow.ts';
import type { Scale } from './scale.ts';
import type { Silhouette } from './silhouette.ts';
import { coverRegion } from './spans.ts';

/** Overlaps of this many cells are rounding. */
export const SLACK = 1e-8;
/** Shares of a typical part: the shortest span that is kept, and how far a row stands out if it is a wall. */
const LEAST_SPAN = 0.1;
const WALL = 0.33;
/** Rows whose fronts are this many cells apart are level. */
const LEVEL = 1.5;

/** The place that is filled next: the leftmost that is still open. */
export interface Pocket {
  readonly x: number;
  readonly row: number;
  /** The first and last row of its level floor, and the same between its walls. */
  readonly floor: readonly [number, number];
  readonly mouth: readonly [number, number];
  /** The free area that it is part of. */
  readonly room: number;
}

export class Board {
  readonly glow: Glow;
  readonly rows: number;
  /** For each row, the two ends of the free span that is being filled. Infinity once there is none. */
  private readonly open: Float64Array;
  /** For each row, the x before which no more parts are started. */
  private readonly front: Float64Array;
  /** For each row, the open span and those after it. */
  private readonly free: number[][];
  private readonly leastSpan: number;

  constructor(
    private readonly scale: Scale,
    readonly length: number,
    readonly width: number,
  ) {
    this.glow = new Glow(scale, length, width);
    this.rows = Math.ceil(width + scale.lift + 2 * SLACK);
    this.leastSpan = Math.min(LEAST_SPAN * scale.typical, length / 2);
    this.free = Array.from({ length: this.rows }, () => [0, length + SLACK]);
    this.open = new Float64Array(2 * this.rows);
    for (let row = 0; row < this.rows; row++) this.open[2 * row + 1] = length + SLACK;
    this.front = new Float64Array(this.rows);
  }

  /** Takes the area on the rings' left, and all within `clearance` of it. */
  take(rings: readonly Polygon[], clearance: number): void {
    coverRegion(rings, clearance, this.rows, this.takeSpan);
    for (const ring of rings) this.glow.light(ring, clearance - this.scale.spacing / 2);
  }

  private readonly takeSpan = (row: number, from: number, to: number): void => {
    const spans = this.free[row];
    for (let at = 0; at < spans.length && spans[at] < to; at += 2) {
      const end = spans[at + 1];
      if (end <= from) continue;
      const before = from - spans[at] >= this.leastSpan;
      const after = end - to >= this.leastSpan;
      if (before) spans[at + 1] = from + SLACK;
      if (before && after) spans.splice(at + 2, 0, to, end);
      else if (after) spans[at] = to;
      else if (!before) {
        spans.splice(at, 2);
        at -= 2;
      }
      if (after) break;
    }
    this.advance(row, this.front[row]);
  };

  private advance(row: number, x: number): void {
    const spans = this.free[row];
    while (spans.length > 0 && spans[1] - this.leastSpan < x) spans.splice(0, 2);
    this.open[2 * row] = spans.length > 0 ? spans[0] : Infinity;
    this.open[2 * row + 1] = spans.length > 0 ? spans[1] : Infinity;
    this.front[row] = Math.max(x, this.open[2 * row]);
  }

  /** Undefined once the sheet is full. */
  nextPocket(): Pocket | undefined {
    const { front, open, rows } = this;
    let row = 0;
    for (let other = 1; other < rows; other++) if (front[other] < front[row]) row = other;
    const x = front[row];
    if (x === Infinity) return undefined;
    let [low, high] = [row, row];
    while (low > 0 && front[low - 1] <= x + LEVEL) low--;
    while (high < rows - 1 && front[high + 1] <= x + LEVEL) high++;
    const floor = [low, high] as const;
    const wall = x + WALL * this.scale.typical;
    while (low > 0 && open[2 * low - 2] <= wall) low--;
    while (high < rows - 1 && open[2 * high + 2] <= wall) high++;
    let room = open[2 * row + 1] - open[2 * row];
    for (
      let at = 2 * row + 2;
      at < 2 * rows && open[at] < open[at - 1] && open[at + 1] > open[at - 2];
      at += 2
    )
      room += open[at + 1] - open[at];
    for (let at = 2 * row - 2; at >= 0 && open[at] < open[at + 3] && open[at + 1] > open[at + 2]; at -= 2)
      room += open[at + 1] - open[at];
    return { x, row, floor, mouth: [low, high], room };
  }

  /** Starts no more parts in a pocket, up to so far into it. */
  giveUp({ x, row }: Pocket, depth: number): void {
    const { front, rows } = this;
    for (let at = row; at >= 0 && front[at] <= x + depth / 2; at--) this.advance(at, x + depth);
    for (let at = row + 1; at < rows && front[at] <= x + depth / 2; at++) this.advance(at, x + depth);
  }

  /** The x at which a silhouette stops when it slides left with its first row at `row`. Infinity if past `most`. */
  slide({ ends, rows }: Silhouette, row: number, most: number): number {
    const { open } = this;
    const at = 2 * row;
    const last = 2 * rows - 2;
    const middle = (rows - 1) & ~1;
    // These three rows settle most of the slides that fail.
    let least = Math.max(open[at] - ends[0], open[at + last] - ends[last], open[at + middle] - ends[middle]);
    let room = Math.min(most, open[at + middle + 1] - ends[middle + 1]);
    for (let end = 0; end <= last && least <= room; end += 2) {
      const left = open[at + end] - ends[end];
      const right = open[at + end + 1] - ends[end + 1];
      if (left > least) least = left;
      if (right < room) room = right;
    }
    return least <= room ? least : Infinity;
  }
}
