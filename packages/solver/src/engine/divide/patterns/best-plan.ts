import { boxLength } from '@offcut/geometry';
import {
  buildLayout,
  compareLayouts,
  type Job,
  type Layout,
  lastSheetLength,
  measureLayout,
  type Sheet,
  stockBounds,
  stockOf,
  usedLength,
} from '@offcut/model';
import { sum } from '../../../problem/counts.ts';
import { sheetCost } from '../../../problem/plan.ts';
import type { Tuning } from '../../tuning.ts';
import type { Cut, Order } from './order.ts';
import { merged } from './trim.ts';

interface Rated {
  readonly cuts: readonly Cut[];
  readonly layout: Layout;
}

/** The share of the last sheet's length that is used. */
function lastUsed(job: Job, layout: Layout): number {
  const last = layout.sheets.at(-1);
  return last ? lastSheetLength(job, layout) / boxLength(stockBounds(stockOf(job, last.stock))) : 0;
}

/** True if a layout that ranks above `best` saves enough to pay for the patterns that it adds. */
export function paysForPatterns(job: Job, tuning: Tuning['patterns'], layout: Layout, best: Layout): boolean {
  const added = layout.sheets.length - best.sheets.length;
  const [now, before] = [layout, best].map((one) => measureLayout(job, one));
  if (added <= 0 || now.partArea > before.partArea * (1 + 1e-9)) return true;
  // One pattern a part meets any demand in the long run, as many again make it exact, and a few end it.
  const limit = 2 * job.parts.filter((part) => !part.filler).length + 3;
  const pastLimit = layout.sheets.length - Math.max(limit, best.sheets.length);
  const saved = before.cost - now.cost;
  // Past the limit, each pattern has to save more than a sheet.
  if (saved > 1e-9 * before.cost)
    return saved > pastLimit * Math.min(...job.stock.map(sheetCost)) * (1 + 1e-9);
  return pastLimit <= 0 && lastUsed(job, best) - lastUsed(job, layout) >= tuning.patternPrice * added;
}

/** Keeps the best plan. One with more patterns has to save enough to pay for them. */
export class BestPlan {
  private best: Rated | undefined;

  constructor(private readonly order: Order) {}

  get cuts(): readonly Cut[] {
    return this.best?.cuts ?? [];
  }

  costOf(cuts: readonly Cut[]): number {
    return sum(cuts.map(({ pattern, repeat }) => repeat * this.order.costs[pattern.stock]));
  }

  /** The plan's sheets if it is the new best, and otherwise nothing. */
  *offer(cuts: readonly Cut[]): Generator<Sheet[]> {
    const rated = this.rate(merged(cuts));
    if (this.best && !this.beats(rated, this.best)) return;
    this.best = rated;
    yield [...rated.layout.sheets];
  }

  /** Puts the most repeated patterns first, and the one that leaves the longest remnant last. */
  private rate(cuts: readonly Cut[]): Rated {
    const { order } = this;
    const entries = cuts.map((cut) => {
      const sheet = order.sheetOf(cut);
      return {
        cut,
        sheet,
        used: usedLength(order.job, sheet) - stockBounds(order.stock[cut.pattern.stock]).minX,
      };
    });
    const [last, ...others] = entries.sort((a, b) => a.used - b.used);
    const ordered = last ? [...others.sort((a, b) => b.cut.repeat - a.cut.repeat), last] : [];
    return {
      cuts: ordered.map(({ cut }) => cut),
      layout: buildLayout(
        order.job,
        ordered.map(({ sheet }) => sheet),
      ),
    };
  }

  private beats({ layout }: Rated, best: Rated): boolean {
    const { job, tuning } = this.order;
    return compareLayouts(job, layout, best.layout) < 0 && paysForPatterns(job, tuning, layout, best.layout);
  }
}
