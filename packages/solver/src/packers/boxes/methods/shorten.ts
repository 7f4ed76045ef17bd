import type { Incumbent, Method } from '../incumbent.ts';
import { countsIn, lengthOf, type Plan } from '../plan.ts';
import { Attempt, type Slot } from './attempt.ts';

/** The most that one attempt asks for, as a share of the width. It usually gains more once it settles. */
const BOLDEST_CUT = 0.001;

/** Cuts the last sheet a little short, and finds what sticks out a place on any sheet. */
export function shorten(incumbent: Incumbent): Method {
  const { problem, random } = incumbent;
  const onRoll = problem.markerEnds !== undefined;
  /** Carried from turn to turn, for as long as the plan that it started from is the best. */
  let current: { from: Plan; attempt: Attempt } | undefined;

  // Sheets may be filled to their end. Every marker's length counts, so any may be cut, but none may grow.
  const slotsOf = ({ loads }: Plan): Slot[] => {
    const target = onRoll ? random.below(loads.length) : loads.length - 1;
    return loads.map(({ bin, spots }, at) => {
      const length = lengthOf(spots);
      if (at === target)
        return { bin, spots, limit: length - problem.near - BOLDEST_CUT * random.next() ** 2 * bin.width };
      return { bin, spots, limit: onRoll ? Math.min(length + problem.near / 2, bin.length) : bin.length };
    });
  };

  return (steps) =>
    incumbent.repeat(steps, (left) => {
      const from = incumbent.best;
      const attempt =
        current?.from === from
          ? current.attempt
          : new Attempt(incumbent.sheetSearch(), slotsOf(from), countsIn(problem, from.loads));
      const placed = attempt.run(left);
      current = placed || (onRoll && from.loads.length > 1) ? undefined : { from, attempt };
      if (placed) incumbent.consider(attempt.plan());
    });
}
