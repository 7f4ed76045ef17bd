// DXF is three-dimensional. Blocks and object coordinates are followed in space, and the result seen from above.
import { cosSin, type Point } from '@offcut/geometry';
import type { Matrix } from '@offcut/geometry/matrix';
import type { DxfRecord, Vector } from './record.ts';

/** Where the three axes and the origin of some coordinates lie in the coordinates around them. */
export type Frame = readonly [x: Vector, y: Vector, z: Vector, origin: Vector];

export const WORLD: Frame = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [0, 0, 0],
];

export const times = ([x, y, z]: Vector, factor: number): Vector => [x * factor, y * factor, z * factor];
export const plus = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const unit = (vector: Vector): Vector => times(vector, 1 / Math.hypot(...vector));
export const flat = ([x, y]: Vector): Point => [x, y];

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function direction([xAxis, yAxis, zAxis]: Frame, [x, y, z]: Vector): Vector {
  return plus(plus(times(xAxis, x), times(yAxis, y)), times(zAxis, z));
}

export const position = (frame: Frame, at: Vector): Vector => plus(direction(frame, at), frame[3]);

export function within(outer: Frame, [x, y, z, origin]: Frame): Frame {
  return [direction(outer, x), direction(outer, y), direction(outer, z), position(outer, origin)];
}

export function normalOf(record: DxfRecord): Vector {
  const normal: Vector = [record.number(210), record.number(220), record.number(230, 1)];
  return Math.hypot(...normal) > 1e-12 ? unit(normal) : WORLD[2];
}

/** An entity's object coordinates, by the format's "arbitrary axis algorithm". */
export function objectFrame(record: DxfRecord, elevation = 0): Frame {
  const z = normalOf(record);
  const isNearPole = Math.abs(z[0]) < 1 / 64 && Math.abs(z[1]) < 1 / 64;
  const x = unit(cross(isNearPole ? WORLD[1] : WORLD[2], z));
  return [x, cross(z, x), z, times(z, elevation)];
}

/** The frames of a block's copies: one, or the cells of an array. */
export function* insertFrames(insert: DxfRecord, base: Vector): Generator<Frame> {
  const [cos, sin] = cosSin(insert.number(50));
  const turned = within(objectFrame(insert), [[cos, sin, 0], [-sin, cos, 0], WORLD[2], insert.vector(10)]);
  const [x, y, z] = [41, 42, 43].map((code, axis) => times(WORLD[axis], insert.number(code, 1) || 1));
  const origin = direction([x, y, z, base], times(base, -1));
  const [columns, rows] = arraySize(insert);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      yield within(turned, [x, y, z, plus(origin, [column * insert.number(44), row * insert.number(45), 0])]);
    }
  }
}

export function arraySize(insert: DxfRecord): [columns: number, rows: number] {
  const count = (code: number): number => Math.max(1, Math.floor(insert.number(code, 1)));
  return [count(70), count(71)];
}

export const fromAbove = ([x, y, , origin]: Frame): Matrix => [...flat(x), ...flat(y), ...flat(origin)];

/** Whether a direction leaves the horizontal by enough to be shortened visibly. */
export const slopes = ([x, y, z]: Vector): boolean => Math.abs(z) > 0.01 * Math.hypot(x, y);

/** Whether points leave the plane with this normal through the first of them, by enough to be shortened visibly. */
export function leaves(points: readonly Vector[], normal: Vector): boolean {
  return points.some((point) => {
    const offset = minus(point, points[0]);
    const rise = Math.abs(dot(offset, normal));
    return rise > 1e-3 && rise > 0.01 * Math.hypot(...offset);
  });
}
