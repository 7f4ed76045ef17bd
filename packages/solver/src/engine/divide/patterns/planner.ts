import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Sheet } from '@offcut/model';
import type { Budget } from '../../../run/budget.ts';
import { BestPlan } from './best-plan.ts';
import { coverRest } from './greedy.ts';
import type { Cut, Order, Pattern } from './order.ts';
import { Pool, type Relaxation, shortfallPrices } from './pool.ts';
import { chooseRepeats } from './repeats.ts';
import type { Strips } from './strips.ts';
import { trimSurplus } from './trim.ts';

/** Turns the patterns known so far into plans. */
export class Planner {
  readonly pool: Pool;
  readonly best: BestPlan;
  /** Of the pool as it was when it was last priced. */
  relaxation: Relaxation | undefined;

  constructor(
    private readonly order: Order,
    public strips: Strips,
  ) {
    this.pool = new Pool(order);
    this.best = new BestPlan(order);
  }

  /** Offers the cuts, trimmed and completed to the exact quantities. Returns the least that this cost. */
  *complete(cuts: readonly Cut[], budget: Budget): Generator<Sheet[], number> {
    const { order, strips, pool, best } = this;
    const hasSurplus = order.demandAfter(cuts).some((count) => count < 0);
    let cost = Infinity;
    for (const odd of hasSurplus ? (['spill', 'split'] as const) : (['split'] as const)) {
      const trimmed = trimSurplus(order, cuts, odd);
      const rest = coverRest(order, strips, trimmed, shortfallPrices(order), budget);
      for (const { pattern } of rest) pool.add(pattern);
      yield* best.offer([...trimmed, ...rest]);
      cost = Math.min(cost, best.costOf([...trimmed, ...rest]));
    }
    return cost;
  }

  /** Column generation: adds the strips that are worth most at the relaxation's prices, until none pays. */
  async price(budget: Budget): Promise<void> {
    const { order, strips, pool } = this;
    for (let round = 0; round < order.tuning.mostPricings; round++) {
      const relaxation = await pool.relax(budget);
      this.relaxation = relaxation ?? this.relaxation;
      if (!relaxation || budget.exhausted) return;
      const gains = order.stock
        .map((_, stock) => strips.best(stock, relaxation.prices, order.demand, budget))
        .filter((pattern) => relaxation.loss(pattern) < -1e-5 && pool.add(pattern));
      if (gains.length === 0) return;
      await nextTurn();
    }
  }

  /** Whole repeats: first by rounding down, which also makes patterns for the rest, then by integer programming. */
  async *plan(budget: Budget): AsyncGenerator<Sheet[]> {
    const { order, relaxation, best } = this;
    if (!relaxation) return;
    const floored = relaxation.cuts.map(({ pattern, repeat }) => ({
      pattern,
      repeat: Math.floor(repeat + 1e-6),
    }));
    const footprints = this.strips.footprints();
    const rounded = floored.filter(({ repeat }) => repeat > 0);
    const rest = coverRest(order, this.strips, rounded, relaxation.prices, budget);
    for (const { pattern } of rest) this.pool.add(pattern);
    for (const fill of [order.tuning.lastSheetFill, 0]) {
      if (budget.exhausted) break;
      const patterns = this.shortlist(relaxation, rest);
      let asExpected = false;
      for (const cuts of await chooseRepeats(order, patterns, { footprints, fill }, budget.portion(0.8))) {
        const cost = yield* this.complete(cuts, budget);
        asExpected ||= cost <= best.costOf(cuts) + Math.min(...order.costs) + 1e-9;
      }
      if (asExpected) break;
    }
    yield* this.complete(rounded, budget);
  }

  private shortlist({ cuts, loss }: Relaxation, rest: readonly Cut[]): Pattern[] {
    const chosen = new Set([...cuts, ...rest, ...this.best.cuts].map(({ pattern }) => pattern));
    const spare = this.pool.patterns
      .filter((pattern) => !chosen.has(pattern))
      .sort((a, b) => loss(a) - loss(b));
    const fullest = new Pool(this.order);
    for (const pattern of [...chosen, ...spare.slice(0, this.order.tuning.sparePatterns)])
      fullest.add(pattern);
    return [...fullest.patterns];
  }
}
