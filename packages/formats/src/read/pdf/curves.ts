// PDF has no arcs: a program writes a circle as 4 to 32 Bézier curves. They are found again, so that a hole is round.
import { distance, type Point, turn } from '@offcut/geometry';
import { bezier, edgeBetween } from '@offcut/geometry/curves';
import type { Curve } from '@offcut/model';
import { sumBy } from 'es-toolkit/math/sumBy';
import { endOf, pointOn, type Segment, type Subpath } from './path.ts';

/** In millimetres. Cairo rounds each coordinate to 0.0014 mm. */
const ROUNDING = 0.003;
/** How far the usual curve for a quarter circle strays, as a share of the radius. It falls with the sixth power. */
const QUARTER_ERROR = 2.9e-4;
/** In radians. Any curve is an arc if it is short enough. */
const LEAST_SWEEP = 0.3;

/** From one direction to the other, within half a turn. */
const angleBetween = ([x, y]: Point, [u, v]: Point): number => Math.atan2(x * v - y * u, x * u + y * v);
const from = (start: Point, to: Point): Point => [to[0] - start[0], to[1] - start[1]];

const sweepOf = ([start, first, second, end]: Segment): number =>
  angleBetween(from(start, first), from(start, end)) + angleBetween(from(start, end), from(second, end));

function centerOf(a: Point, b: Point, c: Point): Point {
  const [[x, y], [u, v]] = [from(a, b), from(a, c)];
  const [first, second, twice] = [x * x + y * y, u * u + v * v, 2 * turn(a, b, c)];
  return [a[0] + (v * first - y * second) / twice, a[1] + (x * second - u * first) / twice];
}

function asRound(run: readonly Segment[], isWhole: boolean): Curve[] | undefined {
  if (Math.abs(sumBy(run, sweepOf)) < LEAST_SWEEP) return undefined;
  const [start, end] = [run[0][0], endOf(run[run.length - 1])];
  // Only the ends and the middles of the curves lie on the circle.
  const halves = 2 * run.length;
  const at = (half: number): Point => (half === halves ? end : pointOn(run[half >> 1], (half % 2) / 2));
  const [second, third] = isWhole ? [halves / 3, (2 * halves) / 3] : [halves / 2, halves];
  const center = centerOf(start, at(Math.round(second)), at(Math.round(third)));
  const radius = sumBy(run, ([point]) => distance(center, point)) / run.length;
  const sweeps = run.map((segment) => angleBetween(from(center, segment[0]), from(center, endOf(segment))));
  const fits = run.every((segment, index) => {
    const within =
      ROUNDING + radius * QUARTER_ERROR * Math.min(1, Math.abs(sweeps[index]) / (Math.PI / 2)) ** 6;
    return [0, 0.2, 0.5, 0.8].every((t) => Math.abs(distance(center, pointOn(segment, t)) - radius) < within);
  });
  const sweep = sumBy(sweeps, (each) => each);
  if (!fits || Math.abs(sweep) > 2 * Math.PI + 0.01) return undefined;
  if (isWhole) return [{ kind: 'circle', center, radius }];
  const split = Math.abs(sweep) > 4 ? run.length >> 1 : 0;
  const early = sumBy(sweeps.slice(0, split), (each) => each);
  const last = edgeBetween(run[split][0], end, Math.tan((sweep - early) / 4));
  return split > 0 ? [edgeBetween(start, run[split][0], Math.tan(early / 4)), last] : [last];
}

const bendOf = (segment: Segment): number =>
  Math.sin(sweepOf(segment) / 2) / distance(segment[0], endOf(segment));

/** Whether the second curve goes on from the first without a corner, and bends about as much. */
function continues(before: Segment, next: Segment): boolean {
  if (before.length === 2 || next.length === 2) return false;
  const corner = angleBetween(from(before[2], before[3]), from(next[0], next[1]));
  return Math.abs(corner) < 0.03 && Math.abs(bendOf(next) / bendOf(before) - 1) < 0.05;
}

export function curvesOf({ start, segments }: Subpath, [x, y]: Point): Curve[] {
  const moved = (point: Point): Point => [point[0] + x, point[1] + y];
  if (segments.length === 0) return [{ kind: 'point', at: moved(start) }];
  const firsts = segments.flatMap((segment, at) =>
    at > 0 && continues(segments[at - 1], segment) ? [] : at,
  );
  const placed = x === 0 && y === 0 ? segments : segments.map((segment) => segment.map(moved));
  const runs = firsts.map((first, index) => placed.slice(first, firsts[index + 1]));
  const isLoop = (run: Segment[]): boolean => distance(run[0][0], endOf(run[run.length - 1])) < ROUNDING;
  // Rounding may leave a speck of a line to close a circle.
  const isSpeck = (run: Segment[]): boolean => run[0].length === 2 && isLoop(run);
  const circle =
    runs[0].length > 1 && isLoop(runs[0]) && runs.slice(1).every(isSpeck) && asRound(runs[0], true);
  if (circle) return circle;
  return runs.flatMap((run): Curve[] => {
    if (run[0].length === 2) return [edgeBetween(run[0][0], run[0][1])];
    return (isLoop(run) ? undefined : asRound(run, false)) ?? run.map(bezier);
  });
}
