import { buildLayout, compareLayouts, type Job, type Layout, type Sheet, verifyLayout } from '@offcut/model';
import { reasonsFor } from '../problem/reasons.ts';
import { now } from './budget.ts';

/** Verifying for a listener takes at most one part in this many of one core. */
const DUTY = 40;
/** How many unverified layouts are kept to fall back on. */
const BACKLOG = 8;

/** Stands between a strategy and the user: only verified layouts pass, each better than the one before. */
export class Gate {
  /** Layouts that failed verification. Any at all is a fault in the strategy. */
  rejected = 0;
  firstPassedAt = Number.NaN;
  private best: Layout | undefined;
  private readonly backlog: Layout[] = [];
  private lastFault = 'the search gave none';
  private restUntil = 0;
  private timer: NodeJS.Timeout | undefined;
  private readonly reasonFor: ReturnType<typeof reasonsFor>;

  constructor(
    private readonly job: Job,
    private readonly onLayout?: (layout: Layout) => void,
  ) {
    this.reasonFor = reasonsFor(job);
  }

  offer(sheets: readonly Sheet[]): void {
    const layout = buildLayout(this.job, sheets, this.reasonFor);
    const leader = this.backlog.at(-1) ?? this.best;
    if (leader && compareLayouts(this.job, layout, leader) >= 0) return;
    if (this.backlog.push(layout) > BACKLOG) this.backlog.shift();
    if (!this.best) this.verifyBacklog();
    else if (this.onLayout) this.timer ??= setTimeout(() => this.verifyBacklog(), this.restUntil - now());
  }

  /** The best layout that passes. */
  finish(): Layout {
    this.verifyBacklog();
    if (!this.best) throw new Error(`No valid layout was found: ${this.lastFault}`);
    return this.best;
  }

  close(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private verifyBacklog(): void {
    this.close();
    const startedAt = now();
    const passed = this.backlog.splice(0).findLast((layout) => this.passes(layout));
    if (!passed) return;
    // The first verification also builds the verifier's caches, so it says little about the later ones.
    if (this.best) this.restUntil = now() + DUTY * (now() - startedAt);
    else this.firstPassedAt = now();
    this.best = passed;
    this.onLayout?.(passed);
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
