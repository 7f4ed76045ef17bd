import { ROUNDING } from '@offcut/model/ranking';
import { construct } from '../construct.ts';
import type { Incumbent, Method, SolveBriefly } from '../incumbent.ts';
import { areaOf, isBetter, type Plan } from '../plan.ts';
import { correctValues, shortageValues } from '../values.ts';
import { repack } from './repack.ts';

/** Which rectangles share a sheet matters more than how they lie once there are several sheets. */
const SHARE_ON_MANY_SHEETS = 2;
const SHARE_ON_FEW_SHEETS = 0.2;
/** Each sheet gets more refills as turns grow: one more for so many steps of its part of the turn. */
const STEPS_PER_REFILL = 50;
const MOST_REFILLS = 300;
const POLISH_STEPS = 500;

/** Builds plans from nothing, learning from each which rectangles are hard to place. */
export function rebuild(incumbent: Incumbent, solveBriefly: SolveBriefly): Method {
  const { problem, budget, random } = incumbent;
  const builder = incumbent.sheetSearch();
  /** One plan may take longer than a turn. Later turns pay for that. */
  let debt = 0;

  /** A fresh plan's last sheet is packed only greedily, so it gets a brief search if it could win. */
  const polished = (plan: Plan): Plan => {
    const { cost, lastLength } = incumbent.best;
    const last = plan.loads.length - 1;
    if (last < 1 || !plan.complete || plan.cost > cost * (1 + ROUNDING)) return plan;
    if (areaOf(plan.loads[last].spots) / plan.loads[last].bin.width >= lastLength) return plan;
    const other = repack(problem, plan, new Set([last]), (smaller) => solveBriefly(smaller, POLISH_STEPS));
    return isBetter(other, plan) ? other : plan;
  };

  const build = (refills: number): Plan => {
    const contested = incumbent.best.missing.findIndex((area) => area > 0);
    if (contested >= 0 && random.next() < 0.5)
      return construct(incumbent.sheetSearch(shortageValues(problem, contested)), refills);
    const plan = construct(builder, refills);
    correctValues(builder.values, problem, plan, random);
    return plan;
  };

  return (turn) => {
    const sheets = incumbent.best.loads.length;
    const steps = turn * (sheets > 2 ? SHARE_ON_MANY_SHEETS : SHARE_ON_FEW_SHEETS);
    const refills = Math.min(MOST_REFILLS, 10 + steps / (STEPS_PER_REFILL * sheets));
    const start = budget.stepsSpent;
    incumbent.repeat(steps - debt, () => incumbent.consider(polished(build(1 + random.below(refills)))));
    debt = Math.max(0, debt + budget.stepsSpent - start - steps);
  };
}
