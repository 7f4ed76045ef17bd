import type { Budget } from '../../run/budget.ts';
import type { Random } from '../../run/random.ts';
import { Contest, type Method, type SolveBriefly } from './contest.ts';
import { changeMix } from './methods/change-mix.ts';
import { joinBlocks } from './methods/join-blocks.ts';
import { placeMore } from './methods/place-more.ts';
import { rebuild } from './methods/rebuild.ts';
import { repackSome } from './methods/repack-some.ts';
import { shorten } from './methods/shorten.ts';
import type { Plan } from './plan.ts';
import type { Problem } from './problem.ts';

const FIRST_TURN_STEPS = 1000;
const TURN_GROWTH = 1.3;

/** Gives each method a turn, in rounds that grow, so that the best plan is good whenever the budget ends. */
export function search(problem: Problem, budget: Budget, random: Random): Plan {
  const basicMethods = (contest: Contest): Method[] => [
    rebuild(contest, solveBriefly),
    placeMore(contest),
    changeMix(contest),
    shorten(contest),
  ];
  const solveBriefly: SolveBriefly = (smaller, steps) => {
    const brief = new Contest(smaller, budget, random);
    for (const method of basicMethods(brief)) method(steps);
    budget.spend(100 + problem.kinds.length);
    return brief.best;
  };

  const contest = new Contest(problem, budget, random);
  if (contest.over) return contest.best;
  contest.watchBounds();
  const methods = [
    joinBlocks(contest, solveBriefly),
    ...basicMethods(contest),
    repackSome(contest, solveBriefly),
  ];
  for (let steps = FIRST_TURN_STEPS; !contest.over; steps *= TURN_GROWTH) {
    for (const method of methods) method(steps);
  }
  return contest.best;
}
