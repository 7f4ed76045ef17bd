import { cosSin, normalizeDegrees, toDegrees, toRadians } from '../angle.ts';
import { edgeArc } from '../arc.ts';
import { determinant, type Matrix, mapPoint, mapVector } from '../matrix.ts';
import { type Conic, circular, conicCurves, ROUND } from './conic.ts';
import { edgeBetween, styleOf } from './evaluate.ts';
import type { ArcCurve, Curve, SourceText } from './types.ts';

function keepsCircles(matrix: Matrix): boolean {
  const [a, b, c, d] = matrix;
  const hand = Math.sign(determinant(matrix));
  return Math.hypot(a - hand * d, b + hand * c) < ROUND * Math.hypot(a, b);
}

export function transformConic(conic: Conic, matrix: Matrix): Curve[] {
  const center = mapPoint(matrix, conic.center);
  return conicCurves({ ...conic, center, u: mapVector(matrix, conic.u), v: mapVector(matrix, conic.v) });
}

function transformArc({ from, to, bulge }: ArcCurve, matrix: Matrix): Curve[] {
  const arc = keepsCircles(matrix) ? undefined : edgeArc([...from, bulge], to);
  if (arc) return transformConic(circular(arc.center, arc.radius, arc.startAngle, arc.sweep), matrix);
  return [edgeBetween(mapPoint(matrix, from), mapPoint(matrix, to), Math.sign(determinant(matrix)) * bulge)];
}

function transformShape(curve: Curve, matrix: Matrix): Curve[] {
  switch (curve.kind) {
    case 'line':
      return [edgeBetween(mapPoint(matrix, curve.from), mapPoint(matrix, curve.to))];
    case 'arc':
      return transformArc(curve, matrix);
    case 'circle':
      return transformConic(circular(curve.center, curve.radius), matrix);
    case 'ellipse': {
      const { center, major, ratio } = curve;
      const [start, sweep] = [toRadians(curve.start), toRadians(curve.sweep)];
      return transformConic(
        { center, u: major, v: [-ratio * major[1], ratio * major[0]], start, sweep },
        matrix,
      );
    }
    case 'spline':
      return [{ ...curve, points: curve.points.map((point) => mapPoint(matrix, point)) }];
    case 'point':
      return [{ kind: 'point', at: mapPoint(matrix, curve.at) }];
  }
}

/** Exact under any affine map: a stretched arc becomes part of an ellipse. */
export function transformCurve(curve: Curve, matrix: Matrix): Curve[] {
  const style = styleOf(curve);
  return transformShape(curve, matrix).map((shape) => Object.assign(shape, style));
}

/** Keeps the baseline and the height. Stretch and slant are lost. */
export function transformText({ mirrored = false, ...text }: SourceText, matrix: Matrix): SourceText {
  const [x, y] = mapVector(matrix, cosSin(text.rotation));
  const flips = determinant(matrix) < 0;
  return {
    ...text,
    at: mapPoint(matrix, text.at),
    height: (text.height * Math.abs(determinant(matrix))) / Math.hypot(x, y) || 0,
    rotation: normalizeDegrees(toDegrees(Math.atan2(y, x)) + (flips ? 180 : 0)),
    ...(mirrored !== flips && { mirrored: true }),
  };
}
