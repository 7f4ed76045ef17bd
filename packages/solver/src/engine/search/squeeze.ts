// Shortening a window of a long marker. The parts before it are pinned, and those beyond it ride on its end wall.
import type { PlannedSheet } from '../../problem/plan.ts';
import type { Budget } from '../../run/budget.ts';
import type { Context } from '../kernel/world.ts';
import { pressed } from './compact.ts';
import { reachOf } from './focus.ts';
import { shorten } from './shorten.ts';
import type { Task } from './task.ts';

export interface Squeezed {
  sheet: PlannedSheet;
  /** How far all that lies beyond the window may move up. */
  saved: number;
}

/** Works for as long as it is driven. The cuts get thinner as `visit` is spent, and as the whole search goes on. */
export function* squeeze(context: Context, state: Squeezed, progress: number, visit: Budget): Task<void> {
  const { firstProgress, boldCut } = context.tuning.window;
  const markOf = (sheet: PlannedSheet): number =>
    sheet.placements.find(({ rides }) => rides)?.x ?? reachOf(context, sheet);
  const first = markOf(state.sheet);
  const accept = (sheet: PlannedSheet): void => {
    state.sheet = sheet;
    state.saved = first - markOf(sheet);
  };
  const from = firstProgress + (context.tuning.window.lastProgress - firstProgress) * progress;
  const pace = {
    boldCut,
    get progress(): number {
      return from + context.tuning.window.span * visit.progress;
    },
  };
  accept(pressed(context, [state.sheet])[0]);
  for (; ; yield) {
    const shorter = yield* shorten(
      context,
      [state.sheet],
      reachOf(context, state.sheet),
      pace,
      context.tuning.shorten.fewTries,
    );
    if (shorter === 'optimal') return;
    if (shorter) accept(shorter[0]);
  }
}
