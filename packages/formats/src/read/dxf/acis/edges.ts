// The curve of an ACIS edge: the stretch of an endless or closed curve between two vertices.
import { distance, type Point, splinePoint } from '@offcut/geometry';
import {
  conicCurves,
  curveEnd,
  curveStart,
  edgeBetween,
  type Meter,
  reverseCurves,
  reverseSpline,
  splineDomain,
  trimSpline,
} from '@offcut/geometry/curves';
import type { Curve, SplineCurve } from '@offcut/model';
import type { Vector } from '../record.ts';
import { sweepBetween } from '../shapes.ts';
import { cross, direction, dot, type Frame, flat, minus, position, times, unit } from '../space.ts';
import { splineFrom } from '../spline.ts';
import type { AcisEntity, AcisModel, Datum } from './model.ts';

/** In millimetres. */
const SAME_VERTEX = 1e-4;

export const vectorAt = (data: readonly Datum[], at: number): Vector => [
  Number(data[at]),
  Number(data[at + 1]),
  Number(data[at + 2]),
];

/** Its data are the centre, the normal, the major axis and the ratio. It runs counter-clockwise about the normal. */
function ellipseCurves({ data }: AcisEntity, ends: readonly Vector[], frame: Frame): Curve[] {
  const [center, normal, major] = [0, 3, 6].map((at) => vectorAt(data, at));
  const minor = times(cross(unit(normal), major), Number(data[9]));
  const [start, end] = ends
    .map((at) => minus(at, center))
    .map((at) => Math.atan2(dot(at, minor) / dot(minor, minor), dot(at, major) / dot(major, major)));
  const isWhole = Math.hypot(...direction(frame, minus(ends[0], ends[1]))) < SAME_VERTEX;
  const [u, v] = [major, minor].map((axis) => flat(direction(frame, axis)));
  const sweep = isWhole ? 2 * Math.PI : sweepBetween(start, end);
  return conicCurves({ center: flat(position(frame, center)), u, v, start, sweep });
}

/** Every kind of `intcurve` starts with a B-spline: `nubs degree closure count (knot repeats)... (x y z)...`. */
function splineOf(curve: AcisEntity, model: AcisModel, frame: Frame, meter: Meter): SplineCurve | undefined {
  const own = curve.data.indexOf('{') + 1;
  const { data = [], from = 0 } =
    (curve.data[own] === 'ref' ? model.subtypes[Number(curve.data[own + 1])] : { ...curve, from: own }) ?? {};
  const offset = data.slice(from, from + 6).findIndex((datum) => datum === 'nubs' || datum === 'nurbs');
  if (offset < 0) return undefined;
  const [kind, degree, , count] = data.slice(from + offset, from + offset + 4);
  const knots: number[] = [];
  let at = from + offset + 4;
  for (let index = 0; index < Number(count); index++, at += 2) {
    const repeats = Number(data[at + 1]);
    if (!(repeats >= 1 && knots.length + repeats < data.length)) return undefined;
    for (let copy = 0; copy < repeats; copy++) knots.push(Number(data[at]));
  }
  meter.spend(knots.length);
  const stride = kind === 'nurbs' ? 4 : 3;
  // The two outermost knots are left out.
  const length = Math.min(knots.length, knots.length - Number(degree) + 1);
  const starts = Array.from({ length }, (_, index) => at + stride * index);
  const spline = splineFrom({
    degree: Number(degree),
    closed: false,
    points: starts.map((start) => flat(position(frame, vectorAt(data, start)))),
    knots,
    weights: stride === 4 ? starts.map((start) => Number(data[start + 3])) : [],
    fitPoints: [],
  });
  return spline && curve.reversed ? reverseSpline(spline) : spline;
}

const SAMPLES_PER_SPAN = 8;
const NARROWINGS = 60;

/** Older releases do not save the parameters of an edge, so they are found from its vertices. */
function parameterNear(spline: SplineCurve, point: Point, meter: Meter): number {
  const knots = [...new Set(spline.knots)];
  meter.spend(knots.length * SAMPLES_PER_SPAN + 2 * NARROWINGS);
  const samples = knots.flatMap((knot, at) =>
    at + 1 === knots.length
      ? [knot]
      : Array.from(
          { length: SAMPLES_PER_SPAN },
          (_, step) => knot + ((knots[at + 1] - knot) * step) / SAMPLES_PER_SPAN,
        ),
  );
  const away = (t: number): number => distance(splinePoint(spline, t), point);
  const distances = samples.map(away);
  const narrowed = (at: number): number => {
    let [low, high] = [samples[Math.max(0, at - 1)], samples[Math.min(samples.length - 1, at + 1)]];
    for (let step = 0; step < NARROWINGS; step++) {
      const third = (high - low) / 3;
      if (away(low + third) < away(high - third)) high -= third;
      else low += third;
    }
    return (low + high) / 2;
  };
  // Another stretch of the curve, such as its other end, may pass closer than the nearest sample on the right one.
  const dips = [...distances.keys()].filter(
    (at) => !(distances[at - 1] < distances[at] || distances[at + 1] < distances[at]),
  );
  const nearest = dips.sort((a, b) => distances[a] - distances[b]).slice(0, 4);
  return nearest.map(narrowed).sort((a, b) => away(a) - away(b))[0];
}

function splineCurves(spline: SplineCurve, [start, end]: readonly Point[], meter: Meter): Curve[] {
  const [first, last] = splineDomain(spline);
  const from =
    distance(start, curveStart(spline)) < SAME_VERTEX ? first : parameterNear(spline, start, meter);
  const to = distance(end, curveEnd(spline)) < SAME_VERTEX ? last : parameterNear(spline, end, meter);
  const stretch = (low: number, high: number): Curve[] =>
    high - low > 1e-9 * (last - first) ? [trimSpline(spline, low, high)] : [];
  // On a closed spline, an edge may run over the place where the spline starts.
  return from < to ? stretch(from, to) : [...stretch(from, last), ...stretch(first, to)];
}

/** From the edge's first vertex to its second. Undefined if its data describe no curve. */
export function edgeCurves(
  edge: AcisEntity,
  model: AcisModel,
  frame: Frame,
  meter: Meter,
): Curve[] | undefined {
  const ends = model
    .linked(edge, 'vertex')
    .flatMap((vertex) => model.linked(vertex, 'point').map(({ data }) => vectorAt(data, 0)));
  if (ends.length !== 2) return undefined;
  if (edge.reversed) ends.reverse();
  const [from, to] = ends.map((end) => flat(position(frame, end)));
  const [curve] = model.linked(edge, 'curve');
  const spline = curve?.type.endsWith('intcurve-curve') && splineOf(curve, model, frame, meter);
  let curves: Curve[];
  if (spline) curves = splineCurves(spline, [from, to], meter);
  else if (curve?.type === 'ellipse-curve') curves = ellipseCurves(curve, ends, frame);
  else if (curve?.type === 'straight-curve') curves = [edgeBetween(from, to)];
  else return undefined;
  const isSound = curves.every((own) => [...curveStart(own), ...curveEnd(own)].every(Number.isFinite));
  if (!isSound) return undefined;
  return edge.reversed ? reverseCurves(curves) : curves;
}
