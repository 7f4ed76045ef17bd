import type { Point, Polygon } from '@offcut/geometry';

/** One straight stretch of a skyline, from left to right. */
interface Slope {
  readonly left: number;
  right: number;
  readonly leftHeight: number;
  rightHeight: number;
}

/** The top of a set of shapes: slopes in order, with steps between them and gaps where there is nothing. */
export type Skyline = readonly Slope[];

function heightOn({ left, right, leftHeight, rightHeight }: Slope, x: number): number {
  return leftHeight + ((rightHeight - leftHeight) * (x - left)) / (right - left);
}

function cut(slope: Slope, left: number, right: number): Slope {
  return { left, right, leftHeight: heightOn(slope, left), rightHeight: heightOn(slope, right) };
}

function higherOfTwo(a: Skyline, b: Skyline): Skyline {
  const merged: Slope[] = [];
  let source: Slope | undefined;
  const take = (slope: Slope, left: number, right: number): void => {
    if (right <= left) return;
    if (slope === source) {
      const last = merged[merged.length - 1];
      last.right = right;
      last.rightHeight = heightOn(slope, right);
    } else merged.push(cut(slope, left, right));
    source = slope;
  };
  let x = -Infinity;
  for (let i = 0, j = 0; i < a.length || j < b.length; ) {
    const startA = i < a.length ? Math.max(x, a[i].left) : Infinity;
    const startB = j < b.length ? Math.max(x, b[j].left) : Infinity;
    if (startA !== startB) {
      const alone = startA < startB ? a[i] : b[j];
      x = Math.min(alone.right, Math.max(startA, startB));
      take(alone, Math.min(startA, startB), x);
    } else {
      x = Math.min(a[i].right, b[j].right);
      const leadAtStart = heightOn(a[i], startA) - heightOn(b[j], startA);
      const leadAtEnd = heightOn(a[i], x) - heightOn(b[j], x);
      if (leadAtStart * leadAtEnd >= 0) take(leadAtStart + leadAtEnd >= 0 ? a[i] : b[j], startA, x);
      else {
        const crossing = Math.min(x, startA + ((x - startA) * leadAtStart) / (leadAtStart - leadAtEnd));
        take(leadAtStart > 0 ? a[i] : b[j], startA, crossing);
        take(leadAtStart > 0 ? b[j] : a[i], crossing, x);
      }
    }
    if (i < a.length && a[i].right <= x) i++;
    if (j < b.length && b[j].right <= x) j++;
  }
  return merged;
}

export function highest(skylines: readonly Skyline[]): Skyline {
  if (skylines.length <= 1) return skylines[0] ?? [];
  const half = skylines.length >> 1;
  return higherOfTwo(highest(skylines.slice(0, half)), highest(skylines.slice(half)));
}

/**
 * The top of convex pieces, with x measured along a unit direction. Each piece is trimmed by `play` at both
 * ends, so that a slot with no width between two pieces shows as a narrow dip.
 */
export function skylineOf(pieces: readonly Polygon[], [cos, sin]: Point, play: number): Skyline {
  const topOf = (piece: Polygon): Skyline => {
    const xs = piece.map((corner) => corner[0] * cos + corner[1] * sin);
    const y = (index: number): number => piece[index][1] * cos - piece[index][0] * sin;
    const start = Math.min(...xs);
    const end = Math.max(...xs) - play;
    const top: Slope[] = [];
    // Clockwise from the leftmost corner runs over the top.
    for (let from = xs.indexOf(start), x = start + play; x < end; ) {
      const to = (from + piece.length - 1) % piece.length;
      if (xs[to] > x) {
        const edge = { left: xs[from], right: xs[to], leftHeight: y(from), rightHeight: y(to) };
        top.push(cut(edge, x, Math.min(end, xs[to])));
        x = xs[to];
      }
      from = to;
    }
    return top;
  };
  return highest(pieces.map(topOf));
}

/** True if the skyline drops and climbs again, or breaks off, within about the play. */
export function hasSlot(skyline: Skyline, play: number): boolean {
  let dropAt = -Infinity;
  for (let index = 1; index < skyline.length; index++) {
    const [before, after] = [skyline[index - 1], skyline[index]];
    const step = after.leftHeight - before.rightHeight;
    if (after.left > before.right || (step > play && after.left - dropAt < 3 * play)) return true;
    if (step < -play) dropAt = after.left;
  }
  return false;
}

export function shifted(skyline: Skyline, dx: number, dy: number): Skyline {
  return skyline
    .map(({ left, right, leftHeight, rightHeight }) => ({
      left: left + dx,
      right: right + dx,
      leftHeight: leftHeight + dy,
      rightHeight: rightHeight + dy,
    }))
    .filter(({ left, right }) => right > left);
}

/** The top of an endless row of copies of a skyline, `pitch` apart. */
export class RowSkyline {
  /** One period, from 0 to the pitch. */
  readonly slopes: Skyline;
  readonly peak: number;

  constructor(
    skyline: Skyline,
    readonly pitch: number,
  ) {
    const periods: Skyline[] = [];
    for (
      let period = Math.floor(skyline[0].left / pitch);
      period * pitch < (skyline.at(-1)?.right ?? 0);
      period++
    ) {
      const inside = shifted(skyline, -period * pitch, 0).filter(
        ({ left, right }) => right > 0 && left < pitch,
      );
      periods.push(inside.map((slope) => cut(slope, Math.max(0, slope.left), Math.min(pitch, slope.right))));
    }
    this.slopes = highest(periods);
    this.peak = this.slopes.reduce(
      (peak, slope) => Math.max(peak, slope.leftHeight, slope.rightHeight),
      -Infinity,
    );
  }

  heightAt(x: number): number {
    const { slopes, pitch } = this;
    const within = Math.min(pitch, Math.max(0, x - Math.floor(x / pitch) * pitch));
    let low = 0;
    for (let high = slopes.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (slopes[middle].right < within) low = middle + 1;
      else high = middle;
    }
    const slope = slopes[low];
    return within < slope.left || within > slope.right ? -Infinity : heightOn(slope, within);
  }

  /** Where the lowest dips are, lowest first. A flat floor gives both of its ends. */
  valleys(count: number, play: number): number[] {
    const { slopes, pitch } = this;
    const dips: Point[] = [];
    slopes.forEach((slope, index) => {
      const next = slopes[(index + 1) % slopes.length];
      const fall = slope.leftHeight - slope.rightHeight;
      const rise = next.rightHeight - next.leftHeight;
      const step = next.leftHeight - slope.rightHeight;
      // Beside a wall, standing back by the play gives the position that touches it exactly.
      if (step > play && fall > -play) {
        dips.push([Math.max(slope.right - play, (slope.left + slope.right) / 2), slope.rightHeight]);
      } else if (step < -play && rise > -play) {
        dips.push([Math.min(next.left + play, (next.left + next.right) / 2), next.leftHeight]);
      } else if (Math.abs(step) <= play && Math.min(fall, rise) > -play && Math.max(fall, rise) > play) {
        dips.push([slope.right, slope.rightHeight]);
      }
    });
    const lowest: number[] = [];
    for (const [x] of dips.sort((a, b) => a[1] - b[1])) {
      if (lowest.length < count && lowest.every((other) => Math.abs(other - x) > pitch / 200)) lowest.push(x);
    }
    return lowest;
  }
}
