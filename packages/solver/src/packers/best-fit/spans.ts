// Polygons cut into rows of height 1. Row r reaches from y = r to r + 1, and x is kept exact.
import type { Polygon } from '@offcut/geometry';

/** An edge that only grazes a row stays out of it. */
const GRAZE = 1e-9;

/** Told that a row is covered from one x to another. */
export type Cover = (row: number, from: number, to: number) => void;

export const firstRow = (y: number): number => Math.floor(y + GRAZE);
export const lastRow = (y: number): number => Math.ceil(y - GRAZE) - 1;

export function coverEdge(ax: number, ay: number, bx: number, by: number, cover: Cover): void {
  const low = Math.min(ay, by);
  const high = Math.max(ay, by);
  const slope = (bx - ax) / (by - ay);
  for (let row = firstRow(low), last = lastRow(high); row <= last; row++) {
    const from = low === high ? ax : ax + slope * (Math.max(low, row) - ay);
    const to = low === high ? bx : ax + slope * (Math.min(high, row + 1) - ay);
    cover(row, Math.min(from, to), Math.max(from, to));
  }
}

function coverDisc(x: number, y: number, radius: number, cover: Cover): void {
  for (let row = firstRow(y - radius), last = lastRow(y + radius); row <= last; row++) {
    const away = Math.max(0, row - y, y - row - 1);
    const half = Math.sqrt(Math.max(0, radius * radius - away * away));
    cover(row, x - half, x + half);
  }
}

/** The spans of each row, from the first: sorted, apart, and as `[from, to, from, to, ...]`. */
class Spans {
  readonly rows: number[][];

  constructor(count: number) {
    this.rows = Array.from({ length: count }, () => []);
  }

  add(row: number, from: number, to: number): void {
    const spans = this.rows[row];
    let first = 0;
    while (first < spans.length && spans[first + 1] < from) first += 2;
    let end = first;
    while (end < spans.length && spans[end] <= to) end += 2;
    if (end === first) {
      if (first === spans.length) spans.push(from, to);
      else spans.splice(first, 0, from, to);
      return;
    }
    spans[first] = Math.min(from, spans[first]);
    spans[first + 1] = Math.max(to, spans[end - 1]);
    if (end > first + 2) spans.splice(first + 2, end - first - 2);
  }
}

/** Covers all of the rows from 0 to `count` that lies within `reach` of the area that the rings enclose. */
export function coverRegion(rings: readonly Polygon[], reach: number, count: number, cover: Cover): void {
  let [low, high] = [Infinity, -Infinity];
  for (const ring of rings) {
    for (const point of ring) {
      low = Math.min(low, point[1]);
      high = Math.max(high, point[1]);
    }
  }
  const first = Math.max(0, firstRow(low - reach));
  const height = Math.min(count - 1, lastRow(high + reach)) - first + 1;
  if (height <= 0) return;
  const spans = new Spans(height);
  const add: Cover = (row, from, to) => {
    if (row >= first && row < first + height) spans.add(row - first, from, to);
  };
  // The inside, along the middle of each row, by the even-odd rule.
  const crossings = Array.from({ length: height }, (): number[] => []);
  for (const ring of rings) {
    for (let at = 0, before = ring.length - 1; at < ring.length; before = at++) {
      const a = ring[before];
      const b = ring[at];
      const end = Math.min(first + height, Math.ceil(Math.max(a[1], b[1]) - 0.5));
      for (let row = Math.max(first, Math.ceil(Math.min(a[1], b[1]) - 0.5)); row < end; row++)
        crossings[row - first].push(a[0] + ((b[0] - a[0]) * (row + 0.5 - a[1])) / (b[1] - a[1]));
    }
  }
  for (const [row, xs] of crossings.entries()) {
    if (xs.length > 2 || xs[0] > xs[1]) xs.sort((a, b) => a - b);
    for (let at = 1; at < xs.length; at += 2) spans.add(row, xs[at - 1], xs[at]);
  }
  // The rim: round each edge, a band with a disc at its end. What lies between the band's sides is inside it too.
  for (const ring of rings) {
    for (let at = 0, before = ring.length - 1; at < ring.length; before = at++) {
      coverStroke(ring[before][0], ring[before][1], ring[at][0], ring[at][1], reach, add);
    }
  }
  for (const [row, line] of spans.rows.entries())
    for (let at = 0; at < line.length; at += 2) cover(first + row, line[at], line[at + 1]);
}

let [lefts, rights] = [new Float64Array(0), new Float64Array(0)];
let base = 0;

function widen(row: number, from: number, to: number): void {
  if (from < lefts[row - base]) lefts[row - base] = from;
  if (to > rights[row - base]) rights[row - base] = to;
}

/** All within `reach` of an edge. That is convex, so each row has one span of it. */
function coverStroke(ax: number, ay: number, bx: number, by: number, reach: number, cover: Cover): void {
  if (reach === 0) {
    coverEdge(ax, ay, bx, by, cover);
    return;
  }
  base = firstRow(Math.min(ay, by) - reach);
  const height = lastRow(Math.max(ay, by) + reach) - base + 1;
  if (lefts.length < height) [lefts, rights] = [new Float64Array(2 * height), new Float64Array(2 * height)];
  for (let row = 0; row < height; row++) {
    lefts[row] = Infinity;
    rights[row] = -Infinity;
  }
  coverDisc(ax, ay, reach, widen);
  coverDisc(bx, by, reach, widen);
  const scale = reach / (Math.sqrt((bx - ax) ** 2 + (by - ay) ** 2) || Infinity);
  const dx = (by - ay) * scale;
  const dy = (ax - bx) * scale;
  coverEdge(ax + dx, ay + dy, bx + dx, by + dy, widen);
  coverEdge(ax - dx, ay - dy, bx - dx, by - dy, widen);
  for (let row = 0; row < height; row++)
    if (lefts[row] <= rights[row]) cover(base + row, lefts[row], rights[row]);
}
