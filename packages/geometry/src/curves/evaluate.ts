import { cosSin } from '../angle.ts';
import { type Arc, edgeArc, pointAtAngle } from '../arc.ts';
import { ellipsePoint } from '../ellipse.ts';
import { distance } from '../polygon.ts';
import { splinePoint } from '../spline.ts';
import type { Point } from '../types.ts';
import { reverseSpline, splineDomain } from './spline.ts';
import type { ArcCurve, Curve, LineCurve, Style } from './types.ts';

/** What rings are made of. */
export type Edge = LineCurve | ArcCurve;

export const edgeBulge = (edge: Edge): number => (edge.kind === 'arc' ? edge.bulge : 0);

export function edgeBetween(from: Point, to: Point, bulge = 0): Edge {
  return Math.abs(bulge) < 1e-9 ? { kind: 'line', from, to } : { kind: 'arc', from, to, bulge };
}

export function arcOf(edge: Edge): Arc | undefined {
  return edge.kind === 'arc' ? edgeArc([edge.from[0], edge.from[1], edge.bulge], edge.to) : undefined;
}

export function styleOf({ layer, color, colorIndex, lineType, dashes }: Style): Style {
  const style: { -readonly [Name in keyof Style]: Style[Name] } = {};
  if (layer !== undefined) style.layer = layer;
  if (color !== undefined) style.color = color;
  if (colorIndex !== undefined) style.colorIndex = colorIndex;
  if (lineType !== undefined) style.lineType = lineType;
  if (dashes !== undefined) style.dashes = dashes;
  return style;
}

/**
 * Gives the style to a curve that was just made. A spread that adds properties would give each curve a hidden class
 * of its own in V8, which slows all code that reads it.
 */
export const styled = <Fresh extends Curve>(fresh: Fresh, style: Style): Fresh =>
  Object.assign(fresh, styleOf(style));

export const sameStyle = (a: Style, b: Style): boolean =>
  a.layer === b.layer && a.color === b.color && a.colorIndex === b.colorIndex && a.lineType === b.lineType;

function edgePoint(edge: Edge, share: number): Point {
  const { from, to } = edge;
  if (share === 0) return from;
  if (share === 1) return to;
  const arc = arcOf(edge);
  if (arc) return pointAtAngle(arc.center, arc.radius, arc.startAngle + share * arc.sweep);
  return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
}

/** The point at a share of the curve's parameter, from 0 to 1. A circle starts at its right, counter-clockwise. */
export function curvePoint(curve: Curve, share: number): Point {
  switch (curve.kind) {
    case 'line':
    case 'arc':
      return edgePoint(curve, share);
    case 'circle': {
      const [cos, sin] = cosSin(360 * share);
      return [curve.center[0] + curve.radius * cos, curve.center[1] + curve.radius * sin];
    }
    case 'ellipse':
      return ellipsePoint(curve, curve.start + share * curve.sweep);
    case 'spline': {
      if (share === 0) return curve.points[0];
      if (share === 1) return curve.points[curve.points.length - 1];
      const [from, to] = splineDomain(curve);
      return splinePoint(curve, from + share * (to - from));
    }
    case 'point':
      return curve.at;
  }
}

export const curveStart = (curve: Curve): Point => curvePoint(curve, 0);
export const curveEnd = (curve: Curve): Point => curvePoint(curve, 1);

export function reverseEdge(edge: Edge): Edge {
  const { from: to, to: from } = edge;
  return edge.kind === 'arc' ? { ...edge, from, to, bulge: 0 - edge.bulge } : { ...edge, from, to };
}

/** The same curve, run from its end to its start. Circles and points have no direction. */
export function reverseCurve(curve: Curve): Curve {
  switch (curve.kind) {
    case 'line':
    case 'arc':
      return reverseEdge(curve);
    case 'ellipse':
      return { ...curve, start: curve.start + curve.sweep, sweep: 0 - curve.sweep };
    case 'spline':
      return reverseSpline(curve);
    default:
      return curve;
  }
}

export const reverseCurves = (curves: readonly Curve[]): Curve[] => curves.map(reverseCurve).reverse();

export function edgeLength(edge: Edge): number {
  const chord = distance(edge.from, edge.to);
  const halfSweep = 2 * Math.atan(Math.abs(edgeBulge(edge)));
  return halfSweep < 1e-9 ? chord : (chord * halfSweep) / Math.sin(halfSweep);
}
