// A coarse raster of the layout, one byte to a cell: 0 where it is empty, and darker where it is taken.
// It only suggests where gaps are. What a pose costs is decided by the exact tests.

import { Body } from './body';
import { Cover, MAX_Y, MIN_Y, Piece } from './cover';
import { lowestLane } from './lanes';
import { allocate } from './memory';
import { raster } from './tuning';
import { binCount, bins, bodies, bodyCount, countSteps, movableCount, poses } from './world';

const MOST_CELLS = 1 << 19;
/** The cells kept round the bins, so that a search for gaps may start anywhere in them. */
const BORDER = 18;
/** The shade of all that is outside the bins. */
const OUTSIDE: u8 = 24;
const LANES = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);

export let shades: usize = 0;
export let columns = 0;
export let rows = 0;
/** The centre of the first cell, and the side of a cell. */
export let originX: f64 = 0;
export let originY: f64 = 0;
export let cell: f64 = 1;
/** How far a part that lies against a wall reaches past it, being grown by half the spacing. */
export let overhang: f64 = 0;

/** Small parts are paler, since it is easy to find another place for them. */
function shadeOf(index: i32, unit: f64): i32 {
  const body = bodies[index];
  if (index < movableCount)
    return max(1, min(8, i32(0.5 + raster.partShade * (body.kind.size / unit) ** 0.4)));
  let stopped = 0;
  for (let part = 0; part < movableCount; part++) if (bodies[part].isStoppedBy(body)) stopped++;
  return (raster.flawShade * stopped) / max(1, movableCount);
}

export function createOccupancy(minX: f64, minY: f64, maxX: f64, maxY: f64, spacing: f64): void {
  overhang = spacing / 2;
  const length = maxX - minX + spacing;
  const width = maxY - minY + spacing;
  let unit: f64 = movableCount === 0 ? max(length, width) : 0;
  for (let part = 0; part < movableCount; part++) unit += bodies[part].kind.size / f64(movableCount);
  const finest = max(sqrt((length * width) / MOST_CELLS), (4 * BORDER * max(length, width)) / MOST_CELLS);
  cell = max(unit / raster.cellsToAPart, finest);
  columns = i32(length / cell) + 2 * BORDER;
  rows = i32(width / cell) + 2 * BORDER;
  originX = minX - overhang - BORDER * cell;
  originY = minY - overhang - BORDER * cell;
  shades = allocate(columns * rows + 16); // the last row's last vector reaches past its end
  for (let index = 0; index < bodyCount; index++) bodies[index].shade = shadeOf(index, unit);
}

function addToRow(row: i32, from: i32, to: i32, amount: v128): void {
  for (let column = from; column <= to; column += 16) {
    const at = shades + usize(row * columns + column);
    const inside = i8x16.le_s(LANES, i8x16.splat(i8(min(15, to - column))));
    v128.store(at, i8x16.add(v128.load(at), v128.and(inside, amount)));
  }
}

/** How far the piece reaches left and right of its cover's centre, as `measureAcross` found it. */
let toLeft: f32 = 0;
let toRight: f32 = 0;

function measureAcross(cover: Cover, piece: Piece, height: f32): void {
  const far = f32x4.splat(Infinity);
  const zero = f32x4.splat(0);
  let left = far;
  let right = far;
  for (let at = piece.first; at < piece.end; at++) {
    const quad = cover.quads[at];
    const offset = f32x4.sub(quad.offset, f32x4.mul(quad.normalY, f32x4.splat(height)));
    const room = f32x4.div(offset, f32x4.abs(quad.normalX));
    left = f32x4.pmin(left, v128.bitselect(room, far, f32x4.lt(quad.normalX, zero)));
    right = f32x4.pmin(right, v128.bitselect(room, far, f32x4.gt(quad.normalX, zero)));
  }
  toLeft = lowestLane(left);
  toRight = lowestLane(right);
}

/** Darkens the cells whose centres a body covers, or with a `sign` of -1 undoes that. */
export function paint(body: Body, sign: i32): void {
  const cover = body.spaced;
  const amount = i8x16.splat(i8(sign * body.shade));
  const scale = f32(1 / cell);
  const x = f32((body.x - originX) / cell);
  const y = f32((body.y - originY) / cell);
  for (let index = 0; index < cover.pieceCount; index++) {
    const box = cover.boxOf(index);
    const last = min(rows - 1, i32(floor(y + scale * load<f32>(box, MAX_Y))));
    for (let row = max(0, i32(ceil(y + scale * load<f32>(box, MIN_Y)))); row <= last; row++) {
      measureAcross(cover, cover.pieces[index], (f32(row) - y) * f32(cell));
      const from = max(0, i32(ceil(x - scale * toLeft)));
      addToRow(row, from, min(columns - 1, i32(floor(x + scale * toRight))), amount);
    }
  }
  countSteps(0.2 * cover.pieceCount);
}

export function paintPart(part: i32, sign: i32): void {
  paint(bodies[part], sign);
}

export function paintAll(): void {
  memory.fill(shades, OUTSIDE, usize(columns * rows));
  for (let index = 0; index < binCount; index++) {
    const bin = bins[index];
    const from = i32((bin.minX - overhang - originX) / cell + 0.5);
    const to = min(columns - 1, i32((bin.maxX + overhang - originX) / cell + 0.5));
    const last = i32((bin.maxY + overhang - originY) / cell + 0.5);
    for (let row = i32((bin.minY - overhang - originY) / cell + 0.5); row <= last; row++)
      memory.fill(shades + usize(row * columns + from), 0, usize(max(0, to - from + 1)));
  }
  for (let index = 0; index < bodyCount; index++) if (poses[index].bin >= 0) paint(bodies[index], 1);
}
