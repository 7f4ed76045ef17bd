import { compareLayouts, type Job, type Layout, verifyLayout } from '@offcut/model';

/** With this many layouts unverified, it is time to find out which of them are worth keeping. */
const BACKLOG = 32;

/**
 * The best valid layout of a search, found with few verifications. Only a verified layout can turn an offer away,
 * since an unverified one may prove invalid. All that beat it wait, and are verified from the best down.
 */
export class Contenders {
  /** The best layout that has been verified. */
  best: Layout | undefined;
  /** Layouts that failed verification. Any at all is a fault in the strategy. */
  rejected = 0;
  lastFault: string | undefined;
  /** Best first, and of equals the earliest. */
  private readonly backlog: Layout[] = [];

  constructor(private readonly job: Job) {}

  /** False if the layout is known to be no improvement. */
  offer(layout: Layout): boolean {
    if (this.backlog.length >= BACKLOG) this.verify();
    const beats = (rival: Layout): boolean => compareLayouts(this.job, layout, rival) < 0;
    if (this.best && !beats(this.best)) return false;
    const rank = this.backlog.findIndex(beats);
    this.backlog.splice(rank < 0 ? this.backlog.length : rank, 0, layout);
    return true;
  }

  /** The best valid layout of all that were offered. */
  verify(): Layout | undefined {
    this.best = this.backlog.splice(0).find((layout) => this.passes(layout)) ?? this.best;
    return this.best;
  }

  private passes(layout: Layout): boolean {
    const { valid, faults } = verifyLayout(this.job, layout);
    if (!valid) {
      this.rejected++;
      this.lastFault = faults[0].message;
    }
    return valid;
  }
}
