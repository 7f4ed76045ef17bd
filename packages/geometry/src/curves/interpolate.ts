import { distance } from '../polygon.ts';
import type { Point } from '../types.ts';
import type { SplineCurve } from './types.ts';

/** A point's pull on the slopes falls at least by half with each step, so this many hide a seam. */
const WRAP = 32;

/** Slopes of the twice differentiable cubic through the values. An end without a slope has no curvature. */
function slopes(
  values: readonly number[],
  steps: readonly number[],
  first?: number,
  last?: number,
): number[] {
  const chords = steps.map((step, index) => (values[index + 1] - values[index]) / step);
  const row = (index: number): [below: number, on: number, above: number, sum: number] => {
    if (index === 0) return first === undefined ? [0, 2, 1, 3 * chords[0]] : [0, 1, 0, first];
    if (index === steps.length)
      return last === undefined ? [1, 2, 0, 3 * chords[index - 1]] : [0, 1, 0, last];
    const [before, after] = [steps[index - 1], steps[index]];
    return [after, 2 * (before + after), before, 3 * (after * chords[index - 1] + before * chords[index])];
  };
  const uppers: number[] = [];
  const result: number[] = [];
  for (let index = 0; index < values.length; index++) {
    const [below, on, above, sum] = row(index);
    const pivot = on - below * (uppers.at(-1) ?? 0);
    result.push((sum - below * (result.at(-1) ?? 0)) / pivot);
    uppers.push(above / pivot);
  }
  for (let index = values.length - 2; index >= 0; index--) result[index] -= uppers[index] * result[index + 1];
  return result;
}

export interface SplineEnds {
  readonly closed: boolean;
  /** The parameter grows by each chord's length to this power: 1 unless given, or 0.5 or 0. */
  readonly power?: number;
  /** By the parameter, so unit vectors for a power of 1. */
  readonly startTangent?: Point;
  readonly endTangent?: Point;
}

function tangentsAt(
  points: readonly Point[],
  { startTangent, endTangent, power = 1 }: Partial<SplineEnds>,
): Point[] {
  const steps = points.slice(1).map((point, index) => distance(points[index], point) ** power);
  const [xs, ys] = [0, 1].map((axis) => {
    const values = points.map((point) => point[axis]);
    return slopes(values, steps, startTangent?.[axis], endTangent?.[axis]);
  });
  return xs.map((x, index) => [x, ys[index]]);
}

function periodicTangents(loop: readonly Point[], power?: number): Point[] {
  const period = loop.length - 1;
  const wrapped = Array.from(
    { length: period + 2 * WRAP },
    (_, at) => loop[(at + WRAP * (period - 1)) % period],
  );
  return tangentsAt(wrapped, { power }).slice(WRAP);
}

/** The cubic that CAD programs draw through fit points. */
export function interpolateSpline(fitPoints: readonly Point[], ends: SplineEnds): SplineCurve | undefined {
  const listed = ends.closed ? [...fitPoints, ...fitPoints.slice(0, 1)] : fitPoints;
  const through = listed.filter((point, index) => index === 0 || distance(listed[index - 1], point) > 1e-10);
  if (through.length < 2) return undefined;
  const isPeriodic = ends.closed && through.length > 2 && !ends.startTangent && !ends.endTangent;
  const tangents = isPeriodic ? periodicTangents(through, ends.power) : tangentsAt(through, ends);
  const handle = (index: number, reach: number): Point => [
    through[index][0] + reach * tangents[index][0],
    through[index][1] + reach * tangents[index][1],
  ];
  const points = [through[0]];
  const knots = [0, 0, 0, 0];
  let length = 0;
  for (let index = 1; index < through.length; index++) {
    const step = distance(through[index - 1], through[index]) ** (ends.power ?? 1);
    length += step;
    points.push(handle(index - 1, step / 3), handle(index, -step / 3), through[index]);
    knots.push(length, length, length);
  }
  return { kind: 'spline', degree: 3, points, knots: [...knots, length] };
}
