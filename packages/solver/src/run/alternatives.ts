import { buildLayout, compareLayouts, type Job, type Layout, type Sheet, verifyLayout } from '@offcut/model';
import { reasonsFor } from '../problem/reasons.ts';

/** The best few layouts of a search. Of those that are as good as each other, only the first is kept. */
export class Alternatives {
  private readonly ranked: Layout[] = [];
  private readonly reasonFor: ReturnType<typeof reasonsFor>;

  constructor(
    private readonly job: Job,
    private readonly count: number,
  ) {
    this.reasonFor = reasonsFor(job);
  }

  offer(sheets: readonly Sheet[]): void {
    const layout = buildLayout(this.job, sheets, this.reasonFor);
    const orders = this.ranked.map((rival) => compareLayouts(this.job, layout, rival));
    if (orders.includes(0)) return;
    this.ranked.splice(orders.filter((order) => order > 0).length, 0, layout);
    this.ranked.splice(this.count + 1);
  }

  /** Those that follow the best, each verified. */
  after(best: Layout): Layout[] {
    return this.ranked
      .filter((layout) => compareLayouts(this.job, layout, best) > 0 && verifyLayout(this.job, layout).valid)
      .slice(0, this.count);
  }
}
