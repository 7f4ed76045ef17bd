// How deeply two covers overlap, by separating axes. Two convex pieces are apart exactly when one has an
// edge with all of the other's corners outside it. Otherwise the shallowest edge ignoredLanes the depth.
import { BoxQuad, Cover, MAX_X, MAX_Y, MIN_X, MIN_Y, Piece, Quad, X, Y } from './cover';
import { lowestLane } from './lanes';

function cornerAlong(normalX: v128, normalY: v128, corner: usize): v128 {
  return f32x4.add(
    f32x4.mul(normalX, v128.load32_splat(corner, X)),
    f32x4.mul(normalY, v128.load32_splat(corner, Y)),
  );
}

/** How far the corners in quads `from` to `to` reach behind each of four edges, which are shifted by (dx, dy). */
export function depthsBehind(edges: Quad, from: usize, to: usize, dx: v128, dy: v128): v128 {
  const normalX = edges.normalX;
  const normalY = edges.normalY;
  let deepest = f32x4.splat(Infinity);
  let quad = from;
  do {
    const first = f32x4.pmin(cornerAlong(normalX, normalY, quad), cornerAlong(normalX, normalY, quad + 4));
    const second = f32x4.pmin(
      cornerAlong(normalX, normalY, quad + 8),
      cornerAlong(normalX, normalY, quad + 12),
    );
    deepest = f32x4.pmin(deepest, f32x4.pmin(first, second));
    quad += offsetof<Quad>();
  } while (quad < to);
  const shift = f32x4.add(f32x4.mul(normalX, dx), f32x4.mul(normalY, dy));
  return f32x4.sub(f32x4.add(edges.offset, shift), deepest);
}

/** The depth of two pieces, the first shifted by (dx, dy), or 0 if it is no more than `ignored`. */
function penetration(
  a: Cover,
  pieceA: Piece,
  b: Cover,
  pieceB: Piece,
  dx: v128,
  dy: v128,
  ignored: v128,
): f32 {
  const fromA = changetype<usize>(a.quads[pieceA.first]);
  const toA = changetype<usize>(a.quads[pieceA.end]);
  const fromB = changetype<usize>(b.quads[pieceB.first]);
  const toB = changetype<usize>(b.quads[pieceB.end]);
  let depths = f32x4.splat(Infinity);
  let edges = fromB;
  do {
    const behind = depthsBehind(changetype<Quad>(edges), fromA, toA, f32x4.neg(dx), f32x4.neg(dy));
    if (v128.any_true(f32x4.le(behind, ignored))) return 0;
    depths = f32x4.pmin(depths, behind);
    edges += offsetof<Quad>();
  } while (edges < toB);
  edges = fromA;
  do {
    const behind = depthsBehind(changetype<Quad>(edges), fromB, toB, dx, dy);
    if (v128.any_true(f32x4.le(behind, ignored))) return 0;
    depths = f32x4.pmin(depths, behind);
    edges += offsetof<Quad>();
  } while (edges < toA);
  return lowestLane(f32x4.sub(depths, ignored));
}

/** One bit for each of four boxes that overlaps the given box. */
export function boxesHit(boxes: BoxQuad, minX: v128, minY: v128, maxX: v128, maxY: v128): i32 {
  const inX = v128.and(f32x4.lt(boxes.minX, maxX), f32x4.lt(minX, boxes.maxX));
  const inY = v128.and(f32x4.lt(boxes.minY, maxY), f32x4.lt(minY, boxes.maxY));
  return i32x4.bitmask(v128.and(inX, inY));
}

/**
 * A stand-in for the area that `a`, shifted by (dx, dy), shares with `b`: over all pairs of pieces, the depth
 * beyond `ignored` times the smaller piece's size. Stops counting once it passes `limit`.
 */
export function overlap(a: Cover, b: Cover, dx: f32, dy: f32, ignored: f32, limit: f32): f32 {
  const shiftX = f32x4.splat(dx);
  const shiftY = f32x4.splat(dy);
  const ignoredLanes = f32x4.splat(ignored);
  // Boxes that overlap by no more than `ignored` hold no deeper pieces, so those of `a` are shrunk by it.
  const lowX = f32x4.add(shiftX, ignoredLanes);
  const lowY = f32x4.add(shiftY, ignoredLanes);
  const highX = f32x4.sub(shiftX, ignoredLanes);
  const highY = f32x4.sub(shiftY, ignoredLanes);
  let sum: f32 = 0;
  for (let groupA = 0; groupA < a.pieceCount; groupA += 4) {
    let nearA = boxesHit(
      a.boxes[groupA >> 2],
      f32x4.sub(f32x4.splat(b.minX), highX),
      f32x4.sub(f32x4.splat(b.minY), highY),
      f32x4.sub(f32x4.splat(b.maxX), lowX),
      f32x4.sub(f32x4.splat(b.maxY), lowY),
    );
    for (; nearA !== 0; nearA &= nearA - 1) {
      const pieceA = a.pieces[groupA + ctz(nearA)];
      const box = a.boxOf(groupA + ctz(nearA));
      const minX = f32x4.add(v128.load32_splat(box, MIN_X), lowX);
      const minY = f32x4.add(v128.load32_splat(box, MIN_Y), lowY);
      const maxX = f32x4.add(v128.load32_splat(box, MAX_X), highX);
      const maxY = f32x4.add(v128.load32_splat(box, MAX_Y), highY);
      for (let groupB = 0; groupB < b.pieceCount; groupB += 4) {
        let nearB = boxesHit(b.boxes[groupB >> 2], minX, minY, maxX, maxY);
        for (; nearB !== 0; nearB &= nearB - 1) {
          const pieceB = b.pieces[groupB + ctz(nearB)];
          const depth = penetration(a, pieceA, b, pieceB, shiftX, shiftY, ignoredLanes);
          sum += depth * select(pieceA.size, pieceB.size, pieceA.size < pieceB.size);
          if (sum > limit) return sum;
        }
      }
    }
  }
  return sum;
}
