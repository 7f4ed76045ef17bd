// The one transform. A `Pose` names a matrix that keeps sizes, by an angle that stays exact.
import { cosSin, normalizeDegrees } from './angle.ts';
import type { Degrees, Point, Pose, Vertex } from './types.ts';

/** As in SVG: x becomes ax + cy + e, and y becomes bx + dy + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export const translation = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];
export const scaling = (x: number, y = x): Matrix => [x, 0, 0, y, 0, 0];

export const rotation = (angle: Degrees): Matrix =>
  poseMatrix({ x: 0, y: 0, rotation: angle, mirrored: false });

export function poseMatrix({ x, y, rotation, mirrored }: Pose): Matrix {
  const [cos, sin] = cosSin(rotation);
  return mirrored ? [-cos, -sin, -sin, cos, x, y] : [cos, sin, -sin, cos, x, y];
}

export const mapVector = (m: Matrix, [x, y]: Point): Point => [m[0] * x + m[2] * y, m[1] * x + m[3] * y];

export function mapPoint(m: Matrix, p: Vertex): Point {
  return [m[0] * p[0] + m[2] * p[1] + m[4], m[1] * p[0] + m[3] * p[1] + m[5]];
}

/** The last matrix acts first. */
export function compose(...matrices: readonly Matrix[]): Matrix {
  return matrices.reduce((m, n) => [
    m[0] * n[0] + m[2] * n[1],
    m[1] * n[0] + m[3] * n[1],
    m[0] * n[2] + m[2] * n[3],
    m[1] * n[2] + m[3] * n[3],
    m[0] * n[4] + m[2] * n[5] + m[4],
    m[1] * n[4] + m[3] * n[5] + m[5],
  ]);
}

/** `inner`, and then `outer`, as with `compose`. */
export function composePoses(outer: Pose, inner: Pose): Pose {
  const [x, y] = mapPoint(poseMatrix(outer), [inner.x, inner.y]);
  const rotation = normalizeDegrees(outer.rotation + (outer.mirrored ? -inner.rotation : inner.rotation));
  return { x, y, rotation, mirrored: outer.mirrored !== inner.mirrored };
}

export const determinant = (m: Matrix): number => m[0] * m[3] - m[1] * m[2];

export function invert(m: Matrix): Matrix {
  const scale = determinant(m);
  const linear: Matrix = [m[3] / scale, -m[1] / scale, -m[2] / scale, m[0] / scale, 0, 0];
  return compose(linear, translation(-m[4], -m[5]));
}
