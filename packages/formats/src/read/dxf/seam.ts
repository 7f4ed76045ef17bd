// Some pattern systems put the sew line among the inner lines. It is known by running alongside the boundary.
import { boxLength, boxWidth, distance, type Point, pointBounds } from '@offcut/geometry';
import { curveEnd, curveStart, flattenCurve } from '@offcut/geometry/curves';
import { sumBy } from 'es-toolkit/math/sumBy';
import type { Report } from '../report.ts';
import type { Figure } from '../sketch.ts';
import { Outline } from './garment-layers.ts';

/** In millimetres: a deep hem. */
const WIDEST_ALLOWANCE = 65;
const SAMPLES = 48;
/** The sine of the angle by which a parallel stretch may drift, and the share of the line that must be parallel. */
const MOST_DRIFT = 0.15;
const PARALLEL_SHARE = 0.75;
/** In millimetres. */
const STEP = 0.5;

/** Pairs of points a step apart, evenly spread along a line. */
function samplesOf(run: readonly Point[]): [Point, Point][] {
  const sides = run.slice(1).map((to, at) => ({ from: run[at], to, length: distance(run[at], to) }));
  const pitch = sumBy(sides, ({ length }) => length) / SAMPLES;
  const samples: [Point, Point][] = [];
  let ahead = pitch / 2;
  for (const { from, to, length } of sides) {
    const at = (along: number): Point => [
      from[0] + (along / length) * (to[0] - from[0]),
      from[1] + (along / length) * (to[1] - from[1]),
    ];
    for (; ahead < length; ahead += pitch) samples.push([at(ahead), at(ahead + STEP)]);
    ahead -= length;
  }
  return samples;
}

/** A test of whether a figure is a closed line that runs parallel just inside the outline among `figures`. */
export function seamTest(figures: readonly Figure[], report: Report): (figure: Figure) => boolean {
  const runOf = ({ curves }: Figure): Point[] =>
    curves.flatMap((curve) => flattenCurve(curve, 0.1, report.points));
  let outline: Outline | undefined;
  return (figure) => {
    const { curves, closed } = figure;
    if (!closed && distance(curveStart(curves[0]), curveEnd(curves[curves.length - 1])) > STEP) return false;
    outline ??= new Outline(figures.filter(({ role }) => role === 'outline').map(runOf), report.comparisons);
    const [around, run] = [outline, runOf(figure)];
    const box = pointBounds(run);
    const shares = [boxLength, boxWidth].map((side) => side(box) / side(around.box));
    if (!(Math.max(...shares) > 0.6 && Math.min(...shares) > 0.3)) return false;
    const samples = samplesOf(run).map(([at, next]) => ({
      at,
      gap: around.distanceTo(at),
      nextGap: around.distanceTo(next),
    }));
    const parallel = samples.filter(
      ({ gap, nextGap }) => gap < WIDEST_ALLOWANCE && Math.abs(nextGap - gap) < MOST_DRIFT * STEP,
    );
    return (
      samples.every(({ at, gap }) => gap < STEP || around.contains(at)) &&
      parallel.length >= PARALLEL_SHARE * SAMPLES
    );
  };
}
