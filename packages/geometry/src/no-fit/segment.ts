import type { Box } from '../types.ts';
import type { Span } from './spans.ts';
import { HEADER, type Sums } from './sums.ts';

/**
 * A line segment from which the stretches inside no-fit polygons are cut. One object is used again and again.
 *
 * A stretch goes only if it is deeper than the tolerance, but the cut is then made at the true boundary. So a
 * segment may run along a boundary, and where it passes between two that touch, a single point is left.
 */
export class Segment {
  /** What is left, as pairs of multiples of the step, in order. `size` numbers are in use. */
  spans = new Float64Array(64);
  size = 0;
  /** The box round what is left. */
  minX = 0.5;
  minY = 0.5;
  maxX = 0.5;
  maxY = 0.5;
  /** How many convex sums have been looked at, for charging. */
  visits = 0;
  private spare = new Float64Array(64);
  private x = 0.5;
  private y = 0.5;
  private dx = 0.5;
  private dy = 0.5;
  /** Where the line enters and leaves the sum that it last crossed, and the stretch that is deeper than the tolerance. */
  private from = 0.5;
  private to = 0.5;
  private deepFrom = 0.5;
  private deepTo = 0.5;

  constructor(readonly tolerance: number) {}

  reset(x: number, y: number, toX: number, toY: number): void {
    this.resetAlong(x, y, toX - x, toY - y, 0, 1);
  }

  /** Becomes the stretch of a line between two multiples of the step (dx, dy). */
  resetAlong(x: number, y: number, dx: number, dy: number, from: number, to: number): void {
    this.x = x;
    this.y = y;
    this.dx = dx;
    this.dy = dy;
    this.spans[0] = from;
    this.spans[1] = to;
    this.size = 2;
    this.measure();
  }

  /** Keeps only what is in the box. Call it before any cut. */
  confine({ minX, minY, maxX, maxY }: Box): void {
    if (this.minX < minX) this.keepAhead(this.x - minX, this.dx);
    if (this.minY < minY) this.keepAhead(this.y - minY, this.dy);
    if (this.maxX > maxX) this.keepAhead(maxX - this.x, -this.dx);
    if (this.maxY > maxY) this.keepAhead(maxY - this.y, -this.dy);
  }

  /** Drops all but the first span. */
  keepFirst(): void {
    if (this.size <= 2) return;
    this.size = 2;
    this.measure();
  }

  /** Cuts away what lies in the sums once they are moved by (offsetX, offsetY). */
  cut(sums: Sums, offsetX: number, offsetY: number): void {
    const { tolerance } = this;
    for (let record = 0; record < sums.length && this.size > 0; ) {
      this.visits++;
      if (
        this.maxX - offsetX <= sums[record] + tolerance ||
        this.maxY - offsetY <= sums[record + 1] + tolerance ||
        this.minX - offsetX >= sums[record + 2] - tolerance ||
        this.minY - offsetY >= sums[record + 3] - tolerance
      ) {
        record = sums[record + 4] | 0;
        continue;
      }
      const end = sums[record + 5] | 0;
      if (end > record + HEADER && this.crosses(sums, record + HEADER, end, offsetX, offsetY))
        this.cutCrossing();
      record = end;
    }
  }

  /** The stretch that lies in a single record, unless the segment misses or only touches it. Nothing is cut. */
  spanIn(record: Sums): Span | undefined {
    const { x, y, dx, dy } = this;
    const aside = (record[0] + record[2] - 2 * x) * dy - (record[1] + record[3] - 2 * y) * dx;
    const breadth = (record[2] - record[0]) * Math.abs(dy) + (record[3] - record[1]) * Math.abs(dx);
    return Math.abs(aside) < breadth && this.crosses(record, HEADER, record.length, 0, 0)
      ? [this.from, this.to]
      : undefined;
  }

  /** Appends what is left, as x and y of each span's two ends. */
  writeTo(edges: number[]): void {
    const { x, y, dx, dy, spans } = this;
    for (let at = 0; at < this.size; at++) edges.push(x + spans[at] * dx, y + spans[at] * dy);
  }

  private crosses(sums: Sums, first: number, end: number, offsetX: number, offsetY: number): boolean {
    const { tolerance, dx, dy } = this;
    const x = this.x - offsetX;
    const y = this.y - offsetY;
    const low = this.spans[0];
    const high = this.spans[this.size - 1];
    let from = -Infinity;
    let to = Infinity;
    let deepFrom = -Infinity;
    let deepTo = Infinity;
    this.visits += 2;
    for (let side = first; side < end; side += 3) {
      const depth = sums[side + 2] - sums[side] * x - sums[side + 1] * y;
      const leaving = sums[side] * dx + sums[side + 1] * dy;
      const endsDeep = depth - high * leaving > tolerance;
      if (depth - low * leaving <= tolerance) {
        if (!endsDeep) return false;
        from = Math.max(from, depth / leaving);
        deepFrom = Math.max(deepFrom, (depth - tolerance) / leaving);
      } else if (!endsDeep) {
        to = Math.min(to, depth / leaving);
        deepTo = Math.min(deepTo, (depth - tolerance) / leaving);
      }
    }
    this.from = from;
    this.to = to;
    this.deepFrom = deepFrom;
    this.deepTo = deepTo;
    return deepFrom < deepTo;
  }

  private cutCrossing(): void {
    if (this.spare.length < this.size + 2) this.spare = new Float64Array(2 * this.size);
    const { spans, spare: kept, from, to, deepFrom, deepTo } = this;
    let size = 0;
    for (let at = 0; at < this.size; at += 2) {
      const start = spans[at];
      const stop = spans[at + 1];
      if (start <= deepFrom) {
        kept[size++] = start;
        kept[size++] = stop <= deepFrom ? stop : Math.max(start, from);
      }
      if (stop >= deepTo) {
        kept[size++] = start >= deepTo ? start : Math.min(stop, to);
        kept[size++] = stop;
      }
    }
    this.spare = spans;
    this.spans = kept;
    this.size = size;
    if (size > 0) this.measure();
  }

  /** Keeps the shares at which `clearance + share * rate` is not negative. */
  private keepAhead(clearance: number, rate: number): void {
    const { spans, tolerance } = this;
    const startsOut = clearance + spans[0] * rate < -tolerance;
    const endsOut = clearance + spans[1] * rate < -tolerance;
    if (startsOut && endsOut) this.size = 0;
    else if (startsOut) spans[0] = Math.min(spans[1], -clearance / rate);
    else if (endsOut) spans[1] = Math.max(spans[0], -clearance / rate);
    if (this.size > 0) this.measure();
  }

  private measure(): void {
    const { x, y, dx, dy } = this;
    const low = this.spans[0];
    const high = this.spans[this.size - 1];
    this.minX = x + (dx < 0 ? high : low) * dx;
    this.maxX = x + (dx < 0 ? low : high) * dx;
    this.minY = y + (dy < 0 ? high : low) * dy;
    this.maxY = y + (dy < 0 ? low : high) * dy;
  }
}
