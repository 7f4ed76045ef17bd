// Keeps a first layout on schedule. Most of the work of placing a part goes into the gaps far behind the front, so
// when time is short those are given up, which wastes less than leaving the last parts to the fallback.
import { boxWidth } from '@offcut/geometry';
import type { Budget } from '../../run/budget.ts';
import type { Nest } from './nest.ts';

/** A lap is at least this many copies, and either this share of the budget or a good share of the copies left. */
const COPIES_PER_LAP = 8;
const SHARE_PER_LAP = 0.03;
/** The layout should be whole when this share of the budget is used. */
const FINISH_AT = 0.9;
/** The first laps also pay for warming up, so until this share is used only a forecast of many budgets counts. */
const WARM_UP = 0.25;
const HOPELESS = 5;

/** Gives up the gaps behind all but a share of the parts still in play, but keeps two columns of them. */
function narrow(nest: Nest, share: number): void {
  const live = nest.spots.filter(({ shape, x }) => x + shape.length > nest.floor);
  const ends = live.map(({ shape, x }) => x + shape.length).sort((a, b) => b - a);
  const meanWidth = live.reduce((sum, { shape }) => sum + shape.width, 0) / live.length;
  const kept = Math.ceil(Math.max(share * live.length, (2 * boxWidth(nest.room)) / meanWidth));
  if (kept < ends.length) nest.giveUpBefore(ends[kept]);
}

export class Pace {
  /** Sheets before this one are not tried. They come back into play when there is time to spare. */
  firstOpen = 0;
  private lapCopies = 0;
  private lapStart: number;

  constructor(private readonly budget: Budget) {
    this.lapStart = budget.progress;
  }

  /** Call it after each copy. */
  keepUp(nests: readonly Nest[], copiesLeft: number): void {
    const { progress } = this.budget;
    const lap = progress - this.lapStart;
    if (++this.lapCopies < COPIES_PER_LAP || (lap < SHARE_PER_LAP && this.lapCopies < copiesLeft / 4)) return;
    const finish = progress + (lap * copiesLeft) / this.lapCopies;
    this.lapCopies = 0;
    this.lapStart = progress;
    const open = nests.length - this.firstOpen;
    if (finish < (progress + FINISH_AT) / 2) this.firstOpen = Math.max(0, this.firstOpen - open);
    if (finish <= (progress < WARM_UP ? HOPELESS : FINISH_AT)) return;
    // Half of what there is time for, since the work on each copy grows again as more are placed.
    const share = progress < FINISH_AT ? (FINISH_AT - progress) / (finish - progress) / 2 : 0;
    if (open > 1) this.firstOpen = nests.length - Math.max(1, Math.floor(share * open));
    else if (open === 1) narrow(nests[this.firstOpen], share);
  }
}
