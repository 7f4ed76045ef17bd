// Finding gaps in the raster of the layout. A stencil of a few spots stands for the part, and the shades under
// them are summed for a tile of 16 by 8 positions at once, which costs less than one exact evaluation.

import { Form, SPOTS } from './body';
import { lowestByte, lowestLane } from './lanes';
import { Cells } from './memory';
import { cell, columns, originX, originY, overhang, rows, shades } from './occupancy';
import { raster } from './tuning';
import { Bin, countSteps } from './world';

/** A tile is this many cells each way. Every second row of it is tried. */
const TILE = 16;

/** Where the stencil's spots fall, as offsets into the raster, and their box in cells. */
const offsets = changetype<Cells<i32>>(memory.data(4 * SPOTS, 16));
let lowX = 0;
let lowY = 0;
let highX = 0;
let highY = 0;
/** The sums of one tile, row by row. */
const sums = changetype<Cells<v128>>(memory.data(16 * (TILE / 2), 16));

/** The palest position that was scanned since `beginScans`. */
export let gapX: f64 = 0;
export let gapY: f64 = 0;
let gapShade = 0;

export function beginScans(): void {
  gapShade = 256;
}

export function cutStencil(form: Form, angle: f64): void {
  NativeMath.sincos(angle * (Math.PI / 180));
  const cos = f32x4.splat(f32(NativeMath.sincos_cos / cell));
  const sin = f32x4.splat(f32(NativeMath.sincos_sin / cell));
  let leastX = f32x4.splat(Infinity);
  let leastY = leastX;
  let mostX = f32x4.neg(leastX);
  let mostY = mostX;
  for (let quad = 0; quad < SPOTS / 4; quad++) {
    const spotX = form.spots[quad];
    const spotY = form.spots[quad + SPOTS / 4];
    const x = f32x4.nearest(f32x4.sub(f32x4.mul(spotX, cos), f32x4.mul(spotY, sin)));
    const y = f32x4.nearest(f32x4.add(f32x4.mul(spotX, sin), f32x4.mul(spotY, cos)));
    const offset = f32x4.add(x, f32x4.mul(y, f32x4.splat(f32(columns))));
    changetype<Cells<v128>>(offsets)[quad] = i32x4.trunc_sat_f32x4_s(offset);
    leastX = f32x4.pmin(leastX, x);
    leastY = f32x4.pmin(leastY, y);
    mostX = f32x4.pmax(mostX, x);
    mostY = f32x4.pmax(mostY, y);
  }
  lowX = i32(lowestLane(leastX));
  lowY = i32(lowestLane(leastY));
  highX = -i32(lowestLane(f32x4.neg(mostX)));
  highY = -i32(lowestLane(f32x4.neg(mostY)));
}

/** Fills four rows of `sums`, each with an accumulator of its own. */
function sumRows(corner: usize, first: i32): void {
  const up = usize(2 * columns);
  let a = i8x16.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (let spot = 0; spot < SPOTS; spot++) {
    const at = corner + usize(first) * up + usize(offsets[spot]);
    a = i8x16.add_sat_u(a, v128.load(at));
    b = i8x16.add_sat_u(b, v128.load(at + up));
    c = i8x16.add_sat_u(c, v128.load(at + 2 * up));
    d = i8x16.add_sat_u(d, v128.load(at + 3 * up));
  }
  sums[first] = a;
  sums[first + 1] = b;
  sums[first + 2] = c;
  sums[first + 3] = d;
}

/** Tries the stencil on the tile round a point. True if that holds the palest position so far. */
export function scanAround(x: f64, y: f64): bool {
  const column = max(-lowX, min(columns - TILE - highX, i32((x - originX) / cell) - TILE / 2 + 1));
  const row = max(-lowY, min(rows - TILE - highY, i32((y - originY) / cell) - TILE / 2 + 1));
  if (column + TILE + highX > columns || row + TILE + highY > rows) return false;
  countSteps(0.2);
  const corner = shades + usize(row * columns + column);
  sumRows(corner, 0);
  sumRows(corner, 4);
  let least = sums[0];
  for (let line = 1; line < TILE / 2; line++) least = i8x16.min_u(least, sums[line]);
  const shade = lowestByte(least);
  if (shade >= gapShade) return false;
  gapShade = shade;
  let line = -1;
  let hits = 0;
  while (hits === 0) hits = i8x16.bitmask(i8x16.eq(sums[++line], i8x16.splat(i8(shade))));
  gapX = originX + (column + ctz(hits)) * cell;
  gapY = originY + (row + 2 * line) * cell;
  return true;
}

/** As `scanAround`, at shares of the stencil's way through a bin. */
export function scanIn(bin: Bin, alongX: f64, alongY: f64): bool {
  const fromX = bin.minX - overhang - (lowX + raster.pastEnd) * cell;
  const fromY = bin.minY - overhang - (lowY + raster.pastSide) * cell;
  const toX = bin.maxX + overhang - (highX - raster.pastEnd) * cell;
  const toY = bin.maxY + overhang - (highY - raster.pastSide) * cell;
  return scanAround(fromX + alongX * (toX - fromX), fromY + alongY * (toY - fromY));
}
