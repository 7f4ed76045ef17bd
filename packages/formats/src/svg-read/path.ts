import { distance, type Point } from '@offcut/geometry';
import type { Curve } from '@offcut/model';
import svgpath from 'svgpath';
import { bulgedEdges, ROUND } from '../curves/conic.ts';
import { edgeBetween } from '../curves/evaluate.ts';
import { compose, invert, mapPoint, rotation, scaling } from '../curves/matrix.ts';
import { bezier } from '../curves/spline.ts';
import { transformCurve } from '../curves/transform.ts';
import { BadValue } from './values.ts';

export interface Subpath {
  readonly curves: Curve[];
  closed: boolean;
}

/** The arc is found on a unit circle, then stretched. Radii that are too small grow until it fits. */
function ellipticalArc(from: Point, to: Point, [rx, ry, angle, large, sweeps]: readonly number[]): Curve[] {
  if (rx === 0 || ry === 0) return [edgeBetween(from, to)];
  const isRound = Math.abs(Math.abs(rx / ry) - 1) < ROUND;
  const stretch = compose(rotation(angle), scaling(Math.abs(rx), Math.abs(ry)));
  const [start, end] = [from, to].map((point) => mapPoint(invert(stretch), point));
  const halfChord = distance(start, end) / 2;
  const smallSweep = halfChord > 1 - 1e-12 ? Math.PI : 2 * Math.asin(halfChord);
  const bulge = (sweeps ? 1 : -1) * Math.tan((large ? 2 * Math.PI - smallSweep : smallSweep) / 4);
  if (isRound) return bulgedEdges(from, to, bulge);
  return bulgedEdges(start, end, bulge).flatMap((edge) => transformCurve(edge, stretch));
}

function pointsIn(numbers: readonly number[]): Point[] {
  return Array.from(
    { length: numbers.length >> 1 },
    (_, at): Point => [numbers[2 * at], numbers[2 * at + 1]],
  );
}

const same = (a: Point, b: Point): boolean => a[0] === b[0] && a[1] === b[1];

function segmentCurves(command: string, numbers: readonly number[], from: Point, to: Point): Curve[] {
  if (command === 'C' || command === 'Q') {
    const points = [from, ...pointsIn(numbers)];
    // Illustrator writes straight lines as curves whose handles sit on their ends.
    if (points.some((point) => !same(point, from) && !same(point, to))) return [bezier(points)];
  }
  if (same(from, to)) return [];
  return command === 'A' ? ellipticalArc(from, to, numbers) : [edgeBetween(from, to)];
}

function endOf(command: string, numbers: readonly number[], [x, y]: Point, start: Point): Point {
  if (command === 'Z') return start;
  if (command === 'H') return [numbers[0], y];
  return command === 'V' ? [x, numbers[0]] : [numbers[numbers.length - 2], numbers[numbers.length - 1]];
}

export function parsePath(data: string): Subpath[] {
  if (/^\s*(none)?$/.test(data.trimEnd())) return [];
  const path = svgpath(data).abs().unshort();
  if (path.err) throw new BadValue();
  const subpaths: (Subpath & { dot?: Point })[] = [];
  let [start, current]: Point[] = [
    [0, 0],
    [0, 0],
  ];
  for (const [letter, ...numbers] of path.segments) {
    const command = letter.toUpperCase();
    if (command === 'R') throw new BadValue();
    const to = endOf(command, numbers, current, start);
    if (command === 'M' || subpaths[subpaths.length - 1].closed) subpaths.push({ curves: [], closed: false });
    const subpath = subpaths[subpaths.length - 1];
    if (command === 'M') start = to;
    else subpath.curves.push(...segmentCurves(command, numbers, current, to));
    if (command !== 'M') subpath.dot = to;
    subpath.closed = command === 'Z';
    current = to;
  }
  // A subpath that draws but goes nowhere is a dot, which is how SVG holds a drill mark.
  return subpaths.flatMap(({ curves, closed, dot }): Subpath[] => {
    if (curves.length > 0) return [{ curves, closed }];
    return dot ? [{ curves: [{ kind: 'point', at: dot }], closed: false }] : [];
  });
}
