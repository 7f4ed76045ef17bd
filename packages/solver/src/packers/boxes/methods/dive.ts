// Where a sheet holds few rectangles, saving one is a matter of which share a sheet, and no local move sees that far.
// So the order is covered with fractions of sheets, the surest sheet is fixed, and the rest is covered again.
import { ROUNDING } from '@offcut/model/ranking';
import { atMost, Cover } from '../cover.ts';
import type { Incumbent, Method } from '../incumbent.ts';
import { areaOf, countsIn, type Load, type Plan, planOf, settle } from '../plan.ts';
import type { Bin } from '../problem.ts';

/** The sheets that are packed anew: at least so many, with at most so many kinds in all and rectangles on each. */
const LEAST_SHEETS = 4;
const MOST_KINDS = 140;
const MOST_ON_A_SHEET = 16;
/** A cover's progress is judged over so many rounds: the first cover's, and those after sheets are fixed. */
const PATIENCE = { first: 10, later: 3 };
/** Shares of a sheet. With less gain than this in those rounds, a cover that is within its goal is settled. */
const SETTLED = 0.03;
/** A goal may be missed by this much, since later rounds often make that up. */
const HOPE = 0.08;
/** A first cover that misses by this much is not worth another try soon. */
const FAR = 0.25;
/** The method's share of a turn. It shrinks with each failure, and fast if even fractions of sheets save nothing. */
const FIRST_SHARE = 16;
const LEAST_SHARE = 0.1;
const SETBACK = { failed: 0.85, hopeless: 0.1 };
/** Shorter turns than this are left to the quicker methods. */
const LEAST_TURN = 8000;
/** How many sheets are remembered for the next try. */
const MOST_KEPT = 6000;

/** The loosest sheets, give or take, and the others. */
function divide({ best, random }: Incumbent): { chosen: Load[]; kept: Load[] } {
  const loosest = best.loads
    .map((load) => ({
      load,
      key: areaOf(load.spots) / (load.bin.length * load.bin.width) + 0.1 * random.next(),
    }))
    .sort((a, b) => a.key - b.key)
    .map(({ load }) => load);
  const kinds = new Set<number>();
  const chosen = loosest.filter(({ spots }) => {
    if (kinds.size > MOST_KINDS) return false;
    for (const { footprint } of spots) kinds.add(footprint.kind);
    return true;
  });
  return { chosen, kept: loosest.slice(chosen.length) };
}

const costOf = (loads: readonly Load[]): number => loads.reduce((sum, { bin }) => sum + bin.cost, 0);

/** Improves a cover for as long as that may bring it within `goal`. False if it stays well beyond. */
function* converge(cover: Cover, goal: number, sheet: number, patience: number): Generator<void, boolean> {
  const costs = [cover.relaxation.cost];
  for (; ; yield) {
    cover.improve();
    const { cost } = cover.relaxation;
    const gain = (costs.at(-patience) ?? Infinity) - cost;
    if (cost < goal + 1e-3 * sheet ? gain < SETTLED * sheet : 3 * gain < cost - goal) break;
    costs.push(cost);
  }
  return cover.relaxation.cost < goal + HOPE * sheet;
}

/** One try at a cheaper plan. `known` sheets are its first columns, and get those that it finds. */
function* diveOnce(incumbent: Incumbent, known: Load[]): Generator<void, Plan | 'hopeless' | undefined> {
  const { problem, random } = incumbent;
  const { chosen, kept } = divide(incumbent);
  const wanted = countsIn(problem, chosen);
  const rectangles = chosen.reduce((sum, { spots }) => sum + spots.length, 0);
  if (chosen.length < LEAST_SHEETS || rectangles > MOST_ON_A_SHEET * chosen.length) return 'hopeless';
  const spare = (bin: Bin): number => bin.quantity - kept.filter((load) => load.bin === bin).length;
  const areaPrice = Math.min(...problem.bins.map(({ cost, length, width }) => cost / (length * width)));
  const sheet = Math.min(...problem.bins.map(({ cost }) => cost));
  // On one stock only a whole sheet can be saved. Among several, any saving counts.
  const goal = incumbent.best.cost - sheet * (problem.bins.length === 1 ? 1 : 1.5 * HOPE);
  const area = chosen.reduce((sum, { spots }) => sum + areaOf(spots), 0);
  if (!(sheet > 0) || costOf(kept) + area * areaPrice > goal * (1 + ROUNDING)) return 'hopeless';

  const search = incumbent.sheetSearch(Float64Array.from(problem.kinds, (kind) => kind.area * areaPrice));
  let loads: readonly Load[] = [...chosen, ...known];
  for (let isFirst = true; wanted.some((count) => count > 0); isFirst = false) {
    const bins = problem.bins.filter((bin) => spare(bin) > 0);
    if (bins.length === 0) return undefined;
    const cover = new Cover(search, bins, [...wanted], loads);
    const hopeful = yield* converge(
      cover,
      goal - costOf(kept),
      sheet,
      isFirst ? PATIENCE.first : PATIENCE.later,
    );
    loads = cover.relaxation.columns;
    if (isFirst) known.splice(0, known.length, ...loads.slice(-MOST_KEPT));
    const surest = cover.relaxation.used
      .map(({ column, amount }) => ({ column, amount, key: amount + 0.1 * random.next() }))
      .sort((a, b) => b.key - a.key);
    if (!hopeful || surest.length === 0)
      return isFirst && costOf(kept) + cover.relaxation.cost > goal + FAR * sheet ? 'hopeless' : undefined;
    for (const [at, { column, amount }] of surest.entries()) {
      const times = Math.max(at === 0 ? 1 : 0, Math.floor(amount + 1e-4));
      for (let left = Math.min(times, spare(column.bin)); left > 0; left--) {
        const spots = atMost(wanted, column.spots);
        for (const { footprint } of spots) wanted[footprint.kind]--;
        if (spots.length > 0) kept.push(settle({ bin: column.bin, spots }, problem));
      }
    }
    yield;
  }
  return planOf(problem, kept);
}

/** Tries to save a sheet, or to use cheaper ones, by column generation and diving. */
export function dive(incumbent: Incumbent): Method {
  const known: Load[] = [];
  let share = FIRST_SHARE;
  let running: ReturnType<typeof diveOnce> | undefined;
  /** A round may take longer than a turn. Later turns pay for that. */
  let credit = 0;
  return (steps) => {
    const { problem, budget, best } = incumbent;
    if (steps < LEAST_TURN || problem.markerEnds !== undefined || !best.complete) return;
    const start = budget.stepsSpent;
    credit += steps * share;
    incumbent.repeat(credit, () => {
      running ??= diveOnce(incumbent, known);
      const { done, value } = running.next();
      if (!done) return true;
      running = undefined;
      const before = incumbent.best;
      if (value && value !== 'hopeless') incumbent.consider(value);
      if (incumbent.best !== before) return true;
      share = Math.max(LEAST_SHARE, share * (value === 'hopeless' ? SETBACK.hopeless : SETBACK.failed));
      return value === undefined;
    });
    credit = Math.min(0, credit - (budget.stepsSpent - start));
  };
}
