import { ringPath } from '@offcut/cam';
import { type Degrees, distance, type Point, type Ring, type Shape, toDegrees } from '@offcut/geometry';
import { approximateCurve, arcOf, curveEnd, curvePoint, curveStart } from '@offcut/geometry/curves';
import type { Curve, SplineCurve } from '@offcut/model';
import { decimal, type Frame } from '../text/frame.ts';
import { beziersOf, hasBeziers } from './beziers.ts';

/** SVG finds an arc's centre from its ends, and near half or whole turns their rounding moves it far. */
const LONGEST_ARC: Degrees = 150;
/** Ends further apart than this, in millimetres, are joined by a line of their own. */
const SAME_POINT = 1e-5;

const pair = (frame: Frame, point: Point): string => `${frame.x(point)} ${frame.y(point)}`;

/** The frame's y points down, so what is counter-clockwise on the sheet has a sweep flag of 0. */
function arcData(curve: Curve, axes: string, sweep: Degrees, frame: Frame): string {
  const pieces = Math.ceil(Math.abs(sweep) / LONGEST_ARC - 1e-6) || 1;
  let data = '';
  for (let piece = 1; piece <= pieces; piece++) {
    data += `A${axes} 0 ${sweep > 0 ? 0 : 1} ${pair(frame, curvePoint(curve, piece / pieces))}`;
  }
  return data;
}

const roundAxes = (radius: number, frame: Frame): string =>
  `${frame.length(radius)} ${frame.length(radius)} 0`;

function splineData(spline: SplineCurve, frame: Frame): string {
  const pieces = hasBeziers(spline)
    ? beziersOf(spline).map(
        (controls) => 'LQC'[spline.degree - 1] + controls.map((point) => pair(frame, point)).join(' '),
      )
    : approximateCurve(spline).map((edge) => curveData(edge, frame));
  return pieces.join('');
}

function curveData(curve: Curve, frame: Frame): string {
  switch (curve.kind) {
    case 'line':
      return `L${pair(frame, curve.to)}`;
    case 'arc': {
      const arc = arcOf(curve);
      return arc
        ? arcData(curve, roundAxes(arc.radius, frame), toDegrees(arc.sweep), frame)
        : `L${pair(frame, curve.to)}`;
    }
    case 'circle':
      return arcData(curve, roundAxes(curve.radius, frame), 360, frame);
    case 'ellipse': {
      const radius = Math.hypot(...curve.major);
      const tilt = decimal(-toDegrees(Math.atan2(curve.major[1], curve.major[0])), 9);
      return arcData(
        curve,
        `${frame.length(radius)} ${frame.length(radius * curve.ratio)} ${tilt}`,
        curve.sweep,
        frame,
      );
    }
    case 'spline':
      return splineData(curve, frame);
    case 'point':
      return `L${pair(frame, curve.at)}`;
  }
}

/** The `d` of a path, for a frame whose y points down. */
export function pathData(curves: readonly Curve[], closed: boolean, frame: Frame): string {
  let here = curveStart(curves[0]);
  let data = `M${pair(frame, here)}`;
  curves.forEach((curve, index) => {
    const start = curveStart(curve);
    if (distance(here, start) > SAME_POINT) data += `L${pair(frame, start)}`;
    here = curveEnd(curve);
    const isDrawnByClosing =
      closed &&
      index === curves.length - 1 &&
      curve.kind === 'line' &&
      distance(here, curveStart(curves[0])) <= SAME_POINT;
    if (!isDrawnByClosing) data += curveData(curve, frame);
  });
  return closed ? `${data}Z` : data;
}

export function ringData(ring: Ring, frame: Frame): string {
  const { curves } = ringPath(ring, 'outline');
  return curves.length > 0 ? pathData(curves, true, frame) : '';
}

/** To be filled by the even-odd rule. */
export const shapeData = ({ outline, holes }: Shape, frame: Frame): string =>
  [outline, ...holes].map((ring) => ringData(ring, frame)).join('');
