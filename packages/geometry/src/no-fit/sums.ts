// The Minkowski sums of two solids' convex pieces, as one flat list of records:
//
//   minX minY maxX maxY next sidesEnd | normalX normalY offset | normalX normalY offset | ...
//
// A record without sides only holds the box of those that follow it up to `next`, so that they can be skipped together.
import { boxDiagonal, pointBounds } from '../box.ts';
import type { Box, Point, Polygon } from '../types.ts';
import { type Decomposition, PARALLEL, type Piece, SHORTEST_EDGE, SIDE } from './decomposition.ts';

export const HEADER = 6;

export type Sums = readonly number[];

/** Sums are built here and copied out at their final size. */
const draft: number[] = [0.5];

function writeHeader(at: number, a: Box, b: Box): void {
  draft[at] = a.minX + b.minX;
  draft[at + 1] = a.minY + b.minY;
  draft[at + 2] = a.maxX + b.maxX;
  draft[at + 3] = a.maxY + b.maxY;
  draft[at + 4] = 0;
  draft[at + 5] = at + HEADER;
}

/** Merges the two pieces' sides in order of angle. Returns the end of the record. */
function writeSum(start: number, pieceA: Piece, pieceB: Piece, corners?: Point[]): number {
  const a = pieceA.sides;
  const b = pieceB.sides;
  writeHeader(start, pieceA, pieceB);
  let at = start + HEADER;
  for (let i = 0, j = 0; i < a.length || j < b.length; at += 3) {
    const cornerA = i < a.length ? i : 0;
    const cornerB = j < b.length ? j : 0;
    const lead = i === a.length ? -1 : j === b.length ? 1 : b[j] - a[i];
    const normalX = lead >= 0 ? a[i + 1] : b[j + 1];
    const normalY = lead >= 0 ? a[i + 2] : b[j + 2];
    const x = a[cornerA + 3] + b[cornerB + 3];
    const y = a[cornerA + 4] + b[cornerB + 4];
    corners?.push([x, y]);
    draft[at] = normalX;
    draft[at + 1] = normalY;
    draft[at + 2] = normalX * x + normalY * y;
    if (lead >= -PARALLEL) i += SIDE;
    if (lead <= PARALLEL) j += SIDE;
  }
  draft[start + 4] = at;
  draft[start + 5] = at;
  return at;
}

export function sumsOf(a: Decomposition, b: Decomposition): Sums {
  const grouped = a.pieces.length > 1 && b.pieces.length > 2;
  let at = 0;
  for (const piece of a.pieces) {
    const group = at;
    if (grouped) {
      writeHeader(group, piece, b.box);
      at += HEADER;
    }
    for (const other of b.pieces) at = writeSum(at, piece, other);
    if (grouped) draft[group + 4] = at;
  }
  return draft.slice(0, at);
}

/** One sum as a polygon from its lowest corner on, for a caller that goes on to change it. */
export function sumPolygon(a: Piece, b: Piece): Polygon {
  const corners: Point[] = [];
  writeSum(0, a, b, corners);
  const lowest = corners.reduce((low, corner) =>
    (corner[1] - low[1] || corner[0] - low[0]) < 0 ? corner : low,
  );
  return [...corners.splice(corners.indexOf(lowest)), ...corners];
}

/** The record of a counter-clockwise convex polygon. */
export function recordOf(polygon: Polygon): Sums {
  const box = pointBounds(polygon);
  const shortest = SHORTEST_EDGE * boxDiagonal(box);
  const record = [box.minX, box.minY, box.maxX, box.maxY, 0, 0];
  polygon.forEach(([x, y], index) => {
    const to = polygon[(index + 1) % polygon.length];
    const dx = to[0] - x;
    const dy = to[1] - y;
    const length = Math.sqrt(dx * dx + dy * dy);
    if (length > shortest) record.push(dy / length, -dx / length, (dy * x - dx * y) / length);
  });
  return record.fill(record.length, 4, HEADER);
}

/** True if the point is deeper than `tolerance` in one of the sums. */
export function sumsContain(sums: Sums, x: number, y: number, tolerance: number): boolean {
  for (let record = 0; record < sums.length; ) {
    if (x <= sums[record] || y <= sums[record + 1] || x >= sums[record + 2] || y >= sums[record + 3]) {
      record = sums[record + 4] | 0;
      continue;
    }
    const end = sums[record + 5] | 0;
    let side = record + HEADER;
    while (side < end && sums[side + 2] - sums[side] * x - sums[side + 1] * y > tolerance) side += 3;
    if (side === end && end > record + HEADER) return true;
    record = end;
  }
  return false;
}
