import type { Contest, Method } from '../contest.ts';
import { countsIn } from '../plan.ts';
import { Attempt } from './attempt.ts';
import { Restock } from './restock.ts';

const MIXES_PER_TURN = 3;
/** The survey of what each stock holds takes about a tenth of a turn, up to a limit. */
const STEPS_PER_SURVEY_REFILL = 200;
const MOST_SURVEY_REFILLS = 50;

/** Tries to move the best plan's rectangles onto a cheaper mix of stock. */
export function changeMix(contest: Contest): Method {
  const { problem } = contest;
  const restock = problem.bins.length > 1 ? new Restock(contest.workshop()) : undefined;
  return (steps) => {
    if (!restock || contest.over) return;
    restock.survey(
      Math.min(MOST_SURVEY_REFILLS, Math.ceil(steps / STEPS_PER_SURVEY_REFILL / problem.bins.length)),
    );
    contest.repeat(steps, () => {
      const { best } = contest;
      const slots = restock.propose(best, best.lastLength - problem.near);
      if (!slots) return false;
      const attempt = new Attempt(contest.workshop(), slots, countsIn(problem, best.loads));
      if (attempt.run(steps / MIXES_PER_TURN)) contest.consider(attempt.plan());
      return true;
    });
  };
}
