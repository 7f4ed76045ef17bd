import type { Budget } from '../../run/budget.ts';
import type { Random } from '../../run/random.ts';
import { Incumbent, type Method, type SolveBriefly } from './incumbent.ts';
import { changeMix } from './methods/change-mix.ts';
import { dive } from './methods/dive.ts';
import { joinBlocks } from './methods/join-blocks.ts';
import { placeMore } from './methods/place-more.ts';
import { rebuild } from './methods/rebuild.ts';
import { repackSome } from './methods/repack-some.ts';
import { shorten } from './methods/shorten.ts';
import type { Problem } from './problem.ts';

const FIRST_TURN_STEPS = 1000;
const TURN_GROWTH = 1.3;

/** Gives each method a turn, in rounds that grow, so that the best plan is good whenever the budget ends. */
export function search(problem: Problem, budget: Budget, random: Random): Incumbent {
  const basicMethods = (incumbent: Incumbent): Method[] => [
    rebuild(incumbent, solveBriefly),
    placeMore(incumbent),
    changeMix(incumbent),
    shorten(incumbent),
  ];
  const solveBriefly: SolveBriefly = (smaller, steps) => {
    const brief = new Incumbent(smaller, budget, random);
    for (const method of basicMethods(brief)) method(steps);
    budget.spend(100 + problem.kinds.length);
    return brief.best;
  };

  const incumbent = new Incumbent(problem, budget, random);
  if (incumbent.over) return incumbent;
  incumbent.watchBounds();
  const methods = [
    joinBlocks(incumbent, solveBriefly),
    ...basicMethods(incumbent),
    repackSome(incumbent, solveBriefly),
    dive(incumbent),
  ];
  for (let steps = FIRST_TURN_STEPS; !incumbent.over; steps *= TURN_GROWTH) {
    for (const method of methods) method(steps);
  }
  return incumbent;
}
