// Paths as a page draws them, in millimetres.
import { type Box, distance, type Point, pointBounds } from '@offcut/geometry';
import type { Allowance } from '../limits.ts';

/** The two ends of a line, or the four points of a Bézier curve. */
export type Segment = readonly Point[];

export interface Subpath {
  readonly start: Point;
  /** None, for a dot. */
  readonly segments: Segment[];
  closed: boolean;
}

export interface Path {
  readonly subpaths: readonly Subpath[];
  readonly box: Box;
  /** With the box and the middle, this tells paths apart. None of them depends on where an outline starts. */
  readonly corners: number;
  readonly middle: Point;
}

/** In millimetres. Programs round what they write, and not always alike. */
const ROUNDING = 0.02;

export const endOf = (segment: Segment): Point => segment[segment.length - 1];

export function pointOn(segment: Segment, t: number): Point {
  const s = 1 - t;
  const weights = segment.length === 2 ? [s, t] : [s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t];
  let [x, y] = [0, 0];
  for (let at = 0; at < segment.length; at++) {
    x += weights[at] * segment[at][0];
    y += weights[at] * segment[at][1];
  }
  return [x, y];
}

/** Whether the handles lie in the box of the ends, so that the curve does too. */
const isTame = ([from, first, second, to]: Segment): boolean =>
  [first, second].every(([x, y]) => (x - from[0]) * (x - to[0]) <= 0 && (y - from[1]) * (y - to[1]) <= 0);

export function pathOf(subpaths: readonly Subpath[]): Path {
  const points: Point[] = [];
  let [x, y, corners] = [0, 0, 0];
  for (const { start, segments } of subpaths) {
    points.push(start);
    for (const segment of segments) {
      const to = endOf(segment);
      points.push(to);
      if (segment.length > 2 && !isTame(segment)) {
        const { minX, minY, maxX, maxY } = pointBounds(
          [2, 4, 6, 8, 10, 12, 14].map((n) => pointOn(segment, n / 16)),
        );
        points.push([minX, minY], [maxX, maxY]);
      }
      if (segment.length === 2 && distance(segment[0], to) < ROUNDING / 4) continue;
      x += segment[0][0] + to[0];
      y += segment[0][1] + to[1];
      corners++;
    }
  }
  const middle: Point = corners > 0 ? [x / corners / 2, y / corners / 2] : points[0];
  return { subpaths, box: pointBounds(points), corners, middle };
}

export const shiftedBox = ({ minX, minY, maxX, maxY }: Box, [x, y]: Point): Box => ({
  minX: minX + x,
  minY: minY + y,
  maxX: maxX + x,
  maxY: maxY + y,
});

/** How far `inner` sticks out of `outer`. Negative if it lies well inside. */
export const overhang = (inner: Box, outer: Box): number =>
  Math.max(
    outer.minX - inner.minX,
    outer.minY - inner.minY,
    inner.maxX - outer.maxX,
    inner.maxY - outer.maxY,
  );

export const isSameBox = (a: Box, b: Box, within: number): boolean =>
  overhang(a, b) <= within && overhang(b, a) <= within;

/** Whether `a`, moved by `shift`, is `b`. */
export const isSamePath = (a: Path, b: Path, shift: Point = [0, 0], within = ROUNDING): boolean =>
  a.corners === b.corners &&
  a.subpaths.length === b.subpaths.length &&
  distance([a.middle[0] + shift[0], a.middle[1] + shift[1]], b.middle) <= within &&
  isSameBox(shiftedBox(a.box, shift), b.box, within);

/** An upright rectangle. */
export function isRectangle({ subpaths, box, corners }: Path): boolean {
  if (subpaths.length > 1 || corners < 3 || corners > 4) return false;
  const isAt = (value: number, sides: number[]): boolean =>
    sides.some((at) => Math.abs(value - at) < ROUNDING);
  return subpaths[0].segments.every(
    ([[x, y], to, more]) =>
      !more &&
      (isAt(x, [to[0]]) || isAt(y, [to[1]])) &&
      isAt(x, [box.minX, box.maxX]) &&
      isAt(y, [box.minY, box.maxY]),
  );
}

const same = (a: Point, b: Point): boolean => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) < 1e-9;

export class Pen {
  here?: Point;
  private subpaths: Subpath[] = [];
  private open?: Subpath;

  constructor(private readonly count: Allowance) {}

  move(to: Point): void {
    this.here = to;
    this.open = undefined;
  }

  /** A line to one point, or a curve through three. */
  draw(...points: Point[]): void {
    const to = endOf(points);
    const from = this.here;
    this.here = to;
    if (!from) return;
    this.count.spend();
    if (!this.open) {
      this.open = { start: from, segments: [], closed: false };
      this.subpaths.push(this.open);
      // With what is kept of its paint, a subpath takes the memory of two more curves.
      this.count.spend(2);
    }
    // Illustrator writes straight lines as curves whose handles sit on their ends.
    if (points.length > 1 && points.some((at) => !same(at, from) && !same(at, to)))
      this.open.segments.push([from, points[0], points[1], to]);
    else if (!same(from, to)) this.open.segments.push([from, to]);
  }

  close(): void {
    const { open, here } = this;
    if (!open || !here) return;
    if (!same(here, open.start)) this.draw(open.start);
    open.closed = open.segments.length > 0;
    this.move(open.start);
  }

  polygon([first, ...others]: readonly Point[]): void {
    this.move(first);
    for (const corner of others) this.draw(corner);
    this.close();
  }

  /** What was drawn since the last time. */
  lift(): Path | undefined {
    const { subpaths } = this;
    [this.subpaths, this.open, this.here] = [[], undefined, undefined];
    return subpaths.length > 0 ? pathOf(subpaths) : undefined;
  }
}
