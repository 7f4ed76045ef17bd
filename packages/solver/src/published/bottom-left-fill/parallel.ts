// A side moved out by a gap is again lines and arcs: a parallel to each primitive, and a cap on each corner.
// They need no trimming where they cross, because only the highest at each x is ever felt.
import type { Point } from '@offcut/geometry';
import { type Primitive, primitive } from './primitive.ts';

const LEFT: Point = [-1, 0];
const RIGHT: Point = [1, 0];

function normalAt({ x0, y0, x1, y1, radius, centerX, centerY }: Primitive, [x, y]: Point): Point {
  if (radius !== 0) return [(x - centerX) / radius, (y - centerY) / radius];
  const length = Math.hypot(x1 - x0, y1 - y0);
  return [(y0 - y1) / length, (x1 - x0) / length];
}

/** `side` runs from left to right, with upright steps between its pieces. Lower steps than `tolerance` are corners. */
export function parallelTo(side: readonly Primitive[], gap: number, tolerance: number): readonly Primitive[] {
  if (gap === 0) return side;
  const out = ([x, y]: Point, normal: Point): Point => [x + gap * normal[0], y + gap * normal[1]];
  const cap = (corner: Point, from: Point, to: Point): Primitive[] =>
    from[0] < to[0] ? [primitive(out(corner, from), out(corner, to), gap, corner)] : [];

  return side.flatMap((piece, index) => {
    const { x0, y0, x1, y1, radius, centerX, centerY } = piece;
    const [before, after] = [side[index - 1], side[index + 1]];
    const start: Point = [x0, y0];
    const end: Point = [x1, y1];
    const [startNormal, endNormal] = [normalAt(piece, start), normalAt(piece, end)];
    const pieces = !before || before.y1 < y0 - tolerance ? cap(start, LEFT, startNormal) : [];
    const bowlCloses = radius < 0 && radius + gap >= 0;
    if (!bowlCloses) {
      const wider = radius === 0 ? 0 : radius + gap;
      pieces.push(primitive(out(start, startNormal), out(end, endNormal), wider, [centerX, centerY]));
    }
    if (!after || after.y0 < y1 - tolerance) pieces.push(...cap(end, endNormal, RIGHT));
    else if (after.y0 <= y1 + tolerance)
      pieces.push(...cap(end, endNormal, normalAt(after, [after.x0, after.y0])));
    return pieces;
  });
}
