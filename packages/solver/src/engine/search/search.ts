// One island's loop: look at the plan, choose a move from the table, and try it.
import { copiesOn, type Plan } from '../../problem/plan.ts';
import type { Context } from '../kernel/world.ts';
import { pressed } from './compact.ts';
import { chooseMove, situationOf } from './moves.ts';
import type { SearchState } from './state.ts';
import type { Task } from './task.ts';
import type { WorkLog } from './work-log.ts';

/** What choosing a move costs, besides a step for each copy. */
const STEPS_TO_CHOOSE = 100;

/** Searches on from `plan`. Ends only if no move is left, because the plan cannot be bettered. */
export function* search(state: SearchState, context: Context, plan: Plan, log: WorkLog): Task<void> {
  // Compaction alone gains on a plan that has had no setback yet, and on one whose shapes have just become finer.
  const isLoose = context !== state.context || state.boldCut === context.tuning.shorten.boldCut;
  state.context = context;
  state.plan = isLoose ? log.once('compact', plan, () => pressed(context, plan)) : plan;
  state.shortest = false;
  for (; ; yield) {
    context.spend(STEPS_TO_CHOOSE + copiesOn(state.plan));
    const situation = situationOf(state);
    const move = chooseMove(state, situation);
    if (!move) return;
    const before = state.plan;
    yield* log.watch(move.name, state, move.make(state, situation));
    // A plan that has gained a missing part may have room to shorten again.
    if (state.plan !== before && situation.missing.length > 0) state.shortest = false;
  }
}
