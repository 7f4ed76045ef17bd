import type { Incumbent, Method } from '../incumbent.ts';
import { countsIn } from '../plan.ts';
import { Attempt } from './attempt.ts';
import { Restock } from './restock.ts';

const MIXES_PER_TURN = 3;
/** The survey of what each stock holds takes about a tenth of a turn, up to a limit. */
const STEPS_PER_SURVEY_REFILL = 200;
const MOST_SURVEY_REFILLS = 50;

/** Tries to move the best plan's rectangles onto a cheaper mix of stock. */
export function changeMix(incumbent: Incumbent): Method {
  const { problem } = incumbent;
  const restock = problem.bins.length > 1 ? new Restock(incumbent.sheetSearch()) : undefined;
  return (steps) => {
    if (!restock || incumbent.over) return;
    restock.survey(
      Math.min(MOST_SURVEY_REFILLS, Math.ceil(steps / STEPS_PER_SURVEY_REFILL / problem.bins.length)),
    );
    incumbent.repeat(steps, () => {
      const { best } = incumbent;
      const slots = restock.propose(best, best.lastLength - problem.near);
      if (!slots) return false;
      const attempt = new Attempt(incumbent.sheetSearch(), slots, countsIn(problem, best.loads));
      if (attempt.run(steps / MIXES_PER_TURN)) incumbent.consider(attempt.plan());
      return true;
    });
  };
}
