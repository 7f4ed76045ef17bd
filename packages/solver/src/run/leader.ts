import { buildLayout, compareLayouts, type Job, type Layout } from '@offcut/model';
import type { Plan } from '../problem/plan.ts';

/** The best plan offered so far. */
export class Leader {
  private best: Layout | undefined;
  private readonly layouts = new WeakMap<Plan, Layout>();

  constructor(private readonly job: Job) {}

  /** Empty until one is offered. */
  get plan(): Plan {
    return this.best?.sheets ?? [];
  }

  get exists(): boolean {
    return this.best !== undefined;
  }

  /** True if the plan takes the lead. */
  offer(plan: Plan): boolean {
    const layout = this.layoutOf(plan);
    const leads = !this.best || compareLayouts(this.job, layout, this.best) < 0;
    if (leads) this.best = layout;
    return leads;
  }

  /** Forgets the best plan, so that the next one takes the lead. */
  reset(): void {
    this.best = undefined;
  }

  /** Negative if `a` is the better. */
  compare(a: Plan, b: Plan): number {
    return compareLayouts(this.job, this.layoutOf(a), this.layoutOf(b));
  }

  private layoutOf(plan: Plan): Layout {
    const layout = this.layouts.get(plan) ?? buildLayout(this.job, plan);
    this.layouts.set(plan, layout);
    return layout;
  }
}
