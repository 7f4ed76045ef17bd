import { buildLayout, compareLayouts, type Layout, type Sheet, stockBounds, usedLength } from '@offcut/model';
import { sum } from '../../../problem/counts.ts';
import type { Cut, Order } from './order.ts';
import { merged } from './trim.ts';

interface Rated {
  readonly cuts: readonly Cut[];
  readonly layout: Layout;
  readonly missing: number;
  readonly cost: number;
  /** The share of the last sheet's length that is used. */
  readonly lastUsed: number;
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
      const { minX, maxX } = stockBounds(order.stock[cut.pattern.stock]);
      const used = usedLength(order.job, sheet) - minX;
      return { cut, sheet, used, share: used / (maxX - minX) };
    });
    const [last, ...others] = entries.sort((a, b) => a.used - b.used);
    const ordered = last ? [...others.sort((a, b) => b.cut.repeat - a.cut.repeat), last] : [];
    return {
      cuts: ordered.map(({ cut }) => cut),
      layout: buildLayout(
        order.job,
        ordered.map(({ sheet }) => sheet),
      ),
      missing: sum(order.demandAfter(cuts)),
      cost: this.costOf(cuts),
      lastUsed: last?.share ?? 0,
    };
  }

  private beats(plan: Rated, best: Rated): boolean {
    const { job, patternLimit, costs } = this.order;
    if (compareLayouts(job, plan.layout, best.layout) >= 0) return false;
    if (best.missing > 0 || plan.cuts.length <= best.cuts.length) return true;
    const pastLimit = plan.cuts.length - Math.max(patternLimit, best.cuts.length);
    const saved = best.cost - plan.cost;
    // Past the limit, each pattern has to save more than a sheet.
    if (saved > 1e-9) return saved > pastLimit * Math.min(...costs) + 1e-9;
    return (
      pastLimit <= 0 &&
      best.lastUsed - plan.lastUsed >= this.order.tuning.patternPrice * (plan.cuts.length - best.cuts.length)
    );
  }
}
