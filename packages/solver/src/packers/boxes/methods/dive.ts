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
/** An amount within this of a whole number is whole. */
const WHOLE = 1e-4;
/** How much chance counts in choosing the sheet to fix, and how often a dive goes part of the way back. */
const NOISE = { first: 0.1, again: 0.4 };
const MOST_RETREATS = 8;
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

/** Improves a cover for as long as that may bring it within `goal`. Returns by how many sheets it misses. */
function* converge(cover: Cover, goal: number, sheet: number, patience: number): Generator<void, number> {
  const costs = [cover.relaxation.cost];
  for (; ; yield) {
    cover.improve();
    const { cost } = cover.relaxation;
    const gain = (costs.at(-patience) ?? Infinity) - cost;
    if (cost < goal + 1e-3 * sheet ? gain < SETTLED * sheet : 3 * gain < cost - goal) break;
    costs.push(cost);
  }
  return (cover.relaxation.cost - goal) / sheet;
}

/** A dive after some of its sheets are fixed. */
interface Level {
  readonly fixed: readonly Load[];
  /** By kind. */
  readonly wanted: readonly number[];
  /** Known ways to fill a sheet. */
  loads: readonly Load[];
}

const spare = (bin: Bin, fixed: readonly Load[]): number =>
  bin.quantity - fixed.filter((load) => load.bin === bin).length;

/** Fixes the sheet of which the cover uses most, give or take `noise`, and all that it uses whole. */
function below(level: Level, cover: Cover, { problem, random }: Incumbent, noise: number): Level {
  const [fixed, wanted] = [[...level.fixed], [...level.wanted]];
  const surest = cover.relaxation.used
    .filter(({ amount }) => amount > WHOLE)
    .map(({ column, amount }) => ({ column, amount, key: amount + noise * random.next() }))
    .sort((a, b) => b.key - a.key);
  for (const [at, { column, amount }] of surest.entries()) {
    const times = Math.max(at === 0 ? 1 : 0, Math.floor(amount + WHOLE));
    for (let left = Math.min(times, spare(column.bin, fixed)); left > 0; left--) {
      const spots = atMost(wanted, column.spots);
      for (const { footprint } of spots) wanted[footprint.kind]--;
      if (spots.length > 0) fixed.push(settle({ bin: column.bin, spots }, problem));
    }
  }
  return { fixed, wanted, loads: level.loads };
}

/** One try at a cheaper plan. `known` sheets are its first columns, and get those that it finds. */
function* diveOnce(incumbent: Incumbent, known: Load[]): Generator<void, Plan | 'hopeless' | undefined> {
  const { problem, random } = incumbent;
  const { chosen, kept } = divide(incumbent);
  const rectangles = chosen.reduce((sum, { spots }) => sum + spots.length, 0);
  if (chosen.length < LEAST_SHEETS || rectangles > MOST_ON_A_SHEET * chosen.length) return 'hopeless';
  const areaPrice = Math.min(...problem.bins.map(({ cost, length, width }) => cost / (length * width)));
  const sheet = Math.min(...problem.bins.map(({ cost }) => cost));
  // On one stock only a whole sheet can be saved. Among several, any saving counts.
  const goal = incumbent.best.cost - sheet * (problem.bins.length === 1 ? 1 : 1.5 * HOPE);
  const area = chosen.reduce((sum, { spots }) => sum + areaOf(spots), 0);
  if (!(sheet > 0) || costOf(kept) + area * areaPrice > goal * (1 + ROUNDING)) return 'hopeless';

  const search = incumbent.sheetSearch(Float64Array.from(problem.kinds, (kind) => kind.area * areaPrice));
  const path: Level[] = [{ fixed: kept, wanted: countsIn(problem, chosen), loads: [...chosen, ...known] }];
  for (let retreats = 0; retreats <= MOST_RETREATS; yield) {
    const [level, isFirst] = [path[path.length - 1], path.length === 1];
    if (level.wanted.every((count) => count === 0)) return planOf(problem, level.fixed);
    const bins = problem.bins.filter((bin) => spare(bin, level.fixed) > 0);
    if (bins.length === 0) return undefined;
    const cover = new Cover(search, bins, level.wanted, level.loads);
    const miss = yield* converge(
      cover,
      goal - costOf(level.fixed),
      sheet,
      isFirst ? PATIENCE.first : PATIENCE.later,
    );
    level.loads = cover.relaxation.columns;
    if (isFirst) known.splice(0, known.length, ...level.loads.slice(-MOST_KEPT));
    const next = below(level, cover, incumbent, retreats === 0 ? NOISE.first : NOISE.again);
    if (miss < HOPE && next.fixed.length > level.fixed.length) path.push(next);
    else if (isFirst) return miss > FAR ? 'hopeless' : undefined;
    else {
      // The last levels are small and quick, so it pays to try them again before starting anew.
      path.length = Math.ceil((path.length - 1) * random.between(0.35, 0.85));
      retreats++;
    }
  }
  return undefined;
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
