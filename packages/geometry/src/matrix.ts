import { cosSin } from './angle.ts';
import type { Degrees, Point } from './types.ts';

/** As in SVG: x becomes ax + cy + e, and y becomes bx + dy + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export const translation = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];
export const scaling = (x: number, y = x): Matrix => [x, 0, 0, y, 0, 0];

export function rotation(angle: Degrees): Matrix {
  const [cos, sin] = cosSin(angle);
  return [cos, sin, -sin, cos, 0, 0];
}

export const mapVector = (m: Matrix, [x, y]: Point): Point => [m[0] * x + m[2] * y, m[1] * x + m[3] * y];

export function mapPoint(m: Matrix, [x, y]: Point): Point {
  return [m[0] * x + m[2] * y + m[4], m[1] * x + m[3] * y + m[5]];
}

/** The last matrix acts first. */
export function compose(...matrices: readonly Matrix[]): Matrix {
  return matrices.reduce((outer, [a, b, c, d, e, f]) => [
    ...mapVector(outer, [a, b]),
    ...mapVector(outer, [c, d]),
    ...mapPoint(outer, [e, f]),
  ]);
}

export const determinant = (m: Matrix): number => m[0] * m[3] - m[1] * m[2];

export function invert(m: Matrix): Matrix {
  const scale = determinant(m);
  const linear: Matrix = [m[3] / scale, -m[1] / scale, -m[2] / scale, m[0] / scale, 0, 0];
  return compose(linear, translation(-m[4], -m[5]));
}
