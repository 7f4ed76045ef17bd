import type { Point } from '@offcut/geometry';
import { curveStart, reverseCurves } from '@offcut/geometry/curves';
import type { Cut } from './cut.ts';
import { most } from './most.ts';
import { pathEnd, pathStart } from './part-paths.ts';

/** A contour of more corners than this is tried at evenly spread ones. */
const MOST_CANDIDATES = 32;
const PASSES = 3;

/** One way to run a cut. An open cut's way 1 is backward; a closed cut's way n starts at its curve n. */
interface Way {
  readonly number: number;
  readonly entry: Point;
  readonly exit: Point;
}

function waysOf(cut: Cut): Way[] {
  if (!cut.closed) {
    const [start, end] = [pathStart(cut), pathEnd(cut)];
    return [
      { number: 0, entry: start, exit: end },
      { number: 1, entry: end, exit: start },
    ];
  }
  const ways: Way[] = [];
  const stride = Math.ceil(cut.curves.length / MOST_CANDIDATES);
  for (let number = 0; number < cut.curves.length; number += stride) {
    const corner = curveStart(cut.curves[number]);
    ways.push({ number, entry: corner, exit: corner });
  }
  return ways;
}

/** Several times quicker than `Math.hypot`, which matters for millions of candidates. */
const gap = (a: Point, b: Point): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);

function shortestWay(ways: readonly Way[], from: Point, to: Point | undefined): Way {
  return most(ways, ({ entry, exit }) => -gap(from, entry) - (to ? gap(exit, to) : 0));
}

function runAs(cut: Cut, { number }: Way): Cut {
  if (number === 0) return cut;
  const { curves } = cut;
  if (!cut.closed) return { ...cut, curves: reverseCurves(curves) };
  return { ...cut, curves: [...curves.slice(number), ...curves.slice(0, number)] };
}

/**
 * Starts each contour at the corner, and each open path at the end, that keeps travel short. No curve is split,
 * and a contour keeps its direction.
 */
export function chooseStarts(cuts: readonly Cut[], origin: Point): { cuts: Cut[]; travel: number } {
  const options = cuts.map(waysOf);
  const chosen: Way[] = [];
  const before = (index: number): Point => (index > 0 ? chosen[index - 1].exit : origin);
  // The first pass knows only where the tool comes from. Later ones also know where it goes next.
  for (let pass = 0; pass < PASSES; pass++) {
    options.forEach((ways, index) => {
      chosen[index] = shortestWay(ways, before(index), chosen.at(index + 1)?.entry);
    });
  }
  return {
    cuts: cuts.map((cut, index) => runAs(cut, chosen[index])),
    travel: chosen.reduce((sum, { entry }, index) => sum + gap(before(index), entry), 0),
  };
}
