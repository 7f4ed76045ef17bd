// The free ends of open lines, and which of them face each other across a short gap.
import { distance, type Point } from '@offcut/geometry';
import { BoxIndex, boxAround, curvePoint, curveStart, heading, reverseCurves } from '@offcut/geometry/curves';
import type { Curve } from '@offcut/model';
import type { Reading } from '../meaning/reading.ts';
import { penOf, type Step, stepCurve, stepFrom, stepTo } from './graph.ts';
import { lengthOf, weld } from './weld.ts';

/** In millimetres, and as a share of the line that leads to it. */
const WIDEST_TAB = { least: 6.5, most: 20, share: 1 / 30 };
/** The cosine of the most that a line may turn at either end of a tab. */
const IN_LINE = Math.cos(0.6);

export interface End {
  readonly run: readonly Step[];
  /** The run's curves, leading away from this end. */
  readonly curves: readonly Curve[];
  readonly at: Point;
  /** The widest tab that may follow. */
  readonly reach: number;
  opposite?: End;
  mate?: End;
}

function endsOf(run: readonly Step[]): End[] {
  const drawn = weld(run.map(stepCurve), false);
  const reach = Math.max(WIDEST_TAB.least, Math.min(WIDEST_TAB.most, WIDEST_TAB.share * lengthOf(drawn)));
  const [first, last] = [drawn, reverseCurves(drawn)].map(
    (curves): End => ({ run, curves, reach, at: curveStart(curves[0]) }),
  );
  [first.opposite, last.opposite] = [last, first];
  const nodes = [stepFrom(run[0]), stepTo(run[run.length - 1])];
  return [first, last].filter((_, side) => nodes[side].links.length === 1);
}

/** Whether the line, carried on past its end, meets the point. */
const pointsAt = ({ curves, at }: End, target: Point): boolean =>
  Math.cos(heading(curvePoint(curves[0], 0.01), at) - heading(at, target)) > IN_LINE;

export const isInLine = (end: End): boolean =>
  !!end.mate && pointsAt(end, end.mate.at) && pointsAt(end.mate, end.at);

/** Pairs ends that are each other's nearest, counting first those that point at each other. */
function pairUp(ends: readonly End[], { report }: Reading): void {
  const index = new BoxIndex(ends, ({ at }) => boxAround(at, 0), report.comparisons);
  const nearest = new Map<End, End | undefined>();
  for (const end of ends) {
    let [best, least] = [undefined as End | undefined, Infinity];
    for (const other of index.search(boxAround(end.at, end.reach))) {
      const apart = distance(end.at, other.at);
      if (other === end || apart > end.reach || apart >= least) continue;
      const cost = pointsAt(end, other.at) && pointsAt(other, end.at) ? apart : apart + WIDEST_TAB.most;
      if (cost < least && penOf(other.run[0].link) === penOf(end.run[0].link)) [best, least] = [other, cost];
    }
    nearest.set(end, best);
  }
  for (const [end, other] of nearest) if (other && nearest.get(other) === end) end.mate = other;
}

/** More open lines than this are line art. */
const MOST_RUNS = 5000;

export function pairedEnds(runs: readonly (readonly Step[])[], reading: Reading): End[] {
  const ends = runs.length > MOST_RUNS ? [] : runs.flatMap(endsOf);
  pairUp(ends, reading);
  return ends;
}
